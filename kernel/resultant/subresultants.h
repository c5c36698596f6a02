// Exact subresultants, resultants and gcds in D[y].
#pragma once

#include "kernel/euclid/sequence.h"
#include "kernel/resultant/degree_bound.h"
#include "kernel/resultant/evaluation.h"

namespace subresgb {

// This and the next return S_0, ..., S_(count-1), for deg a >= deg b >= count >= 1.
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

template <EuclideanDomain D>
YPolys<D> subresultants(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  // Then the first pseudo-division is most of the work, and no points or primes speed it up.
  const bool lopsided = degree(b) == 1 || degree(a) >= threshold::kLopsided * degree(b);
  if constexpr (PolynomialDomain<D>) {
    const Degree bound = subresultantDegreeBound(d, a, b, count);
    kResultantLimit.check(bound);
    if constexpr (std::same_as<D, WordPolys>) {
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

// This and the next return a common divisor of nonzero a and b, of the greatest degree in y.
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

template <EuclideanDomain D>
YPoly<D> commonFactor(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  if constexpr (requires { d.commonFactor(a, b); }) {
    return d.commonFactor(a, b);
  } else {
    return commonFactorBySequence(d, a, b);
  }
}

}  // namespace subresgb
