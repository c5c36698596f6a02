#include "kernel/curve/picture.h"

#include <variant>

#include "kernel/curve/landmarks.h"

namespace subresgb {
namespace {

// Enough to find a window for features that are 10^-50 of their distance from the origin.
constexpr slong kLandmarkBits = 200;
constexpr double kSpeck = 0.004;

std::vector<Position> positionsOf(const std::vector<RealPoint>& points) {
  return mapped(points, [](const RealPoint& p) {
    return Position{p.box()[0].low, p.box()[1].low};
  });
}

// Returns the real solutions, apart from a curve that all generators may share.
std::vector<Position> isolatedSolutions(const LiftedPolys& q, std::vector<PlanePoly> generators,
                                        slong bits) {
  Pieces pieces;
  try {
    pieces = planePieces(q, generators, Wanted::kReal);
  } catch (const CommonCurve& common) {
    for (PlanePoly& f : generators) f = exactYQuotient(q, f, common.curve);
    pieces = planePieces(q, generators, Wanted::kReal);
  }
  return positionsOf(realPoints(q.context(), pieces, bits));
}

// The real solutions of g = dg/dy = 0. A variable of far lower degree is the cheaper to eliminate.
std::vector<Position> verticalTangents(const LiftedPolys& q, const PlanePoly& g, slong bits) {
  const PlanePoly slope = derivativeInY(q, g);
  if (2 * height(q, g) >= degree(g)) return isolatedSolutions(q, {g, slope}, bits);
  std::vector<Position> points =
      isolatedSolutions(q, {transposed(q, g), transposed(q, slope)}, bits);
  for (Position& p : points) std::swap(p.x, p.y);
  return points;
}

// The points with a tangent along an axis. They go to the landmarks too, with the singular points,
// and the lines and asymptotes along an axis.
std::vector<Position> turningPoints(const LiftedPolys& q, PlanePoly f,
                                    const CriticalPoints& critical, slong bits,
                                    Landmarks& landmarks) {
  for (const RealPoint& point : critical.points) {
    if (point.multiplicity() == point.piece().order) continue;
    const Position p = positionOf(critical.shear, point.box()[0].low, point.box()[1].low);
    landmarks.add(p, Landmarks::kMark, critical.shear);
  }
  std::vector<Position> turns;
  for (std::size_t axis = 0; axis < 2; ++axis, f = transposed(q, f)) {
    for (RealRoot& root :
         realRoots(q.context(), RationalPolys::primitive(squarefreePart(q, f.back())))) {
      landmarks.add(axis, midpointOf(root.ball(bits)));
    }
    const PlanePoly g = reducedInY(q, f);
    if (degree(g) == 0) continue;
    const bool known = axis == 0 && critical.shear == 0;
    for (Position& p : known ? positionsOf(critical.points) : verticalTangents(q, g, bits)) {
      if (axis == 1) std::swap(p.x, p.y);
      landmarks.add(p, Landmarks::kTurn);
      turns.push_back(std::move(p));
    }
  }
  return turns;
}

bool isBounded(const Graph& graph, const std::vector<int>& component) {
  return std::ranges::none_of(component,
                              [&](int v) { return graph.vertices[v].kind == Vertex::Kind::kEnd; });
}

// Widens the window until it has a vertex of each component that is not too far away. Returns
// whether the curve is bounded.
bool addComponents(const Context& context, const Sweep& sweep, Landmarks& landmarks) {
  const Graph graph(context, sweep);
  bool bounded = true;
  for (const auto& component : connectedComponents(graph.vertices.size(), graph.edges)) {
    bounded = bounded && isBounded(graph, component);
    const Window window = landmarks.window();
    const auto distance = [&](int v) {
      return std::abs(spotOf(window, graph.vertices[v].position) - Spot(0.5, 0.5));
    };
    const int nearest = *std::ranges::min_element(component, {}, distance);
    // A vertical line is a landmark already, and a shear puts its vertices anywhere along it.
    const auto across = [&](int v) { return spotOf(window, graph.vertices[v].position).real(); };
    const auto isAbove = [&](int v) { return std::abs(across(v) - across(nearest)) < 1e-9; };
    if (sweep.shear != 0 && !isBounded(graph, component) && isVisible({across(nearest), 0.5}) &&
        std::ranges::all_of(component, isAbove)) {
      continue;
    }
    if (distance(nearest) > 0.4)
      landmarks.add(graph.vertices[nearest].position, Landmarks::kPassing, sweep.shear);
  }
  return bounded;
}

// Adds the drawing of a curve, and counts what the window leaves out.
void addDrawing(const Context& context, const Sweep& sweep, std::vector<TracedStrip> strips,
                Picture& picture) {
  Drawing& result = picture.curves.emplace_back();
  const Graph graph(context, sweep);
  const auto spot = [&](int v) { return spotOf(picture.window, graph.vertices[v].position); };
  std::vector<bool> isSeen(graph.vertices.size());
  for (std::size_t k = 0; k < strips.size(); ++k) {
    append(result.strokes, std::move(strips[k].strokes));
    std::copy(strips[k].isSeen.begin(), strips[k].isSeen.end(), isSeen.begin() + graph.strips[k]);
  }
  for (const auto& component : connectedComponents(graph.vertices.size(), graph.edges)) {
    const Spot first = spot(component.front());
    const auto isNear = [&](int v) { return std::abs(spot(v) - first) < kSpeck; };
    if (isVisible(first) && isBounded(graph, component) && std::ranges::all_of(component, isNear))
      result.specks.push_back(first);
    if (std::ranges::none_of(component, [&](int v) { return isSeen[v] || isVisible(spot(v)); }))
      ++picture.outside.components;
    for (const int v : component) {
      if (graph.vertices[v].kind != Vertex::Kind::kSingular) continue;
      isVisible(spot(v)) ? result.singular.push_back(spot(v)) : void(++picture.outside.singular);
    }
  }
}

// Draws from points of that relative accuracy. If they are too coarse, returns a higher one.
std::variant<Picture, slong> pictureAt(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                                       const std::optional<Window>& window, slong bits) {
  const Context& context = q.context();
  Landmarks landmarks(bits);
  const std::vector<Position> solutions =
      curves.size() > 1 ? isolatedSolutions(q, curves, bits) : std::vector<Position>();
  for (const Position& p : solutions) landmarks.add(p, Landmarks::kSolution);
  std::vector<CriticalPoints> critical;
  const std::vector turns = mapped(curves, [&](const PlanePoly& f) {
    return turningPoints(q, f, critical.emplace_back(q, f, bits), bits, landmarks);
  });
  if (!window) landmarks.focus();
  const auto sweepsAt = [&](slong accuracy) {
    return mapped(critical, [&](CriticalPoints& c) { return sweep(context, c, accuracy); });
  };
  // Once the scale of the picture is known, the many other points need far fewer bits.
  const slong fibreBits =
      !window && landmarks.isSpread()
          ? std::min(bits, sweepBits(landmarks.window()) + threshold::kSpareBits)
          : bits;
  std::vector<Sweep> sweeps = sweepsAt(fibreBits);
  landmarks.coarsen(fibreBits);
  bool hasBounded = false;
  for (std::size_t i = 0; i < curves.size() && !window; ++i)
    hasBounded = addComponents(context, sweeps[i], landmarks) || hasBounded;

  Picture result{window ? *window : landmarks.windowFor(q, curves, hasBounded), {}, {}};
  const slong needed = sweepBits(result.window);
  if (needed > bits) return needed + needed / 8;
  if (needed > fibreBits) sweeps = sweepsAt(bits);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    auto strips = trace(context, sweeps[i], result.window, turns[i], bits);
    if (!strips) return 2 * bits;
    addDrawing(context, sweeps[i], std::move(*strips), result);
    for (const Position& p : turns[i])
      result.outside.turns |= !window && !isVisible(spotOf(result.window, p));
  }
  for (const Position& p : solutions) {
    if (const Spot s = spotOf(result.window, p); isVisible(s)) result.solutions.push_back(s);
  }
  result.outside.solutions = solutions.size() - result.solutions.size();
  return result;
}

}  // namespace

Picture picture(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                const std::optional<Window>& window) {
  std::variant<Picture, slong> attempt = window ? sweepBits(*window) : kLandmarkBits;
  while (const slong* bits = std::get_if<slong>(&attempt))
    attempt = pictureAt(q, curves, window, *bits);
  return std::get<Picture>(std::move(attempt));
}

}  // namespace subresgb
