// Primary decomposition in dimension 0, after Lazard. The primes over an irreducible factor p of
// the first element are given by the factors of the last element modulo p. Adding the Hensel lift
// of one such factor's power to the ideal leaves the primary component.
#pragma once

#include "kernel/basis/split.h"
#include "kernel/ideal/decompose.h"
#include "kernel/primary/extension.h"

namespace subresgb {

template <class D>
struct Primary {
  Basis<D> primary;
  Basis<D> prime;
};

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
