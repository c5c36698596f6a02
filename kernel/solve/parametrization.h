// A rational univariate representation in the plane, for the parameter t = x + c y.
#pragma once

#include "kernel/solve/triangular.h"

namespace subresgb {

// The solutions at the roots t of a monic `base`, with y = numerator(t) / denominator(t).
template <class D>
struct Strand {
  ElemOf<D> base;
  Degree multiplicity;
  ElemOf<D> numerator;
  ElemOf<D> denominator;
};

template <class D>
struct PlaneRur {
  ElemOf<D> values;  // of t, with multiplicities
  ElemOf<D> denominator;
  ElemOf<D> x;
  ElemOf<D> y;
};

// Nothing if t does not separate the strands. Each fraction is weighted by the other strands'
// bases, which needs no inverse.
template <PolynomialDomain D>
std::optional<PlaneRur<D>> joinedStrands(const D& d, const std::vector<Strand<D>>& strands,
                                         const ElemOf<D>& c) {
  PlaneRur<D> r{d.one(), strands.empty() ? d.one() : ElemOf<D>(), {}, {}};
  ElemOf<D> all = d.one();
  for (const auto& [base, multiplicity, numerator, denominator] : strands) {
    if (!isUnit(d, d.gcd(all, base))) return std::nullopt;
    r.y = d.add(d.mul(r.y, base), d.mul(numerator, all));
    r.denominator = d.add(d.mul(r.denominator, base), d.mul(denominator, all));
    r.values = d.mul(r.values, power(d, base, multiplicity));
    all = d.mul(all, base);
  }
  r.x = d.sub(d.mul(d.fromCoefficients(YPoly<D>{{}, d.one()}), r.denominator), d.mul(c, r.y));
  for (ElemOf<D>* f : {&r.denominator, &r.x, &r.y}) {
    if (!strands.empty()) d.divide(*f, all, nullptr);
  }
  return r;
}

// From the family of the ideal in t and y. Nothing too if the characteristic is too small.
template <PolynomialDomain D>
std::optional<PlaneRur<D>> parametrization(const D& d, const Family<D>& family,
                                           const ElemOf<D>& c) {
  for (const Lazard<D>& member : family) {
    ElemOf<D> k;
    for (Degree i = degree(member.back().g); i > 0; --i) {
      if (d.isZero(k = d.add(std::move(k), d.one()))) return std::nullopt;
    }
  }
  std::vector<Strand<D>> strands;
  for (auto& set : triangularSets(d, family)) {
    if (degree(set.fibre) > 1) return std::nullopt;
    strands.push_back(
        {std::move(set.base), set.multiplicity, negated(d, set.fibre.front()), d.one()});
  }
  return joinedStrands(d, strands, c);
}

}  // namespace subresgb
