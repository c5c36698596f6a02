// Solutions against Bezout's number and against their equations.
#include "tests/kernel/terms.h"

namespace subresgb::test {
namespace {

bool mayVanishAt(const TermList& f, const Complexes& point) {
  Complex sum;
  Complex power;
  for (std::size_t t = 0; t < f.size(); ++t) {
    Complex term;
    acb_set_fmpz(term, f.coefficients[t]);
    for (std::size_t v = 0; v < f.variables; ++v) {
      acb_pow_ui(power, point[v], f.monomial(t)[v], 200);
      acb_mul(term, term, power, 200);
    }
    acb_add(sum, sum, term, 200);
  }
  return acb_contains_zero(sum) != 0;
}

// The leading forms are powers of the variables, so no solution is at infinity.
TEST(Solve, MultiplicitiesAddUpAndBallsSolveTheEquations) {
  Random random;
  for (int round = rounds(12); round > 0; --round) {
    const std::size_t n = 1 + round % 3;
    std::vector generators =
        mapped(firstIndices(n), [&](std::size_t v) { return sparseEquation(random, n, v, 2); });
    generators[0] =
        productOf(generators[0], round % 2 == 0 ? generators[0] : sparseEquation(random, n, 0, 2));
    Degree total = 0;
    std::size_t real = 0;
    for (const auto& [point, multiplicity] : solutions(generators, 100)) {
      total += multiplicity;
      real +=
          std::ranges::all_of(point, [](const Complex& z) { return acb_is_real(z) != 0; }) ? 1 : 0;
      for (const TermList& f : generators) ASSERT_TRUE(mayVanishAt(f, point));
    }
    ASSERT_EQ(total, 2 << n);
    ASSERT_EQ(solutions(generators, 20, Wanted::kReal).size(), real);
  }
}

}  // namespace
}  // namespace subresgb::test
