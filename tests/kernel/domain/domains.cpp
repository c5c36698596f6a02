// The laws that the algorithms rely on, in every domain.
#include "kernel/domain/finite_polys.h"
#include "kernel/domain/integers.h"
#include "kernel/modular/lifted_polys.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

template <EuclideanDomain D>
void checkEuclid(const D& d, const ElemOf<D>& a, const ElemOf<D>& b) {
  if (d.size(b) <= 0) return;
  ElemOf<D> rest = a;
  ElemOf<D> quotient;
  d.divide(rest, b, &quotient);
  EXPECT_TRUE(d.isZero(d.sub(a, d.add(d.mul(quotient, b), rest))));
  EXPECT_TRUE(d.isZero(d.sub(rest, remainder(d, d.add(a, d.mul(b, b)), b))));
  EXPECT_TRUE(d.isZero(d.sub(a, exactQuotient(d, d.mul(a, b), b))));
  const ElemOf<D> g = d.gcd(a, b);
  EXPECT_TRUE(divides(d, g, a) && divides(d, g, b) && isOne(d, d.normalizer(g)));
  if (d.isZero(rest)) return;
  ElemOf<D> inverse;
  EXPECT_TRUE(d.isZero(d.sub(g, d.invert(rest, normal(d, b), inverse))));
  EXPECT_TRUE(!isUnit(d, g) || divides(d, b, d.sub(d.mul(a, inverse), d.one())));
}

template <PolynomialDomain D>
void checkLaws(const D& d, Word bound) {
  Random random;
  for (int round = rounds(20); round > 0; --round) {
    checkEuclid(d, random.element(d, random.length(30), bound),
                random.element(d, random.length(20), bound));
    ElemOf<D> f = d.one();
    for (int i = 0; i < 3; ++i) {
      const ElemOf<D> base = random.element(d, 2 + random.below(4), bound);
      if (!d.isZero(base)) f = d.mul(f, power(d, normal(d, base), 1 + random.below(7)));
    }
    if (d.size(f) == 0) continue;
    std::vector<Degree> radicals;
    for (const auto& parts : {d.squarefree(f), d.factor(f)}) {
      ElemOf<D> rest = f;
      radicals.push_back(0);
      for (const auto& [base, exponent] : parts) {
        rest = exactQuotient(d, rest, power(d, base, exponent));
        EXPECT_TRUE(isUnit(d, d.gcd(rest, base)));
        radicals.back() += d.size(base);
      }
      EXPECT_TRUE(isOne(d, rest));
    }
    EXPECT_EQ(radicals.front(), radicals.back());
  }
}

IntegerPoly polyOf(std::initializer_list<slong> coefficients) {
  IntegerPoly f;
  slong i = 0;
  for (const slong c : coefficients) fmpz_poly_set_coeff_si(f, i++, c);
  return f;
}

TEST(Domain, Words) {
  forEachField([](const WordPolys& d) { checkLaws(d, ~Word{0}); });
}

TEST(Domain, FiniteFields) {
  const Context context;
  Integer large;
  fmpz_setbit(large, 127);
  fmpz_sub_ui(large, large, 1);
  checkLaws(FinitePolys(context, toInteger(2), polyOf({1, 1, 1})), ~Word{0});
  checkLaws(FinitePolys(context, toInteger(2147483647), polyOf({1, 0, 1})), ~Word{0});
  checkLaws(FinitePolys(context, large, polyOf({0, 1})), ~Word{0});
  checkLaws(FinitePolys(context, toInteger(3), polyOf({1, 2, 0, 1})), ~Word{0});
}

TEST(Domain, CharacteristicZero) {
  const Context context;
  checkLaws(RationalPolys(context), 100);
  checkLaws(LiftedPolys(context), 100);
  checkLaws(LiftedPolys(context, polyOf({5, -1, 0, 1})), 100);
  checkLaws(LiftedPolys(context, polyOf({-1, -1, 0, 0, 0, 1})), 100);
}

TEST(Domain, Integers) {
  const Context context;
  for (const auto range : {Integers::Range::kSymmetric, Integers::Range::kNonNegative}) {
    for (slong a = -30; a <= 30; ++a) {
      for (slong b = -12; b <= 12; ++b)
        checkEuclid(Integers(context, range), toInteger(a), toInteger(b));
    }
  }
}

}  // namespace
}  // namespace subresgb::test
