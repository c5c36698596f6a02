#include "kernel/arith/lane_chain.h"

namespace subresgb {
namespace {

// Montgomery arithmetic with the radix 2^64, in a single lane.
class ScalarField {
  using Wide = unsigned __int128;

 public:
  using Vector = Word;
  static constexpr unsigned kAllLanes = 1;

  explicit ScalarField(Word p) : p_(p), square_((0 - Wide{p}) % p), inverse_(p) {
    for (int i = 0; i < 5; ++i) inverse_ *= 2 - p * inverse_;
  }

  static unsigned zeros(Word a) { return a == 0 ? 1 : 0; }
  Word enter(Word a) const { return mul(a, square_); }
  Word one() const { return enter(1); }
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
  Word square_;
  Word inverse_;
};

}  // namespace

void scalarChain(const ChainJob& job) { LaneChain<ScalarField>(job).run(); }

}  // namespace subresgb
