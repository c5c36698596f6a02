// A proof that an ideal is its own radical, without its basis.
//
// The order of a root of a resultant is at least the sum of the multiplicities above it. So if the
// resultants of some pairs of generators have a squarefree gcd, all solutions are simple.
#pragma once

#include "kernel/ideal/decompose.h"

namespace subresgb {

// Whether the resultants in y of the pairs among the three lowest generators show that. They are
// not worth it beside a generator in x alone, and fail for polynomials in a power of y.
template <PolynomialDomain D>
bool hasSimpleProjection(const D& d, YPolys<D> generators) {
  if (!d.isZero(absorbConstants(d, generators, {})) || deflation(d, generators) > 1) return false;
  sortByDegree(generators);
  const auto isSimple = [](const Power<ElemOf<D>>& part) { return part.exponent == 1; };
  ElemOf<D> common;
  for (std::size_t j = 1; j < std::min<std::size_t>(generators.size(), 3); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      common = d.gcd(common, resultant(d, generators[j], generators[i]));
      if (d.isZero(common)) return false;
      if (isUnit(d, common) || std::ranges::all_of(d.squarefree(common), isSimple)) return true;
    }
  }
  return false;
}

// It tries the resultants in x too, if those cost about the same. It says false for a radical ideal
// whose solutions lie both above each other and beside each other.
template <PolynomialDomain D>
bool provesRadical(const D& d, const YPolys<D>& generators) try {
  if (hasSimpleProjection(d, generators)) return true;
  const auto isWide = [&](const YPoly<D>& f) { return !f.empty() && height(d, f) > 2 * degree(f); };
  return std::ranges::none_of(generators, isWide) &&
         hasSimpleProjection(
             d, mapped(generators, [&](const YPoly<D>& f) { return transposed(d, f); }));
} catch (const Unable&) {
  // The decomposition may not need the resultant that is past a limit.
  return false;
}

}  // namespace subresgb
