// The number of solutions with multiplicity, from as little of the family as will do.
#pragma once

#include "kernel/ideal/decompose.h"

namespace subresgb {

// This and the others give -1 for infinitely many.
template <PolynomialDomain D>
Degree degreeOf(const D& d, const Decomposition<D>& ideal) {
  if (degree(ideal.factor) != 0) return -1;
  Degree count = 0;
  for (const Lazard<D>& steps : ideal.family) {
    if (!isUnit(d, steps.back().h)) return -1;
    for (std::size_t i = 1; i < steps.size(); ++i) {
      count += (degree(steps[i].g) - degree(steps[i - 1].g)) * d.size(steps[i - 1].h);
    }
  }
  return count;
}

// Where not both leading coefficients vanish, the resultant has the multiplicity of the fibre. For
// two curves of positive degree in y.
template <PolynomialDomain D>
Degree intersectionNumber(const D& d, const YPolys<D>& curves) {
  // Modulo a composite number, only a monic resultant has the same degree modulo each prime.
  const ElemOf<D> r = normal(d, resultant(d, curves[0], curves[1]));
  if (d.isZero(r)) return -1;
  const ElemOf<D> leads = d.gcd(curves[0].back(), curves[1].back());
  if (isUnit(d, leads)) return d.size(r);
  if (!isUnit(d, content(d, curves[0], content(d, curves[1], leads)))) return -1;
  const Parts<D> parts = isolFactor(d, r, leads);
  return d.size(parts.unit) + degreeOf<D>(d, {{d.one()}, familyModulo(d, curves, parts.nil)});
}

}  // namespace subresgb
