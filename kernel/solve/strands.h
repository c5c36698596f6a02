// A parametrization in the plane, by the parameter t = x + c y.
#pragma once

#include "kernel/ideal/degree.h"
#include "kernel/runtime/candidates.h"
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

// One parametrization of x and y, in that order, for all strands. Nothing if t does not separate
// them. Each fraction is weighted by the other strands' bases, which needs no inverse.
template <PolynomialDomain D, class Elem = ElemOf<D>>
std::optional<Parametrization<Elem>> joinedStrands(const D& d,
                                                   const std::vector<Strand<D>>& strands,
                                                   const Elem& c) {
  Parametrization<Elem> rur{{allVariables(2), d.fromCoefficients(YPoly<D>{d.one(), c})},
                            d.one(),
                            strands.empty() ? d.one() : Elem(),
                            std::vector<Elem>(2)};
  Elem& x = rur.numerators[0];
  Elem& y = rur.numerators[1];
  Elem all = d.one();
  for (const auto& [base, multiplicity, numerator, denominator] : strands) {
    if (!isUnit(d, d.gcd(all, base))) return std::nullopt;
    y = d.add(d.mul(y, base), d.mul(numerator, all));
    rur.d = d.add(d.mul(rur.d, base), d.mul(denominator, all));
    rur.m = d.mul(rur.m, power(d, base, multiplicity));
    all = d.mul(all, base);
  }
  x = d.sub(d.mul(variableOf(d), rur.d), d.mul(c, y));
  for (Elem* f : {&rur.d, &x, &y}) {
    if (!strands.empty()) d.divide(*f, all, nullptr);
  }
  return rur;
}

// The same from the family of the ideal in t and y. Nothing too if the characteristic is too small.
template <PolynomialDomain D, class Elem = ElemOf<D>>
std::optional<Parametrization<Elem>> parametrizationOf(const D& d, const Family<D>& family,
                                                       const Elem& c) {
  for (const Lazard<D>& member : family) {
    Elem k;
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

// The number of the constant c in the k-th linear form x + c y to try. Two solutions meet for at
// most one c. So in characteristic 0 the search ends, but in a finite field all may fail.
inline std::optional<Word> shearToTry(Word k, const Integer& order, Degree solutions) {
  using namespace threshold;
  if (fmpz_is_zero(order) != 0) {
    return k < kSquareShears ? k * k : scattered(k - kSquareShears, kSquareShears * kSquareShears);
  }
  const Word c = k < kSmallShears ? k : scattered(k - kSmallShears);
  const Word tries = kSmallShears + (solutions > kFewSolutions ? kScatteredShears : 0);
  return k < tries && fmpz_cmp_ui(order, c) > 0 ? std::optional(c) : std::nullopt;
}

// By the first shear that separates the solutions. Nothing if a finite field has none at hand.
template <PolynomialDomain D>
std::optional<Parametrization<ElemOf<D>>> parametrizationByShears(const D& d,
                                                                  const YPolys<D>& generators) {
  Family<D> family = finiteFamily(d, generators);
  const Degree solutions = degreeOf(d, family);
  for (Word k = 0; const std::optional<Word> shear = shearToTry(k, d.order(), solutions); ++k) {
    const ElemOf<D> c = d.constant(*shear);
    const auto moved = [&](const YPoly<D>& f) { return sheared(d, f, negated(d, c)); };
    if (k > 0) family = finiteFamily(d, mapped(generators, moved));
    if (auto rur = parametrizationOf(d, family, c)) return rur;
  }
  return std::nullopt;
}

}  // namespace subresgb
