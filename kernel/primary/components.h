// The primary components and the radical of any ideal in the plane.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/ideal/degree.h"
#include "kernel/primary/plane_radical.h"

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
  Family<D> off = radicalOff(d, reduced, points, bound, [&](const Lazard<D>& member) {
    if (!factoring.inseparable) return radicalByFactors(d, member);
    return familyModulo(d, factoring.inseparable(expanded(d, member), false).front(),
                        member.front().h);
  });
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
