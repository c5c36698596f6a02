// The number of solutions with multiplicity, from as little of the family as will do.
#pragma once

#include "kernel/ideal/powers.h"

namespace subresgb {

// The number of monomials under the staircases. Each function here gives -1 for infinitely many.
template <PolynomialDomain D>
Degree degreeOf(const D& d, const Family<D>& family) {
  Degree count = 0;
  for (const Lazard<D>& steps : family) {
    if (!isUnit(d, steps.back().h)) return -1;
    for (std::size_t i = 1; i < steps.size(); ++i) {
      count += (degree(steps[i].g) - degree(steps[i - 1].g)) * d.size(steps[i - 1].h);
    }
  }
  return count;
}

// The number for two curves of positive degree in y. Where not both leading coefficients vanish,
// the resultant has the multiplicity of the fibre.
template <PolynomialDomain D>
Degree intersectionNumber(const D& d, const YPolys<D>& curves) {
  // Modulo a composite number, only a monic resultant has the same degree modulo each prime.
  const ElemOf<D> r = normal(d, resultant(d, curves[0], curves[1]));
  if (d.isZero(r)) return -1;
  const ElemOf<D> leads = d.gcd(curves[0].back(), curves[1].back());
  if (isUnit(d, leads)) return d.size(r);
  if (!isUnit(d, content(d, curves[0], content(d, curves[1], leads)))) return -1;
  const Parts<D> parts = isolFactor(d, r, leads);
  return d.size(parts.unit) + degreeOf(d, familyModulo(d, curves, parts.nil));
}

template <PolynomialDomain D>
Degree degreeOf(const D& d, LaidOut<D> ideal) {
  YPolys<D>& near = ideal.near;
  std::erase_if(near, [](const YPoly<D>& f) { return f.empty(); });
  if (ideal.far.empty() && near.size() == 2 && degree(near[0]) > 0 && degree(near[1]) > 0) {
    return intersectionNumber(d, near);
  }
  const Decomposition<D> parts = decompose(d, std::move(ideal));
  return degree(parts.factor) != 0 ? -1 : degreeOf(d, parts.family);
}

}  // namespace subresgb
