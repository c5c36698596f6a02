#include "kernel/word/word_field.h"

namespace subresgb {

WordField::WordField(const Context& context, Word p)
    : context_(&context),
      barrett_(~Word{0} / p),
      lanePrime_{p, 1 / static_cast<double>(p), p, 0},
      lanes_(context.kernels().lanes),
      mostTerms_(p < kLanePrimeBound ? kLaneTerms : kLimbTerms) {
  nmod_init(&mod_, p);
  // Each of Newton's steps doubles the correct bits of 1/p modulo 2^64.
  for (int i = 0; i < 5; ++i) lanePrime_.wordInverse *= 2 - p * lanePrime_.wordInverse;
  const Word square = reduce(Word{1} << 2 * kLimbBits);
  lanePrime_.limbSquare = mul(square, mul(square, square));
}

void WordField::combineInParts(Word* out, std::size_t n, const Word* factors,
                               const Word* const* rows, std::size_t count) const {
  combine(out, n, factors, rows, mostTerms_);
  WordPoly part(n);
  for (std::size_t at = mostTerms_; at < count; at += mostTerms_) {
    combine(part.data(), n, factors + at, rows + at, std::min(mostTerms_, count - at));
    addTo(out, part);
  }
}

void WordField::combineScalar(Word* out, std::size_t n, const Word* factors,
                              const Word* const* rows, std::size_t count) const {
  const WordField field = *this;
  std::size_t i = 0;
  for (; i + 2 <= n; i += 2) {
    WideSum even;
    WideSum odd;
    for (std::size_t k = 0; k < count; ++k) {
      even.add(factors[k], rows[k][i]);
      odd.add(factors[k], rows[k][i + 1]);
    }
    out[i] = field.reduce(even);
    out[i + 1] = field.reduce(odd);
  }
  if (i == n) return;
  WideSum last;
  for (std::size_t k = 0; k < count; ++k) last.add(factors[k], rows[k][i]);
  out[i] = field.reduce(last);
}

void WordField::invertAll(std::span<Word> values) const {
  WordPoly before(values.size());
  Word product = 1;
  for (std::size_t i = 0; i < values.size(); ++i) {
    before[i] = product;
    product = mul(product, values[i]);
  }
  product = inverse(product);
  for (std::size_t i = values.size(); i-- > 0;) {
    const Word value = values[i];
    values[i] = mul(product, before[i]);
    product = mul(product, value);
  }
}

}  // namespace subresgb
