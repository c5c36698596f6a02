// The family of <F, T>, at no more precision than it needs.
//
// The multiplicity of a prime s in a resultant often far exceeds its exponent in the ideal's first
// element. If that exponent is below k for <F, s^k>, then s^(k-1) lies in the ideal plus s times
// itself, so by Nakayama's lemma the higher powers of s change nothing.
#pragma once

#include "kernel/euclid/staircase.h"

namespace subresgb {

// The family of the generators and T. Exponents in T are cut to a precision, which doubles as
// needed.
template <PolynomialDomain D>
Family<D> familyByDoubling(const D& d, const YPolys<D>& generators, const ElemOf<D>& modulus,
                           Degree precision) {
  Family<D> family;
  for (auto open = d.squarefree(modulus); !open.empty(); precision *= 2) {
    ElemOf<D> truncated = d.one();
    ElemOf<D> cut = d.one();
    std::erase_if(open, [&](const Power<ElemOf<D>>& part) {
      const bool whole = 2 * part.exponent <= 3 * precision;
      truncated = d.mul(truncated, power(d, part.base, whole ? part.exponent : precision));
      if (!whole) cut = d.mul(cut, part.base);
      return whole;
    });
    ElemOf<D> unfinished = d.one();
    for (Lazard<D>& member : subresToGBD5(d, generators, truncated)) {
      const ElemOf<D>& h = member.front().h;
      const ElemOf<D> saturated =
          isUnit(d, cut) ? cut : exactQuotient(d, cut, d.gcd(cut, exactQuotient(d, truncated, h)));
      if (isUnit(d, saturated)) {
        family.push_back(std::move(member));
        continue;
      }
      unfinished = d.mul(unfinished, saturated);
      const ElemOf<D> finished = isolFactor(d, h, saturated).unit;
      if (!isUnit(d, finished)) family.push_back(restricted(d, member, finished));
    }
    for (auto& part : open) part.base = d.gcd(part.base, unfinished);
    std::erase_if(open, [&](const Power<ElemOf<D>>& part) { return isUnit(d, part.base); });
  }
  return family;
}

// Takes zeros and elements of D out of the generators, and returns the gcd of those and T.
template <EuclideanDomain D>
ElemOf<D> absorbConstants(const D& d, YPolys<D>& generators, ElemOf<D> modulus) {
  std::erase_if(generators, [&](const YPoly<D>& f) {
    if (degree(f) == 0) modulus = d.gcd(modulus, f.front());
    return degree(f) <= 0;
  });
  return modulus;
}

// The family of the generators and a normal T that is not zero.
template <EuclideanDomain D>
Family<D> familyModulo(const D& d, YPolys<D> generators, const ElemOf<D>& given) {
  const ElemOf<D> modulus = absorbConstants(d, generators, given);
  if (isUnit(d, modulus)) return {};
  if (generators.empty()) return {{{modulus, {d.one()}}}};
  if constexpr (requires { d.familyModulo(generators, modulus); }) {
    return d.familyModulo(std::move(generators), modulus);
  } else {
    if constexpr (PolynomialDomain<D>) {
      // An ordinary point of multiplicity m needs about m, and m is at most the degree in y.
      sortByDegree(generators);
      const Degree precision = degree(generators.back()) + 2;
      if (generators.size() > 1 && d.size(modulus) > 2 * precision) {
        return familyByDoubling(d, generators, modulus, precision);
      }
    }
    return subresToGBD5(d, std::move(generators), modulus);
  }
}

}  // namespace subresgb
