// The genus of a reduced curve: 1 minus the Euler characteristic of its normalisation. For several
// components that is the sum of their genera, less one for each but the first.
//
// It is the arithmetic genus of any complete model, minus the deltas of that. If the coefficient of
// y^j has degree at most m + w (n - j), then the curve closes up in the Hirzebruch surface of
// weight w, with the arithmetic genus (n - 1)(m - 1) + w n (n - 1) / 2. That model keeps the
// vertical lines, and mostly has far milder points at infinity than the projective one.
#pragma once

#include "kernel/local/singular_points.h"
#include "kernel/modular/lifted_polys.h"

namespace subresgb {

// The sum of the deltas at the finite points over the roots of h.
template <PolynomialDomain D>
Degree finiteDeltas(const D& d, const YPoly<D>& f, const ElemOf<D>& h) {
  Degree sum = 0;
  for (const auto& [p, exponent] : d.factor(h)) {
    CurveOverPrime<D> curve(d, f, p);
    for (const YPoly<D>& g : singularFactors(curve.field(), f))
      sum += d.size(p) * degree(g) * curve.germAt(g).delta;
  }
  return sum;
}

// The same for the points with y = infinity. They are singular only where two top terms vanish.
template <PolynomialDomain D>
Degree polarDeltas(const D& d, const YPoly<D>& f, const ElemOf<D>& h) {
  YPoly<D> reversed(f.rbegin(), f.rend());
  const ElemOf<D> roots = d.gcd(d.gcd(h, reversed[0]), reversed[1]);
  if (isUnit(d, roots)) return 0;
  trim(d, reversed);
  Degree sum = 0;
  for (const auto& [p, exponent] : d.factor(roots))
    sum += d.size(p) * CurveOverPrime<D>(d, reversed, p).germAt({{}, d.one()}).delta;
  return sum;
}

// The genus of the curve without its vertical lines. Its degree in y must be positive.
template <PolynomialDomain D>
Degree horizontalGenus(const D& d, YPoly<D> f) {
  divideCoefficients(d, f, content(d, f));
  const Degree n = degree(f);
  if (n == 1) return 0;
  const Degree w = (height(d, f) - d.size(f.back())) / n;
  Degree m = 0;
  for (Degree j = 0; j <= n; ++j) m = std::max(m, d.size(f[j]) - w * (n - j));
  // The chart at x = infinity has the coordinates 1/x and y/x^w.
  YPoly<D> far(n + 1);
  for (Degree j = 0; j <= n; ++j) {
    if (d.isZero(f[j])) continue;
    YPoly<D> constants = transposed(d, {f[j]});
    constants.resize(m + w * (n - j) + 1);
    std::ranges::reverse(constants);
    trim(d, constants);
    far[j] = d.fromCoefficients(constants);
  }
  const SingularFibres<D> fibres = singularFibres(d, f);
  const ElemOf<D> x = variableOf(d);
  Degree delta = polarDeltas(d, f, {}) + finiteDeltas(d, far, x) + polarDeltas(d, far, x);
  for (const auto& [h, g] : fibres.nodes) delta += d.size(h) * degree(g);
  for (const ElemOf<D>& h : fibres.deep) delta += finiteDeltas(d, f, h);
  return (n - 1) * (m - 1) + w * n * (n - 1) / 2 - delta;
}

// The same over Q or a number field, from one good prime. That exceeds the degree in y, so the
// cover of the x-line is tame. And it keeps the roots of the discriminant finite and distinct, so
// by Fulton's theorem the cover has good reduction, and keeps its genus.
inline Degree horizontalGenusByPrime(const LiftedPolys& d, const YPoly<LiftedPolys>& given) {
  const std::vector<IntegerPoly> rows = RationalPolys::primitive(given);
  const auto f = mapped(rows, [](const IntegerPoly& c) { return RationalPolys::fromIntegers(c); });
  const RationalPoly discriminant = resultant(d, f, derivativeInY(d, f));
  const IntegerPoly radical = RationalPolys::primitive(squarefreePart(d, discriminant));
  for (std::size_t place = 0;;) {
    const Embedding embed = d.nextEmbedding(place);
    const std::optional<WordPoly> roots = embed.sameDegree(radical);
    if (roots && embed.sameDegree(RationalPolys::numerator(discriminant)) &&
        isUnit(embed.d, embed.d.gcd(*roots, embed.d.derivative(*roots)))) {
      return horizontalGenus(embed.d, embed(rows));
    }
  }
}

// The genus of a reduced curve that is not constant.
template <PolynomialDomain D>
Degree genusOf(const D& d, YPoly<D> f) {
  if (height(d, f) < degree(f)) f = transposed(d, f);
  const ElemOf<D> lines = content(d, f);
  if (degree(f) == 0) return 1 - d.size(lines);
  divideCoefficients(d, f, lines);
  if constexpr (std::same_as<D, LiftedPolys>) {
    // For g(y) - h(x), the singular points are far cheaper than the discriminant.
    if (degree(derivativeInX(d, f)) > 0) return horizontalGenusByPrime(d, f) - d.size(lines);
  }
  return horizontalGenus(d, std::move(f)) - d.size(lines);
}

}  // namespace subresgb
