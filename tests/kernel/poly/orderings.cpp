#include "kernel/poly/corners.h"
#include "tests/kernel/terms.h"

namespace subresgb::test {
namespace {

TEST(Poly, AnOrderingIsTotalAndRespectsProducts) {
  Random random;
  const auto monomial = [&] {
    return Exponents{random.below(4), random.below(4), random.below(4)};
  };
  const std::vector<std::size_t> cycle{2, 0, 1};
  const auto moved = [](const Exponents& m) { return Exponents{m[2], m[0], m[1]}; };
  for (const Ordering& ordering : someOrderings(3)) {
    ASSERT_TRUE(ordering.isGlobal());
    for (int round = rounds(300); round > 0; --round) {
      Exponents a = monomial();
      Exponents b = monomial();
      const bool isLess = ordering.less(a, b);
      ASSERT_EQ(isLess != ordering.less(b, a), a != b);
      ASSERT_EQ(ordering.key(a) < ordering.key(b), isLess);
      ASSERT_EQ(ordering.rearranged(cycle).less(moved(a), moved(b)), isLess);
      a[round % 3] += 5;
      b[round % 3] += 5;
      ASSERT_EQ(ordering.less(a, b), isLess);
    }
  }
  EXPECT_FALSE(Ordering(2, std::vector<Ordering::Key>{{1, -1}, {0, 1}}).isGlobal());
  EXPECT_TRUE(Ordering::byDegree(3).rearranged(cycle).isByDegree(true));
  EXPECT_FALSE(Ordering::byDegree(3).isByDegree(false) || Ordering::lex(3).isByDegree());
}

TEST(Poly, WeightsOrderThePlaneAsTheMatrixDoes) {
  for (const Ordering& given : someOrderings(2)) {
    for (const Ordering& ordering : {given, given.rearranged(std::vector<std::size_t>{1, 0})}) {
      const auto [isSwapped, weights] = PlaneOrdering::of(ordering);
      for (Word k = 0; k < 625; ++k) {
        Exponents a{k % 5, k / 5 % 5};
        Exponents b{k / 25 % 5, k / 125};
        const bool isLess = ordering.less(a, b);
        if (isSwapped) std::ranges::reverse(a);
        if (isSwapped) std::ranges::reverse(b);
        ASSERT_EQ(weights.less(cornerOf(a), cornerOf(b)), isLess);
      }
    }
  }
}

TEST(Poly, CornersCountTheMonomialsUnderThem) {
  EXPECT_EQ(solutionCount(minimalCorners({{3, 0}, {1, 2}, {2, 2}, {0, 4}, {5, 5}})), 8);
  EXPECT_EQ(solutionCount(minimalCorners({{3, 1}, {0, 4}})), -1);
}

}  // namespace
}  // namespace subresgb::test
