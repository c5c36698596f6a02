// The bases that users ask for, from a decomposition.
#pragma once

#include "kernel/basis/product.h"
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

}  // namespace subresgb
