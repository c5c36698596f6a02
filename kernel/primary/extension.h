// Polynomials in y over the field L = D/p, for an irreducible p: their gcds and their factors.
#pragma once

#include <random>

#include "kernel/ideal/precision.h"
#include "kernel/resultant/subresultants.h"
#include "kernel/runtime/candidates.h"

namespace subresgb {

// The monic gcd of a monic f and any g.
template <PolynomialDomain D>
YPoly<D> gcdOver(const Residues<D>& field, const YPoly<D>& f, const YPoly<D>& g) {
  Family<D> family = familyModulo(field.domain(), {f, g}, field.modulus());
  return family.empty() ? YPoly<D>{field.domain().one()} : std::move(family.front().back().g);
}

// 1/g modulo a monic f that is prime to it.
template <PolynomialDomain D>
YPoly<D> inverseOver(const Residues<D>& field, YPoly<D> g, YPoly<D> f) {
  field.divide(g, f);
  Matrix<YPoly<D>> m;
  halfGcd(ResidueGcdRing<D>{field}, f, g, 0, &m);
  divideModulo(field.domain(), m[1][0], f.front(), field.modulus());
  return std::move(m[1][0]);
}

// Divides f by a monic g as often as possible, and says how often that was.
template <PolynomialDomain D>
Degree removeFactor(const Residues<D>& field, YPoly<D>& f, const YPoly<D>& g) {
  for (Degree count = 0;; ++count) {
    YPoly<D> rest = f;
    YPoly<D> quotient = field.divide(rest, g);
    if (!rest.empty()) return count;
    f = std::move(quotient);
  }
}

// Cantor and Zassenhaus's factoring, for a finite L. FLINT has no such towers.
template <PolynomialDomain D>
struct FiniteFactors {
  using Poly = YPoly<D>;

  const Residues<D>& field;
  const D& d = field.domain();
  Integer order = resultOf<Integer>(fmpz_pow_ui, d.order(), d.size(field.modulus()));
  std::mt19937_64 random{};

  // The distinct irreducible factors of a monic f. Those of degree k divide y^(|L|^k) - y.
  YPolys<D> of(Poly f) {
    kFactoringLimit.check(degree(f));
    YPolys<D> factors;
    const Poly y{{}, d.one()};
    Poly frobenius = y;
    for (Degree k = 1; 2 * k <= degree(f); ++k) {
      frobenius = powerModulo(field.remainder(std::move(frobenius), f), order, f);
      const std::size_t known = factors.size();
      separate(gcdOver(field, f, subtract(d, frobenius, y)), k, factors);
      for (std::size_t i = known; i < factors.size(); ++i) removeFactor(field, f, factors[i]);
    }
    if (degree(f) > 0) factors.push_back(std::move(f));
    return factors;
  }

  Poly times(const Poly& a, const Poly& b, const Poly& f) const {
    return field.remainder(field.multiply(a, b), f);
  }

  Poly powerModulo(const Poly& a, const Integer& exponent, const Poly& f) const {
    Poly result = a;
    for (Word bit = fmpz_bits(exponent) - 1; bit-- > 0;) {
      result = times(result, result, f);
      if (fmpz_tstbit(exponent, bit) != 0) result = times(result, a, f);
    }
    return result;
  }

  Poly randomResidue(const Poly& f) {
    Poly a(degree(f));
    Poly constants(d.size(field.modulus()));
    for (auto& c : a) {
      for (auto& constant : constants) constant = d.constant(random());
      c = d.fromCoefficients(constants);
    }
    trim(d, a);
    return a;
  }

  // A polynomial that vanishes modulo about half of the factors of f, which all have degree k. It
  // comes from the quadratic character, or from the trace to F_2.
  Poly separator(const Poly& f, Degree k) {
    auto size = resultOf<Integer>(fmpz_pow_ui, order, k);
    Poly a = randomResidue(f);
    if (fmpz_is_odd(size) != 0) {
      fmpz_fdiv_q_2exp(size, size, 1);
      return subtract(d, powerModulo(a, size, f), {d.one()});
    }
    Poly trace = a;
    for (Word i = 2; i < fmpz_bits(size); ++i) trace = add(d, times(trace, trace, f), a);
    return trace;
  }

  // Appends the factors of a squarefree f, which all have degree k.
  void separate(Poly f, Degree k, YPolys<D>& factors) {
    while (degree(f) > k) {
      Poly part = gcdOver(field, f, separator(f, k));
      if (degree(part) == 0 || part.size() == f.size()) continue;
      removeFactor(field, f, part);
      separate(std::move(part), k, factors);
    }
    if (degree(f) == k) factors.push_back(std::move(f));
  }
};

// f(y + shift)
template <PolynomialDomain D>
YPoly<D> translated(const Residues<D>& field, const YPoly<D>& f, const ElemOf<D>& shift) {
  const D& d = field.domain();
  const YPoly<D> line{shift, d.one()};
  YPoly<D> result;
  for (auto c = f.rbegin(); c != f.rend(); ++c) result = add(d, field.multiply(result, line), {*c});
  return result;
}

// The distinct irreducible factors of a monic f, for deg p > 1 and characteristic 0. After Trager:
// if the norm of f from L[y] to k[y] is squarefree, its factors are the norms of the factors of f.
template <PolynomialDomain D>
YPolys<D> factorsByNorm(const Residues<D>& field, YPoly<D> f) {
  const D& d = field.domain();
  const YPoly<D> repeated = gcdOver(field, f, derivativeInY(d, f));
  const YPoly<D> squarefree = field.divide(f, repeated);
  if (degree(squarefree) == 1) return {squarefree};
  kFactoringLimit.check(degree(squarefree));

  if constexpr (requires { d.provesIrreducible(f, field.modulus()); }) {
    if (d.provesIrreducible(squarefree, field.modulus())) return {squarefree};
  }

  const YPoly<D> minpoly = transposed(d, {field.modulus()});
  // Algebraic numbers have far smaller coordinates once they are multiplied by p'.
  const ElemOf<D> different = transposed(d, derivativeInY(d, minpoly)).front();
  // Each pair of roots of the norm meets for at most one shift.
  using threshold::kSmallShifts;
  for (Word k = 0;; ++k) {
    const Word slope = k < kSmallShifts ? k : scattered(k - kSmallShifts);
    const ElemOf<D> shift = d.fromCoefficients(YPoly<D>{{}, d.constant(slope)});
    const YPoly<D> moved = translated(field, squarefree, shift);
    const ElemOf<D> norm = resultant(d, minpoly, transposed(d, field.scale(moved, different)));
    const auto parts = d.squarefree(norm);
    if (parts.size() > 1 || parts.front().exponent > 1) continue;
    const auto norms = d.factor(norm);
    if (norms.size() == 1) return {squarefree};
    return mapped(norms, [&](const Power<ElemOf<D>>& g) {
      return translated(field, gcdOver(field, moved, transposed(d, {g.base})), negated(d, shift));
    });
  }
}

// The caller's own factoring over a proper extension D/p, for a field that is not perfect.
template <class D>
using FactorsOver = std::function<YPolys<D>(const Residues<D>&, const YPoly<D>&)>;

// The distinct irreducible factors of a monic f over D/p.
template <PolynomialDomain D>
YPolys<D> factorsOver(const Residues<D>& field, const YPoly<D>& f,
                      const FactorsOver<D>& other = {}) {
  const D& d = field.domain();
  if (degree(f) == 1) return {f};
  if (d.size(field.modulus()) > 1) {
    if (other) return other(field, f);
    return fmpz_is_zero(d.order()) != 0 ? factorsByNorm(field, f) : FiniteFactors<D>{field}.of(f);
  }
  const auto inY = [&](const Power<ElemOf<D>>& g) { return transposed(d, {g.base}); };
  return mapped(d.factor(transposed(d, f).front()), inY);
}

}  // namespace subresgb
