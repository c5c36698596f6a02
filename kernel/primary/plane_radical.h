// The radical in the plane. It is a family whose members have two steps, a squarefree h and a g
// that is squarefree over each root of h. Only a small characteristic calls for factoring.
#pragma once

#include "kernel/primary/curves.h"

namespace subresgb {

// The curve without repeated factors. The characteristic must be 0, or above the degree in y.
template <PolynomialDomain D>
YPoly<D> squarefreeCurve(const D& d, YPoly<D> g) {
  const ElemOf<D> lines = content(d, g);
  divideCoefficients(d, g, lines);
  if (degree(g) > 1) g = exactYQuotient(d, g, commonFactor(d, g, derivativeInY(d, g)));
  return normalized(d, scaled(d, std::move(g), squarefreePart(d, lines)));
}

// Adds the ideal (h, g / gcd(g, f)), for a squarefree h.
template <PolynomialDomain D>
void addWithout(const D& d, const Lazard<D>& member, const YPoly<D>& f, Family<D>& out) {
  const YPoly<D>& g = member.back().g;
  ElemOf<D> rest = member.front().h;
  for (const Lazard<D>& common : familyModulo(d, {g, f}, rest)) {
    const Residues<D> ring(d, common.front().h);
    rest = exactQuotient(d, rest, ring.modulus());
    YPoly<D> image = ring.reduced(g);
    YPoly<D> cofactor = ring.divide(image, ring.reduced(common.back().g));
    if (degree(cofactor) > 0) out.push_back({common.front(), {d.one(), std::move(cofactor)}});
  }
  if (!isUnit(d, rest)) out.push_back(restricted(d, member, rest));
}

// The radical of a member with two steps, by factoring over each of its primes.
template <PolynomialDomain D>
Family<D> radicalByFactors(const D& d, const Lazard<D>& member) {
  Family<D> result;
  for (const auto& [p, exponent] : d.factor(member.front().h)) {
    const Residues<D> field(d, p);
    YPoly<D> g{d.one()};
    for (const YPoly<D>& f : factorsOver(field, field.reduced(member.back().g))) {
      g = field.multiply(g, f);
    }
    result.push_back({{p, {d.one()}}, {d.one(), std::move(g)}});
  }
  return result;
}

// The points that are not on the curve, each once. `inseparable` takes the members whose degree in
// y reaches the characteristic.
template <PolynomialDomain D, class Inseparable>
Family<D> radicalOff(const D& d, const YPoly<D>& curve, const Family<D>& points,
                     Degree characteristic, Inseparable inseparable) {
  Family<D> radical;
  for (std::size_t i = 0; i < points.size(); ++i) {
    d.context().report("radical", i, points.size());
    // Where h_k is the first that does not vanish, g_k is the fibre.
    ElemOf<D> open = squarefreePart(d, points[i].front().h);
    for (const auto& [h, g] : std::span(points[i]).subspan(1)) {
      const ElemOf<D> roots = std::exchange(open, d.gcd(open, h));
      const Residues<D> ring(d, exactQuotient(d, roots, open));
      if (isUnit(d, ring.modulus())) continue;
      Lazard<D> member{{ring.modulus(), {d.one()}}, {d.one(), ring.reduced(g)}};
      if (degree(member.back().g) == 1) {
        radical.push_back(std::move(member));
      } else if (degree(member.back().g) < characteristic) {
        addWithout(d, member, derivativeInY(d, member.back().g), radical);
      } else {
        std::ranges::move(inseparable(member), std::back_inserter(radical));
      }
    }
  }
  if (totalDegree(d, curve) == 0) return radical;
  Family<D> off;
  for (const Lazard<D>& member : radical) addWithout(d, member, curve, off);
  return off;
}

}  // namespace subresgb
