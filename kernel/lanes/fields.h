// Fields with one element in each lane of a vector, for LaneChain.
//
// `Isa` supplies the vector types Words, Halves and Reals, the product of low halves `mul`, the
// multiply-add `fma`, and `zeros`, which has a bit for each lane that is zero. A field's `mul`
// takes one, two or three pairs and sums their products. Loads and stores convert nothing, so
// they scale by the constant `raw()`, which is what a loaded 1 stands for.
#pragma once

#include "kernel/lanes/kernels.h"

namespace subresgb {

template <class Isa>
struct Lanes {
  using Words = typename Isa::Words;
  using Reals = typename Isa::Reals;
  static constexpr std::size_t kWidth = sizeof(Words) / sizeof(Word);
  static constexpr unsigned kAllLanes = (1U << kWidth) - 1;

  static Words loadWords(const Word* at) { return *reinterpret_cast<const Words*>(at); }
  static void storeWords(Word* at, Words w) { *reinterpret_cast<Words*>(at) = w; }

  // Below 2^52, a number is the mantissa of its sum with 2^52.
  static constexpr Word kExponent = Word{0x433} << 52;
  static Reals toReals(Words w) { return reinterpret_cast<Reals>(w | kExponent) - 0x1p52; }
  static Words toWords(Reals r) { return reinterpret_cast<Words>(r + 0x1p52) ^ kExponent; }
};

// Integers modulo p, held exactly in doubles.
template <class Isa>
struct RealModulus {
  using Reals = typename Isa::Reals;

  RealModulus(double prime, double reciprocal)
      : p(prime - Reals{}), inverse(reciprocal - Reals{}) {}

  // A residue of absolute value about p/2 at most, for |value| < 2^51 p. Adding 3 * 2^51 rounds.
  Reals reduce(Reals value) const {
    const Reals round = 0x3p51 - Reals{};
    return Isa::fma(round - Isa::fma(value, inverse, round), p, value);
  }
  Reals positive(Reals residue) const { return residue + (residue < 0 ? p : Reals{}); }

  Reals p;
  Reals inverse;
};

// Montgomery arithmetic with the radix 2^32. A residue below 2^31 sits in the low half of a lane.
template <class Isa>
class HalfField : public Lanes<Isa> {
  using Halves = typename Isa::Halves;

 public:
  using Vector = typename Isa::Words;

  explicit HalfField(const ChainJob& job)
      : p_(Vector{} + job.prime.p),
        one_(Vector{} + (Word{1} << 32) % job.prime.p),
        inverse_(Vector{} + job.prime.wordInverse) {}

  static unsigned zeros(Vector a) { return Isa::zeros(a); }
  Vector load(const Word* at, std::size_t /*stride*/) const { return this->loadWords(at); }
  static Vector raw() { return Vector{} + 1; }
  void store(Word* at, std::size_t /*stride*/, Vector a) const { this->storeWords(at, a); }
  Vector one() const { return one_; }
  Vector neg(Vector a) const { return subtract(Vector{}, a); }
  Vector mul(Vector a, Vector b) const { return reduce(Isa::mul(a, b)); }
  Vector mul(Vector a, Vector b, Vector c, Vector d) const {
    return reduce(Isa::mul(a, b) + Isa::mul(c, d));
  }
  Vector mul(Vector a, Vector b, Vector c, Vector d, Vector e, Vector f) const {
    const Vector sum = Isa::mul(a, b) + Isa::mul(c, d) + Isa::mul(e, f);
    const Halves high = halves(sum >> 32);
    return subtract(least(high, high - halves(p_)), multiple(sum));
  }

 private:
  static Halves halves(Vector a) { return reinterpret_cast<Halves>(a); }
  static Vector least(Halves a, Halves b) { return reinterpret_cast<Vector>(a < b ? a : b); }

  Vector subtract(Vector a, Vector b) const {
    const Halves difference = halves(a) - halves(b);
    return least(difference, difference + halves(p_));
  }
  // The high half of the multiple of p that shares its low half with t.
  Vector multiple(Vector t) const { return Isa::mul(Isa::mul(t, inverse_), p_) >> 32; }
  Vector reduce(Vector t) const { return subtract(t >> 32, multiple(t)); }

  Vector p_;
  Vector one_;
  Vector inverse_;
};

// Montgomery arithmetic on three limbs, for any odd prime. The radix 2^78 is so much greater than
// p that results stay below 2p without a subtraction.
template <class Isa>
class LimbField : public Lanes<Isa> {
  using Words = typename Isa::Words;
  static constexpr Word kMask = (Word{1} << kLimbBits) - 1;

 public:
  struct Vector {
    Words limb[3];
  };
  // The sum of column[i] * 2^(i kLimbBits).
  struct Sum {
    Words column[5] = {};

    template <int kShift>
    void add(Words value) {
      column[kShift / kLimbBits] += (value << kShift % kLimbBits) & kMask;
      column[kShift / kLimbBits + 1] += value >> (kLimbBits - kShift % kLimbBits);
    }
  };

  explicit LimbField(const LanePrime& prime)
      : p_(split(Words{} + prime.p)),
        square_(split(Words{} + prime.limbSquare)),
        inverse_(Words{} - prime.wordInverse) {}
  explicit LimbField(const ChainJob& job) : LimbField(job.prime) {}

  unsigned zeros(const Vector& a) const {
    const auto& [low, middle, high] = a.limb;
    return Isa::zeros(low | middle | high) |
           Isa::zeros((low ^ p_.limb[0]) | (middle ^ p_.limb[1]) | (high ^ p_.limb[2]));
  }
  [[gnu::always_inline]] Vector timesRadix(const Vector& a) const { return mul(a, square_); }
  Vector load(const Word* at, std::size_t /*stride*/) const { return split(this->loadWords(at)); }
  void store(Word* at, std::size_t /*stride*/, const Vector& a) const {
    const Words word = join(a);
    const auto over = (word >= join(p_)) | (a.limb[2] >> (64 - 2 * kLimbBits) != 0);
    this->storeWords(at, word - (join(p_) & reinterpret_cast<Words>(over)));
  }
  static Vector raw() { return split(Words{} + 1); }
  Vector one() const { return timesRadix(raw()); }
  // 2p - a. Each limb borrows from the next in advance.
  Vector neg(const Vector& a) const {
    return carried(2 * p_.limb[0] + (kMask + 1) - a.limb[0], 2 * p_.limb[1] + kMask - a.limb[1],
                   2 * p_.limb[2] - 1 - a.limb[2]);
  }
  template <class... Factors>
  [[gnu::always_inline]] Vector mul(const Factors&... factors) const {
    Sum sum;
    accumulate(sum, factors...);
    return reduce(sum);
  }

  [[gnu::always_inline]] Vector reduce(Sum sum) const {
    Words* const c = sum.column;
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
      const Words quotient = Isa::mul(c[i], inverse_) & kMask;
      c[i + 1] +=
          Isa::mul(quotient, p_.limb[1]) + ((c[i] + Isa::mul(quotient, p_.limb[0])) >> kLimbBits);
      c[i + 2] += Isa::mul(quotient, p_.limb[2]);
    }
    return carried(c[3], c[4], Words{});
  }

 private:
  static Vector split(Words w) {
    return {{w & kMask, (w >> kLimbBits) & kMask, w >> 2 * kLimbBits}};
  }
  static Words join(const Vector& a) {
    return a.limb[0] | a.limb[1] << kLimbBits | a.limb[2] << 2 * kLimbBits;
  }
  static Vector carried(Words low, Words middle, Words high) {
    middle += low >> kLimbBits;
    return {{low & kMask, middle & kMask, high + (middle >> kLimbBits)}};
  }

  template <class... Rest>
  [[gnu::always_inline]] static void accumulate(Sum& sum, const Vector& a, const Vector& b,
                                                const Rest&... rest) {
#pragma GCC unroll 9
    for (int k = 0; k < 9; ++k) sum.column[k / 3 + k % 3] += Isa::mul(a.limb[k / 3], b.limb[k % 3]);
    if constexpr (sizeof...(rest) > 0) accumulate(sum, rest...);
  }

  Vector p_;
  Vector square_;
  Words inverse_;
};

// F_p[x] modulo an irreducible of degree kDegree, another in each lane, for kDegree p^2 < 2^50.
template <class Isa, std::size_t kDegree>
class ExtensionField : public Lanes<Isa> {
  using Words = typename Isa::Words;
  using Reals = typename Isa::Reals;

 public:
  struct Vector {
    Reals c[kDegree];
  };

  explicit ExtensionField(const ChainJob& job)
      : modulus_(static_cast<double>(job.prime.p), job.prime.inverse),
        top_(load(job.moduli, job.outStride)) {}

  static unsigned zeros(const Vector& a) {
    Words any{};
    for (const Reals& c : a.c) any |= reinterpret_cast<Words>(c);
    return Isa::zeros(any << 1);
  }
  Vector load(const Word* at, std::size_t stride) const {
    Vector a;
    for (std::size_t i = 0; i < kDegree; ++i)
      a.c[i] = this->toReals(this->loadWords(at + i * stride));
    return a;
  }
  void store(Word* at, std::size_t stride, const Vector& a) const {
    for (std::size_t i = 0; i < kDegree; ++i) {
      this->storeWords(at + i * stride, this->toWords(modulus_.positive(a.c[i])));
    }
  }
  static Vector one() { return {{1 - Reals{}}}; }
  static Vector raw() { return one(); }
  static Vector neg(const Vector& a) {
    Vector result;
    for (std::size_t i = 0; i < kDegree; ++i) result.c[i] = -a.c[i];
    return result;
  }

  template <class... Factors>
  Vector mul(const Factors&... factors) const {
    Reals sum[2 * kDegree - 1] = {};
    accumulate(sum, factors...);
#pragma GCC unroll 15
    for (std::size_t i = 2; i <= kDegree; ++i) {
      addRow(sum + kDegree - i, modulus_.reduce(sum[2 * kDegree - i]), top_);
    }
    Vector result;
#pragma GCC unroll 15
    for (std::size_t i = 0; i < kDegree; ++i) result.c[i] = modulus_.reduce(sum[i]);
    return result;
  }

 private:
  [[gnu::always_inline]] static void addRow(Reals* sum, Reals factor, const Vector& row) {
#pragma GCC unroll 32
    for (std::size_t i = 0; i < kDegree; ++i) sum[i] = Isa::fma(factor, row.c[i], sum[i]);
  }

  template <class... Rest>
  [[gnu::always_inline]] static void accumulate(Reals* sum, const Vector& a, const Vector& b,
                                                const Rest&... rest) {
#pragma GCC unroll 15
    for (std::size_t i = 0; i < kDegree; ++i) addRow(sum + i, a.c[i], b);
    if constexpr (sizeof...(rest) > 0) accumulate(sum, rest...);
  }

  RealModulus<Isa> modulus_;
  Vector top_;
};

}  // namespace subresgb
