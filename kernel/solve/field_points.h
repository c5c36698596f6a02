// The solutions of a system in the plane over any field, from its family: those with coordinates
// in the field, or all of them by a parametrization with the parameter t = x + c y.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/poly/answers.h"
#include "kernel/primary/triangular.h"
#include "kernel/runtime/candidates.h"

namespace subresgb {

// The family of an ideal with finitely many solutions. For any other it throws a CommonFactor.
template <PolynomialDomain D>
Family<D> finiteFamily(const D& d, YPolys<D> generators) {
  CurveAndPoints<D> ideal = curveAndPoints(d, decompose(d, std::move(generators)));
  if (ideal.curve.empty() || totalDegree(d, ideal.curve) > 0)
    throw CommonFactor(std::move(ideal.curve));
  return std::move(ideal.points);
}

// The gcd in x and y of a nonzero g and the generators, up to a constant.
template <PolynomialDomain D>
YPoly<D> commonCurve(const D& d, YPoly<D> g, const YPolys<D>& generators) {
  ElemOf<D> lines = content(d, g);
  for (const YPoly<D>& f : generators) {
    if (f.empty()) continue;
    lines = content(d, f, std::move(lines));
    g = std::min(degree(f), degree(g)) > 0 ? commonFactor(d, f, g) : YPoly<D>{d.one()};
  }
  divideCoefficients(d, g, content(d, g));
  return scaled(d, std::move(g), lines);
}

// Divides the generators by their common factors on which h vanishes. Where h is not 0, they keep
// their solutions and multiplicities. An empty h stands for no condition.
template <PolynomialDomain D>
YPolys<D> withoutCurvesOf(const D& d, YPoly<D> h, YPolys<D> generators) {
  std::erase_if(generators, [](const YPoly<D>& f) { return f.empty(); });
  while (!h.empty() && !generators.empty() &&
         totalDegree(d, h = commonCurve(d, h, generators)) > 0) {
    for (YPoly<D>& f : generators) f = exactYQuotient(d, f, h);
  }
  return generators;
}

// The linear factors of a monic f. In a field of order q they are those of x^q - x.
template <PolynomialDomain D>
std::vector<ElemOf<D>> linearFactors(const D& d, ElemOf<D> f) {
  if (const Integer order = d.order(); fmpz_is_zero(order) == 0 && d.size(f) > 1) {
    const Residues<D> ring(d, f);
    const ElemOf<D> x = variableOf(d);
    ElemOf<D> frobenius = x;
    for (Word bit = fmpz_bits(order) - 1; bit-- > 0;) {
      d.context().report("roots", fmpz_bits(order) - bit, fmpz_bits(order));
      frobenius = ring.times(frobenius, frobenius);
      if (fmpz_tstbit(order, bit) != 0) frobenius = ring.times(frobenius, x);
    }
    f = d.gcd(f, d.sub(frobenius, x));
  }
  if (d.size(f) <= 1) return std::vector<ElemOf<D>>(d.size(f), f);
  std::vector<ElemOf<D>> result;
  for (auto& [base, exponent] : d.factor(f)) {
    if (d.size(base) == 1) result.push_back(std::move(base));
  }
  return result;
}

// Divides f by g as often as possible, and says how often that was.
template <PolynomialDomain D>
Degree takeOut(const D& d, ElemOf<D>& f, const ElemOf<D>& g) {
  Degree count = 0;
  for (ElemOf<D> quotient, rest = f;; rest = f = quotient, ++count) {
    d.context().poll();
    d.divide(rest, g, &quotient);
    if (!d.isZero(rest)) return count;
  }
}

// The solutions (x, y) whose coordinates are constants of D. The formula for their multiplicities
// is in primary/triangular.h.
template <PolynomialDomain D>
std::vector<Point<ElemOf<D>>> fieldPoints(const D& d, Family<D> family) {
  std::vector<Point<ElemOf<D>>> points;
  const auto rootOf = [&](const ElemOf<D>& line) { return negated(d, d.coefficient(line, 0)); };
  for (Lazard<D>& member : family) {
    const std::vector<ElemOf<D>> lines = linearFactors(d, member.front().h);
    if (lines.empty()) continue;
    // The squarefree parts tell the exponents of all lines at once.
    const ElemOf<D> all = product(d, std::span(lines));
    const ElemOf<D> rational = isolFactor(d, member.front().h, all).nil;
    member = restricted(d, member, rational);
    for (const Atom<D>& atom : atomsOf(d, member)) {
      for (const ElemOf<D>& line : lines) {
        if (!divides(d, line, atom.base)) continue;
        const Residues<D> at(d, line);
        std::vector<Power<ElemOf<D>>> fibres;
        for (const auto& [step, drop] : atom.drops) {
          fibres.push_back({d.fromCoefficients(at.reduced(member[step + 1].g)), drop});
        }
        for (const ElemOf<D>& above : linearFactors(d, fibres.back().base)) {
          points.push_back({{rootOf(line), rootOf(above)}, 0});
          for (auto& [g, drop] : fibres) points.back().multiplicity += drop * takeOut(d, g, above);
        }
      }
    }
  }
  return points;
}

// The same from generators. Where numbers grow, the family over the other roots of the eliminant
// would cost far more than all else.
template <PolynomialDomain D>
std::vector<Point<ElemOf<D>>> fieldPointsOf(const D& d, YPolys<D> generators) {
  ElemOf<D> lines;
  for (const YPoly<D>& f : generators) lines = content(d, f, std::move(lines));
  if (fmpz_is_zero(d.order()) != 0 && isUnit(d, lines)) {
    if (const ElemOf<D> all = eliminant(d, generators); !d.isZero(all)) {
      const std::vector<ElemOf<D>> roots = linearFactors(d, all);
      return fieldPoints(d, familyModulo(d, std::move(generators),
                                         isolFactor(d, all, product(d, std::span(roots))).nil));
    }
  }
  return fieldPoints(d, finiteFamily(d, std::move(generators)));
}

// f(x + c y, y)
template <PolynomialDomain D>
YPoly<D> sheared(const D& d, const YPoly<D>& f, const ElemOf<D>& c) {
  if (d.isZero(c)) return f;
  kShearLimit.check(std::max<Degree>(height(d, f), 0));
  const YPoly<D> line{variableOf(d), c};
  YPoly<D> result;
  for (Degree i = height(d, f); i >= 0; --i) {
    YPoly<D> column;
    for (const auto& row : f) column.push_back(d.coefficient(row, i));
    result = add(d, multiply(d, result, line), column);
  }
  return result;
}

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

// The same for further strands from a family in t and y. Nothing too if the characteristic is too
// small.
template <PolynomialDomain D, class Elem = ElemOf<D>>
std::optional<Parametrization<Elem>> parametrizationOf(const D& d, const Family<D>& family,
                                                       const Elem& c,
                                                       std::vector<Strand<D>> strands = {}) {
  for (const Lazard<D>& member : family) {
    Elem k;
    for (Degree i = degree(member.back().g); i > 0; --i) {
      if (d.isZero(k = d.add(std::move(k), d.one()))) return std::nullopt;
    }
  }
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

// The parametrization by the first shear that separates. Nothing if a finite field has none at
// hand.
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

// The same for an infinite field of that characteristic. Two curves give y = -s_0 / s_1 from their
// subresultant S_1, which is far shorter than the polynomial in t that a family has.
template <PolynomialDomain D>
std::optional<Parametrization<ElemOf<D>>> parametrizationByLines(const D& d, YPolys<D> generators,
                                                                 const Integer& characteristic) {
  std::erase_if(generators, [](const YPoly<D>& f) { return f.empty(); });
  for (Word k = 0; const std::optional<Word> shear = shearToTry(k, characteristic, 0); ++k) {
    const ElemOf<D> c = d.constant(*shear);
    auto moved =
        mapped(generators, [&](const YPoly<D>& f) { return sheared(d, f, negated(d, c)); });
    sortByDegree(moved);
    const bool isPair = moved.size() == 2 && degree(moved[0]) > 0 &&
                        isUnit(d, content(d, moved[0], content(d, moved[1])));
    const YPolys<D> chain = isPair ? lowChain(d, moved[1], moved[0], 2) : YPolys<D>(2);
    std::optional<Parametrization<ElemOf<D>>> rur;
    if (!chain[0].empty() && degree(chain[1]) == 1) {
      const Parts<D> roots = isolFactor(d, chain[0][0], chain[1][1]);
      std::vector<Strand<D>> strands;
      if (!isUnit(d, roots.unit)) {
        for (auto& [base, exponent] : d.squarefree(roots.unit))
          strands.push_back({std::move(base), exponent, negated(d, chain[1][0]), chain[1][1]});
      }
      rur = parametrizationOf(d, familyModulo(d, moved, roots.nil), c, std::move(strands));
    } else if (k > 0 || chain[0].empty()) {
      // Without a shear, a missing line mostly comes from a symmetry.
      rur = parametrizationOf(d, finiteFamily(d, std::move(moved)), c);
    }
    if (rur) return rur;
  }
  return std::nullopt;
}

// The numerator of h(N / d).
template <PolynomialDomain D>
ElemOf<D> numeratorAt(const D& d, const YPoly<D>& h, const Parametrization<ElemOf<D>>& rur) {
  const Degree top = totalDegree(d, h);
  ElemOf<D> sum;
  for (Degree j = degree(h); j >= 0; --j) {
    ElemOf<D> row;
    for (Degree i = d.size(h[j]); i >= 0; --i) {
      row = d.add(d.mul(row, rur.numerators[0]),
                  d.mul(d.coefficient(h[j], i), power(d, rur.d, top - i - j)));
    }
    sum = d.add(d.mul(sum, rur.numerators[1]), row);
  }
  return sum;
}

// Drops the solutions at which h vanishes from a parametrization of the generators. An empty h
// stands for no condition. Those solutions are found anew, unless it `substitutes`, as parameters
// need.
template <PolynomialDomain D>
void dropZerosOf(const D& d, const YPoly<D>& h, YPolys<D> generators,
                 Parametrization<ElemOf<D>>& rur, bool substitutes = false) {
  if (h.empty()) return;
  generators.push_back(h);
  const ElemOf<D> c = negated(d, d.coefficient(rur.t.coefficients, 1));
  ElemOf<D> zeros;
  if (substitutes && std::cmp_less_equal(totalDegree(d, h), threshold::kSubstitutionDegree)) {
    zeros = d.gcd(rur.m, numeratorAt(d, h, rur));
  } else {
    // A basis of those few solutions is far cheaper to shear than h may be.
    if (!d.isZero(c)) generators = standardBasis(d, std::move(generators));
    zeros = eliminant(d, mapped(generators, [&](const YPoly<D>& f) { return sheared(d, f, c); }));
  }
  if (isUnit(d, zeros)) return;
  rur.m = isolFactor(d, rur.m, zeros).unit;
  const ElemOf<D> roots = squarefreePart(d, rur.m);
  for (ElemOf<D>& f : rur.numerators) d.divide(f, roots, nullptr);
  rur.d = isUnit(d, roots) ? roots : remainder(d, std::move(rur.d), roots);
}

}  // namespace subresgb
