// The windows that pictures find by themselves, and the strokes in them.
#include "kernel/curve/picture.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Entry i of row j is the coefficient of x^i y^j.
PlanePoly curveOfRows(const std::vector<std::vector<slong>>& rows) {
  return mapped(rows, [](const std::vector<slong>& row) {
    RationalPoly c;
    for (slong i = 0; i < std::ssize(row); ++i) fmpq_poly_set_coeff_si(c, i, row[i]);
    return c;
  });
}

// The point must lie in the window, and close to a corner of a stroke.
void expectDrawn(const Picture& picture, slong x, slong y) {
  const Spot spot = spotOf(picture.window, {dyadic(x, 0), dyadic(y, 0)});
  EXPECT_LT(std::abs(spot - Spot(0.5, 0.5)), 0.6);
  double least = 1;
  for (const Stroke& stroke : picture.curves.front().strokes) {
    for (const Spot corner : stroke) least = std::min(least, std::abs(corner - spot));
  }
  EXPECT_LT(least, 0.02) << x << ", " << y;
}

// y = x^7 - 7 x turns at (1, -6) and (-1, 6), and there y is the cheaper variable to eliminate.
TEST(Curve, TurnsOfAGraphAreDrawn) {
  const Context context;
  const LiftedPolys q(context);
  const PlanePoly f = curveOfRows({{0, 7, 0, 0, 0, 0, 0, -1}, {1}});
  const Picture plain = picture(q, {f}, std::nullopt);
  const Picture turned = picture(q, {transposed(q, f)}, std::nullopt);
  for (const slong side : {-1, 1}) {
    expectDrawn(plain, side, -6 * side);
    expectDrawn(turned, -6 * side, side);
  }
}

// The line would shrink the circle to a dot.
TEST(Curve, AFarLineStaysOutsideTheWindowOfACircle) {
  const Context context;
  const LiftedPolys q(context);
  constexpr slong kFar = 1'000'000'000;
  const PlanePoly f =
      multiply(q, curveOfRows({{-1, 0, 1}, {}, {1}}), curveOfRows({{-kFar, -1}, {1}}));
  const Picture found = picture(q, {f}, std::nullopt);
  expectDrawn(found, 1, 0);
  EXPECT_EQ(found.outside.components, 1U);
}

}  // namespace
}  // namespace subresgb::test
