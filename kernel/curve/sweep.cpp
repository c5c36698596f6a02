#include "kernel/curve/sweep.h"

#include "kernel/runtime/partition.h"

namespace subresgb {
namespace {

// A little beyond x, on that side.
Float beyond(const Float& x, int side) {
  const Float step = dyadic(side, std::max<slong>(exponentOf(x) - 1, 0));
  return resultOf<Float>(arf_add, step, x, 8, side < 0 ? ARF_RND_FLOOR : ARF_RND_CEIL);
}

// Finds a shear, stores it and the sheared curve, and returns the critical points. The first shears
// are given up if a symmetry makes them hard.
Pieces criticalPieces(const LiftedPolys& q, const PlanePoly& f, CriticalPoints& result) {
  for (int attempts = 0;; result.shear = nextShear(result.shear)) {
    const PlanePoly moved = alongShear(q, f, result.shear);
    if (q.size(moved.back()) > 0) continue;
    const PlanePoly g = reducedInY(q, moved);
    const bool must = ++attempts > 1 && result.shear > 1;
    if (auto pieces = piecesAlong(q, {g, derivativeInY(q, g)}, 0, Wanted::kReal, must)) {
      result.curve = RationalPolys::primitive(g);
      return std::move(*pieces);
    }
    result.shear = std::max<slong>(result.shear, 1);
  }
}

}  // namespace

PlanePoly reducedInY(const LiftedPolys& q, const PlanePoly& f) {
  return degree(f) == 0 ? PlanePoly{q.one()}
                        : exactYQuotient(q, f, q.commonFactor(f, derivativeInY(q, f)));
}

Float shortBetween(const Float& low, const Float& high) {
  const slong unit = exponentOf(high - low) - 2;
  const auto multiple =
      resultOf<Integer>(arf_get_fmpz, dyadic(low + high, -1 - unit), ARF_RND_NEAR);
  return resultOf<Float>(arf_set_fmpz_2exp, multiple, toInteger(unit));
}

RegularFibre regularFibre(const Context& context, const Sweep& sweep, Float t, slong bits) {
  std::vector<RealRoot> roots = realRoots(context, exactFibre(sweep.curve, t));
  const Balls heights = disjointBalls([&](slong goal) { return ballsOf(roots, goal); }, bits);
  return {std::move(t), mapped(heights, midpointOf)};
}

CriticalPoints::CriticalPoints(const LiftedPolys& q, const PlanePoly& f, slong bits)
    : pieces(std::make_unique<const Pieces>(criticalPieces(q, f, *this))),
      points(realPoints(q.context(), *pieces, bits)) {}

Sweep sweep(const LiftedPolys& q, const PlanePoly& f, slong bits) {
  CriticalPoints critical(q, f, bits);
  return sweep(q.context(), critical, bits);
}

Sweep sweep(const Context& context, CriticalPoints& critical, slong bits) {
  Sweep result{critical.shear, critical.curve, {}, {}};
  std::vector<RealPoint>& points = critical.points;
  std::vector<std::span<RealPoint>> groups;
  for (auto first = points.begin(), last = first; first != points.end(); first = last) {
    while (last != points.end() && last->box()[0].meets(first->box()[0])) ++last;
    groups.emplace_back(first, last);
    result.fibres.push_back({first->box()[0], {}, {}});
  }

  std::vector<CriticalFibre>& fibres = result.fibres;
  result.strips.resize(fibres.size() + 1);
  const std::size_t work = 2000 * result.curve.size() * result.curve.size() * fibres.size();
  context.forEach("strips", result.strips.size(), work, [&](std::size_t k) {
    Float t;
    if (k > 0 && k < fibres.size()) {
      t = shortBetween(fibres[k - 1].t.high, fibres[k].t.low);
    } else if (!fibres.empty()) {
      t = k == 0 ? beyond(fibres.front().t.low, -1) : beyond(fibres.back().t.high, 1);
    }
    result.strips[k] = regularFibre(context, result, std::move(t), bits);
  });
  context.forEach("critical fibres", fibres.size(), work, [&](std::size_t k) {
    resolveFibre(context, result.curve, groups[k], {&result.strips[k], &result.strips[k + 1]}, bits,
                 fibres[k]);
  });
  return result;
}

Position positionOf(slong shear, const Float& t, const Float& y) {
  Position position{t, y};
  arf_submul_si(position.x, y, shear, ARF_PREC_EXACT, ARF_RND_DOWN);
  return position;
}

Graph::Graph(const Context& context, const Sweep& sweep) {
  using enum Vertex::Kind;
  const auto addStrip = [&](const Float& t, const std::vector<Float>& heights, bool isOuter) {
    const int first = strips.emplace_back(static_cast<int>(vertices.size()));
    for (const Float& y : heights)
      vertices.push_back({positionOf(sweep.shear, t, y), isOuter ? kEnd : kRegular});
    return first;
  };
  const RegularFibre& leftmost = sweep.strips.front();
  int left = addStrip(leftmost.t, leftmost.heights, true);
  for (std::size_t k = 0; k < sweep.fibres.size(); ++k) {
    const auto& [span, points, ends] = sweep.fibres[k];
    const auto first = static_cast<int>(vertices.size());
    const Float t = dyadic(span.low + span.high, -1);
    for (const FibrePoint& p : points)
      vertices.push_back({positionOf(sweep.shear, t, p.y), p.singular ? kSingular : kRegular});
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
  Partition<int> components(vertices);
  for (const auto& [a, b] : edges) components.join(a, b);
  return components.classes();
}

}  // namespace subresgb
