// The routes through primes against exact arithmetic in Q[x].
#include "kernel/domain/integer_polys.h"
#include "kernel/ideal/bases.h"
#include "kernel/modular/lifted_polys.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

TEST(Modular, MultiplesAreToldFromNearMisses) {
  const Context context;
  Random random;
  const auto poly = [&](slong length, std::size_t words) {
    IntegerPoly f;
    for (slong i = 0; i < length; ++i) fmpz_poly_set_coeff_fmpz(f, i, random.integer(words));
    fmpz_poly_set_coeff_ui(f, length, 3);
    return f;
  };
  for (int round = rounds(200); round > 0; --round) {
    const IntegerPoly large = poly(random.below(12), random.length(700));
    const IntegerPoly small = poly(1 + random.below(8), random.below(3));
    IntegerPoly product;
    fmpz_poly_mul(product, large, small);
    ASSERT_TRUE(fmpz_poly_equal(IntegerPolys::mul(large, small), product));
    ASSERT_TRUE(IntegerPolys(context).quotient(product, small).has_value());
    fmpz* const c = product->coeffs + random.below(product->length);
    fmpz_add_ui(c, c, 1);
    IntegerPoly quotient;
    ASSERT_EQ(IntegerPolys(context).quotient(product, small).has_value(),
              fmpz_poly_divides(quotient, product, small) != 0);
  }
}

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

TEST(Modular, ASearchOutlivesWrongImagesOfTheRightShape) {
  const Context context;
  const LiftedPolys d(context);
  for (const std::size_t spoilt : {0, 1, 5}) {
    const Word unlucky = d.places()[spoilt].field().prime();
    const RationalPoly answer = power(d, d.constant(7), 200);
    const IntegerPoly integer = RationalPolys::primitive(d.add(answer, line(d, 0)));
    const auto image = [&](const Embedding& embed) -> std::optional<Image> {
      return Image{{}, {embed.d.field().prime() == unlucky ? WordPoly{12345, 1} : embed(integer)}};
    };
    RationalPoly found;
    d.search("", image, [&](const Shape& /*shape*/, std::vector<RationalPoly>& guess) {
      found = guess.front();
      return fmpq_poly_equal(found, RationalPolys::fromIntegers(integer)) != 0;
    });
    EXPECT_TRUE(fmpq_poly_equal(d.coefficient(found, 0), answer));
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
