// The number of an ideal's solutions with multiplicity, and its eliminant: the generator of its
// part in D. Both mostly come from a resultant, with as little of the family as will do.
#pragma once

#include "kernel/ideal/decompose.h"
#include "kernel/runtime/costs.h"

namespace subresgb {

// The number of monomials under the staircases. This and the next two give -1 for infinitely many.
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

template <PolynomialDomain D>
ElemOf<D> eliminantOfFamily(const D& d, const Family<D>& family) {
  ElemOf<D> result = d.one();
  for (const Lazard<D>& member : family) result = d.mul(result, member.front().h);
  return result;
}

// The eliminant of two curves with deg a >= deg b >= 1. Where the principal coefficient of S_j is a
// unit, <a, b> is <S_j, c u> with c the content of S_(j-1). The resultant is c^j times that of S_j
// and u. So where it is c^j, the eliminant is c.
template <PolynomialDomain D>
ElemOf<D> eliminantOfPair(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  YPolys<D> chain = lowChain(d, a, b, 2);
  if (chain.front().empty()) return {};
  ElemOf<D> rest = normal(d, chain.front().front());
  ElemOf<D> result = d.one();
  ElemOf<D> crowded = d.one();
  for (Degree j = 1; j <= degree(b) && !isUnit(d, rest); ++j) {
    if (j == std::ssize(chain)) {
      Degree roots = 0;
      for (const auto& [base, exponent] : d.squarefree(rest)) roots += d.size(base);
      if (roots <= degree(b) || j >= threshold::kEliminantChain) break;
      chain = lowChain(d, a, b, 2 * j - 1);
    }
    if (degree(chain[j]) != j) continue;
    Parts<D> parts = isolFactor(d, rest, chain[j].back());
    rest = std::move(parts.nil);
    const ElemOf<D> c = j == 1 ? parts.unit : content(d, chain[j - 1], parts.unit);
    const ElemOf<D> excess = exactQuotient(d, parts.unit, power(d, c, j));
    result = d.mul(result, isolFactor(d, c, excess).unit);
    crowded = d.mul(crowded, isolFactor(d, parts.unit, excess).nil);
  }
  return d.mul(result, eliminantOfFamily(d, familyModulo(d, {a, b}, d.mul(rest, crowded))));
}

// The normal generator of the part of the ideal in D, which may be zero.
template <PolynomialDomain D>
ElemOf<D> eliminant(const D& d, YPolys<D> generators) {
  std::erase_if(generators, [](const YPoly<D>& f) { return f.empty(); });
  sortByDegree(generators);
  if (generators.size() == 2 && degree(generators[0]) > 0) {
    return eliminantOfPair(d, generators[1], generators[0]);
  }
  const Decomposition<D> ideal = decompose(d, std::move(generators));
  return degree(ideal.factor) == 0 ? eliminantOfFamily(d, ideal.family) : ElemOf<D>();
}

}  // namespace subresgb
