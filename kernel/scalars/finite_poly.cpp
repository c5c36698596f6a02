#include "kernel/scalars/finite_poly.h"

#include "kernel/word/half_gcd.h"

namespace subresgb {
namespace {

// Polynomials over Scalars as halfGcd sees them.
struct FiniteGcdRing {
  const Scalars& field;

  FinitePoly one() const { return {field, field.one()}; }
  bool isShort(Degree n) const {
    return std::cmp_less(n, threshold::kFiniteEuclid * field.longLength());
  }

  std::pair<FinitePoly, FinitePoly> split(FinitePoly f, std::size_t k) const {
    WordPoly high(f.data() + k * field.width(), f.data() + f.words.size());
    f.words.resize(k * field.width());
    return {{field, std::move(high)}, {field, std::move(f.words)}};
  }
  FinitePoly join(FinitePoly low, const FinitePoly& high, std::size_t k) const {
    return sum(field, std::move(low), high, k);
  }
  FinitePoly dot(const FinitePoly& a, const FinitePoly& b, const FinitePoly& c,
                 const FinitePoly& d) const {
    return subresgb::dot(field, std::array{pairOf(a, b), pairOf(c, d)});
  }
  FinitePoly subtractProduct(FinitePoly f, const FinitePoly& q, const FinitePoly& g) const {
    return difference(field, std::move(f), subresgb::dot(field, std::array{pairOf(q, g)}));
  }
  bool divide(FinitePoly& a, const FinitePoly& b, FinitePoly& quotient) const {
    field.context().poll();
    FiniteDivisor(field, b).reduce(a, &quotient);
    return true;
  }
};

}  // namespace

FinitePoly::FinitePoly(const Scalars& field, WordPoly coefficients)
    : words(std::move(coefficients)) {
  trim(words);
  length = (words.size() + field.width() - 1) / field.width();
  words.resize(length * field.width());
}

WordPoly dot(const Scalars& field, std::span<const ScalarPair> pairs, std::size_t from,
             std::size_t to) {
  const std::size_t w = field.width();
  WordPoly result((to - from) * w);
  const auto isLong = [&](const ScalarPair& p) {
    return std::min({p.m, p.n, to - from}) >= field.longLength();
  };
  const Scratch<ScalarPair, 16> others(pairs.size());
  const ScalarPair* const end =
      std::remove_copy_if(pairs.begin(), pairs.end(), others.data(), isLong);
  if (end != others.data()) field.dot(result.data(), {others.data(), end}, from, to);
  for (ScalarPair p : pairs) {
    if (!isLong(p)) continue;
    field.context().poll();
    p = {p.a, std::min(p.m, to), p.b, std::min(p.n, to)};
    const std::size_t length = p.m + p.n - 1;
    if (length <= from) continue;
    const Scratch<Word> product(length * w);
    field.longProduct(product.data(), p);
    field.add(result.data(), &product[from * w], std::min(length, to) - from);
  }
  return result;
}

FinitePoly dot(const Scalars& field, std::span<const ScalarPair> pairs) {
  std::size_t length = 0;
  for (const ScalarPair& p : pairs) {
    if (p.m > 0 && p.n > 0) length = std::max(length, p.m + p.n - 1);
  }
  return {field, dot(field, pairs, 0, length)};
}

FinitePoly sum(const Scalars& field, FinitePoly a, const FinitePoly& b, std::size_t shift) {
  a.words.resize(std::max(a.size(), b.size() + shift) * field.width());
  field.add(a.words.data() + shift * field.width(), b.data(), b.size());
  return {field, std::move(a.words)};
}

FinitePoly difference(const Scalars& field, FinitePoly a, const FinitePoly& b) {
  a.words.resize(std::max(a.words.size(), b.words.size()));
  field.subtract(a.words.data(), b.data(), b.size());
  return {field, std::move(a.words)};
}

WordPoly leadInverse(const Scalars& field, const FinitePoly& a) {
  const WordView lead = WordView(a.words).last(field.width());
  return std::ranges::equal(lead, field.one()) ? field.one() : field.inverse(lead.data());
}

// Newton's iteration in 1/x: the top of the reciprocal stays, and lower terms join it.
void FiniteDivisor::extendReciprocal(std::size_t length) const {
  const std::size_t w = field_->width();
  if (reciprocal_.size() >= length * w) return;
  extendReciprocal((length + 1) / 2);
  const std::size_t known = reciprocal_.size() / w;
  const std::size_t fresh = length - known;
  const ScalarPair top{divisor_->data() + (divisor_->size() - length) * w, length,
                       reciprocal_.data(), known};
  const WordPoly error = dot(*field_, {&top, 1}, known - 1, known - 1 + fresh);
  const ScalarPair update{error.data(), fresh, &reciprocal_[(known - fresh) * w], fresh};
  WordPoly lower = dot(*field_, {&update, 1}, fresh - 1, 2 * fresh - 1);
  field_->negate(lower.data(), fresh);
  reciprocal_.insert(reciprocal_.begin(), lower.begin(), lower.end());
}

// In place, by blocks of the quotient that are no longer than the divisor.
void FiniteDivisor::reduce(FinitePoly& a, FinitePoly* quotient) const {
  const Scalars& field = *field_;
  const std::size_t w = field.width();
  const std::size_t n = divisor_->size() - 1;
  if (quotient != nullptr) *quotient = {};
  if (a.size() <= n) return;
  const std::size_t least = threshold::kPlainFiniteDivision * field.longLength();
  for (std::size_t end = a.size(); end > n;) {
    const std::size_t k = n < least ? end - n : std::min(end - n, n);
    end -= k;
    Word* const window = &a.words[(end - n) * w];
    if (std::min(k, n) < least) {
      field.divide(window, n + k, divisor_->data(), n + 1, &reciprocal_[reciprocal_.size() - w]);
      continue;
    }
    extendReciprocal(k);
    Word* const top = window + n * w;
    const ScalarPair high{top, k, &reciprocal_[reciprocal_.size() - k * w], k};
    std::ranges::copy(dot(field, {&high, 1}, k - 1, 2 * k - 1), top);
    const ScalarPair low{top, k, divisor_->data(), n};
    field.subtract(window, dot(field, {&low, 1}, 0, n).data(), n);
  }
  if (quotient != nullptr) *quotient = {field, {a.data() + n * w, a.data() + a.words.size()}};
  a.words.resize(n * w);
  a = {field, std::move(a.words)};
}

FinitePoly finiteGcd(const Scalars& field, FinitePoly a, FinitePoly b, FinitePoly* inverse) {
  a = gcdAndCofactor(FiniteGcdRing{field}, std::move(a), std::move(b), inverse);
  if (a.empty()) return a;
  const FinitePoly scale(field, leadInverse(field, a));
  if (inverse != nullptr && a.size() == 1)
    *inverse = dot(field, std::array{pairOf(*inverse, scale)});
  return dot(field, std::array{pairOf(a, scale)});
}

}  // namespace subresgb
