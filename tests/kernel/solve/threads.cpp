// The solvers and the sweep, with a thread for every loop. ThreadSanitizer runs these.
#include "kernel/curve/picture.h"
#include "kernel/solve/complex_points.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

struct IntegerTerm {
  slong coefficient;
  slong x;
  std::size_t y;
};

PlanePoly planePoly(const LiftedPolys& q, std::initializer_list<IntegerTerm> terms) {
  PlanePoly f;
  for (const auto& [coefficient, x, y] : terms) {
    IntegerPoly term;
    fmpz_poly_set_coeff_si(term, x, coefficient);
    f = add(q, f, {RationalPolys::fromIntegers(std::move(term))}, y);
  }
  return f;
}

// The numbers of real solutions and of the others.
std::pair<std::size_t, std::size_t> countSolutions(const LiftedPolys& q, const PlanePoly& f,
                                                   const PlanePoly& g) {
  const Pieces pieces = planePieces(q, {f, g}, Wanted::kAll);
  return {realPoints(q.context(), pieces, 300).size(),
          nonrealPoints(q.context(), pieces, 300).size()};
}

TEST(Threads, SolveRandomCurves) {
  const Context one;
  const Context many(kernelsNamed(""), nullptr, 4, 1);
  const LiftedPolys q(many);
  Random random;
  for (const std::size_t degree : {3, 6}) {
    const PlanePoly f = random.curve(q, degree, degree, 1000);
    const PlanePoly g = random.curve(q, degree, degree, 1000);
    const auto counts = countSolutions(q, f, g);
    EXPECT_EQ(counts.first + counts.second, 2 * degree * degree);
    EXPECT_EQ(counts, countSolutions(LiftedPolys(one), f, g));
  }
}

// x^4 = 2 has two real roots, and y^6 = x^2 + 1 has two over each of them.
TEST(Threads, SolveCrowdedFibres) {
  const Context context(kernelsNamed(""), nullptr, 4, 1);
  const LiftedPolys q(context);
  const auto [real, others] = countSolutions(q, planePoly(q, {{1, 4, 0}, {-2, 0, 0}}),
                                             planePoly(q, {{1, 0, 6}, {-1, 2, 0}, {-1, 0, 0}}));
  EXPECT_EQ(real, 4);
  EXPECT_EQ(others, 20);
}

// Three unit circles in a row cross in four points, and the outer two touch.
TEST(Threads, SweepAndDraw) {
  const Context context(kernelsNamed(""), nullptr, 4, 1);
  const LiftedPolys q(context);
  PlanePoly f{q.one()};
  for (const slong c : {-1, 0, 1}) {
    f = multiply(q, f, planePoly(q, {{1, 2, 0}, {-2 * c, 1, 0}, {1, 0, 2}, {c * c - 1, 0, 0}}));
  }
  const Graph graph(context, sweep(q, f, 64));
  EXPECT_EQ(std::ranges::count(graph.vertices, Vertex::Kind::kSingular, &Vertex::kind), 5);
  EXPECT_EQ(graph.edges.size(), graph.vertices.size() + 5);
  const Picture drawn = picture(q, {f, planePoly(q, {{1, 0, 1}})}, std::nullopt);
  EXPECT_EQ(drawn.curves.front().singular.size(), 5);
  EXPECT_EQ(drawn.solutions.size(), 5);
}

}  // namespace
}  // namespace subresgb::test
