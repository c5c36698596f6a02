#include "kernel/scalars/scalars.h"

namespace subresgb {

void Scalars::longProduct(Word* out, ScalarPair pair) const {
  if (pair.m < pair.n) pair = {pair.b, pair.n, pair.a, pair.m};
  const auto [a, m, b, n] = pair;
  if (n < longLength_) return dot(out, {&pair, 1}, 0, m + n - 1);
  context_->poll();
  const std::size_t w = width_;
  const std::size_t half = (m + 1) / 2;
  std::fill_n(out, (m + n - 1) * w, 0);
  if (n <= half) {
    WordPoly high((m - half + n - 1) * w);
    longProduct(out, {a, half, b, n});
    longProduct(high.data(), {a + half * w, m - half, b, n});
    return add(out + half * w, high.data(), m - half + n - 1);
  }
  WordPoly sumA(a, a + half * w);
  WordPoly sumB(b, b + half * w);
  WordPoly middle((2 * half - 1) * w);
  add(sumA.data(), a + half * w, m - half);
  add(sumB.data(), b + half * w, n - half);
  longProduct(middle.data(), {sumA.data(), half, sumB.data(), half});
  longProduct(out, {a, half, b, half});
  longProduct(out + 2 * half * w, {a + half * w, m - half, b + half * w, n - half});
  subtract(middle.data(), out, 2 * half - 1);
  subtract(middle.data(), out + 2 * half * w, m + n - 1 - 2 * half);
  add(out + half * w, middle.data(), std::min(2 * half, m + n - half) - 1);
}

WordPoly Scalars::power(const Word* a, const Integer& exponent) const {
  WordPoly result = one_;
  Word* const r = result.data();
  for (Word bit = fmpz_bits(exponent); bit-- > 0;) {
    multiply(r, r, r, 1, 0);
    if (fmpz_tstbit(exponent, bit) != 0) multiply(r, r, a, 1, 0);
  }
  return result;
}

WordPoly Scalars::powers(const Word* a, std::size_t n) const {
  WordPoly result = one_;
  result.resize(n * width_);
  WordPoly step(width_);
  for (std::size_t known = 1; known < n; known *= 2) {
    multiply(step.data(), &result[(known - 1) * width_], a, 1, 0);
    multiply(&result[known * width_], result.data(), step.data(), std::min(known, n - known), 0);
  }
  return result;
}

// The inverses of the products of two halves give those of both.
void Scalars::invertAll(Word* a, std::size_t n) const {
  if (n <= 1) {
    if (n == 1) std::ranges::copy(inverse(a), a);
    return;
  }
  const std::size_t pairs = n / 2;
  Word* const upper = a + (n - pairs) * width_;
  WordPoly products(a, upper);
  multiply(products.data(), a, upper, pairs, 1);
  invertAll(products.data(), n - pairs);
  multiply(a, a, products.data(), pairs, 1);
  multiply(products.data(), products.data(), upper, pairs, 1);
  std::copy_n(a, pairs * width_, upper);
  std::ranges::copy(products, a);
}

}  // namespace subresgb
