// A real curve, cut by vertical lines into strips in which it is a stack of graphs.
//
// A shear t = x + c y first makes the squarefree f monic in y, which rids it of vertical lines and
// asymptotes. Branches then meet or turn only at the real solutions of f = df/dy = 0.
#pragma once

#include "kernel/solve/plane.h"

namespace subresgb {

struct FibrePoint {
  Float y;  // the order of these is the true one
  bool critical = false;
  bool singular = false;
};

// The points on a line through critical points, from below.
struct CriticalFibre {
  Interval t;
  std::vector<FibrePoint> points;
  // For each branch of the strip on the left and on the right, the point at which it ends.
  std::array<std::vector<std::size_t>, 2> ends;
};

struct RegularFibre {
  Float t;
  std::vector<Float> heights;
};

struct Sweep {
  slong shear = 0;
  std::vector<IntegerPoly> curve;  // in t and y
  // Strip k lies between the critical fibres k - 1 and k.
  std::vector<RegularFibre> strips;
  std::vector<CriticalFibre> fibres;
};

// The first and dearest part of a sweep, for a nonzero f: the shear and the critical points.
struct CriticalPoints {
  slong shear = 0;
  std::vector<IntegerPoly> curve;
  std::unique_ptr<const Pieces> pieces;
  std::vector<RealPoint> points;  // in t and y; they refer to the pieces

  CriticalPoints(const LiftedPolys& q, const PlanePoly& f, slong bits);
};

// Returns the sweep, with coordinates of that relative accuracy.
Sweep sweep(const Context& context, CriticalPoints& critical, slong bits);
Sweep sweep(const LiftedPolys& q, const PlanePoly& f, slong bits);

// Returns f without its repeated factors, and without those that are free of y.
PlanePoly reducedInY(const LiftedPolys& q, const PlanePoly& f);

// Returns the points of the curve over a t that is not critical.
RegularFibre regularFibre(const Context& context, const Sweep& sweep, Float t, slong bits);

// A number with few bits in the middle half of the interval.
Float shortBetween(const Float& low, const Float& high);

// A multiple of f(t, y) in Z[y].
IntegerPoly exactFibre(std::span<const IntegerPoly> f, const Float& t);

// Calls `balls` for distinct numbers, with a rising accuracy, until its results are disjoint.
Balls disjointBalls(const std::function<Balls(slong)>& balls, slong bits);

// Fills in the points and the ends, given the critical points and the strips on both sides.
void resolveFibre(const Context& context, const std::vector<IntegerPoly>& f,
                  std::span<RealPoint> critical, std::array<const RegularFibre*, 2> strips,
                  slong bits, CriticalFibre& fibre);

struct Position {
  Float x;
  Float y;
};

// Undoes the shear.
Position positionOf(slong shear, const Float& t, const Float& y);

struct Vertex {
  enum class Kind { kRegular, kSingular, kEnd };

  Position position;
  Kind kind;
};

using Edge = std::array<int, 2>;

// A graph with straight edges that is isotopic to the curve. Edges join neighbouring lines of the
// sweep and keep the order on them, so they do not cross.
struct Graph {
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<int> strips;  // the vertex of each strip's lowest branch, which the others follow

  Graph(const Context& context, const Sweep& sweep);
};

// The vertices of each connected component.
std::vector<std::vector<int>> connectedComponents(std::size_t vertices,
                                                  std::span<const Edge> edges);

}  // namespace subresgb
