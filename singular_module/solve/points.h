// subresPoints and subresRUR in the plane, over any codec.
#pragma once

#include "kernel/ideal/degree.h"
#include "kernel/runtime/candidates.h"
#include "kernel/solve/field_points.h"
#include "kernel/solve/parametrization.h"
#include "singular_module/codec/exchange.h"

namespace subresgb {

// What points.cpp does alike for all codecs. Constants come as polys, and pairs as x, then y.
namespace points {

struct Written {
  std::array<OwnedPoly, 2> coordinates;
  Degree multiplicity;
};

// Answers over Q, and refuses coefficients that have no solutions to list.
std::optional<Object> withoutDomain(const Call& call);
[[noreturn]] void refuseCurve(OwnedPoly curve);
Object pointList(const Call& call, std::vector<Written> found);
// t, and then m, d and the two numerators, in x.
Object representation(const Call& call, std::vector<OwnedPoly> polys);
Object representationByLinearAlgebra(const Call& call);

// The number of the constant c in the k-th linear form x + c y to try. Two solutions meet for at
// most one c. So in characteristic 0 the search ends, but in a finite field all may fail.
inline std::optional<Word> shearToTry(Word k, const Integer& order, Degree solutions) {
  constexpr Word kSquares = 64;
  if (fmpz_is_zero(order) != 0)
    return k < kSquares ? k * k : scattered(k - kSquares, kSquares * kSquares);
  // Up to this many solutions, linear algebra finds a form soon enough.
  constexpr Degree kFewSolutions = 3000;
  constexpr Word kSmall = 12;
  constexpr Word kScattered = 6;
  const Word c = k < kSmall ? k : scattered(k - kSmall);
  if (k >= kSmall + (solutions > kFewSolutions ? kScattered : 0) || fmpz_cmp_ui(order, c) <= 0)
    return std::nullopt;
  return c;
}

template <class Codec>
Object answer(const Exchange<Codec>& io) {
  using D = typename Exchange<Codec>::D;
  const D& d = io.d;
  YPolys<D> generators = io.generators(io.call.arguments[0].ideals.front());
  // A ring with one variable is the line y = 0.
  if (rVar(currRing) == 1) generators.push_back({{}, d.one()});
  Decomposition<D> ideal = decompose(d, generators);
  if (const YPoly<D> curve = curveOf(d, ideal); curve.size() != 1 || d.size(curve.front()) > 0) {
    refuseCurve(rVar(currRing) == 1 ? nullptr : io.write(curve));
  }
  const auto write = [&](const ElemOf<D>& c) { return io.write(constantPoly(d, c)); };
  if (io.call.operation == Operation::kPoints) {
    std::vector<Written> found;
    for (const auto& [x, y, multiplicity] : fieldPoints(d, std::move(ideal.family))) {
      found.push_back({{write(x), write(y)}, multiplicity});
    }
    return pointList(io.call, std::move(found));
  }
  const YPoly<D> x{d.fromCoefficients(YPoly<D>{{}, d.one()})};
  const Integer order = d.order();
  const Degree solutions = degreeOf(d, ideal);
  for (Word k = 0; const std::optional<Word> shear = shearToTry(k, order, solutions); ++k) {
    const ElemOf<D> c = d.constant(*shear);
    if (k > 0) {
      YPolys<D> moved;
      for (const YPoly<D>& f : generators) moved.push_back(sheared(d, f, negated(d, c)));
      ideal = decompose(d, std::move(moved));
    }
    if (const auto r = parametrization(d, ideal.family, c)) {
      std::vector<OwnedPoly> polys;
      polys.push_back(io.write(sheared(d, x, c)));
      for (const auto* f : {&r->values, &r->denominator, &r->x, &r->y}) polys.push_back(write(*f));
      return representation(io.call, std::move(polys));
    }
  }
  return representationByLinearAlgebra(io.call);
}

}  // namespace points

template <class Codec>
Object answerPoints(const Exchange<Codec>& io) {
  if (std::optional<Object> result = points::withoutDomain(io.call)) return std::move(*result);
  if constexpr (PolynomialDomain<typename Exchange<Codec>::D>) return points::answer(io);
  throw InputError("the coefficients are no field; use Q, a number field or a finite field");
}

}  // namespace subresgb
