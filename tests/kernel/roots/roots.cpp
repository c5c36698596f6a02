// Roots against planted ones, and against Sturm's count.
#include <set>

#include "kernel/domain/integer_polys.h"
#include "kernel/roots/complex_roots.h"
#include "kernel/roots/decimal.h"
#include "kernel/roots/real_roots.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Spread over many scales, or all within 2^-200 of one point.
Fraction plantedRoot(Random& random, Word style) {
  Fraction q;
  fmpq_set_si(q, static_cast<slong>(random.below(41)) - 20, 1 + random.below(4));
  if (style == 1) fmpq_mul_2exp(q, q, random.below(2000));
  if (style > 0) fmpq_div_2exp(q, q, style == 1 ? 1000 : 200 + 50 * random.below(3));
  if (style == 2) fmpq_add_si(q, q, 3);
  return q;
}

TEST(Roots, PlantedOnesAreFoundInOrder) {
  const Context context;
  Random random;
  const auto less = [](const Fraction& a, const Fraction& b) { return fmpq_cmp(a, b) < 0; };
  for (int round = rounds(60); round > 0; --round) {
    std::set<Fraction, decltype(less)> planted;
    for (Word count = 1 + random.below(12); count > 0; --count)
      planted.insert(plantedRoot(random, round % 3));
    IntegerPoly f;
    fmpz_poly_cyclotomic(f, 3 + random.below(30));
    for (const Fraction& q : planted) {
      IntegerPoly line;
      fmpz_poly_product_roots_fmpq_vec(line, q, 1);
      f = IntegerPolys::mul(f, line);
    }
    std::vector<RealRoot> roots = realRoots(context, f);
    ASSERT_EQ(roots.size(), planted.size());
    const std::vector<Fraction> rational = rationalRoots(context, f);
    ASSERT_EQ(rational.size(), planted.size());
    std::size_t i = 0;
    for (const Fraction& q : planted) {
      const Ball x = roots[i].ball(500);
      ASSERT_TRUE(arb_contains_fmpq(x, q));
      ASSERT_GE(arb_rel_accuracy_bits(x), 499);
      ASSERT_TRUE(fmpq_equal(rational[i++], q));
    }
  }
}

TEST(Roots, RealAndComplexOnesAddUp) {
  const Context context;
  const IntegerPolys z(context);
  Random random;
  for (int round = rounds(90); round > 0; --round) {
    IntegerPoly f;
    const auto n = static_cast<slong>(3 + random.length(40));
    if (round % 3 == 0) {
      fmpz_poly_chebyshev_t(f, 2 * n);
      fmpz_poly_set_coeff_si(f, 1, static_cast<slong>(random.below(5)));
    } else if (round % 3 == 1) {
      // Mignotte's: two roots very close to each other, real or not.
      fmpz_poly_set_coeff_si(f, n, random.below(2) == 0 ? 1 : -1);
      for (const auto& [i, c] : {std::pair(0, 2), {1, -4000}, {2, 2000000}})
        fmpz_poly_set_coeff_si(f, i, c);
    } else {
      for (slong i = 0; i <= n; ++i)
        fmpz_poly_set_coeff_si(f, i, 2 * static_cast<slong>(random.below(9)) - 9);
    }
    f = z.divideExactly(f, z.gcd(f, z.derivative(f)));
    std::vector<RealRoot> roots = realRoots(context, f);
    ASSERT_EQ(roots.size(), fmpz_poly_num_real_roots_sturm(f));

    Complexes coefficients(f->length);
    for (slong i = 0; i < f->length; ++i) acb_set_fmpz(coefficients[i], f->coeffs + i);
    ComplexRoots solver;
    std::optional<Complexes> upper;
    for (slong precision = 128; !upper; precision *= 2) {
      const Balls reals = ballsOf(roots, precision);
      upper = solver.isolate(context, coefficients, &reals, 64, precision);
    }
    ASSERT_EQ(2 * upper->size() + roots.size(), z.size(f));
    for (const Complex& root : *upper) ASSERT_TRUE(acb_contains_zero(valueAt(f, root, 1000)));
  }
}

TEST(Roots, DecimalsAreRoundedAndShort) {
  const auto text = [](slong numerator, Word denominator, slong digits) {
    Fraction q;
    fmpq_set_si(q, numerator, denominator);
    return decimal(q, digits);
  };
  EXPECT_EQ(text(-2, 3, 4), "-0.6667");
  EXPECT_EQ(text(99999, 10000, 3), "10");
  EXPECT_EQ(text(1200, 1, 10), "1200");
  EXPECT_EQ(text(125, 100000000, 10), "1.25e-6");
  EXPECT_EQ(text(30000000, 1, 3), "3e7");
}

}  // namespace
}  // namespace subresgb::test
