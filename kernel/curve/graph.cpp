#include "kernel/curve/graph.h"

#include <numeric>

namespace subresgb {

Position positionOf(const Sweep& sweep, const Float& t, const Float& y) {
  Position position{t, y};
  arf_submul_si(position.x, y, sweep.shear, ARF_PREC_EXACT, ARF_RND_DOWN);
  return position;
}

Graph::Graph(const Context& context, const Sweep& sweep) {
  using enum Vertex::Kind;
  const auto addStrip = [&](const Float& t, const std::vector<Float>& heights, bool isOuter) {
    const auto first = static_cast<int>(vertices.size());
    for (const Float& y : heights)
      vertices.push_back({positionOf(sweep, t, y), isOuter ? kEnd : kRegular});
    return first;
  };
  const RegularFibre& leftmost = sweep.strips.front();
  int left = addStrip(leftmost.t, leftmost.heights, true);
  for (std::size_t k = 0; k < sweep.fibres.size(); ++k) {
    const auto& [span, points, ends] = sweep.fibres[k];
    const auto first = static_cast<int>(vertices.size());
    const Float t = dyadic(span.low + span.high, -1);
    for (const FibrePoint& p : points)
      vertices.push_back({positionOf(sweep, t, p.y), p.singular ? kSingular : kRegular});
    for (const std::size_t end : ends[0]) edges.push_back({left++, first + static_cast<int>(end)});
    const RegularFibre& next = sweep.strips[k + 1];
    int right = left = addStrip(next.t, next.heights, k + 1 == sweep.fibres.size());
    for (const std::size_t end : ends[1]) edges.push_back({first + static_cast<int>(end), right++});
  }
  if (!sweep.fibres.empty()) return;
  // A single strip gives both ends of its branches.
  const Float one = dyadic(1, 0);
  const int count = addStrip(one, regularFibre(context, sweep, one, 53).heights, true);
  for (int i = 0; i < count; ++i) edges.push_back({i, count + i});
}

std::vector<std::vector<int>> connectedComponents(std::size_t vertices,
                                                  std::span<const Edge> edges) {
  std::vector<int> parent(vertices);
  std::iota(parent.begin(), parent.end(), 0);
  const auto rootOf = [&](int v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  for (const auto& [a, b] : edges) {
    const int root = rootOf(a);
    parent[rootOf(b)] = root;
  }
  std::vector<std::vector<int>> components(vertices);
  for (int v = 0; v < std::ssize(parent); ++v) components[rootOf(v)].push_back(v);
  std::erase_if(components, [](const std::vector<int>& c) { return c.empty(); });
  return components;
}

}  // namespace subresgb
