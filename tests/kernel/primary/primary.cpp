#include "kernel/primary/components.h"

#include "kernel/ideal/bases.h"
#include "kernel/modular/lifted_polys.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

template <PolynomialDomain D>
void checkComponents(const D& d, Random& random, Word bound) {
  const ElemOf<D> p = d.add(power(d, line(d, 0), 2), line(d, 1));
  const YPolys<D> ideal{multiply(d, random.curve(d, 2, 0, bound), branches(d, random, p, 3)),
                        branches(d, random, p, 3),
                        {d.mul(power(d, p, 3), line(d, 0))}};
  Degree total = 0;
  for (const auto& [primary, prime] : primaryDecomposition(d, decompose(d, ideal).family)) {
    ASSERT_TRUE(isBasis(d, primary) && containsAll(d, primary, ideal) &&
                containsAll(d, prime, primary));
    ASSERT_EQ(colength(d, primary) % colength(d, prime), 0);
    total += colength(d, primary);
  }
  ASSERT_EQ(total, colength(d, standardBasis(d, ideal)));
}

TEST(Primary, DegreesAddUp) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(5); round > 0; --round) checkComponents(d, random, ~Word{0});
  });
  const Context context;
  for (int round = rounds(10); round > 0; --round) checkComponents(LiftedPolys(context), random, 9);
}

// Over Q(i), y^4 - 1 has four factors and y^4 + 1 has two.
TEST(Primary, ConjugatePoints) {
  const Context context;
  const LiftedPolys d(context);
  const RationalPoly p = d.add(power(d, line(d, 0), 2), d.one());
  const auto count = [&](const RationalPoly& c) {
    return primaryDecomposition(d, familyModulo(d, {{c, {}, {}, {}, d.one()}}, p)).size();
  };
  EXPECT_EQ(count(negated(d, d.one())), 4);
  EXPECT_EQ(count(d.one()), 2);
}

}  // namespace
}  // namespace subresgb::test
