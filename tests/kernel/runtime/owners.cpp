// The owners of numbers convert to pointers, which must play no part in comparing them.
#include <algorithm>

#include "kernel/runtime/balls.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Their conversions to pointers must not let addresses be compared.
static_assert(!std::equality_comparable<Integer> && !std::equality_comparable<Ball>);

TEST(Owners, NumbersAreSortedByValue) {
  std::vector<Fraction> fractions{ratio(1, 2), ratio(1, 3), ratio(-7)};
  std::ranges::sort(fractions);
  EXPECT_TRUE(fractions == (std::vector{ratio(-7), ratio(1, 3), ratio(1, 2)}));
  std::ranges::sort(fractions, std::greater<>());
  EXPECT_TRUE(fractions == (std::vector{ratio(1, 2), ratio(1, 3), ratio(-7)}));
  std::vector<Float> floats{dyadic(1, 3), dyadic(1, -3), dyadic(-1, 9)};
  std::ranges::sort(floats);
  EXPECT_TRUE(floats == (std::vector{dyadic(-1, 9), dyadic(1, -3), dyadic(1, 3)}));
}

}  // namespace
}  // namespace subresgb::test
