// The solutions with coordinates in the coefficient field, from a family of dimension 0.
#pragma once

#include "kernel/basis/split.h"
#include "kernel/poly/answers.h"

namespace subresgb {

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

// The points (x, y), whose coordinates are constants of D. triangular.h has the formula for the
// multiplicity.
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

}  // namespace subresgb
