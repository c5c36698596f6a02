#include "kernel/lanes/chain.h"

namespace subresgb {
namespace {

// Montgomery arithmetic with the radix 2^64, in a single lane.
class ScalarField {
  using Wide = unsigned __int128;

 public:
  using Vector = Word;
  static constexpr unsigned kAllLanes = 1;

  explicit ScalarField(const ChainJob& job) : p_(job.prime.p), inverse_(job.prime.wordInverse) {}

  static unsigned zeros(Word a) { return a == 0 ? 1 : 0; }
  static Word load(const Word* at, std::size_t /*stride*/) { return *at; }
  static void store(Word* at, std::size_t /*stride*/, Word a) { *at = a; }
  static Word raw() { return 1; }
  Word one() const { return (0 - p_) % p_; }
  Word neg(Word a) const { return subtract(0, a); }
  Word mul(Word a, Word b) const { return reduce({}, Wide{a} * b); }
  Word mul(Word a, Word b, Word c, Word d) const { return reduce(split(Wide{a} * b), Wide{c} * d); }
  Word mul(Word a, Word b, Word c, Word d, Word e, Word f) const {
    return reduce(add(split(Wide{a} * b), Wide{c} * d), Wide{e} * f);
  }

 private:
  // A number below 2^64 p.
  struct Sum {
    Word low = 0;
    Word high = 0;
  };

  static Sum split(Wide t) { return {static_cast<Word>(t), static_cast<Word>(t >> 64)}; }
  Word subtract(Word a, Word b) const { return a - b + (p_ & (0 - static_cast<Word>(a < b))); }

  Sum add(Sum sum, Wide product) const {
    const Sum t = split(product);
    const Word low = sum.low + t.low;
    return {low, subtract(sum.high, p_ - t.high - static_cast<Word>(low < t.low))};
  }
  Word reduce(Sum sum, Wide product) const {
    const Sum t = add(sum, product);
    return subtract(t.high, split(Wide{t.low * inverse_} * p_).high);
  }

  Word p_;
  Word inverse_;
};

// ExtensionField's numbers are small enough for an unfused multiply-add.
struct OneLane {
  using Words [[gnu::vector_size(8), gnu::may_alias]] = Word;
  using Reals [[gnu::vector_size(8), gnu::may_alias]] = double;

  static Reals fma(Reals a, Reals b, Reals c) { return a * b + c; }
  static unsigned zeros(Words a) { return a[0] == 0 ? 1 : 0; }
};

unsigned chain(const ChainJob& job) {
  return job.extension > 1 ? extensionChains<OneLane>(job) : LaneChain<ScalarField>(job).run();
}

}  // namespace

constinit const Kernels kPortableKernels{"portable", 1, nullptr, chain, nullptr, nullptr};

}  // namespace subresgb
