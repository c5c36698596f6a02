// Primary decomposition in dimension 0, after Lazard. The primes over an irreducible factor p of
// the first element are given by the factors of the last element modulo p. Adding the Hensel lift
// of one such factor's power to the ideal leaves the primary component.
#pragma once

#include "kernel/basis/normal_form.h"
#include "kernel/basis/split.h"
#include "kernel/primary/finite_factors.h"
#include "kernel/primary/norm_factors.h"

namespace subresgb {

template <class D>
struct Primary {
  Basis<D> primary;
  Basis<D> prime;
};

// Replaces the methods below for a proper extension D/p, which they need to be perfect.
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
    return fmpz_is_zero(d.order()) != 0 ? factorsByNorm(field, f) : FiniteFactors<D>(field).of(f);
  }
  YPolys<D> factors;
  for (const auto& [base, exponent] : d.factor(transposed(d, f).front())) {
    factors.push_back(transposed(d, {base}));
  }
  return factors;
}

// The monic factor of f modulo p^e that is, modulo p, the full power of the irreducible g in f.
template <PolynomialDomain D>
YPoly<D> liftedPower(const Residues<D>& field, Degree e, const YPoly<D>& f, const YPoly<D>& g) {
  const D& d = field.domain();
  kFactoringLimit.check(degree(f));
  YPoly<D> cofactor = field.reduced(f);
  YPoly<D> factor{d.one()};
  for (Degree k = removeFactor(field, cofactor, g); k > 0; --k) factor = field.multiply(factor, g);
  if (e == 1) return factor;
  YPoly<D> inverse = inverseOver(field, std::move(cofactor), factor);
  for (Degree precision = 1; precision < e;) {
    precision = std::min(2 * precision, e);
    const Residues<D> ring(d, power(d, field.modulus(), precision));
    refineFactor(ring, ring.reduced(f), factor, inverse);
  }
  return factor;
}

// The components of an ideal whose first element is the power p^e.
template <PolynomialDomain D>
std::vector<Primary<D>> primariesOver(const D& d, const Power<ElemOf<D>>& p, Lazard<D> local,
                                      const FactorsOver<D>& other) {
  const Residues<D> field(d, p.base);
  const Basis<D> basis = expanded(d, std::move(local));
  YPolys<D> factors = factorsOver(field, field.reduced(basis.back()), other);
  std::vector<Primary<D>> result;
  for (YPoly<D>& g : factors) {
    Basis<D> primary = basis;
    if (factors.size() > 1) {
      primary.back() = liftedPower(field, p.exponent, basis.back(), g);
      if (primary.size() > 2) {
        primary = expanded(d, std::move(familyModulo(d, primary, basis[0][0]).front()));
      }
    }
    result.push_back({reducedBasis(d, std::move(primary)), {{p.base}, std::move(g)}});
  }
  return result;
}

// The components of a family of dimension 0. Both bases of each are reduced.
template <PolynomialDomain D>
std::vector<Primary<D>> primaryDecomposition(const D& d, Family<D> family,
                                             const FactorsOver<D>& other = {}) {
  std::vector<Power<ElemOf<D>>> primes;
  Family<D> locals;
  std::size_t work = 0;
  for (Lazard<D>& member : family) {
    d.context().report("factoring", &member - family.data(), family.size());
    work += 1000 * d.size(member.front().h) * (member.back().g.size() - 2);
    std::vector<ElemOf<D>> parts;
    for (auto& p : d.factor(member.front().h)) {
      parts.push_back(power(d, p.base, p.exponent));
      primes.push_back(std::move(p));
    }
    splitAlong(d, std::move(member), std::span<const ElemOf<D>>(parts), locals);
  }
  std::vector<std::vector<Primary<D>>> fibres(locals.size());
  forEach(d, "components", locals.size(), other ? 0 : work, [&](std::size_t i) {
    fibres[i] = primariesOver(d, primes[i], std::move(locals[i]), other);
  });
  std::vector<Primary<D>> result;
  for (auto& fibre : fibres) std::move(fibre.begin(), fibre.end(), std::back_inserter(result));
  return result;
}

}  // namespace subresgb
