// The vector loops, for any width. A residue below 2^31 sits in the low half of a 64-bit lane.
//
// `Isa` supplies the vector types Words, Halves and Reals, the product of low halves `mul`,
// the fused `fma`, and `zeros`, which has a bit for each lane that is zero.
#pragma once

#include "kernel/arith/kernels.h"
#include "kernel/arith/lane_chain.h"

namespace subresgb {

template <class Isa>
inline constexpr std::size_t kWidth = sizeof(typename Isa::Words) / sizeof(Word);

// Linear combinations of rows, with one reduction for each sum.
template <class Isa>
class LaneCombination {
  using Words = typename Isa::Words;
  using Reals = typename Isa::Reals;
  static constexpr std::size_t kLanes = kWidth<Isa>;
  // How far a sum can grow: it fits a double, it fits a word, or it needs its carries counted.
  enum class Sum { kReal, kWord, kWide };

 public:
  static void run(Word p, double inverse, Word* out, std::size_t n, const Word* factors,
                  const Word* const* rows, std::size_t count) {
    const LaneCombination self{Reals{} + static_cast<double>(p), Reals{} + inverse, factors, rows,
                               count};
    Word bound = 0;
    if (__builtin_mul_overflow((p - 1) * (p - 1), count, &bound)) {
      self.all<Sum::kWide>(out, n);
    } else if (bound >> 51 != 0) {
      self.all<Sum::kWord>(out, n);
    } else {
      self.all<Sum::kReal>(out, n);
    }
  }

  Reals p;
  Reals inverse;
  const Word* factors;
  const Word* const* rows;
  std::size_t count;

 private:
  template <Sum kSum>
  void all(Word* out, std::size_t n) const {
    constexpr std::size_t kMost = kSum == Sum::kWide ? 5 : 8;
    std::size_t at = 0;
    for (; n - at > kMost * kLanes; at += kMost * kLanes) {
      block<kSum, kMost>(out, at, at + (kMost - 1) * kLanes);
    }
    tail<kSum, kMost>(out, at, n);
  }

  // The last vector ends at n, and so may overlap the one before it.
  template <Sum kSum, std::size_t kVectors>
  void tail(Word* out, std::size_t at, std::size_t n) const {
    if constexpr (kVectors > 1) {
      if (n - at <= (kVectors - 1) * kLanes) return tail<kSum, kVectors - 1>(out, at, n);
    }
    block<kSum, kVectors>(out, at, n - kLanes);
  }

  template <Sum kSum, std::size_t kVectors>
  void block(Word* out, std::size_t first, std::size_t last) const {
    const auto offset = [=](std::size_t v) { return v + 1 < kVectors ? first + v * kLanes : last; };
    Words sum[kVectors] = {};
    Words high[kVectors] = {};
    for (std::size_t k = 0; k < count; ++k) {
      const Words factor = Words{} + factors[k];
      const Word* const row = rows[k];
#pragma GCC unroll 8
      for (std::size_t v = 0; v < kVectors; ++v) {
        const Words product = Isa::mul(factor, *reinterpret_cast<const Words*>(row + offset(v)));
        sum[v] += product;
        if constexpr (kSum == Sum::kWide) high[v] += product >> 32;
      }
    }
#pragma GCC unroll 8
    for (std::size_t v = 0; v < kVectors; ++v) {
      if constexpr (kSum == Sum::kWord) high[v] = sum[v] >> 32;
      Reals value = toReals(sum[v] - (high[v] << 32));
      if constexpr (kSum != Sum::kReal) value += reduce(toReals(high[v]) * 0x1p32);
      value = reduce(value);
      value += value < 0 ? p : Reals{};
      *reinterpret_cast<Words*>(out + offset(v)) = toWords(value);
    }
  }

  // A residue of absolute value below p, for |value| < 2^51 p. Adding 3 * 2^51 rounds.
  Reals reduce(Reals value) const {
    const Reals round = Reals{} + 0x3p51;
    return Isa::fma(round - Isa::fma(value, inverse, round), p, value);
  }

  // Below 2^52, a number is the mantissa of its sum with 2^52.
  static constexpr Word kExponent = Word{0x433} << 52;
  static Reals toReals(Words w) { return reinterpret_cast<Reals>(w | kExponent) - 0x1p52; }
  static Words toWords(Reals r) { return reinterpret_cast<Words>(r + 0x1p52) ^ kExponent; }
};

// Montgomery arithmetic with the radix 2^32, for LaneChain.
template <class Isa>
class LaneField {
  using Halves = typename Isa::Halves;

 public:
  using Vector = typename Isa::Words;
  static constexpr unsigned kAllLanes = (1U << kWidth<Isa>)-1;

  explicit LaneField(Word p) : p_(Vector{} + p), square_(Vector{} + (0 - p) % p) {
    Word inverse = p;
    for (int i = 0; i < 4; ++i) inverse *= 2 - p * inverse;
    inverse_ += inverse;
  }

  static unsigned zeros(Vector a) { return Isa::zeros(a); }
  Vector enter(Vector a) const { return mul(a, square_); }
  Vector one() const { return reduce(square_); }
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
  Vector square_;
  Vector inverse_{};
};

template <class Isa>
constexpr Kernels laneKernels(const char* name) {
  return {name, kWidth<Isa>, LaneCombination<Isa>::run,
          [](const ChainJob& job) { return LaneChain<LaneField<Isa>>(job).run(); }, &kAvx2Fft};
}

}  // namespace subresgb
