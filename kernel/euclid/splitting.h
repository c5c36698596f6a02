// Dynamic evaluation: T splits into coprime parts by gcds alone.
#pragma once

#include "kernel/domain/elements.h"

namespace subresgb {

// T = nil * unit, where some element is nilpotent modulo `nil` and a unit modulo `unit`.
template <class D>
struct Parts {
  ElemOf<D> nil;
  ElemOf<D> unit;
};

// Splits a nonzero a into its b-component and the cofactor, which is prime to b.
template <EuclideanDomain D>
Parts<D> isolFactor(const D& d, const ElemOf<D>& a, const ElemOf<D>& b) {
  Parts<D> parts{d.one(), a};
  // Squaring the common factor takes a multiplicity e in log e rounds.
  for (ElemOf<D> common = d.gcd(a, b); !isUnit(d, common);) {
    d.context().poll();
    parts.nil = d.mul(parts.nil, common);
    parts.unit = exactQuotient(d, parts.unit, common);
    common = d.gcd(parts.unit, common);
    if (!isUnit(d, common)) common = d.gcd(parts.unit, d.mul(common, common));
  }
  return parts;
}

template <class D>
struct InvertNil {
  Parts<D> parts;
  ElemOf<D> inverse;    // of f modulo parts.unit
  ElemOf<D> nilpotent;  // f modulo parts.nil
};

// Splits the modulus into the part where f is nilpotent and the part where it has an inverse.
template <EuclideanDomain D>
InvertNil<D> invertNil(const D& d, const ElemOf<D>& f, const ElemOf<D>& modulus) {
  InvertNil<D> result{isolFactor(d, modulus, f), {}, {}};
  const auto& [nil, unit] = result.parts;
  if (!isUnit(d, unit)) d.invert(remainder(d, f, unit), unit, result.inverse);
  result.nilpotent = remainder(d, f, nil);
  return result;
}

}  // namespace subresgb
