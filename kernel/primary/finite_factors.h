// Factoring over a finite field L = D/p, after Cantor and Zassenhaus. FLINT has no such towers.
#pragma once

#include <random>

#include "kernel/primary/extension.h"

namespace subresgb {

template <PolynomialDomain D>
class FiniteFactors {
  using Poly = YPoly<D>;

 public:
  explicit FiniteFactors(const Residues<D>& field) : field_(field), d_(field.domain()) {
    fmpz_pow_ui(order_, d_.order(), d_.size(field.modulus()));
  }

  // The distinct irreducible factors of a monic f. Those of degree k divide y^(|L|^k) - y.
  YPolys<D> of(Poly f) {
    kFactoringLimit.check(degree(f));
    YPolys<D> factors;
    const Poly y{{}, d_.one()};
    Poly frobenius = y;
    for (Degree k = 1; 2 * k <= degree(f); ++k) {
      frobenius = powerModulo(field_.remainder(std::move(frobenius), f), order_, f);
      const std::size_t known = factors.size();
      separate(gcdOver(field_, f, subtract(d_, frobenius, y)), k, factors);
      for (std::size_t i = known; i < factors.size(); ++i) removeFactor(field_, f, factors[i]);
    }
    if (degree(f) > 0) factors.push_back(std::move(f));
    return factors;
  }

 private:
  Poly times(const Poly& a, const Poly& b, const Poly& f) const {
    return field_.remainder(field_.multiply(a, b), f);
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
    Poly constants(d_.size(field_.modulus()));
    for (auto& c : a) {
      for (auto& constant : constants) constant = d_.constant(random_());
      c = d_.fromCoefficients(constants);
    }
    trim(d_, a);
    return a;
  }

  // Vanishes modulo about half of the factors, all of degree k: by the quadratic character, or
  // by the trace to F_2.
  Poly separator(const Poly& f, Degree k) {
    Integer size;
    fmpz_pow_ui(size, order_, k);
    Poly a = randomResidue(f);
    if (fmpz_is_odd(size) != 0) {
      fmpz_fdiv_q_2exp(size, size, 1);
      return subtract(d_, powerModulo(a, size, f), {d_.one()});
    }
    Poly trace = a;
    for (Word i = 2; i < fmpz_bits(size); ++i) trace = add(d_, times(trace, trace, f), a);
    return trace;
  }

  void separate(Poly f, Degree k, YPolys<D>& factors) {
    while (degree(f) > k) {
      Poly part = gcdOver(field_, f, separator(f, k));
      if (degree(part) == 0 || part.size() == f.size()) continue;
      removeFactor(field_, f, part);
      separate(std::move(part), k, factors);
    }
    if (degree(f) == k) factors.push_back(std::move(f));
  }

  const Residues<D>& field_;
  const D& d_;
  Integer order_;
  std::mt19937_64 random_;
};

}  // namespace subresgb
