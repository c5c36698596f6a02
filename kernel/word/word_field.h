// The field Z/p for a prime p < 2^64. Residues lie in [0, p).
#pragma once

#include <span>

#include "kernel/runtime/context.h"
#include "kernel/runtime/flint.h"
#include "kernel/runtime/recycler.h"

namespace subresgb {

// Coefficients from the constant term up. A polynomial has no zero on top; a view may.
using WordPoly = std::vector<Word, Recycled<Word>>;
using WordView = std::span<const Word>;

inline void trim(WordPoly& f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
}

// A sum of products of words, before its one reduction.
struct WideSum {
  unsigned __int128 low = 0;
  Word high = 0;

  void add(Word a, Word b) {
    const auto product = static_cast<unsigned __int128>(a) * b;
    low += product;
    high += static_cast<Word>(low < product);
  }
};

class WordField {
 public:
  WordField(const Context& context, Word p);

  const Context& context() const { return *context_; }
  const nmod_t& mod() const { return mod_; }
  Word prime() const { return mod_.n; }
  const LanePrime& lanePrime() const { return lanePrime_; }
  std::size_t lanes() const { return lanes_; }

  Word neg(Word a) const { return a == 0 ? 0 : mod_.n - a; }
  Word sub(Word a, Word b) const { return a - b + (mod_.n & (0 - static_cast<Word>(a < b))); }
  Word add(Word a, Word b) const { return sub(a, mod_.n - b); }
  Word mul(Word a, Word b) const {
    return mod_.n >> 32 == 0 ? reduce(a * b) : nmod_mul(a, b, mod_);
  }
  Word inverse(Word a) const { return a == 1 ? 1 : n_invmod(a, mod_.n); }

  Word reduce(Word a) const {
    const auto quotient = static_cast<Word>(static_cast<unsigned __int128>(a) * barrett_ >> 64);
    const Word remainder = a - quotient * mod_.n;
    return std::min(remainder, remainder - mod_.n);
  }
  Word reduce(const WideSum& sum) const {
    const auto middle = static_cast<Word>(sum.low >> 64);
    const auto low = static_cast<Word>(sum.low);
    if (mod_.n >> 32 == 0 && middle == 0) return reduce(low);
    Word result = 0;
    NMOD_RED3(result, sum.high, middle, low, mod_);
    return result;
  }

  // out[0, n) = sum of factors[k] * rows[k][0, n). out overlaps no row.
  void combine(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
               std::size_t count) const {
    if (lanes_ == 1 || n < lanes_) return combineScalar(out, n, factors, rows, count);
    if (count > mostTerms_) return combineInParts(out, n, factors, rows, count);
    context_->kernels().combine(lanePrime_, out, n, factors, rows, count);
  }

  WordPoly scaled(WordView f, Word factor) const {
    WordPoly result(f.size());
    const Word* const row = f.data();
    combine(result.data(), f.size(), &factor, &row, 1);
    return result;
  }
  void addTo(Word* out, WordView f) const {
    for (std::size_t i = 0; i < f.size(); ++i) out[i] = add(out[i], f[i]);
  }
  void subtractFrom(Word* out, WordView f) const {
    for (std::size_t i = 0; i < f.size(); ++i) out[i] = sub(out[i], f[i]);
  }
  Word evaluate(WordView f, Word point) const {
    Word value = 0;
    for (std::size_t i = f.size(); i-- > 0;) value = add(mul(value, point), f[i]);
    return value;
  }
  void multiplyEach(std::span<Word> values, WordView factors) const {
    const WordField field = *this;
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = field.mul(values[i], factors[i]);
  }
  // Inverts nonzero residues in place, with a single inversion.
  void invertAll(std::span<Word> values) const;

 private:
  void combineScalar(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
                     std::size_t count) const;
  void combineInParts(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
                      std::size_t count) const;

  const Context* context_;
  nmod_t mod_{};
  Word barrett_;
  LanePrime lanePrime_;
  std::size_t lanes_;
  std::size_t mostTerms_;
};

}  // namespace subresgb
