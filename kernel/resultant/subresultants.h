// Exact subresultants, resultants and gcds in D[y]. The subresultant S_j of a and b has degree at
// most j, and its coefficients are minors of Sylvester's matrix. S_0 is the resultant.
#pragma once

#include "kernel/domain/finite_polys.h"
#include "kernel/domain/word_polys.h"
#include "kernel/euclid/sequence.h"

namespace subresgb {

// Returns S_0, ..., S_(count-1), given a bound on their degrees in x. A field with too few points
// is evaluated modulo irreducible polynomials. Requires deg a >= deg b >= count.
YPolys<WordPolys> subresultantsByEvaluation(const WordPolys& d, const YPoly<WordPolys>& a,
                                            const YPoly<WordPolys>& b, Degree count, Degree bound);
YPolys<FinitePolys> subresultantsByEvaluation(const FinitePolys& d, const YPoly<FinitePolys>& a,
                                              const YPoly<FinitePolys>& b, Degree count,
                                              Degree bound);

// Returns the same from their values at `length` points of F_p, for 2 <= length < p - 2. Entry i of
// a coefficient of a or b belongs to x^exponents[i]. The exponents must increase. If x^zeros
// is known to divide the results, the points need to suffice for the quotients only.
YPolys<WordPolys> subresultantsAtPoints(const WordField& field, const YPoly<WordPolys>& a,
                                        const YPoly<WordPolys>& b, Degree count, std::size_t length,
                                        WordView exponents, Word zeros = 0);

// The resultant of nonzero a and b with respect to variable 0, modulo p unless that is 0.
// Nothing if it would take more than `budget`, in about nanoseconds. The terms come in decreasing
// lexicographic order.
std::optional<TermList> sparseResultant(const Context& context, const TermList& a,
                                        const TermList& b, Word p, double budget);

// Bounds the size of the coefficients of S_0, ..., S_(count-1) of a and b, for a size such as the
// degree in x or minus the order at x = 0.
//
// If the coefficient of y^(m-k) in a has size at most alpha + w k, and likewise beta for b, then
// that of y^i in S_j has at most (n-j) alpha + (m-j) beta + w ((m-j)(n-j) + j - i). For the degree,
// the slope w = 1 gives Bezout's bound; others suit other Newton polygons.
template <PolynomialDomain D, class Size>
Degree subresultantBound(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count,
                         Size size) {
  constexpr Degree kUnit = 2;  // slopes are halves
  const Degree m = degree(a);
  const Degree n = degree(b);
  Degree best = WORD_MAX;
  for (Degree w = -4 * kUnit; w <= 4 * kUnit; ++w) {
    const auto offset = [&](const YPoly<D>& f) {
      Degree result = WORD_MIN;
      for (Degree i = 0; i <= degree(f); ++i) {
        if (!d.isZero(f[i])) result = std::max(result, kUnit * size(f[i]) - w * (degree(f) - i));
      }
      return result;
    };
    const Degree alpha = offset(a);
    const Degree beta = offset(b);
    Degree bound = WORD_MIN;
    for (Degree j = 0; j < count; ++j) {
      bound = std::max(bound, (n - j) * alpha + (m - j) * beta + w * (m - j) * (n - j) +
                                  std::max<Degree>(w * j, 0));
    }
    best = std::min(best, bound / kUnit);
  }
  return best;
}

template <PolynomialDomain D>
Degree subresultantDegreeBound(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  return std::max<Degree>(subresultantBound(d, a, b, count, [&](auto& c) { return d.size(c); }), 0);
}

// Returns S_0, ..., S_(count-1) by pseudo-division. Requires deg a >= deg b >= count >= 1.
template <EuclideanDomain D>
YPolys<D> subresultantsBySequence(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  const Residues<D> ring(d, {});
  YPolys<D> result(count);
  for (SubresultantSequence<D> s(ring, a, b); !s.current().empty(); s.advance()) {
    d.context().report("subresultants", degree(b) - s.index(), degree(b));
    const Degree e = degree(s.current());
    if (s.index() < count) result[s.index()] = s.current();
    if (e < std::min(count, s.index())) result[e] = s.regular();
    if (e == 0) break;
  }
  return result;
}

// Returns the same by the fastest method that the domain has.
template <EuclideanDomain D>
YPolys<D> subresultants(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  // Then the first pseudo-division is most of the work, and no points or primes speed it up.
  const bool lopsided = degree(b) == 1 || degree(a) >= threshold::kLopsided * degree(b);
  if constexpr (PolynomialDomain<D>) {
    const Degree bound = subresultantDegreeBound(d, a, b, count);
    kResultantLimit.check(bound);
    if constexpr (std::same_as<D, WordPolys> || std::same_as<D, FinitePolys>) {
      const Degree width = std::max(height(d, a), height(d, b));
      if (!lopsided && width < threshold::kEvaluationAspect * degree(b)) {
        return subresultantsByEvaluation(d, a, b, count, bound);
      }
    }
  }
  if constexpr (requires { d.subresultants(a, b, count); }) {
    if (!lopsided) return d.subresultants(a, b, count);
  }
  return subresultantsBySequence(d, a, b, count);
}

// The determinant of Sylvester's matrix, and 0 if a or b is.
template <EuclideanDomain D>
ElemOf<D> resultant(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  if (a.empty() || b.empty()) return {};
  if (a.size() < b.size()) {
    const ElemOf<D> swapped = resultant(d, b, a);
    return degree(a) * degree(b) % 2 == 0 ? swapped : negated(d, swapped);
  }
  if (degree(b) == 0) {
    if (PolynomialDomain<D>) kResultantLimit.check(d.size(b.front()) * degree(a));
    return power(d, b.front(), degree(a));
  }
  YPoly<D> last = std::move(subresultants(d, a, b, 1).front());
  return last.empty() ? ElemOf<D>() : std::move(last.front());
}

// Returns a common divisor of nonzero a and b with the greatest degree in y, by pseudo-division.
template <EuclideanDomain D>
YPoly<D> commonFactorBySequence(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  if (a.size() < b.size()) return commonFactorBySequence(d, b, a);
  YPoly<D> last = b;
  if (degree(b) > 0) {
    const Residues<D> ring(d, {});
    for (SubresultantSequence<D> s(ring, a, b); !s.current().empty(); s.advance()) {
      last = s.current();
      if (degree(last) == 0) break;
    }
  }
  divideCoefficients(d, last, content(d, last));
  return last;
}

// Returns the same by the domain's own method, if it has one.
template <EuclideanDomain D>
YPoly<D> commonFactor(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  if constexpr (requires { d.commonFactor(a, b); }) {
    return d.commonFactor(a, b);
  } else {
    return commonFactorBySequence(d, a, b);
  }
}

}  // namespace subresgb
