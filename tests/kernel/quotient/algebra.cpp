#include "kernel/quotient/rational_field.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// x_i^(sizes[i]) is a random combination of the monomials below it in the box: a lex basis.
Presentation<WordPoly> randomTower(Random& random, Word p, const Exponents& sizes) {
  Presentation<WordPoly> basis;
  for (std::size_t v = 0; v < sizes.size(); ++v) {
    basis.corners.push_back(purePower(sizes.size(), v, sizes[v]));
  }
  basis.standard = standardMonomials(basis.corners);
  std::ranges::sort(basis.standard);
  for (const Exponents& corner : basis.corners) {
    WordPoly& tail = basis.tails.emplace_back();
    for (const Exponents& m : basis.standard) tail.push_back(m < corner ? random.below(p) : 0);
  }
  return basis;
}

Target reversedLex() {
  return Target(Ordering::lex(3).rearranged(std::array<std::size_t, 3>{2, 1, 0}));
}

TEST(Quotient, CountsStandardMonomials) {
  const Context context;
  const Monomials corners{{3, 0, 0}, {0, 4, 0}, {0, 0, 2}, {1, 1, 1}, {2, 2, 0}};
  EXPECT_EQ(fmpz_get_si(countStandard(context, corners).value()), 16);
  EXPECT_EQ(standardMonomials(corners).size(), 16);
  const Monomials axes{{1, 1, 0}, {0, 1, 1}, {1, 0, 1}};
  EXPECT_FALSE(countStandard(context, axes).has_value());
  EXPECT_EQ(dimensionOf(context, axes), 1);
  EXPECT_EQ(dimensionOf(context, {{1, 1, 1}}), 2);
}

// There by a Krylov sequence where that works, and back by elimination.
TEST(Quotient, ChangeOfOrderingComesBack) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const PrimeField k(d);
    const Presentation<WordPoly> tower = randomTower(random, k.order(), {3, 4, 5});
    Quotient<PrimeField> algebra(k, tower);
    const Presentation<WordPoly> other = reordered(algebra, reversedLex());
    ASSERT_EQ(other.tails, fglm(algebra, reversedLex()).tails);
    Quotient<PrimeField> again(k, other);
    Presentation<WordPoly> back = fglm(again, {Ordering::lex(3), {0, 1, 2}});
    std::ranges::reverse(back.tails);
    ASSERT_EQ(back.tails, tower.tails);
  });
}

// Cayley and Hamilton.
TEST(Quotient, ParametrizationAnnihilates) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const PrimeField k(d);
    Quotient<PrimeField> algebra(k, randomTower(random, k.order(), {2, 3, 3}));
    const auto found = parametrized(algebra, {Ordering::lex(3), {0, 1, 2}});
    ASSERT_TRUE(found || k.order() < algebra.degree());
    if (!found) return;
    ASSERT_EQ(found->m.size(), algebra.degree() + 1);
    const Multiplier<PrimeField> t(algebra, found->t);
    EXPECT_TRUE(divides(d, Krylov<PrimeField>(k, t.matrix, algebra.one()).minimal, found->m));
  });
}

}  // namespace
}  // namespace subresgb::test
