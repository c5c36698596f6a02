#include "kernel/solve/rational_system.h"

#include "kernel/solve/complex_newton.h"
#include "kernel/solve/subdivision.h"
#include "kernel/system/dense_route.h"
#include "kernel/system/finite_system.h"

namespace subresgb {
namespace {

std::vector<Point<Interval>> boxesOf(const auto& points) {
  return mapped(points, [](const auto& p) { return Point<Interval>{p.box(), p.multiplicity()}; });
}

// The curves without the powers of the variables that divide them, and with v in place of v^k if
// only powers of that are left. The exact route costs about as much for these.
PolysOver<RationalField> deflated(PolysOver<RationalField> curves) {
  for (std::size_t v = 0; v < 2; ++v) {
    Word stride = 0;
    for (Terms<Fraction>& f : curves) {
      Word least = ~Word{0};
      for (std::size_t t = 0; t < f.size(); ++t) least = std::min(least, f.monomial(t)[v]);
      for (std::size_t t = 0; t < f.size(); ++t)
        stride = std::gcd(stride, f.exponents[2 * t + v] -= least);
    }
    for (Terms<Fraction>& f : curves) {
      for (std::size_t t = 0; stride > 1 && t < f.size(); ++t) f.exponents[2 * t + v] /= stride;
    }
  }
  return curves;
}

}  // namespace

RationalSystem::Polys RationalSystem::bestStart() const {
  const auto occurs = [&](std::size_t v) {
    return std::ranges::any_of(generators_, [v](const auto& f) { return f.degree(v) > 0; });
  };
  const bool isSmall =
      generators_.size() == 2 &&
      generators_[0].degree() * generators_[1].degree() <= threshold::kSmallResultant;
  if (unknowns() != 2 || (isSmall && !alwaysLooks_) || !occurs(0) || !occurs(1)) return generators_;
  // An order of two variables is its own inverse.
  const std::vector<std::size_t> ranking = setting_.ordering.ranking();
  const auto ranked = [&](const Terms<Fraction>& f) { return rearranged(f, ranking); };
  const PlaneIdeal<RationalField> ideal{setting_.k, mapped(generators_, ranked), setting_.route};
  if (!ideal.outline.invitesDetour(ideal.route)) return generators_;
  Polys basis;
  if (!ideal.tryLexBasis(appendTo(basis))) {
    if (ideal.outline.far().empty()) return generators_;
    basis = denseLexBasis(ideal.k, ideal.generators, ideal.outline);
  }
  basis = mapped(basis, ranked);
  // Without an element in one unknown alone, the basis too needs a resultant.
  if (basis.front().degree(ranking[0]) == 0) return basis;
  const auto cost = [&](const Polys& polys) {
    const auto turned = [&](const auto& f) { return rearranged(f, roles(polys)); };
    return outlineOf(setting_.k, mapped(polys, turned)).denseCost();
  };
  return cost(basis) <= cost(generators_) ? basis : generators_;
}

std::optional<std::array<TermList, 2>> RationalSystem::curves() const {
  const auto isCurve = [](const auto& f) { return f.degree(0) > 0 && f.degree(1) > 0; };
  if (unknowns() != 2 || generators_.size() != 2 || !std::ranges::all_of(generators_, isCurve))
    return std::nullopt;
  return std::array{withoutDenominators(generators_[0]), withoutDenominators(generators_[1])};
}

std::optional<std::vector<SimplePoint>> RationalSystem::simplePoints(slong bits) const {
  const std::optional<std::array<TermList, 2>> pair = curves();
  if (!pair) return std::nullopt;
  using namespace threshold;
  const PlaneIdeal<RationalField> ideal{setting_.k, deflated(generators_)};
  double budget = kSubdivisionShare * ideal.outline.denseCost();
  const double expected = subdivisionCost(*pair);
  if (expected > budget) return std::nullopt;
  // If the lex basis is at hand, only the roots of its first element remain to be paid for.
  if (generators_[0].size() + generators_[1].size() <= kFewTerms) {
    const Attempt<RationalField> attempt{ideal.k, PlaneOrdering::lex(), Route::kAny,
                                         static_cast<std::size_t>(kSubdivisionShare * expected)};
    if (const auto corners = attempt.corners(ideal.generators)) {
      const auto count = static_cast<double>(solutionCount(*corners));
      budget = std::min(budget, count * count);
    }
  }
  return pointsBySubdivision(q_.context(), *pair, bits, budget);
}

// An unknown plays x if a generator has it alone, as in a lex basis: the projection is then done.
std::array<std::size_t, 2> RationalSystem::roles(const Polys& generators) const {
  const auto hasEliminant = [&](std::size_t v) {
    return std::ranges::any_of(generators, [v](const auto& f) { return f.hasOnly(v); });
  };
  if (unknowns() == 2 && !hasEliminant(0) && hasEliminant(1)) return {0, 1};
  return {1, 0};
}

template <class Solve>
auto RationalSystem::inPlane(const Polys& generators, std::array<std::size_t, 2> roles,
                             Solve solve) const {
  std::vector<PlanePoly> polys =
      mapped(generators, [&](const auto& f) { return rowsOf(setting_.k, rearranged(f, roles)); });
  if (unknowns() == 1) polys.push_back({{}, q_.one()});
  try {
    return solve(q_, polys);
  } catch (const CommonCurve& common) {
    throw CommonFactor(unknowns() == 1 ? Terms<Fraction>()
                                       : rearranged(termsOf(setting_.k, common.curve), roles));
  }
}

Pieces RationalSystem::piecesOf(const Polys& generators, Wanted wanted) const {
  if (unknowns() > 2) return piecesInSpace(generators);
  const std::array<std::size_t, 2> chosen = roles(generators);
  Pieces pieces = inPlane(generators, chosen, [&](const auto& q, const auto& polys) {
    return planePieces(q, polys, wanted);
  });
  for (Piece& piece : pieces.all) piece.coordinates.resize(unknowns());
  if (chosen[0] == 1) return pieces;
  for (Piece& piece : pieces.all) std::swap(piece.coordinates[0], piece.coordinates[1]);
  pieces.eliminant = [this, generators](std::size_t /*coordinate*/) {
    return inPlane(generators, {1, 0}, eliminantInX);
  };
  return pieces;
}

Pieces RationalSystem::piecesInSpace(const Polys& generators) const {
  const System<RationalField> system(setting_, generators);
  if (system.degree() == 0) return {};
  RationalQuotient algebra = system.algebraOver(setting_.k);
  Parametrization rur = parametrized(algebra, Target(system.first().ordering)).value();
  Pieces pieces;
  Piece piece;
  rur.numerators.push_back(rur.d);
  const std::vector<IntegerPoly> integral = RationalPolys::primitive(rur.numerators);
  for (std::size_t v = 0; v < unknowns(); ++v)
    piece.coordinates.push_back({integral[v], integral.back()});
  for (const auto& [base, exponent] : q_.squarefree(rur.m)) {
    piece.base = RationalPolys::primitive(base);
    piece.multiplicity = exponent;
    pieces.add(IntegerPolys(q_.context()), piece);
  }
  // Multiplying by the last variable is cheapest, so the one that stays is moved there.
  pieces.eliminant = [this, generators](std::size_t coordinate) {
    std::vector<std::size_t> order = firstIndices(unknowns());
    std::rotate(&order[coordinate], &order[coordinate] + 1, order.data() + order.size());
    Setting<RationalField> moved = setting_;
    moved.ordering = setting_.ordering.rearranged(order);
    const std::size_t last = order.size() - 1;
    RationalPoly eliminant;
    System<RationalField>(moved,
                          mapped(generators, [&](const auto& f) { return rearranged(f, order); }))
        .basis({Ordering::lex(last + 1), {last}}, Scaling::kPrimitive, [&](Terms<Fraction>& f) {
          eliminant = rowsOf(moved.k, rearranged(f, std::array{last + 1, last})).front();
        });
    return RationalPolys::primitive(squarefreePart(q_, eliminant));
  };
  return pieces;
}

Parametrization<RationalPoly> RationalSystem::planeParametrization() const {
  const Polys generators = bestStart();
  const std::array<std::size_t, 2> chosen = roles(generators);
  Parametrization rur = inPlane(generators, chosen, subresgb::planeParametrization);
  if (chosen[0] == 0) {
    std::ranges::reverse(rur.t.monomials);
    std::ranges::reverse(rur.numerators);
  }
  rur.numerators.resize(unknowns());
  return rur;
}

std::vector<Point<Interval>> RationalSystem::realBoxes(slong bits) const {
  if (const auto simple = simplePoints(bits)) return boxesOf(*simple);
  return boxesOf(realPoints(q_.context(), pieces(Wanted::kReal), bits));
}

std::vector<Point<Complex>> RationalSystem::numericPoints(slong bits, Wanted wanted) const {
  const auto centred = [](const Point<Interval>& point) {
    const auto centre = [](const Interval& side) { return toComplex(side.ball()); };
    return Point<Complex>{mapped(point.coordinates, centre), point.multiplicity};
  };
  if (wanted == Wanted::kReal) return mapped(realBoxes(bits), centred);
  const Pieces all = pieces(wanted);
  std::size_t count = 0;
  for (const Piece& piece : all.all) {
    count += (piece.base->length - 1) * (piece.fibre.empty() ? 1 : piece.fibre.size() - 1);
  }
  kSolutionsLimit.check(count);
  const auto isPlain = [](const Piece& p) { return p.fibre.empty() && p.multiplicity == 1; };
  const auto simple = std::ranges::all_of(all.all, isPlain) ? simplePoints(bits) : std::nullopt;
  const std::vector reals =
      simple ? boxesOf(*simple) : boxesOf(realPoints(q_.context(), all, bits));
  std::optional<std::vector<Point<Complex>>> others;
  if (const auto pair = curves()) others = nonrealByNewton(q_.context(), *pair, all, reals, bits);
  if (!others) others = nonrealPoints(q_.context(), all, bits);
  std::vector points = mapped(reals, centred);
  std::ranges::move(*others, std::back_inserter(points));
  return points;
}

}  // namespace subresgb
