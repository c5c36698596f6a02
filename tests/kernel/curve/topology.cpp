// Graphs of curves whose topology is known, and the windows and ticks of pictures.
#include "kernel/curve/landmarks.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

struct KnownCurve {
  const char* name;
  std::vector<std::vector<slong>> rows;  // entry i of row j is the coefficient of x^i y^j
  // Components, unbounded ends, singular points, and the Euler characteristic.
  std::array<Degree, 4> invariants;
};

std::array<Degree, 4> invariantsOfGraph(const Graph& graph) {
  return {std::ssize(connectedComponents(graph.vertices.size(), graph.edges)),
          std::ranges::count(graph.vertices, Vertex::Kind::kEnd, &Vertex::kind),
          std::ranges::count(graph.vertices, Vertex::Kind::kSingular, &Vertex::kind),
          std::ssize(graph.vertices) - std::ssize(graph.edges)};
}

// Neither a shear, nor exchanging x and y, nor squaring the equation changes the topology.
TEST(Curve, GraphsHaveTheKnownTopology) {
  const std::vector<KnownCurve> curves{
      {"empty", {{1, 0, 1}, {}, {1}}, {0, 0, 0, 0}},
      {"point", {{0, 0, 1}, {}, {1}}, {1, 0, 1, 1}},
      {"vertical lines", {{-1, 0, 1}}, {2, 4, 0, 2}},
      {"axes", {{}, {0, 1}}, {1, 4, 1, 1}},
      {"hyperbola", {{-1}, {0, 1}}, {2, 4, 0, 2}},
      {"node", {{0, 0, -1, -1}, {}, {1}}, {1, 2, 1, 0}},
      {"acnode", {{0, 0, 1, -1}, {}, {1}}, {2, 2, 1, 2}},
      {"cusp", {{0, 0, 0, -1}, {}, {1}}, {1, 2, 1, 1}},
      {"tacnode", {{0, 0, 0, 0, -1}, {}, {1}}, {1, 4, 1, 1}},
      {"lemniscate", {{0, 0, -1, 0, 1}, {}, {1, 0, 2}, {}, {1}}, {1, 0, 1, -1}},
      {"trefoil", {{0, 0, 0, -1, 1}, {}, {0, 3, 2}, {}, {1}}, {1, 0, 1, -2}},
      {"nested circles", {{4, 0, -5, 0, 1}, {}, {-5, 0, 2}, {}, {1}}, {2, 0, 0, 0}},
      {"Trott", {{81, 0, -225, 0, 144}, {}, {-225, 0, 350}, {}, {144}}, {4, 0, 0, 0}}};
  const Context context;
  const LiftedPolys q(context);
  for (const auto& [name, rows, invariants] : curves) {
    PlanePoly f(rows.size());
    for (std::size_t j = 0; j < rows.size(); ++j) {
      for (slong i = 0; i < std::ssize(rows[j]); ++i) fmpq_poly_set_coeff_si(f[j], i, rows[j][i]);
    }
    for (const slong shear : {0, 1, -2, 1000}) {
      const PlanePoly g = alongShear(q, f, shear);
      for (const PlanePoly& h : {g, transposed(q, g), multiply(q, g, g)}) {
        EXPECT_EQ(invariantsOfGraph(Graph(context, sweep(q, h, 64))), invariants)
            << name << " under the shear " << shear;
      }
    }
  }
}

// Tiny and huge ranges, near the origin and far from it.
TEST(Curve, WindowsHoldTheirLandmarksAndTicksNameTheirPlaces) {
  for (const double start : {0.0, -0.3, 7.0, 123456.789, -99999999.5}) {
    for (const double width : {0.001, 0.37, 1.0, 64.0, 3e12}) {
      SCOPED_TRACE(std::to_string(start) + " + " + std::to_string(width));
      std::array<Float, 2> ends;
      arf_set_d(ends[0], start);
      arf_set_d(ends[1], start + width);
      Landmarks landmarks(200);
      for (const Float& end : ends) landmarks.add(0, end);
      const auto [across, up] = landmarks.window();
      EXPECT_TRUE(fmpq_equal(across.length(), up.length()));
      const double left = across.place(toFraction(ends[0]));
      const double right = across.place(toFraction(ends[1]));
      EXPECT_TRUE(left > 0.05 && left < 0.25);
      EXPECT_NEAR(left + right, 1, 1e-9);

      Ticks ticks(across);
      EXPECT_TRUE(ticks.marks.size() >= 3 && ticks.marks.size() <= 10);
      std::erase(ticks.origin, ' ');
      const double offset = ticks.origin.empty() ? 0 : std::stod(ticks.origin);
      for (const auto& [place, label] : ticks.marks) {
        EXPECT_TRUE(place >= 0 && place <= 1);
        EXPECT_NEAR((std::stod(label) - offset - start) / width, (place - left) / (right - left),
                    1e-4);
      }
    }
  }
}

}  // namespace
}  // namespace subresgb::test
