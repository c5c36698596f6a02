// An ideal that is not zero is g J: a curve g, the gcd of its generators, times an ideal J of
// points.
//
// Its primes are the factors of g and the primes of J, since (g)/I is isomorphic to R/J.
#pragma once

#include "kernel/ideal/decompose.h"
#include "kernel/primary/primary.h"

namespace subresgb {

template <class D>
struct CurveAndPoints {
  YPoly<D> curve;
  Family<D> points;
};

// Moves the vertical lines, which are the last h of each member, to the curve.
template <PolynomialDomain D>
CurveAndPoints<D> curveAndPoints(const D& d, Decomposition<D> ideal) {
  CurveAndPoints<D> result{std::move(ideal.factor), {}};
  for (Lazard<D>& member : ideal.family) {
    if (const ElemOf<D> lines = member.back().h; !isUnit(d, lines)) {
      result.curve = scaled(d, std::move(result.curve), lines);
      for (Step<D>& step : member) step.h = exactQuotient(d, step.h, lines);
    }
    if (member.size() > 1) result.points.push_back(std::move(member));
  }
  return result;
}

template <PolynomialDomain D>
Degree totalDegree(const D& d, const YPoly<D>& f) {
  Degree total = 0;
  for (Degree j = 0; j <= degree(f); ++j) {
    if (!d.isZero(f[j])) total = std::max(total, j + d.size(f[j]));
  }
  return total;
}

// The component of g J at a point of J, whose own is Q. Off the curve that is Q. On it, take an h
// in Q that is prime to g: if g a lies in g Q + (h), then a lies in Q. So the part of g Q + (h) at
// the point meets (g) in what g J is there.
template <PolynomialDomain D>
Basis<D> componentWithCurve(const D& d, const YPoly<D>& g, Primary<D> point) {
  if (degree(g) == 0 && isUnit(d, g.front())) return std::move(point.primary);
  if (!Reducer<D>(d, point.prime).normalForm(g).empty()) return std::move(point.primary);
  const ElemOf<D>& p = point.prime.front().front();
  // Over p, each of these vanishes at the point only. No two share a factor, so few meet g.
  YPoly<D> h = point.primary.back();
  for (ElemOf<D> c = point.primary.front().front();
       degree(g) > 0 && degree(commonFactor(d, g, h)) > 0; c = d.mul(c, p)) {
    h = add(d, point.primary.back(), {c});
  }
  YPolys<D> generators{std::move(h)};
  for (const YPoly<D>& f : point.primary) generators.push_back(multiply(d, f, g));
  // By Nakayama's lemma, a power of p that the result does not need has changed nothing.
  for (ElemOf<D> modulus = d.mul(point.primary.front().front(), d.mul(p, p));;
       modulus = d.mul(modulus, modulus)) {
    Lazard<D> local = std::move(familyModulo(d, generators, modulus).front());
    if (d.size(local.front().h) < d.size(modulus)) {
      return reducedBasis(d, expanded(d, std::move(local)));
    }
  }
}

}  // namespace subresgb
