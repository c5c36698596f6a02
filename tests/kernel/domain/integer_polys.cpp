// Z[x] against the schoolbook, on the runs of equal coefficients that break FLINT's product.
#include "kernel/domain/integer_polys.h"

#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// With a random lowest limb, so that it is primitive.
IntegerPoly runOf(Random& random, slong length, Word bits, bool negative) {
  IntegerPoly f;
  for (slong i = 0; i < length; ++i) {
    Integer c;
    fmpz_setbit(c, bits);
    fmpz_sub_ui(c, c, 1 + random.below(1000));
    if (negative) fmpz_neg(c, c);
    fmpz_poly_set_coeff_fmpz(f, i, c);
  }
  return f;
}

TEST(IntegerPolys, RunsAreMultipliedDividedAndFactored) {
  const Context context;
  const IntegerPolys z(context);
  Random random;
  for (const slong length : {8, 16, 17, 32, 64}) {
    for (Word bits = 314; bits < 320; ++bits) {
      const IntegerPoly f = runOf(random, length, 317, false);
      const IntegerPoly g = runOf(random, length + 16 * random.below(3), bits, true);
      IntegerPoly product;
      fmpz_poly_mul_classical(product, f, g);
      ASSERT_TRUE(fmpz_poly_equal(z.mul(f, g), product));
      ASSERT_TRUE(fmpz_poly_equal(z.quotient(product, g).value(), f));
      ASSERT_TRUE(fmpz_poly_equal(z.divideExactly(product, f), g));
      ASSERT_FALSE(z.quotient(z.sub(product, z.one()), g));
      ASSERT_TRUE(fmpz_poly_equal(z.gcd(product, z.sub(product, f)), z.primitive(f)));
      if (length <= 16) {
        ASSERT_EQ(z.factor(product).size(), 2);
      }
    }
  }
}

}  // namespace
}  // namespace subresgb::test
