// Linear combinations of rows, with one reduction for each sum.
#pragma once

#include "kernel/lanes/fields.h"

namespace subresgb {

template <class Isa>
class LaneCombination : Lanes<Isa> {
  using Words = typename Isa::Words;
  using Reals = typename Isa::Reals;
  using Lanes<Isa>::kWidth;
  // How far a sum can grow: it fits a double, it fits a word, it needs its carries counted, or
  // not even one product fits a word.
  enum class Sum { kReal, kWord, kWide, kLimbs };

 public:
  static void run(const LanePrime& prime, Word* out, std::size_t n, const Word* factors,
                  const Word* const* rows, std::size_t count) {
    const LaneCombination self(prime, factors, rows, count);
    Word bound = 0;
    if (prime.p >= kLanePrimeBound) {
      self.all<Sum::kLimbs, kWidth / 2>(out, n);
    } else if (__builtin_mul_overflow((prime.p - 1) * (prime.p - 1), count, &bound)) {
      self.all<Sum::kWide, 5>(out, n);
    } else if (bound >> 51 != 0) {
      self.all<Sum::kWord, 8>(out, n);
    } else {
      self.all<Sum::kReal, 8>(out, n);
    }
  }

 private:
  LaneCombination(const LanePrime& prime, const Word* factors, const Word* const* rows,
                  std::size_t count)
      : prime_(prime), factors_(factors), rows_(rows), count_(count) {}

  // Writes out[0, n), in blocks of as many vectors as the registers hold sums for.
  template <Sum kSum, std::size_t kMost>
  void all(Word* out, std::size_t n) const {
    std::size_t at = 0;
    for (; n - at > kMost * kWidth; at += kMost * kWidth) {
      block<kSum, kMost>(out, at, at + (kMost - 1) * kWidth);
    }
    tail<kSum, kMost>(out, at, n);
  }

  // The last vector ends at n, and so may overlap the one before it.
  template <Sum kSum, std::size_t kVectors>
  void tail(Word* out, std::size_t at, std::size_t n) const {
    if constexpr (kVectors > 1) {
      if (n - at <= (kVectors - 1) * kWidth) return tail<kSum, kVectors - 1>(out, at, n);
    }
    block<kSum, kVectors>(out, at, n - kWidth);
  }

  template <Sum kSum, std::size_t kVectors>
  void block(Word* out, std::size_t first, std::size_t last) const {
    const auto offset = [=](std::size_t v) { return v + 1 < kVectors ? first + v * kWidth : last; };
    if constexpr (kSum == Sum::kLimbs) {
      limbBlock<kVectors>(out, offset);
    } else {
      halfBlock<kSum, kVectors>(out, offset);
    }
  }

  template <Sum kSum, std::size_t kVectors, class Offset>
  void halfBlock(Word* out, Offset offset) const {
    Words sum[kVectors] = {};
    Words high[kVectors] = {};
    for (std::size_t k = 0; k < count_; ++k) {
      const Words factor = Words{} + factors_[k];
      const Word* const row = rows_[k];
#pragma GCC unroll 8
      for (std::size_t v = 0; v < kVectors; ++v) {
        const Words product = Isa::mul(factor, this->loadWords(row + offset(v)));
        sum[v] += product;
        if constexpr (kSum == Sum::kWide) high[v] += product >> 32;
      }
    }
    const RealModulus<Isa> modulus(static_cast<double>(prime_.p), prime_.inverse);
#pragma GCC unroll 8
    for (std::size_t v = 0; v < kVectors; ++v) {
      if constexpr (kSum == Sum::kWord) high[v] = sum[v] >> 32;
      Reals value = this->toReals(sum[v] - (high[v] << 32));
      if constexpr (kSum != Sum::kReal) value += modulus.reduce(this->toReals(high[v]) * 0x1p32);
      this->storeWords(out + offset(v), this->toWords(modulus.positive(modulus.reduce(value))));
    }
  }

  // Each half of an entry times each third of a factor leaves room for kLimbTerms of them.
  template <std::size_t kVectors, class Offset>
  void limbBlock(Word* out, Offset offset) const {
    constexpr int kThird = 22;
    Words sums[kVectors][6] = {};
    for (std::size_t k = 0; k < count_; ++k) {
      const Words factor = Words{} + factors_[k];
      const Word mask = (Word{1} << kThird) - 1;
      const Words thirds[3] = {factor & mask, (factor >> kThird) & mask, factor >> 2 * kThird};
#pragma GCC unroll 4
      for (std::size_t v = 0; v < kVectors; ++v) {
        const Words entry = this->loadWords(rows_[k] + offset(v));
#pragma GCC unroll 6
        for (int i = 0; i < 6; ++i) sums[v][i] += Isa::mul(thirds[i % 3], entry >> 32 * (i / 3));
      }
    }
    const LimbField<Isa> field(prime_);
#pragma GCC unroll 4
    for (std::size_t v = 0; v < kVectors; ++v) {
      typename LimbField<Isa>::Sum sum;
      sum.template add<0>(sums[v][0]);
      sum.template add<kThird>(sums[v][1]);
      sum.template add<2 * kThird>(sums[v][2]);
      sum.template add<32>(sums[v][3]);
      sum.template add<32 + kThird>(sums[v][4]);
      sum.template add<32 + 2 * kThird>(sums[v][5]);
      field.store(out + offset(v), 0, field.timesRadix(field.reduce(sum)));
    }
  }

  const LanePrime& prime_;
  const Word* factors_;
  const Word* const* rows_;
  std::size_t count_;
};

}  // namespace subresgb
