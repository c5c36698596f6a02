// Factoring over L = D/p in characteristic 0, after Trager: if the norm of f from L[y] to k[y] is
// squarefree, its factors over k are the norms of the factors of f.
#pragma once

#include "kernel/primary/extension.h"
#include "kernel/resultant/subresultants.h"
#include "kernel/runtime/candidates.h"
#include "kernel/runtime/costs.h"

namespace subresgb {

// f(y + shift)
template <PolynomialDomain D>
YPoly<D> translated(const Residues<D>& field, const YPoly<D>& f, const ElemOf<D>& shift) {
  const D& d = field.domain();
  const YPoly<D> line{shift, d.one()};
  YPoly<D> result;
  for (auto c = f.rbegin(); c != f.rend(); ++c) result = add(d, field.multiply(result, line), {*c});
  return result;
}

// The distinct irreducible factors of a monic f, for deg p > 1.
template <PolynomialDomain D>
YPolys<D> factorsByNorm(const Residues<D>& field, YPoly<D> f) {
  const D& d = field.domain();
  const YPoly<D> repeated = gcdOver(field, f, derivativeInY(d, f));
  const YPoly<D> squarefree = field.divide(f, repeated);
  if (degree(squarefree) == 1) return {squarefree};
  kFactoringLimit.check(degree(squarefree));

  if constexpr (requires { d.provesIrreducible(f, field.modulus()); }) {
    if (d.provesIrreducible(squarefree, field.modulus())) return {squarefree};
  }

  const YPoly<D> minpoly = transposed(d, {field.modulus()});
  // Algebraic numbers have far smaller coordinates once they are multiplied by p'.
  const ElemOf<D> different = transposed(d, derivativeInY(d, minpoly)).front();
  // Each pair of roots of the norm meets for at most one shift.
  using threshold::kSmallShifts;
  for (Word k = 0;; ++k) {
    const Word slope = k < kSmallShifts ? k : scattered(k - kSmallShifts);
    const ElemOf<D> shift = d.fromCoefficients(YPoly<D>{{}, d.constant(slope)});
    const YPoly<D> moved = translated(field, squarefree, shift);
    const ElemOf<D> norm = resultant(d, minpoly, transposed(d, field.scale(moved, different)));
    const auto parts = d.squarefree(norm);
    if (parts.size() > 1 || parts.front().exponent > 1) continue;
    const auto norms = d.factor(norm);
    if (norms.size() == 1) return {squarefree};
    YPolys<D> factors;
    for (const auto& [base, exponent] : norms) {
      const YPoly<D> factor = gcdOver(field, moved, transposed(d, {base}));
      factors.push_back(translated(field, factor, negated(d, shift)));
    }
    return factors;
  }
}

}  // namespace subresgb
