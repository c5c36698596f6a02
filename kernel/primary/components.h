// The primary components and the radical of any ideal in the plane.
//
// The components of points come after Lazard. The primes over an irreducible factor p of the first
// element are given by the factors of the last element modulo p. Adding the Hensel lift of one such
// factor's power to the ideal leaves the primary component.
//
// The radical of the points is a family whose members have two steps, a squarefree h and a g that
// is squarefree over each root of h. Only a small characteristic calls for factoring there.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/primary/extension.h"
#include "kernel/primary/triangular.h"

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
  return mapped(factors, [&](YPoly<D>& g) {
    Basis<D> primary = basis;
    if (factors.size() > 1) {
      primary.back() = liftedPower(field, p.exponent, basis.back(), g);
      if (primary.size() > 2) {
        primary = expanded(d, std::move(familyModulo(d, primary, basis[0][0]).front()));
      }
    }
    return Primary<D>{reducedBasis(d, std::move(primary)), {{p.base}, std::move(g)}};
  });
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
  for (auto& fibre : fibres) append(result, std::move(fibre));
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

// What a domain cannot do by itself, and asks its caller for.
template <class D>
struct Factoring {
  // The irreducible factors of a curve, with their multiplicities.
  std::function<std::vector<Power<YPoly<D>>>(const YPoly<D>&)> curve;
  // Only over a field that is not perfect: for an ideal of points, generators of its radical, or if
  // the flag is set, of each prime of that.
  std::function<std::vector<YPolys<D>>(const YPolys<D>&, bool)> inseparable{};
};

template <class D>
struct Component {
  // 0 for a curve and 1 for a point; then the degrees of the prime and of the primary ideal.
  std::array<Degree, 3> rank;
  Basis<D> primary;
  Basis<D> prime;
};

// Each irreducible factor of a normal curve with its full power, both normalised.
template <PolynomialDomain D>
std::vector<Column<YPoly<D>>> checkedFactors(const D& d, const YPoly<D>& curve,
                                             const Factoring<D>& factoring) {
  std::vector<Column<YPoly<D>>> found;
  if (totalDegree(d, curve) == 0) return found;
  YPoly<D> product{d.one()};
  for (auto& [base, exponent] : factoring.curve(curve)) {
    const YPoly<D> f = normalized(d, std::move(base));
    YPoly<D> power = f;
    for (Degree e = 1; e < exponent; ++e) power = multiply(d, power, f);
    product = multiply(d, product, power);
    found.push_back({f, std::move(power)});
  }
  if (!subtract(d, std::move(product), curve).empty()) {
    throw std::runtime_error("the factors that were found do not multiply to the curve");
  }
  return found;
}

// A minimal primary decomposition, as reduced lex bases in no particular order. The zero ideal and
// the unit ideal are their own one component.
template <PolynomialDomain D>
std::vector<Component<D>> componentsOf(const D& d, CurveAndPoints<D> ideal,
                                       const Factoring<D>& factoring) {
  if (ideal.curve.empty()) return {{}};
  std::vector<Component<D>> components;
  for (auto& [f, power] : checkedFactors(d, ideal.curve, factoring)) {
    components.push_back({{0, totalDegree(d, f), totalDegree(d, power)}, {power}, {f}});
  }
  FactorsOver<D> factorsOver;
  if (factoring.inseparable) {
    factorsOver = [&](const Residues<D>& field, const YPoly<D>& f) {
      return mapped(factoring.inseparable({{field.modulus()}, f}, true), [&](YPolys<D>& prime) {
        return familyModulo(d, std::move(prime), field.modulus()).front().back().g;
      });
    };
  }
  for (Primary<D>& point : primaryDecomposition(d, std::move(ideal.points), factorsOver)) {
    Basis<D> prime = point.prime;
    Basis<D> primary = componentWithCurve(d, ideal.curve, std::move(point));
    const std::array<Degree, 3> rank{1, colength(d, prime), colength(d, primary)};
    components.push_back({rank, std::move(primary), std::move(prime)});
  }
  if (components.empty()) components.push_back({{}, {{d.one()}}, {{d.one()}}});
  return components;
}

// The degree in y from which on a derivative can miss a repeated factor, in characteristic p.
inline Degree derivativeBound(const Integer& p) {
  return fmpz_is_zero(p) == 0 && fmpz_fits_si(p) != 0 ? fmpz_get_si(p) : WORD_MAX;
}

// The gcd of g and its derivative in y, up to a factor in D.
template <PolynomialDomain D>
YPoly<D> repeatedPart(const D& d, const YPoly<D>& g) {
  if (degree(g) <= 1) return {d.one()};
  const YPoly<D> slope = derivativeInY(d, g);
  return slope.empty() ? g : commonFactor(d, g, slope);
}

// A nonzero curve without its repeated factors, in characteristic p.
template <PolynomialDomain D>
YPoly<D> reducedCurve(const D& d, const YPoly<D>& curve, const Integer& p,
                      const Factoring<D>& factoring) {
  const ElemOf<D> lines = content(d, curve);
  YPoly<D> g = curve;
  divideCoefficients(d, g, lines);
  if (const YPoly<D> repeated = repeatedPart(d, g); degree(repeated) > 0) {
    if (degree(g) < derivativeBound(p)) {
      g = exactYQuotient(d, g, repeated);
    } else {
      const auto factors = checkedFactors(d, normalized(d, std::exchange(g, {d.one()})), factoring);
      for (const auto& factor : factors) g = multiply(d, g, factor[0]);
    }
  }
  return normalized(d, scaled(d, std::move(g), squarefreePart(d, lines)));
}

// Adds the ideal (h, g / gcd(g, f)), for a squarefree h.
template <PolynomialDomain D>
void addWithout(const D& d, const Lazard<D>& member, const YPoly<D>& f, Family<D>& out) {
  for (auto& part : separated(d, {member.front().h, member.back().g}, f).nonzero) {
    out.push_back({{std::move(part.base), {d.one()}}, {d.one(), std::move(part.fibre)}});
  }
}

// The radical of a member with two steps, by factoring over each of its primes.
template <PolynomialDomain D>
Family<D> radicalByFactors(const D& d, const Lazard<D>& member, const Factoring<D>& factoring) {
  if (factoring.inseparable) {
    const std::vector<YPolys<D>> radical = factoring.inseparable(expanded(d, member), false);
    return familyModulo(d, radical.front(), member.front().h);
  }
  return mapped(d.factor(member.front().h), [&](const Power<ElemOf<D>>& p) {
    const Residues<D> field(d, p.base);
    YPoly<D> g{d.one()};
    for (const YPoly<D>& f : factorsOver(field, field.reduced(member.back().g))) {
      g = field.multiply(g, f);
    }
    return Lazard<D>{{p.base, {d.one()}}, {d.one(), std::move(g)}};
  });
}

// The points that are not on the curve, each once.
template <PolynomialDomain D>
Family<D> radicalOff(const D& d, const YPoly<D>& curve, const Family<D>& points,
                     Degree characteristic, const Factoring<D>& factoring) {
  Family<D> radical;
  for (std::size_t i = 0; i < points.size(); ++i) {
    d.context().report("radical", i, points.size());
    // Where h_k is the first that does not vanish, g_k is the fibre.
    ElemOf<D> open = squarefreePart(d, points[i].front().h);
    for (const auto& [h, g] : std::span(points[i]).subspan(1)) {
      const ElemOf<D> roots = std::exchange(open, d.gcd(open, h));
      const Residues<D> ring(d, exactQuotient(d, roots, open));
      if (isUnit(d, ring.modulus())) continue;
      Lazard<D> member{{ring.modulus(), {d.one()}}, {d.one(), ring.reduced(g)}};
      if (degree(member.back().g) == 1) {
        radical.push_back(std::move(member));
      } else if (degree(member.back().g) < characteristic) {
        addWithout(d, member, derivativeInY(d, member.back().g), radical);
      } else {
        append(radical, radicalByFactors(d, member, factoring));
      }
    }
  }
  if (totalDegree(d, curve) == 0) return radical;
  Family<D> off;
  for (const Lazard<D>& member : radical) addWithout(d, member, curve, off);
  return off;
}

// The reduced lex basis of the radical, in characteristic p. If the ideal is its own radical and
// the caller `hasBasis` of it by another way, it gets nothing.
template <PolynomialDomain D>
std::optional<Basis<D>> radicalOf(const D& d, const CurveAndPoints<D>& ideal, const Integer& p,
                                  const Factoring<D>& factoring, bool hasBasis) {
  const auto& [curve, points] = ideal;
  if (curve.empty()) return Basis<D>();
  const YPoly<D> reduced = reducedCurve(d, curve, p, factoring);
  Family<D> off = radicalOff(d, reduced, points, derivativeBound(p), factoring);
  if (hasBasis && totalDegree(d, reduced) == totalDegree(d, curve) &&
      degreeOf(d, off) == degreeOf(d, points)) {
    return std::nullopt;
  }
  Basis<D> basis = basisOf(d, std::move(off), Form::kReduced);
  if (totalDegree(d, reduced) == 0) return basis;
  for (YPoly<D>& f : basis) f = multiply(d, f, reduced);
  return reducedBasis(d, std::move(basis));
}

}  // namespace subresgb
