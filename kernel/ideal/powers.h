// Generators with few terms of a high degree, such as y^q - y, by repeated squaring.
#pragma once

#include <bit>

#include "kernel/ideal/decompose.h"
#include "kernel/poly/corners.h"

namespace subresgb {

// The generators of an ideal. The near ones are dense rows, and the far ones have constants of D
// for coefficients.
template <class D>
struct LaidOut {
  YPolys<D> near;
  std::vector<Terms<ElemOf<D>>> far;
};

// The remainder of a far generator modulo a monic u of positive degree.
template <PolynomialDomain D>
YPoly<D> valueOf(const Residues<D>& ring, const YPoly<D>& u, const Terms<ElemOf<D>>& terms) {
  const D& d = ring.domain();
  const ElemOf<D> x = ring.residue(variableOf(d));
  YPoly<D> sum;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const Corner term = cornerOf(terms.monomial(k));
    YPoly<D> f{d.one()};
    const int bits = std::bit_width(term.y);
    for (int bit = bits; bit-- > 0;) {
      d.context().report("powers", bits - bit, bits);
      f = ring.remainder(shifted(ring.multiply(f, f), term.y >> bit & 1), u);
    }
    const ElemOf<D> c = d.mul(terms.coefficients[k], ring.power(x, term.x));
    sum = add(d, std::move(sum), ring.scale(f, c));
  }
  return sum;
}

// The decomposition of the ideal. Where the near generators have a monic member, the far ones are
// reduced modulo that. Elsewhere there are curves, and they must be made dense after all.
template <PolynomialDomain D>
Decomposition<D> decompose(const D& d, LaidOut<D> given) {
  const auto& [near, far] = given;
  if (far.empty()) return decompose(d, std::move(given.near));
  const auto plainly = [&](YPolys<D> generators) {
    for (const auto& f : given.far) {
      generators.push_back(
          mapped(denseRows<YPoly<D>>(f), [&](auto& row) { return d.fromCoefficients(row); }));
    }
    return decompose(d, std::move(generators));
  };
  Decomposition<D> ideal = decompose(d, near);
  if (degree(ideal.factor) != 0) return plainly(near);
  const auto keep = [&](Family<D> f) { std::ranges::move(f, std::back_inserter(ideal.family)); };
  for (Lazard<D>& member : std::exchange(ideal.family, {})) {
    // The roots of the last leading coefficient are vertical lines.
    const Parts<D> parts = isolFactor(d, member.front().h, member.back().h);
    if (!isUnit(d, parts.nil)) keep(plainly(expanded(d, restricted(d, member, parts.nil))).family);
    if (isUnit(d, parts.unit)) continue;
    if (!isUnit(d, parts.nil)) member = restricted(d, member, parts.unit);
    Basis<D> basis = expanded(d, std::move(member));
    const Residues<D> ring(d, parts.unit);
    const YPoly<D> u = ring.reduced(basis.back());
    for (const auto& terms : far) basis.push_back(valueOf(ring, u, terms));
    keep(familyModulo(d, std::move(basis), parts.unit));
  }
  return ideal;
}

}  // namespace subresgb
