// The generator of an ideal's part in D, mostly without the rest of its basis.
//
// Where the principal coefficient of S_j is a unit, <a, b> is <S_j, c u> with c the content of
// S_(j-1). The resultant is c^j times that of S_j and u. So where it is c^j, the eliminant is c.
#pragma once

#include "kernel/ideal/decompose.h"
#include "kernel/runtime/costs.h"

namespace subresgb {

template <PolynomialDomain D>
ElemOf<D> eliminantOfFamily(const D& d, const Family<D>& family) {
  ElemOf<D> result = d.one();
  for (const Lazard<D>& member : family) result = d.mul(result, member.front().h);
  return result;
}

// The eliminant of two curves with deg a >= deg b >= 1.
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
