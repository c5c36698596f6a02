// The arithmetic of ParameterPolys that needs no images.
#include "kernel/modular/parameter_polys.h"

#include "kernel/primary/curve_factors.h"

namespace subresgb {
namespace {

// Over Z with one parameter, a polynomial in x is a plane curve.
std::vector<Power<Multivariate::Poly>> factorsAsCurve(const Context& context,
                                                      const Multivariate& ring,
                                                      const Multivariate::Poly& f) {
  // The third variable of the ring, y, does not occur.
  const TermList curve = rearranged(ring.terms(f), firstIndices(2));
  return mapped(curveFactors(context, Integer(), curve), [&](Power<TermList>& g) {
    return Power<Multivariate::Poly>{ring.fromTerms(rearranged(std::move(g.base), firstIndices(3))),
                                     g.exponent};
  });
}

}  // namespace

ParameterPolys::Elem ParameterPolys::fraction(Integral numerator, Integral denominator) const {
  context().poll();
  if (ring_.isZero(numerator)) return {};
  if (ring_.isOne(denominator)) return {std::move(numerator), std::move(denominator)};
  const Integral common = ring_.gcd(denominator, numerator);
  denominator = ring_.exactQuotient(denominator, common);
  const Integral unit = ring_.normalizer(denominator);
  return {ring_.mul(ring_.exactQuotient(numerator, common), unit), ring_.mul(denominator, unit)};
}

std::vector<ParameterPolys::Integral> ParameterPolys::cleared(std::span<const Elem> f,
                                                              Integral* multiple) const {
  Integral lcm = ring_.constant(1);
  for (const Elem& c : f) {
    context().poll();
    if (isZero(c) || ring_.quotient(lcm, c.denominator)) continue;
    lcm = ring_.mul(lcm, ring_.exactQuotient(c.denominator, ring_.gcd(lcm, c.denominator)));
  }
  if (multiple != nullptr) *multiple = lcm;
  return mapped(f, [&](const Elem& c) {
    return isZero(c) ? ring_.constant(0)
                     : ring_.mul(c.numerator, ring_.exactQuotient(lcm, c.denominator));
  });
}

ParameterPolys::Elem ParameterPolys::combined(Sum sum, const Elem& a, const Elem& b) const {
  if (isZero(b)) return a;
  if (isZero(a)) return {(ring_.*sum)(ring_.constant(0), b.numerator), b.denominator};
  Integral denominator;
  const std::vector<Integral> terms = cleared(std::array{a, b}, &denominator);
  return fraction((ring_.*sum)(terms[0], terms[1]), denominator);
}

ParameterPolys::Elem ParameterPolys::mul(const Elem& a, const Elem& b) const {
  if (isZero(a) || isZero(b)) return {};
  const Elem left = fraction(a.numerator, b.denominator);
  const Elem right = fraction(b.numerator, a.denominator);
  return {ring_.mul(left.numerator, right.numerator),
          ring_.mul(left.denominator, right.denominator)};
}

// Cancels once, at the end.
ParameterPolys::Elem ParameterPolys::dot(std::span<const ElemPair<Elem>> pairs) const {
  if (pairs.size() == 1) return mul(*pairs[0].first, *pairs[0].second);
  Poly products;
  for (const auto& [a, b] : pairs) {
    context().poll();
    if (isZero(*a) || isZero(*b)) continue;
    products.push_back(
        {ring_.mul(a->numerator, b->numerator), ring_.mul(a->denominator, b->denominator)});
  }
  Integral denominator;
  Integral sum = ring_.constant(0);
  for (const Integral& term : cleared(products, &denominator)) sum = ring_.add(sum, term);
  return fraction(sum, denominator);
}

// A pseudo-division in x is FLINT's division, as x is the greatest variable.
void ParameterPolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  Elem q;
  if (size(b) == 0) {
    if (quotient != nullptr) q = mul(a, normalizer(b));
    a = {};
  } else if (size(a) >= size(b)) {
    Integral high = ring_.quotient(a.numerator, b.numerator);
    Integral low = ring_.constant(0);
    Integral denominator = a.denominator;
    if (!high) {
      const Integral scale = ring_.power(lead(b.numerator), size(a) - size(b) + 1);
      low = ring_.mul(a.numerator, scale);
      high = ring_.divide(low, b.numerator);
      denominator = ring_.mul(denominator, scale);
    }
    if (quotient != nullptr) q = fraction(ring_.mul(high, b.denominator), denominator);
    a = fraction(low, denominator);
  }
  if (quotient != nullptr) *quotient = std::move(q);
}

// By Gauss's lemma the primitive part of b divides the numerator of a.
ParameterPolys::Elem ParameterPolys::divideExactly(const Elem& a, const Elem& b) const {
  if (isZero(a)) return {};
  const Elem divisor = monic(b.numerator);
  return mul(mul(normalizer(b), {divisor.denominator, ring_.constant(1)}),
             {ring_.exactQuotient(a.numerator, divisor.numerator), a.denominator});
}

ParameterPolys::Elem ParameterPolys::gcd(const Elem& a, const Elem& b) const {
  if (isZero(a)) return isZero(b) ? b : monic(b.numerator);
  if (isZero(b)) return monic(a.numerator);
  if (size(a) == 0 || size(b) == 0) return one();
  const Integral g = ring_.gcd(a.numerator, b.numerator);
  for (const Elem* multiple : {&a, &b}) ring_.exactQuotient(multiple->numerator, g);
  return monic(g);
}

ParameterPolys::Elem ParameterPolys::fromCoefficients(std::span<const Elem> constants) const {
  Integral denominator;
  std::vector<Integral> terms = cleared(constants, &denominator);
  // By halves, so that no term is copied more than a few times.
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    const Integral shift = ring_.monomial(0, step);
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) {
      terms[i] = ring_.add(terms[i], ring_.mul(terms[i + step], shift));
    }
  }
  if (terms.empty() || ring_.isZero(terms.front())) return {};
  return {terms.front(), denominator};
}

// Those in k[t, x] are those over k(t), even where that field is not perfect.
std::vector<Power<ParameterPolys::Elem>> ParameterPolys::factors(const Elem& a,
                                                                 bool irreducible) const {
  std::vector<Power<Elem>> result;
  const Integral f = monic(a.numerator).numerator;
  const bool isCurve = irreducible && parameters_ == 1 && ring_.characteristic() == 0;
  for (const auto& [base, exponent] :
       isCurve ? factorsAsCurve(context(), ring_, f) : ring_.factors(f, irreducible)) {
    if (ring_.degree(base, 0) > 0) result.push_back({monic(base), exponent});
  }
  return result;
}

ParameterPolys::Poly ParameterPolys::commonFactor(const Poly& a, const Poly& b) const {
  const std::size_t y = parameters_ + 1;
  const auto joined = [&](const Poly& f) {
    Integral sum = ring_.constant(0);
    Word j = 0;
    for (const Integral& c : cleared(f)) sum = ring_.add(sum, ring_.mul(c, ring_.monomial(y, j++)));
    return sum;
  };
  const std::array both{joined(a), joined(b)};
  const Integral g = ring_.gcd(both[0], both[1]);
  for (const Integral& multiple : both) ring_.exactQuotient(multiple, g);
  Poly result;
  for (Degree j = 0; j <= ring_.degree(g, y); ++j) {
    result.push_back(fraction(ring_.coefficient(g, y, j), ring_.constant(1)));
  }
  return result;
}

}  // namespace subresgb
