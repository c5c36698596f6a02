// What users ask of an ideal of D[y]: its bases, its number of solutions with multiplicity, and its
// eliminant, which generates its part in D. The bases come from the decomposition. The other two
// mostly come from a resultant, with as little of the family as will do.
#pragma once

#include "kernel/basis/split.h"
#include "kernel/ideal/decompose.h"

namespace subresgb {

// One lex basis of the whole ideal. A basis of g J is g times a basis of J.
template <EuclideanDomain D>
Basis<D> basisOf(const D& d, Decomposition<D> ideal, Form form) {
  if (ideal.factor.empty()) return {};
  if (degree(ideal.factor) == 0) return basisOf(d, std::move(ideal.family), form);
  Basis<D> basis = basisOf(d, std::move(ideal.family), Form::kReduced);
  for (YPoly<D>& f : basis) f = multiply(d, f, ideal.factor);
  return form == Form::kReduced ? reducedBasis(d, std::move(basis)) : basis;
}

template <EuclideanDomain D>
Basis<D> standardBasis(const D& d, YPolys<D> generators) {
  return basisOf(d, decompose(d, std::move(generators)), Form::kReduced);
}

// Whether the ideal is given as one basis: the unit ideal is, and so is one that does not meet D.
template <class D>
bool isSingle(const Decomposition<D>& ideal) {
  return degree(ideal.factor) != 0 || ideal.family.empty();
}

// Minimal bases, as the computation split them.
template <EuclideanDomain D>
std::vector<Basis<D>> coprimeBases(const D& d, Decomposition<D> ideal) {
  if (isSingle(ideal)) return {basisOf(d, std::move(ideal), Form::kMinimal)};
  return mapped(ideal.family, [&](Lazard<D>& member) { return expanded(d, std::move(member)); });
}

// Reduced bases, in the order of their staircases.
template <EuclideanDomain D>
std::vector<Basis<D>> canonicalBases(const D& d, Decomposition<D> ideal) {
  if (isSingle(ideal)) return {basisOf(d, std::move(ideal), Form::kReduced)};
  std::vector<Basis<D>> bases;
  std::size_t work = 0;
  for (auto& [staircase, member] : canonicalFamily(d, std::move(ideal.family))) {
    const std::size_t area = member.back().g.size() * d.size(member.front().h);
    work += area * area * member.size() / 64;
    bases.push_back(expanded(d, std::move(member)));
  }
  forEach(d, "reduction", bases.size(), work,
          [&](std::size_t i) { bases[i] = reducedBasis(d, std::move(bases[i])); });
  return bases;
}

// The reduced basis of the product of pairwise coprime ideals.
template <EuclideanDomain D>
Basis<D> productBasis(const D& d, std::vector<YPolys<D>> members) {
  for (YPolys<D>& member : members) {
    std::optional<Basis<D>> basis = asBasis(d, member);
    member = basis ? std::move(*basis) : standardBasis(d, std::move(member));
  }
  const auto meetsDomain = [](const Basis<D>& g) { return !g.empty() && degree(g.front()) == 0; };
  std::erase_if(members, [&](const Basis<D>& g) { return meetsDomain(g) && isUnit(d, g[0][0]); });
  if (members.size() == 1) return reducedBasis(d, std::move(members.front()));
  Family<D> family;
  for (Basis<D>& member : members) {
    if (!meetsDomain(member)) {
      throw InputError(
          "the family is not coprime: a member has no element free of the greater "
          "variable; use subresStd on the generators of the product");
    }
    family.push_back(lazardForm(d, std::move(member)));
  }
  return basisOf(d, std::move(family), Form::kReduced);
}

// A minimal basis among the generators, if they are a basis. They must include n, which may be
// zero. Modulo n a leading coefficient stands for its gcd with n, so the multiples that show this
// are added first.
template <EuclideanDomain D>
std::optional<Basis<D>> asBasisModulo(const D& d, YPolys<D> polys, const ElemOf<D>& n) {
  for (std::size_t i = polys.size(); i-- > 0 && !d.isZero(n);) {
    if (polys[i].empty() || divides(d, polys[i].back(), n)) continue;
    const ElemOf<D> common = d.gcd(polys[i].back(), n);
    const Residues<D> cofactor(d, exactQuotient(d, n, common));
    const ElemOf<D> lead = cofactor.residue(exactQuotient(d, polys[i].back(), common));
    polys.push_back(Residues<D>(d, n).scale(polys[i], cofactor.inverse(lead).value()));
  }
  return asBasis(d, std::move(polys));
}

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

// The decomposition, for a caller that reads only its leading coefficients and its degrees in y. So
// the simple fibres need no inversion, and get y for their second element.
template <PolynomialDomain D>
Decomposition<D> staircasesOf(const D& d, YPolys<D> generators) {
  sortByDegree(generators);
  if (!comparesFibres(d, generators) || deflation(d, generators) > 1)
    return decompose(d, std::move(generators));
  YPolys<D> chain = lowChain(d, generators[1], generators[0], 2);
  if (chain[0].empty()) return decompose(d, std::move(generators));
  ElemOf<D> rest = normal(d, chain[0][0]);
  ElemOf<D> simple = takeSimpleFibres(d, generators, chain[1], rest);
  Family<D> family = familyByChain(d, generators, std::move(chain), rest);
  if (!isUnit(d, simple))
    family.push_back({{std::move(simple), {d.one()}}, {d.one(), {{}, d.one()}}});
  return {{d.one()}, std::move(family)};
}

template <PolynomialDomain D>
Degree degreeOf(const D& d, LaidOut<D> ideal) {
  YPolys<D>& near = ideal.near;
  std::erase_if(near, [](const YPoly<D>& f) { return f.empty(); });
  if (ideal.far.empty() && near.size() == 2 && degree(near[0]) > 0 && degree(near[1]) > 0) {
    return intersectionNumber(d, near);
  }
  const Decomposition<D> parts =
      ideal.far.empty() ? staircasesOf(d, std::move(near)) : decompose(d, std::move(ideal));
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
  const Decomposition<D> ideal = staircasesOf(d, std::move(generators));
  return degree(ideal.factor) == 0 ? eliminantOfFamily(d, ideal.family) : ElemOf<D>();
}

}  // namespace subresgb
