// The routes to a basis, through the public header.
#include "tests/kernel/terms.h"

namespace subresgb::test {
namespace {

// A reduced basis is unique, so it does not matter which generators, and which route, lead to it.
TEST(System, EveryOrderingLeadsToEveryOther) {
  Random random;
  for (int round = rounds(8); round > 0; --round) {
    const std::size_t n = 2 + round % 2;
    const Word p = round % 4 < 2 ? 0 : 32003;
    const auto equation = [&](std::size_t v) {
      return sparseEquation(random, n, v, n == 2 ? 5 : 2 + v % 2);
    };
    const std::vector<TermList> generators = mapped(firstIndices(n), equation);
    const std::vector<TermList> lex = groebnerBasis(generators, Ordering::lex(n), p);
    for (const Ordering& ordering : someOrderings(n)) {
      const std::vector<TermList> basis = groebnerBasis(generators, ordering, p);
      ASSERT_TRUE(areEqual(basis, groebnerBasis(lex, ordering, p)));
      ASSERT_TRUE(areEqual(lex, groebnerBasis(basis, Ordering::lex(n), p)));
    }
  }
}

TEST(System, PowersLeaveTheRadicalAsItIs) {
  Random random;
  for (const Word p : {0, 2, 5, 32003}) {
    for (const std::size_t n : {1, 2, 3}) {
      const auto equation = [&](std::size_t v) { return sparseEquation(random, n, v, 2); };
      const std::vector<TermList> generators = mapped(firstIndices(n), equation);
      std::vector<TermList> larger = generators;
      larger[0] = productOf(larger[0], larger[0]);
      const Ordering dp = Ordering::byDegree(n);
      ASSERT_TRUE(areEqual(radical(larger, dp, p), radical(generators, dp, p)));
      ASSERT_FALSE(areEqual(radical(larger, dp, p), groebnerBasis(larger, dp, p)));
    }
  }
}

TEST(System, TheResultantLiesInTheIdeal) {
  Random random;
  for (const Word p : {0, 3}) {
    std::vector generators{sparseEquation(random, 3, 0, 3), sparseEquation(random, 3, 0, 2)};
    const std::vector<TermList> basis = groebnerBasis(generators, Ordering::byDegree(3), p);
    generators.push_back(resultant(generators[0], generators[1], p));
    EXPECT_EQ(generators.back().degree(0), 0);
    EXPECT_FALSE(generators.back().empty());
    EXPECT_TRUE(areEqual(groebnerBasis(generators, Ordering::byDegree(3), p), basis));
  }
}

TEST(System, BadInputIsRefused) {
  const TermList line = polynomial({{1, {1, 0}}, {-1, {0, 1}}});
  EXPECT_THROW(groebnerBasis({line}, Ordering::lex(3)), InputError);
  EXPECT_THROW(groebnerBasis({line}, Ordering::lex(2), 6), InputError);
  EXPECT_THROW(groebnerBasis({line}, Ordering(2, std::vector<Ordering::Key>{{-1, 0}, {0, 1}})),
               InputError);
  EXPECT_THROW(solutions({line}, 53), InputError);
  EXPECT_THROW(topology(polynomial({{1, {1, 0}}, {-1, {1, 0}}})), InputError);
}

}  // namespace
}  // namespace subresgb::test
