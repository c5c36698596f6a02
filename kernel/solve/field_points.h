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

}  // namespace subresgb
