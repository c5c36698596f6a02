// A graph with straight edges that is isotopic to a real curve.
#pragma once

#include "kernel/curve/sweep.h"

namespace subresgb {

struct Position {
  Float x;
  Float y;
};

// Undoes the shear.
Position positionOf(const Sweep& sweep, const Float& t, const Float& y);

struct Vertex {
  enum class Kind { kRegular, kSingular, kEnd };

  Position position;
  Kind kind;
};

using Edge = std::array<int, 2>;

// Edges join neighbouring lines of the sweep and keep the order on them, so they do not cross.
struct Graph {
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;

  Graph(const Context& context, const Sweep& sweep);
};

// The vertices of each connected component.
std::vector<std::vector<int>> connectedComponents(std::size_t vertices,
                                                  std::span<const Edge> edges);

}  // namespace subresgb
