// All points of a curve on a line through critical points, and the branches that end at each.
//
// A critical point is a root of f(t, y) of order k, one more than its order in the gcd with df/dy.
// Dividing these out leaves a polynomial whose real roots are simple. By Teissier's lemma, the
// point's multiplicity in <f, df/dy> is k - 1 plus its Milnor number, which tells if it is
// singular.
#include "kernel/curve/sweep.h"

namespace subresgb {
namespace {

std::vector<std::size_t> orderOfBalls(const Balls& balls) {
  std::vector<std::size_t> order = firstIndices(balls.size());
  std::ranges::sort(order, [&](std::size_t i, std::size_t j) {
    return arf_cmp(arb_midref(balls[i].get()), arb_midref(balls[j].get())) < 0;
  });
  return order;
}

SharedPolynomial withoutCriticalRoots(const std::vector<IntegerPoly>& f,
                                      std::span<RealPoint> critical) {
  return ballPolynomial([&f, critical](slong precision) {
    for (RealPoint& point : critical) point.refine(precision);
    Balls g = fibreAt(f, critical.front().box()[0].ball(), precision);
    for (const RealPoint& point : critical) {
      const Ball root = point.box()[1].ball();
      for (Degree k = 0; k <= point.piece().order; ++k) {
        for (std::size_t i = g.size() - 1; i > 1; --i) arb_addmul(g[i - 1], g[i], root, precision);
        g.erase(g.begin());
      }
    }
    return g;
  });
}

// Whether the curve meets the axis y = 0 in this fibre, at a point that is not critical.
bool meetsAxis(const Context& context, const std::vector<IntegerPoly>& f,
               std::span<RealPoint> critical) {
  const auto isOnAxis = [](const RealPoint& p) { return arb_is_zero(p.box()[1].ball()) != 0; };
  if (std::ranges::any_of(critical, isOnAxis)) return false;
  const IntegerPolys z(context);
  const IntegerPoly& base = critical.front().piece().base;
  const IntegerPoly common = z.gcd(base, f.front());
  return isRootOfFirst(critical.front().parameter(), common, z.divideExactly(base, common));
}

// The heights of the points that are not critical. No ball can tell that one is zero.
std::vector<RealRoot> regularHeights(const Context& context, const std::vector<IntegerPoly>& f,
                                     std::span<RealPoint> critical) {
  const SharedPolynomial g = withoutCriticalRoots(f, critical);
  if (signOf(g->at(0).front()) != 0 || !meetsAxis(context, f, critical))
    return realRoots(context, g);
  const auto withoutZero = [g](slong precision) {
    const Balls& c = g->at(precision);
    return Balls(c.begin() + 1, c.end());
  };
  std::vector<RealRoot> heights = realRoots(context, ballPolynomial(withoutZero));
  heights.emplace_back();
  return heights;
}

// Returns an interval around the fibre, between the strips' samples, over which the curve stays off
// the walls. These are horizontal lines between the fibre's points.
Interval wallInterval(const Context& context, const std::vector<IntegerPoly>& f, RealPoint& point,
                      std::array<const RegularFibre*, 2> strips, const Balls& walls) {
  for (slong bits = 16;; bits *= 2) {
    context.poll();
    point.refine(bits);
    Ball t = point.box()[0].ball();
    arb_add_error_2exp_si(t, (arb_is_zero(t) != 0 ? 0 : exponentOf(arb_midref(t.get()))) - bits);
    Interval around;
    arb_get_interval_arf(around.low, around.high, t, bits);
    if (strips[0]->t > around.low || around.high > strips[1]->t) continue;
    const Balls g = fibreAt(f, around.ball(), bits + 64);
    if (std::ranges::all_of(walls,
                            [&](const Ball& y) { return signOf(valueAt(g, y, bits + 64)) != 0; })) {
      return around;
    }
  }
}

// For each real root of f(t, y), the number of walls below it.
std::vector<std::size_t> bandsAt(const Context& context, const std::vector<IntegerPoly>& f,
                                 const Float& t, const Balls& walls) {
  return mapped(realRoots(context, exactFibre(f, t)), [&](RealRoot& root) -> std::size_t {
    Ball y = root.ball(8);
    const auto meets = [&](const Ball& wall) { return arb_overlaps(wall, y) != 0; };
    for (slong bits = 32; std::ranges::any_of(walls, meets); bits *= 2) y = root.ball(bits);
    return std::ranges::count_if(walls, [&](const Ball& wall) { return arb_lt(wall, y) != 0; });
  });
}

}  // namespace

IntegerPoly exactFibre(std::span<const IntegerPoly> f, const Float& t) {
  const Fraction q = toFraction(t);
  const Word shift = fmpz_bits(&q->den) - 1;
  slong length = 0;
  for (const IntegerPoly& row : f) length = std::max(length, row->length);
  IntegerPoly result;
  Integer term;
  for (slong j = std::ssize(f); j-- > 0;) {
    Integer value;
    for (slong i = f[j]->length; i-- > 0;) {
      fmpz_mul(value, value, &q->num);
      fmpz_mul_2exp(term, f[j]->coeffs + i, shift * (length - 1 - i));
      fmpz_add(value, value, term);
    }
    fmpz_poly_set_coeff_fmpz(result, j, value);
  }
  return result;
}

Balls disjointBalls(const std::function<Balls(slong)>& balls, slong bits) {
  for (;; bits *= 2) {
    Balls result = balls(bits);
    const std::vector<std::size_t> order = orderOfBalls(result);
    const auto meet = [&](std::size_t i, std::size_t j) {
      return arb_overlaps(result[i], result[j]) != 0;
    };
    if (std::ranges::adjacent_find(order, meet) == order.end()) return result;
  }
}

void resolveFibre(const Context& context, const std::vector<IntegerPoly>& f,
                  std::span<RealPoint> critical, std::array<const RegularFibre*, 2> strips,
                  slong bits, CriticalFibre& fibre) {
  std::vector<RealRoot> simple = regularHeights(context, f, critical);
  const auto all = [&](slong accuracy) {
    Balls heights = ballsOf(simple, accuracy);
    for (RealPoint& point : critical) {
      point.refine(accuracy);
      heights.push_back(point.box()[1].ball());
    }
    return heights;
  };
  const Balls heights = disjointBalls(all, bits);
  const std::size_t regular = heights.size() - critical.size();
  Balls walls;
  Interval below;
  for (const std::size_t i : orderOfBalls(heights)) {
    FibrePoint& point = fibre.points.emplace_back();
    point.y = midpointOf(heights[i]);
    point.critical = i >= regular;
    point.singular = point.critical && critical[i - regular].piece().multiplicity >
                                           critical[i - regular].piece().order;
    Interval here;
    arb_get_interval_arf(here.low, here.high, heights[i], ARF_PREC_EXACT);
    if (fibre.points.size() > 1) walls.push_back(toBall(shortBetween(below.high, here.low)));
    below = std::move(here);
  }

  if (critical.size() > 1) {
    const Interval around = wallInterval(context, f, critical.front(), strips, walls);
    fibre.ends = {bandsAt(context, f, around.low, walls), bandsAt(context, f, around.high, walls)};
    return;
  }
  // One branch passes through each regular point, so all others end at the critical one.
  for (std::size_t side = 0; side < 2; ++side) {
    for (std::size_t i = 0; i < fibre.points.size(); ++i) {
      const std::size_t count =
          fibre.points[i].critical ? strips[side]->heights.size() - regular : 1;
      fibre.ends[side].insert(fibre.ends[side].end(), count, i);
    }
  }
}

}  // namespace subresgb
