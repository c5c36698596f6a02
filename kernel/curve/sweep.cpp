#include "kernel/curve/sweep.h"

#include <algorithm>

namespace subresgb {
namespace {

// A little beyond x, on that side.
Float beyond(const Float& x, int side) {
  const Float step = dyadic(side, std::max<slong>(exponentOf(x) - 1, 0));
  return resultOf<Float>(arf_add, step, x, 8, side < 0 ? ARF_RND_FLOOR : ARF_RND_CEIL);
}

// Finds a shear, stores it and the sheared curve, and returns the critical points. The first shears
// are given up if a symmetry makes them hard.
Pieces criticalPieces(const LiftedPolys& q, const PlanePoly& f, Sweep& result) {
  for (int attempts = 0;; result.shear = nextShear(result.shear)) {
    const PlanePoly moved = alongShear(q, f, result.shear);
    if (q.size(moved.back()) > 0) continue;
    const PlanePoly g = reducedInY(q, moved);
    std::optional<Pieces> pieces = piecesAlong(q, {g, derivativeInY(q, g)}, 0, Wanted::kReal,
                                               ++attempts > 1 && result.shear > 1);
    if (!pieces) {
      result.shear = std::max<slong>(result.shear, 1);
      continue;
    }
    result.curve = RationalPolys::primitive(g);
    return std::move(*pieces);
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
  RegularFibre fibre{std::move(t), {}};
  for (const Ball& y : disjointBalls([&](slong goal) { return ballsOf(roots, goal); }, bits)) {
    fibre.heights.push_back(midpointOf(y));
  }
  return fibre;
}

Sweep sweep(const LiftedPolys& q, const PlanePoly& f, slong bits) {
  const Context& context = q.context();
  Sweep result;
  const Pieces pieces = criticalPieces(q, f, result);
  std::vector<RealPoint> points = realPoints(context, pieces, bits);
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

}  // namespace subresgb
