// Lifting at one prime, against the equation that it solves.

#include "kernel/modular/lifted_polys.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

TEST(Modular, LiftedQuotientsSolveTheirEquation) {
  const Context context;
  if (context.kernels().fft == nullptr) GTEST_SKIP();
  const LiftedPolys d(context);
  Random random;
  const auto poly = [&](std::size_t length, Word bound) {
    const RationalPoly f =
        d.sub(random.element(d, length, bound), random.element(d, length, bound));
    return d.add(f, power(d, line(d, 0), static_cast<Degree>(length)));
  };
  for (int round = rounds(8); round > 0; --round) {
    const std::size_t n = round % 4 == 0 ? 64 : 40 + random.below(30);
    const Word bound = round % 2 == 0 ? 3 : ~Word{0};
    const RationalPoly t = poly(n, bound);
    const RationalPoly c =
        d.mul(d.constant(1 + random.below(1000)), poly(random.length(2 * n), bound));
    const std::vector<RationalPoly> f{
        d.mul(c, poly(3, 9)), {}, poly(random.length(2 * n), bound), d.one()};
    if (d.size(d.gcd(c, t)) > 0) continue;
    std::vector<RationalPoly> both = f;
    both.push_back(c);
    const std::vector<IntegerPoly> rows = RationalPolys::primitive(both);
    const auto q = quotientsByLifting(context, std::span(rows).first(f.size()), rows.back(),
                                      RationalPolys::primitive(t));
    ASSERT_TRUE(q);
    for (std::size_t i = 0; i < f.size(); ++i) {
      ASSERT_LT(d.size(q.value()[i]), d.size(t));
      ASSERT_TRUE(divides(d, t, d.sub(d.mul(q.value()[i], c), f[i])));
    }
  }
}

}  // namespace
}  // namespace subresgb::test
