// Polynomials in y over the field L = D/p, for an irreducible p.
#pragma once

#include "kernel/ideal/precision.h"

namespace subresgb {

// The monic gcd of a monic f and any g.
template <PolynomialDomain D>
YPoly<D> gcdOver(const Residues<D>& field, const YPoly<D>& f, const YPoly<D>& g) {
  Family<D> family = familyModulo(field.domain(), {f, g}, field.modulus());
  return family.empty() ? YPoly<D>{field.domain().one()} : std::move(family.front().back().g);
}

// 1/g modulo a monic f that is prime to it.
template <PolynomialDomain D>
YPoly<D> inverseOver(const Residues<D>& field, YPoly<D> g, YPoly<D> f) {
  field.divide(g, f);
  Matrix<YPoly<D>> m;
  halfGcd(ResidueGcdRing<D>{field}, f, g, 0, &m);
  divideModulo(field.domain(), m[1][0], f.front(), field.modulus());
  return std::move(m[1][0]);
}

// Divides f by a monic g as often as possible, and says how often that was.
template <PolynomialDomain D>
Degree removeFactor(const Residues<D>& field, YPoly<D>& f, const YPoly<D>& g) {
  for (Degree count = 0;; ++count) {
    YPoly<D> rest = f;
    YPoly<D> quotient = field.divide(rest, g);
    if (!rest.empty()) return count;
    f = std::move(quotient);
  }
}

}  // namespace subresgb
