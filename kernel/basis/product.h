// One basis for a coprime family.
//
// Simple solutions usually make up most of the degree, in a member <R, y - r>. Chinese remaindering
// would spread their long coefficients over every power of y, for the reduction to remove again.
// So they join last: with h the first element of the others' basis, each further element B becomes
// B - h (B(r) / h modulo R), which changes its constant term only.
#pragma once

#include <map>

#include "kernel/basis/merge.h"
#include "kernel/basis/normal_form.h"

namespace subresgb {

// The values of the polynomials at y = root.
template <EuclideanDomain D>
YPoly<D> valuesAt(const Residues<D>& ring, std::span<const YPoly<D>> polys, const ElemOf<D>& root) {
  const D& d = ring.domain();
  std::map<Degree, ElemOf<D>> powers;
  for (const YPoly<D>& f : polys) {
    for (Degree j = 0; j <= degree(f); ++j) {
      if (!d.isZero(f[j])) powers.try_emplace(j);
    }
  }
  std::pair<Degree, ElemOf<D>> last{0, d.one()};
  for (auto& [j, value] : powers) {
    value = ring.times(last.second, ring.power(root, j - last.first));
    last = {j, value};
  }
  YPoly<D> values;
  for (const YPoly<D>& f : polys) {
    d.context().report("merging", values.size(), polys.size());
    std::vector<ElemPair<ElemOf<D>>> pairs;
    for (Degree j = 0; j <= degree(f); ++j) {
      if (!d.isZero(f[j])) pairs.emplace_back(&f[j], &powers[j]);
    }
    values.push_back(ring.residue(sumOfProducts(d, pairs)));
  }
  trim(d, values);
  return values;
}

// Returns the basis of the product with the coprime member <R, y - r>. A reduced basis stays so.
template <EuclideanDomain D>
Basis<D> withSimplePoints(const D& d, Basis<D> basis, const Lazard<D>& simple) {
  const Residues<D> ring(d, simple.front().h);
  const ElemOf<D> h = basis.front().front();
  const YPoly<D> line = ring.reduced(simple.back().g);
  YPoly<D> values =
      valuesAt(ring, std::span<const YPoly<D>>(basis).subspan(1), negated(d, line[0]));
  if (!isUnit(d, divideModulo(d, values, h, ring.modulus()))) throw notCoprime();
  for (std::size_t i = 0; i < values.size(); ++i) {
    basis[i + 1][0] = d.sub(std::move(basis[i + 1][0]), d.mul(h, values[i]));
  }
  if (basis.size() == 1 || degree(basis[1]) > 1)
    basis.insert(basis.begin() + 1, scaled(d, line, h));
  basis[0][0] = d.mul(h, ring.modulus());
  for (auto f = basis.begin() + 1; f != basis.end(); ++f)
    d.divide(f->front(), basis[0][0], nullptr);
  return basis;
}

enum class Form { kMinimal, kReduced };

// Returns a minimal or the reduced basis of the family's product.
template <EuclideanDomain D>
Basis<D> basisOf(const D& d, Family<D> family, Form form) {
  const auto joined = [&](std::span<Lazard<D>> members) {
    Basis<D> basis = expanded(d, merged(d, members));
    return form == Form::kReduced ? reducedBasis(d, std::move(basis)) : basis;
  };
  const auto simple = std::stable_partition(family.begin(), family.end(), [&](const Lazard<D>& m) {
    return degree(m.back().g) != 1 || !isUnit(d, m.back().h);
  });
  if (simple == family.begin() || simple == family.end()) return joined(family);
  return withSimplePoints(d, joined({family.begin(), simple}),
                          merged(d, std::span(simple, family.end())));
}

}  // namespace subresgb
