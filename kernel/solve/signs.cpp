#include "kernel/solve/signs.h"

namespace subresgb {
namespace {

constexpr slong kBitsBeforeZeroTest = 200;

Ball valueInBox(std::span<const RationalTerm> f, const RealPoint& point) {
  const slong precision = point.bits() + 32;
  Balls coordinates;
  for (const Interval& side : point.box()) coordinates.push_back(side.ball());
  Ball sum;
  Ball term;
  Ball power;
  for (const auto& [coefficient, exponents] : f) {
    arb_set_fmpq(term, coefficient, precision);
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      arb_pow_ui(power, coordinates[i], exponents[i], precision);
      arb_mul(term, term, power, precision);
    }
    arb_add(sum, sum, term, precision);
  }
  return sum;
}

}  // namespace

std::vector<int> signsAt(const Context& context, std::vector<RealPoint>& points,
                         std::span<const RationalTerm> f, const std::function<Pieces()>& zeros) {
  std::vector<int> signs(points.size());
  std::vector<bool> vanishes;
  for (std::size_t k = 0; k < points.size(); ++k) {
    context.report("signs", k, points.size());
    for (RealPoint& point = points[k]; vanishes.empty() || !vanishes[k];) {
      const Ball value = valueInBox(f, point);
      signs[k] = signOf(value);
      if (signs[k] != 0 || arb_is_zero(value) != 0) break;
      if (vanishes.empty() && point.bits() >= kBitsBeforeZeroTest) {
        const Pieces subset = zeros();
        vanishes = pointsAmong(points, realPoints(context, subset, 32));
      } else {
        point.refine(2 * point.bits());
      }
    }
  }
  return signs;
}

}  // namespace subresgb
