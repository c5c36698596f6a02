// The paper's algorithm against linear algebra, and the half-gcd against planted gcds.
#include "kernel/basis/normal_form.h"
#include "kernel/basis/split.h"
#include "kernel/domain/integers.h"
#include "kernel/euclid/staircase.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

using Poly = YPoly<WordPolys>;

// The dimension of F_p[x, y] / <T, a, b> for a monic a, from the rank of the multiplication by b.
Degree colengthByRank(const WordPolys& d, const Poly& a, const Poly& b, const WordPoly& modulus) {
  const Residues ring(d, modulus);
  const Degree width = d.size(modulus);
  const Degree size = width * degree(a);
  nmod_mat_t matrix;
  nmod_mat_init(matrix, size, size, d.field().prime());
  const AtExit clear([&] { nmod_mat_clear(matrix); });
  for (Degree row = 0; row < size; ++row) {
    const Poly monomial = shifted(Poly{shifted(d.one(), row % width)}, row / width);
    const Poly image = ring.remainder(ring.multiply(monomial, ring.reduced(b)), ring.reduced(a));
    for (Degree j = 0; j <= degree(image); ++j) {
      for (Degree i = 0; i <= degree(image[j]); ++i) {
        nmod_mat_entry(matrix, row, j * width + i) = image[j][i];
      }
    }
  }
  return size - nmod_mat_rank(matrix);
}

TEST(Euclid, BasesHaveTheRightColength) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(25); round > 0; --round) {
      const WordPoly p = d.mul(line(d, 0), round % 2 == 0 ? line(d, 1) : WordPoly{1, 1, 1});
      const WordPoly modulus =
          d.mul(power(d, p, 1 + random.below(4)), power(d, line(d, 1), random.below(3)));
      const Poly a = branches(d, random, p, 1 + random.below(5));
      Poly b = add(d, branches(d, random, p, random.below(5)), {p}, 5 * random.below(2));
      b = scaled(d, b, power(d, line(d, 1), random.below(3)));
      Family<WordPolys> family = subresToGBD5(d, {a, b}, modulus);
      Family<WordPolys> regrouped;
      for (auto& [staircase, member] : canonicalFamily(d, family)) regrouped.push_back(member);
      const auto basis = reducedBasis(d, expanded(d, merged(d, std::span(family))));
      ASSERT_TRUE(isBasis(d, basis));
      ASSERT_TRUE(containsAll(d, basis, {a, b, {modulus}}));
      ASSERT_EQ(colength(d, basis), colengthByRank(d, a, b, modulus));
      ASSERT_EQ(reducedBasis(d, expanded(d, merged(d, std::span(regrouped)))), basis);
    }
  });
}

TEST(Euclid, HalfGcdStopsAtASplitting) {
  const Context context;
  const WordPolys d(context, 65521);
  Random random;
  // Modulo x and x + 1 the gcds have different degrees, far below those of the input.
  const auto monic = [&](std::size_t n) { return add(d, random.curve(d, n - 1, 0), {d.one()}, n); };
  const Column<Poly> gcds{monic(70), monic(20)};
  const auto glued = [&](std::size_t n) {
    return add(d, scaled(d, multiply(d, gcds[0], monic(n - 70)), line(d, 1)),
               scaled(d, multiply(d, gcds[1], monic(n - 20)), line(d, 0)));
  };
  const auto family = subresToGBD5(d, {glued(300), glued(290)}, d.mul(line(d, 0), line(d, 1)));
  ASSERT_EQ(family.size(), 2);
  for (const auto& member : family) EXPECT_EQ(member.back().g, gcds.at(member.front().h.front()));
}

TEST(Euclid, CommonRootModuloAComposite) {
  const Context context;
  const Integers d(context, Integers::Range::kNonNegative);
  const Integer n = d.mul(toInteger(2305843009213693951), toInteger(2147483647));
  const Residues ring(d, n);
  const auto message = [&](slong shift) {
    YPoly<Integers> f{d.one()};
    for (int i = 0; i < 257; ++i) f = ring.multiply(f, YPoly<Integers>{toInteger(shift), d.one()});
    return ring.reduced(subtract(d, f, {power(d, toInteger(12345 + shift), 257)}));
  };
  const auto family = subresToGBD5(d, {message(0), message(1)}, n);
  ASSERT_EQ(family.size(), 1);
  EXPECT_TRUE(equal(d, family[0].back().g, {d.sub(n, toInteger(12345)), d.one()}));
}

TEST(Basis, TellsABasisFromANearMiss) {
  const Context context;
  const WordPolys d(context, 7);
  const Poly square{{0, 0, 1}};
  const Poly mixed{{}, {0, 1}};
  EXPECT_TRUE(asBasis(d, {{{0, 1}, {}, {1}}, square, mixed}).has_value());
  EXPECT_FALSE(asBasis(d, {{{1}, {}, {1}}, square, mixed}).has_value());
}

TEST(Basis, MergeRefusesACommonFactor) {
  const Context context;
  const WordPolys d(context, 7);
  Family<WordPolys> family{{{line(d, 0), {d.one()}}}, {{power(d, line(d, 0), 2), {d.one()}}}};
  EXPECT_THROW(merged(d, std::span(family)), InputError);
}

}  // namespace
}  // namespace subresgb::test
