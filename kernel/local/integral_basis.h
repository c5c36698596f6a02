// The integral closure of k[x] in k(x)[y]/f, for a reduced f that is separable in y.
//
// For a monic f the closure is U / h_0, where U is an ideal of points that contains f and h_0(x).
// Lazard's form of U is a triangular basis. U is the product of its parts over the primes of h_0,
// so it comes as a family. Any other f is made monic first: if a is its leading coefficient, then
// a y is integral.
#pragma once

#include "kernel/local/singular_points.h"

namespace subresgb {

// The part of U over p, as a family of one member or none. Its generators are integral, so the
// index proves that they generate all of the closure.
template <PolynomialDomain D>
Family<D> closureOver(const D& d, const YPoly<D>& f, const ElemOf<D>& p) {
  CurveOverPrime<D> curve(d, f, p);
  std::vector<QuotientProduct<D>> products;
  Degree index = 0;
  for (const YPoly<D>& g : singularFactors(curve.field(), f)) {
    Germ<D> germ = curve.germAt(g);
    index += degree(g) * germ.delta;
    append(products, std::move(germ.integral));
  }
  Degree depth = 0;
  for (const QuotientProduct<D>& product : products) depth = std::max(depth, product.value);
  if (index == 0) return {};
  const Residues<D> ring(d, power(d, p, depth));
  const YPoly<D> reduced = ring.reduced(f);
  std::map<const YPoly<D>*, YPolys<D>> quotients;
  const auto quotientOf = [&](const KeyQuotient<D>& q) -> const YPoly<D>& {
    YPolys<D>& known = quotients.try_emplace(q.key.get(), YPolys<D>{reduced}).first->second;
    while (std::ssize(known) <= q.exponent) {
      YPoly<D> dividend = known.back();
      known.push_back(ring.divide(dividend, ring.reduced(*q.key)));
    }
    return known[q.exponent];
  };
  YPolys<D> generators{reduced};
  for (const QuotientProduct<D>& product : products) {
    d.context().report("integral elements", generators.size() - 1, products.size());
    YPoly<D> numerator{power(d, p, depth - product.value)};
    for (const KeyQuotient<D>& q : product.factors)
      numerator = ring.remainder(ring.multiply(numerator, quotientOf(q)), reduced);
    generators.push_back(std::move(numerator));
  }
  Family<D> family = familyModulo(d, std::move(generators), ring.modulus());
  if (degreeOf(d, family) != d.size(p) * (depth * degree(f) - index)) {
    throw std::runtime_error("the integral elements do not have the index that delta gives");
  }
  return family;
}

// f(a y)
template <PolynomialDomain D>
YPoly<D> stretched(const D& d, YPoly<D> f, const ElemOf<D>& a) {
  if (isOne(d, a)) return f;
  for (ElemOf<D> factor = d.one(); ElemOf<D> & c : f) {
    c = d.mul(c, factor);
    factor = d.mul(factor, a);
  }
  return f;
}

// The polynomial a^(deg f) f(y / a), whose roots are a times those of f.
template <PolynomialDomain D>
YPoly<D> withRootsTimes(const D& d, YPoly<D> f, const ElemOf<D>& a) {
  std::ranges::reverse(f);
  f = stretched(d, std::move(f), a);
  std::ranges::reverse(f);
  return f;
}

// The family of U for the monic equation of a y. The leading coefficient a of f must be monic.
template <PolynomialDomain D>
Family<D> closureFamily(const D& d, const YPoly<D>& f) {
  const ElemOf<D>& a = f.back();
  YPoly<D> monic = withRootsTimes(d, f, a);
  divideCoefficients(d, monic, a);
  SingularFibres<D> fibres = singularFibres(d, f);
  Family<D> family;
  // By Dedekind's criterion, (f / g) / h is integral. It adds 1 to the index at each node.
  for (const auto& [roots, g] : fibres.nodes) {
    const Residues<D> ring(d, isolFactor(d, roots, a).unit);
    if (isUnit(d, ring.modulus())) continue;
    YPoly<D> dividend = ring.reduced(monic);
    YPoly<D> quotient = ring.divide(dividend, ring.reduced(withRootsTimes(d, g, a)));
    family.push_back({{ring.modulus(), {d.one()}}, {d.one(), std::move(quotient)}});
  }
  for (ElemOf<D>& h : fibres.deep) h = isolFactor(d, h, a).unit;
  fibres.deep.push_back(a);
  for (const ElemOf<D>& h : fibres.deep) {
    if (isUnit(d, h)) continue;
    for (const auto& [p, exponent] : d.factor(h)) append(family, closureOver(d, monic, p));
  }
  return family;
}

// The numerators of the basis in Hermite's normal form, of the degrees 0, 1, ... in y. The first is
// their least common denominator. The degree of f in y must be positive.
template <PolynomialDomain D>
YPolys<D> integralBasisOf(const D& d, YPoly<D> f) {
  divideCoefficients(d, f, content(d, f));
  f = normalized(d, std::move(f));
  Family<D> family = closureFamily(d, f);
  const Basis<D> corners = expanded(d, merged(d, std::span(family)));
  YPolys<D> rows;
  auto corner = corners.begin();
  ElemOf<D> common;
  for (Degree j = 0; j < degree(f); ++j) {
    d.context().report("normal form", j, degree(f));
    if (corner + 1 != corners.end() && degree(corner[1]) == j) ++corner;
    YPoly<D> row = stretched(d, shifted(*corner, j - degree(*corner)), f.back());
    for (Degree i = j; i-- > 0;) {
      if (d.size(row[i]) < d.size(rows[i].back())) continue;
      ElemOf<D> quotient;
      d.divide(row[i], rows[i].back(), &quotient);
      row = subtract(d, std::move(row),
                     multiply(d, std::span(&quotient, 1), std::span(rows[i]).first(i)));
    }
    common = content(d, row, std::move(common));
    rows.push_back(std::move(row));
  }
  for (YPoly<D>& row : rows) divideCoefficients(d, row, common);
  return rows;
}

}  // namespace subresgb
