// Generators with few terms of a high degree, such as y^q - y, by repeated squaring.
#pragma once

#include <bit>

#include "kernel/ideal/decompose.h"

namespace subresgb {

template <class D>
struct FarTerm {
  FarTerm(ElemOf<D> c, Degree y, Degree x) : coefficient(std::move(c)), y(y), x(x) {}

  ElemOf<D> coefficient;
  Degree y;
  Degree x;
};

// Modulo a monic u of positive degree.
template <PolynomialDomain D>
YPoly<D> valueOf(const Residues<D>& ring, const YPoly<D>& u, const std::vector<FarTerm<D>>& terms) {
  const D& d = ring.domain();
  const ElemOf<D> x = ring.residue(d.fromCoefficients(std::array{ElemOf<D>(), d.one()}));
  YPoly<D> sum;
  for (const FarTerm<D>& term : terms) {
    YPoly<D> f{d.one()};
    const int bits = std::bit_width(static_cast<Word>(term.y));
    for (int bit = bits; bit-- > 0;) {
      d.context().report("powers", bits - bit, bits);
      f = ring.remainder(shifted(ring.multiply(f, f), term.y >> bit & 1), u);
    }
    sum = add(d, std::move(sum), ring.scale(f, d.mul(term.coefficient, ring.power(x, term.x))));
  }
  return sum;
}

// The sum of an ideal and the far generators. Where it has a monic member, they are reduced modulo
// that. Elsewhere it contains curves, and `layOut` must give them as dense rows.
template <PolynomialDomain D, class LayOut>
Decomposition<D> withFarGenerators(const D& d, const YPolys<D>& near,
                                   const std::vector<std::vector<FarTerm<D>>>& far, LayOut layOut) {
  const auto plainly = [&](YPolys<D> generators) {
    for (YPoly<D>& f : layOut()) generators.push_back(std::move(f));
    return decompose(d, std::move(generators));
  };
  Decomposition<D> ideal = decompose(d, near);
  if (degree(ideal.factor) != 0) return plainly(near);
  for (Lazard<D>& member : std::exchange(ideal.family, {})) {
    // The roots of the last leading coefficient are vertical lines.
    const Parts<D> parts = isolFactor(d, member.front().h, member.back().h);
    Family<D> found;
    if (!isUnit(d, parts.nil))
      found = plainly(expanded(d, restricted(d, member, parts.nil))).family;
    std::ranges::move(found, std::back_inserter(ideal.family));
    if (isUnit(d, parts.unit)) continue;
    if (!isUnit(d, parts.nil)) member = restricted(d, member, parts.unit);
    Basis<D> basis = expanded(d, std::move(member));
    const Residues<D> ring(d, parts.unit);
    const YPoly<D> u = ring.reduced(basis.back());
    for (const auto& terms : far) basis.push_back(valueOf(ring, u, terms));
    found = familyModulo(d, std::move(basis), parts.unit);
    std::ranges::move(found, std::back_inserter(ideal.family));
  }
  return ideal;
}

}  // namespace subresgb
