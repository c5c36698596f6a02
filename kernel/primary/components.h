// The primary components and the radical of any ideal in the plane.
//
// The radical of its points is a family whose members have two steps, a squarefree h and a g that
// is squarefree over each root of h. Only a small characteristic calls for factoring there.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/primary/primary.h"
#include "kernel/primary/triangular.h"

namespace subresgb {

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

// The curve without repeated factors. The characteristic must be 0, or above the degree in y.
template <PolynomialDomain D>
YPoly<D> squarefreeCurve(const D& d, YPoly<D> g) {
  const ElemOf<D> lines = content(d, g);
  divideCoefficients(d, g, lines);
  if (degree(g) > 1) g = exactYQuotient(d, g, commonFactor(d, g, derivativeInY(d, g)));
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
  Family<D> result;
  for (const auto& [p, exponent] : d.factor(member.front().h)) {
    const Residues<D> field(d, p);
    YPoly<D> g{d.one()};
    for (const YPoly<D>& f : factorsOver(field, field.reduced(member.back().g))) {
      g = field.multiply(g, f);
    }
    result.push_back({{p, {d.one()}}, {d.one(), std::move(g)}});
  }
  return result;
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
        std::ranges::move(radicalByFactors(d, member, factoring), std::back_inserter(radical));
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
  // From this degree in y on, a derivative can miss a repeated factor.
  const Degree bound = fmpz_is_zero(p) == 0 && fmpz_fits_si(p) != 0 ? fmpz_get_si(p) : WORD_MAX;
  YPoly<D> reduced{d.one()};
  if (degree(curve) < bound) {
    reduced = squarefreeCurve(d, curve);
  } else {
    for (const auto& factor : checkedFactors(d, curve, factoring))
      reduced = multiply(d, reduced, factor[0]);
  }
  Family<D> off = radicalOff(d, reduced, points, bound, factoring);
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
