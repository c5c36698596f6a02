// The circle x^2 + y^2 = 4 and the hyperbola x y = 1, without Singular.
#include <cstdio>

#include "kernel/subresgb.h"

int main() {
  using namespace subresgb;
  const TermList circle = polynomial({{1, {2, 0}}, {1, {0, 2}}, {-4, {0, 0}}});
  const TermList hyperbola = polynomial({{1, {1, 1}}, {-1, {0, 0}}});

  const std::vector<TermList> basis = groebnerBasis({circle, hyperbola}, Ordering::lex(2));
  std::printf("%zu elements; the first has degree %lu\n", basis.size(), basis[0].degree());
  std::printf("the resultant has %zu terms\n", resultant(circle, hyperbola).size());

  const auto real = [](const Complex& z) {
    return arf_get_d(arb_midref(acb_realref(z.get())), ARF_RND_NEAR);
  };
  for (const Point<Complex>& point : solutions({circle, hyperbola}, 53, Wanted::kReal)) {
    std::printf("(%.3f, %.3f)\n", real(point.coordinates[0]), real(point.coordinates[1]));
  }

  const Graph graph = topology(circle);
  if (graph.edges.size() == graph.vertices.size()) {
    std::printf("the circle is a cycle with %zu edges\n", graph.edges.size());
  }
}
