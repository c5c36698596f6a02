#pragma once

#include <limits>

#include "kernel/domain/ypoly.h"

namespace subresgb {

// Bounds the degree in x of S_0, ..., S_(count-1) of a and b.
//
// If the coefficient of y^(m-k) in a has degree at most alpha + w k, and likewise beta for b, then
// that of y^i in S_j has at most (n-j) alpha + (m-j) beta + w ((m-j)(n-j) + j - i). The slope
// w = 1 gives Bezout's bound; others suit other Newton polygons.
template <PolynomialDomain D>
Degree subresultantDegreeBound(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  constexpr Degree kUnit = 2;  // slopes are halves
  const Degree m = degree(a);
  const Degree n = degree(b);
  Degree best = std::numeric_limits<Degree>::max();
  for (Degree w = -2 * kUnit; w <= 4 * kUnit; ++w) {
    const auto offset = [&](const YPoly<D>& f) {
      Degree result = 0;
      for (Degree i = 0; i <= degree(f); ++i) {
        if (!d.isZero(f[i])) result = std::max(result, kUnit * d.size(f[i]) - w * (degree(f) - i));
      }
      return result;
    };
    const Degree alpha = offset(a);
    const Degree beta = offset(b);
    Degree bound = 0;
    for (Degree j = 0; j < count; ++j) {
      bound = std::max(bound, (n - j) * alpha + (m - j) * beta + w * (m - j) * (n - j) +
                                  std::max<Degree>(w * j, 0));
    }
    best = std::min(best, bound / kUnit);
  }
  return best;
}

}  // namespace subresgb
