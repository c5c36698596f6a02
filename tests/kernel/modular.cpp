// The routes through primes against exact arithmetic in Q[x].
#include "kernel/modular/lifted_polys.h"
#include "kernel/resultant/ideal.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

TEST(Modular, MatchesExactArithmetic) {
  const Context context;
  const LiftedPolys d(context);
  const RationalPolys exact(context);
  Random random;
  for (int round = rounds(30); round > 0; --round) {
    YPolys<LiftedPolys> ideal(2 + round % 2);
    for (auto& f : ideal) {
      f = multiply(d, random.curve(d, random.below(3), 1, 100),
                   branches(d, random, line(d, 3), 1 + random.below(3)));
    }
    ASSERT_TRUE(equal(d, standardBasis(d, ideal), standardBasis(exact, ideal)));
    ASSERT_TRUE(
        fmpq_poly_equal(resultant(d, ideal[0], ideal[1]), resultant(exact, ideal[0], ideal[1])));
  }
}

// Modulo the first primes, <c y^2 - y, x y, x^2> looks like <x^2, y>.
TEST(Modular, ASolutionAtInfinityIsNotLost) {
  const Context context;
  const LiftedPolys d(context);
  RationalPoly c = d.one();
  for (int count = 0; count < 12; ++count) {
    c = d.mul(c, d.constant(d.places()[count].field().prime()));
    const RationalPoly x = line(d, 0);
    const auto basis = standardBasis(d, {{{}, negated(d, d.one()), c}, {{}, x}, {d.mul(x, x)}});
    EXPECT_EQ(colength(d, basis), 3);
  }
}

}  // namespace
}  // namespace subresgb::test
