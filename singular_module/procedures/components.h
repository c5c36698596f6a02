// subresPrimdec, subresRadical and subresEliminate in the plane, over any codec.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/primary/eliminant.h"
#include "kernel/primary/plane_radical.h"
#include "singular_module/codec/exchange.h"
#include "singular_module/space/space.h"

namespace subresgb {

struct Component {
  // 0 for a curve and 1 for a point; then the degrees of the prime and of the primary ideal.
  std::array<Degree, 3> rank;
  Object primary;
  Object prime;
};

// These do not depend on the domain; components.cpp has them.
Object sortedComponents(std::vector<Component> components);
// Over the ring's field, or for a radical over the smallest field that holds the curve.
std::vector<Power<OwnedPoly>> factorsOfCurve(const Call& call, OwnedPoly curve);
// Over F_p(t), generators of the radical of an ideal of points, or of each of its primes.
std::vector<Object> imperfectRadical(const Call& call, std::vector<OwnedPoly> points, bool splits);
// Monic, for the ring's ordering, and with what a qring adds.
Object monicBasis(const Context& context, Object generators);
Object basisOfInput(const Call& call);

template <class Codec>
class Components {
  using D = typename Exchange<Codec>::D;

 public:
  explicit Components(const Exchange<Codec>& io) : io_(io), d_(io.d), call_(io.call) {}

  Object primary() const {
    auto [curve, points] = input();
    std::vector<Component> components;
    const auto add = [&](std::array<Degree, 3> rank, Basis<D> primary, Basis<D> prime) {
      for (Basis<D>* basis : {&primary, &prime}) {
        if (rVar(currRing) == 1) basis->resize(1);
      }
      components.push_back({rank, io_.basis(std::move(primary)), io_.basis(std::move(prime))});
    };
    if (curve.empty() || (rVar(currRing) == 1 && degree(curve) > 0)) {
      add({}, {}, {});
      return sortedComponents(std::move(components));
    }
    for (auto& [f, power] : factors(curve)) {
      add({0, totalDegree(d_, f), totalDegree(d_, power)}, {power}, {f});
    }
    FactorsOver<D> factorsOver;
    if (isImperfect()) {
      factorsOver = [&](const Residues<D>& field, const YPoly<D>& f) {
        YPolys<D> found;
        for (const Object& prime :
             imperfectRadical(call_, io_.write({{field.modulus()}, f}), true)) {
          found.push_back(over(field.modulus(), prime).front().back().g);
        }
        return found;
      };
    }
    for (Primary<D>& point : primaryDecomposition(d_, std::move(points), factorsOver)) {
      Basis<D> prime = point.prime;
      Basis<D> primary = componentWithCurve(d_, curve, std::move(point));
      const std::array<Degree, 3> rank{1, colength(d_, prime), colength(d_, primary)};
      add(rank, std::move(primary), std::move(prime));
    }
    if (components.empty()) add({}, {{d_.one()}}, {{d_.one()}});
    return sortedComponents(std::move(components));
  }

  Object radical() const {
    const auto [curve, points] = curveAndPoints(d_, decompose(d_, generators()));
    if (curve.empty()) return io_.basis({});
    const Integer& p = call_.numbers.characteristic();
    const Degree bound =
        fmpz_is_zero(p) == 0 && fmpz_fits_si(p) != 0 ? fmpz_get_si(p) : kDegreeLimit.value + 1;
    YPoly<D> reduced{d_.one()};
    if (degree(curve) < bound) {
      reduced = squarefreeCurve(d_, curve);
    } else {
      for (const auto& [f, power] : factors(curve)) reduced = multiply(d_, reduced, f);
    }
    Family<D> off = radicalOff(d_, reduced, points, bound, [&](const Lazard<D>& member) {
      if (!isImperfect()) return radicalByFactors(d_, member);
      const auto radical = imperfectRadical(call_, io_.write(expanded(d_, member)), false);
      return over(member.front().h, radical.front());
    });
    if (!call_.plane.isLex && totalDegree(d_, reduced) == totalDegree(d_, curve) &&
        degreeOf(off) == degreeOf(points)) {
      return basisOfInput(call_);
    }
    Basis<D> basis = basisOf(d_, std::move(off), Form::kReduced);
    if (totalDegree(d_, reduced) > 0) {
      for (YPoly<D>& f : basis) f = multiply(d_, f, reduced);
      basis = reducedBasis(d_, std::move(basis));
    }
    Object lex = io_.basis(std::move(basis));
    return call_.plane.isLex ? std::move(lex) : monicBasis(d_.context(), std::move(lex));
  }

  Object eliminated() const {
    const bool dropsX = isEliminated(call_.arguments, call_.plane.x);
    const bool dropsY = isEliminated(call_.arguments, call_.plane.y);
    if (!dropsX && !dropsY) return basisOfInput(call_);
    YPolys<D> polys = generators();
    for (YPoly<D>& f : polys) {
      if (!dropsY) f = transposed(d_, f);
    }
    const YPoly<D> f = constantPoly(d_, eliminant(d_, std::move(polys)));
    if (f.empty() || (dropsX && dropsY && !isUnit(d_, f.front()))) return io_.basis({});
    return io_.basis({dropsY ? f : transposed(d_, f)});
  }

 private:
  YPolys<D> generators() const { return io_.generators(call_.arguments[0].ideals.front()); }
  bool isImperfect() const {
    return fmpz_is_zero(d_.order()) != 0 && fmpz_is_zero(call_.numbers.characteristic()) == 0;
  }
  Family<D> over(const ElemOf<D>& h, const Object& ideal) const {
    return familyModulo(d_, io_.polys(ideal.generators()), h);
  }
  Degree degreeOf(const Family<D>& points) const {
    Degree total = 0;
    for (const Lazard<D>& steps : points) {
      for (std::size_t i = 1; i < steps.size(); ++i) {
        total += (degree(steps[i].g) - degree(steps[i - 1].g)) * d_.size(steps[i - 1].h);
      }
    }
    return total;
  }

  // A family of points may have come from the prime field. A ring with one variable is y = 0.
  CurveAndPoints<D> input() const {
    if (call_.family != nullptr) {
      Family<D> family;
      for (const auto& member : call_.family->ideals) {
        Basis<D> basis = io_.polys(member);
        if (degree(basis.front()) != 0 || basis.size() == 1 || !isUnit(d_, basis.back().back()))
          break;
        family.push_back(lazardForm(d_, std::move(basis)));
      }
      if (family.size() == call_.family->ideals.size()) return {{d_.one()}, std::move(family)};
    }
    YPolys<D> polys = generators();
    if (rVar(currRing) == 1) polys.push_back({{}, d_.one()});
    return curveAndPoints(d_, decompose(d_, std::move(polys)));
  }

  // Each irreducible factor with its full power, both normalised.
  std::vector<Column<YPoly<D>>> factors(const YPoly<D>& curve) const {
    std::vector<Column<YPoly<D>>> found;
    if (totalDegree(d_, curve) == 0) return found;
    YPoly<D> product{d_.one()};
    for (const auto& [base, exponent] : factorsOfCurve(call_, io_.write(curve))) {
      ::poly raw = base.get();
      const YPoly<D> f = normalized(d_, std::move(io_.polys({&raw, 1}).front()));
      YPoly<D> power = f;
      for (Degree e = 1; e < exponent; ++e) power = multiply(d_, power, f);
      product = multiply(d_, product, power);
      found.push_back({f, std::move(power)});
    }
    if (!subtract(d_, std::move(product), curve).empty()) {
      throw std::runtime_error("the factors that were found do not multiply to the curve");
    }
    return found;
  }

  const Exchange<Codec>& io_;
  const D& d_;
  const Call& call_;
};

template <class Codec>
Object answerComponents(const Exchange<Codec>& io) {
  if constexpr (PolynomialDomain<typename Exchange<Codec>::D>) {
    const Components<Codec> components(io);
    if (io.call.operation == Operation::kPrimdec) return components.primary();
    return io.call.operation == Operation::kRadical ? components.radical()
                                                    : components.eliminated();
  }
  throw InputError(
      "the coefficients are no field, and this procedure needs one; subresStd does not");
}

}  // namespace subresgb
