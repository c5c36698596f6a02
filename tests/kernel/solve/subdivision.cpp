// Subdivision against the exact route, on input that is made to be hard for it.
#include "kernel/solve/subdivision.h"

#include "kernel/quotient/rational_field.h"
#include "kernel/system/dense_route.h"
#include "tests/kernel/terms.h"

namespace subresgb::test {
namespace {

using Curves = std::array<TermList, 2>;

// Reads a polynomial in x and y, with FLINT's syntax.
TermList parsed(const std::string& text) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
  fmpz_mpoly_t f;
  fmpz_mpoly_init(f, ring);
  std::array names{"x", "y"};
  EXPECT_EQ(fmpz_mpoly_set_str_pretty(f, text.c_str(), names.data(), ring), 0) << text;
  TermList terms{2};
  for (slong t = 0; t < f->length; ++t) {
    std::array<Word, 2> m{};
    fmpz_mpoly_get_term_exp_ui(m.data(), f, t, ring);
    terms.push(integerAt(f->coeffs + t), m);
  }
  fmpz_mpoly_clear(f, ring);
  fmpz_mpoly_ctx_clear(ring);
  return terms;
}

// The number of real solutions, or -1 if subdivision gives up. An answer must be the exact route's.
int subdivided(const std::string& a, const std::string& b) {
  SCOPED_TRACE(a + ", " + b);
  constexpr slong kBits = 150;
  const Context context;
  const Curves curves{parsed(a), parsed(b)};
  const auto found = pointsBySubdivision(context, curves, kBits, 3e8);
  if (!found) return -1;
  const RationalField k(context);
  const auto rows = [&](const TermList& f) {
    return rowsOf(k, rearranged(overField(k, f), std::array<std::size_t, 2>{1, 0}));
  };
  const Pieces pieces = planePieces(k.polys(), mapped(curves, rows), Wanted::kReal);
  const auto agree = [](const SimplePoint& p, const RealPoint& q) {
    return p.bits() >= kBits && p.meets(q) && q.multiplicity() == 1 &&
           std::ranges::equal(p.box(), q.box(), {}, &Interval::isZero, &Interval::isZero);
  };
  EXPECT_TRUE(std::ranges::equal(*found, realPoints(context, pieces, 2 * kBits), agree));
  return static_cast<int>(found->size());
}

// A curve with all terms up to that total degree, or up to that degree in each variable.
std::string denseCurve(Random& random, Word degree, bool fillsSquare = false) {
  std::string text = "(0";
  for (Word i = 0; i <= degree; ++i) {
    for (Word j = 0; j <= (fillsSquare ? degree : degree - i); ++j) {
      text += (random.below(2) == 0 ? "+" : "-") + std::to_string(1 + random.below(999)) + "*x^" +
              std::to_string(i) + "*y^" + std::to_string(j);
    }
  }
  return text + ")";
}

std::string tenTo(int exponent) { return "10^" + std::to_string(exponent); }

TEST(Subdivision, SolvesDenseCurvesInEitherAtlas) {
  Random random;
  int solutions = 0;
  for (int round = rounds(60); round > 0; --round) {
    const std::string a = denseCurve(random, 1 + round % 13, round % 3 == 0);
    const int count = subdivided(a, denseCurve(random, 1 + round % 11, round % 3 == 0));
    EXPECT_GE(count, 0);
    solutions += count;
  }
  EXPECT_GT(solutions, 100);
}

TEST(Subdivision, FindsSolutionsOnAxesAndWhereChartsOverlap) {
  Random random;
  for (const std::string x : {"x", "(x-1)", "(x+1)", "(2*x-1)", "(x-2)"}) {
    for (const std::string y : {"y", "(y-1)", "(y+2)", "(x+y)"}) {
      const auto curve = [&] {
        std::string text = x + "*" + denseCurve(random, 4);
        return text.append("+" + y + "*" + denseCurve(random, 4));
      };
      const std::string a = curve();
      EXPECT_GT(subdivided(a, curve()), 0);
    }
  }
  // Two solutions on the axis x = 0, and one that is 10^-60 beside it.
  EXPECT_EQ(subdivided("y^2-y-1+x*(x+y)", "x*(x+3*y+7)+(y^2-y-1)*5"), 2);
  EXPECT_EQ(subdivided("10^60*x-y", "x+y-1"), 1);
}

// The first edges are at x = 21/8192 and y = -23/8192.
TEST(Subdivision, NeverLosesASolutionOnAnEdge) {
  Random random;
  const auto through = [&](const std::string& x, const std::string& y) {
    std::array<std::string, 2> curves;
    for (std::string& f : curves) {
      f = x + "*" + denseCurve(random, 5);
      f += "+" + y + "*" + denseCurve(random, 5);
    }
    return subdivided(curves[0], curves[1]);
  };
  const auto beside = [](const std::string& line, int digits) {
    return "(" + tenTo(digits) + "*" + line + "+1)";
  };
  EXPECT_EQ(through("(8192*x-21)", "(8191*y-4000)"), -1);
  EXPECT_EQ(through("(8192*x-21)", "(8192*y+23)"), -1);
  for (int digits = 0; digits < 40; ++digits) {
    const int count = through(beside("(8192*x-21)", digits), beside("(8192*y+23)", digits));
    EXPECT_TRUE(count > 0 || (count == -1 && digits > 2)) << digits;
  }
}

TEST(Subdivision, TellsNearTangenciesOrGivesUp) {
  for (int digits = 1; digits <= 60; ++digits) {
    const std::string line = tenTo(digits) + "*(3*x+4*y-5)";
    for (const auto& [shift, expected] : {std::pair{"+1", 2}, {"-1", 0}}) {
      const int count = subdivided("x^2+y^2-1", line + shift);
      EXPECT_TRUE(count == expected || (count == -1 && digits > 6)) << digits;
    }
  }
}

TEST(Subdivision, GivesUpWhereOnlyTheExactRouteCanDecide) {
  // A tangency, and two solutions 10^-30 apart.
  EXPECT_EQ(subdivided("x^2+y^2-1", "3*x+4*y-5"), -1);
  EXPECT_EQ(subdivided("(3*x-y)*(10^30*(3*x-y)-1)", "x+y-1"), -1);
  // A real solution at infinity, and one that is nearly there.
  EXPECT_EQ(subdivided("(x-3*y)*(x+y)+1", "(x-3*y)*(x+2*y)+x"), -1);
  EXPECT_NE(subdivided("10^30*(x-3*y)+x-1", "x-3*y+1"), 0);
  // A common curve without real points, and two solutions with the same x.
  EXPECT_EQ(subdivided("(x^2+y^2+1)*(x-y)", "(x^2+y^2+1)*(x+y-1)"), -1);
  EXPECT_EQ(subdivided("(x^2+1)*(x-y)", "(x^2+1)*(x+y-1)"), -1);
  EXPECT_EQ(subdivided("3*x-1+y^2-y-1", "3*x-1-2*(y^2-y-1)"), -1);
}

TEST(Subdivision, CopesWithScalesAndWithSparseCurves) {
  EXPECT_EQ(subdivided("x^2+10^200*y^2-10^100", "x-10^100*y+10^49"), 2);
  EXPECT_EQ(subdivided("10*x^22+11*y^11-11*y", "10*y^22+11*x^11-11*x"), 2);
}

}  // namespace
}  // namespace subresgb::test
