// Many real roots, so that the values cancel as many bits as the degree.
#include "kernel/domain/integer_polys.h"
#include "kernel/roots/real_roots.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Increasing multiples of 1/3 or 1/4, so that some lie on the splits. Some have a few close
// neighbours.
std::vector<Fraction> rootsInRow(Random& random, Word count) {
  std::vector<Fraction> roots;
  const Word denominator = 3 + random.below(2);
  for (auto k = -static_cast<slong>(random.below(count / 2)); roots.size() < count; ++k) {
    auto q = resultOf<Fraction>(fmpq_set_si, k, denominator);
    roots.push_back(q);
    auto gap = resultOf<Fraction>(fmpq_set_si, 1, 9);
    for (Word close = random.below(16) == 0 ? random.below(5) : 0; close > 0; --close) {
      fmpq_div_2exp(gap, gap, 1 + random.below(30));
      fmpq_add(q, q, gap);
      roots.push_back(q);
    }
  }
  return roots;
}

TEST(Roots, LongRowsOfRootsAreIsolatedAndRefined) {
  const Context context;
  Random random;
  for (int round = rounds(8); round > 0; --round) {
    const std::vector<Fraction> planted = rootsInRow(random, 50 + random.below(150));
    IntegerPoly f;
    fmpz_poly_cyclotomic(f, 3 + random.below(30));
    for (const Fraction& q : planted)
      f = IntegerPolys::mul(f, resultOf<IntegerPoly>(fmpz_poly_product_roots_fmpq_vec, q, 1));
    // As in a fibre, these coefficients are never exact, and lose bits of their own.
    const auto blurred = [&f](slong precision) {
      Balls c;
      for (slong i = fmpz_is_zero(f->coeffs); i < f->length; ++i) {
        arb_const_pi(c.emplace_back(), precision * 3 / 4);
        arb_mul_fmpz(c.back(), c.back(), f->coeffs + i, precision);
      }
      return c;
    };
    const bool exact = round % 2 == 0;
    std::vector<RealRoot> roots =
        exact ? realRoots(context, f) : realRoots(context, ballPolynomial(blurred));
    ASSERT_EQ(roots.size() + (exact ? 0 : 1), planted.size());
    auto root = roots.begin();
    for (const Fraction& q : planted) {
      if (!exact && fmpq_is_zero(q) != 0) continue;
      const slong bits = random.below(8) == 0 ? 1500 : 8 + static_cast<slong>(random.below(200));
      const Ball x = root++->ball(bits);
      ASSERT_TRUE(arb_contains_fmpq(x, q));
      ASSERT_GE(arb_rel_accuracy_bits(x), bits - 1);
    }
  }
}

}  // namespace
}  // namespace subresgb::test
