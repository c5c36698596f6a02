#include <gtest/gtest.h>

#include <random>

#include "kernel/groebner/graded_rows.h"

namespace subresgb {
namespace {

// All monomials up to a weight, with random coefficients.
GradedRows::Row gradedCurve(const GradedRows& rows, Weights weights, std::size_t top, Word p,
                            std::mt19937_64& random) {
  Terms<Word> f{2};
  for (Word y = 0; weights.of({y, 0}) <= top; ++y) {
    for (Word x = 0; weights.of({y, x}) <= top; ++x)
      f.push(1 + random() % (p - 1), std::array{y, x});
  }
  return rows.read(sorted(f, PlaneOrdering{false, weights}.matrix()));
}

TEST(Buchberger, MeetsTheWeightedBezoutBoundWithAReducedBasis) {
  const Context context;
  std::mt19937_64 random(context.kernels().lanes);
  for (const Word p : {65521UL, 2147483647UL, 18446744073709551557UL}) {
    for (const Weights weights : {Weights{1, 1}, Weights{2, 3}, Weights{5, 1}}) {
      const WordField field(context, p);
      GradedRows rows(field, weights);
      std::vector curves{gradedCurve(rows, weights, 30, p, random),
                         gradedCurve(rows, weights, 60, p, random)};
      EXPECT_EQ(Buchberger(rows, curves).verify(), Outcome::kNoBasis);
      Buchberger run(rows, curves);
      ASSERT_EQ(run.complete(), Outcome::kBasis);

      std::size_t count = 0;
      for (auto s = run.stairs().begin() + 1; s != run.stairs().end(); ++s) {
        count += (s->corner.y - s[-1].corner.y) * s[-1].corner.x;
      }
      EXPECT_EQ(count * weights.x * weights.y, 30U * 60U);
      std::vector<GradedRows::Row> basis;
      for (const auto& stair : run.stairs()) {
        rows.forTerms(basis.emplace_back(stair.row), [&](const Corner& m, Word c) {
          EXPECT_TRUE(m == stair.corner ? c == 1
                                        : run.stairs().divisorOf(std::array{m.y, m.x}) == nullptr);
        });
      }
      basis.insert(basis.end(), curves.begin(), curves.end());
      EXPECT_EQ(Buchberger(rows, basis).verify(), Outcome::kBasis);
    }
  }
}

}  // namespace
}  // namespace subresgb
