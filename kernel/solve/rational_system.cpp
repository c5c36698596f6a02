#include "kernel/solve/rational_system.h"

#include "kernel/solve/complex_points.h"
#include "kernel/solve/subdivision.h"
#include "kernel/system/any_dimension.h"
#include "kernel/system/dense_route.h"

namespace subresgb {
namespace {

std::vector<Point<Interval>> boxesOf(const auto& points) {
  return mapped(points, [](const auto& p) { return Point<Interval>{p.box(), p.multiplicity()}; });
}

Complex centred(const Interval& side) { return toComplex(side.ball()); }
const Complex& centred(const Complex& z) { return z; }

template <class Coordinate>
Point<Complex> centred(const Point<Coordinate>& point) {
  return {mapped(point.coordinates, [](const Coordinate& c) { return centred(c); }),
          point.multiplicity};
}

std::size_t countOf(const Pieces& pieces) {
  std::size_t count = 0;
  for (const Piece& piece : pieces.all) {
    count += (piece.base->length - 1) * (piece.fibre.empty() ? 1 : piece.fibre.size() - 1);
  }
  return count;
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

RationalSystem::RationalSystem(const Setting<RationalField>& setting, Polys generators,
                               bool alwaysLooks, Terms<Fraction> condition)
    : setting_(setting),
      q_(setting.k.polys()),
      generators_(nonzero(std::move(generators))),
      alwaysLooks_(alwaysLooks),
      condition_(std::move(condition)) {
  if (condition_.empty()) return;
  if (unknowns() > 2) {
    // Finitely many solutions are sorted out afterwards, which costs far less.
    if (missesInfinity(setting.k, generators_)) return;
    generators_ = saturated(setting, std::move(generators_), std::exchange(condition_, {}));
  } else if (unknowns() == 2) {
    const auto rows = [&](const Terms<Fraction>& f) { return rowsOf(setting.k, f); };
    generators_ = mapped(withoutCurvesOf(q_, rows(condition_), mapped(generators_, rows)),
                         [&](const PlanePoly& f) { return termsOf(setting.k, f); });
  }
}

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
  const double cost = outlineOf(setting_.k, deflated(generators_)).denseCost();
  return pointsBySubdivision(q_.context(), *pair, bits, threshold::kSubdivisionShare * cost);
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

Pieces RationalSystem::pieces(Wanted wanted) const {
  return unknowns() > 2 ? piecesInSpace(inSpace()) : piecesOf(bestStart(), wanted);
}

Pieces RationalSystem::piecesOf(const Polys& generators, Wanted wanted) const {
  if (unknowns() > 2) return piecesInSpace({setting_, generators, Aim::kSolutions});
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

Pieces RationalSystem::piecesInSpace(const System<RationalField>& system) const {
  if (system.degree() == 0) return {};
  Parametrization<RationalPoly> rur;
  if (system.traced()) {
    rur = *system.traced();
  } else {
    RationalQuotient algebra = system.algebraOver(setting_.k);
    rur = parametrized(algebra, Target(system.first().ordering)).value();
  }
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
  pieces.eliminant = [this](std::size_t v) { return eliminantOf(v); };
  return pieces;
}

// Multiplying by the last variable is cheapest, so a trace has the one that stays moved there.
IntegerPoly RationalSystem::eliminantOf(std::size_t coordinate) const {
  const std::size_t n = unknowns();
  std::vector<std::size_t> order = firstIndices(n);
  std::swap(order[coordinate], order.back());
  std::optional<RationalPoly> eliminant;
  if (inSpace().traced())
    eliminant = tracedEliminant(setting_.k,
                                mapped(generators_, [&](auto& f) { return rearranged(f, order); }));
  if (!eliminant) {
    inSpace().basis({Ordering::lex(n), {coordinate}}, Scaling::kPrimitive, [&](Terms<Fraction>& f) {
      eliminant = rowsOf(setting_.k, rearranged(f, std::array{n, coordinate})).front();
    });
  }
  return RationalPolys::primitive(squarefreePart(q_, eliminant.value()));
}

const System<RationalField>& RationalSystem::inSpace() const {
  if (!system_)
    system_ = std::make_shared<System<RationalField>>(setting_, generators_, Aim::kSolutions);
  return *system_;
}

Parametrization<RationalPoly> RationalSystem::planeParametrization() const {
  const Polys generators = bestStart();
  const std::array<std::size_t, 2> chosen = roles(generators);
  Parametrization rur = inPlane(generators, chosen, [&](const auto& q, const auto& polys) {
    Parametrization all = subresgb::planeParametrization(q, polys);
    dropZerosOf(q, rowsOf(setting_.k, rearranged(condition_, chosen)), polys, all);
    return all;
  });
  if (chosen[0] == 0) {
    std::ranges::reverse(rur.t.monomials);
    std::ranges::reverse(rur.numerators);
  }
  rur.numerators.resize(unknowns());
  return rur;
}

// Balls show most values of the condition to be nonzero. If they leave some open, the solutions at
// which it vanishes are counted exactly, and the balls shrink until just that many are left open.
template <class Solve>
auto RationalSystem::whereConditionHolds(slong bits, Wanted wanted, Solve solve) const {
  if (condition_.empty()) return solve(bits);
  const TermList h = withoutDenominators(condition_);
  std::optional<std::size_t> zeros;
  for (bits = std::max(bits, 2 * threshold::kFirstSignBits);; bits *= 2) {
    auto points = solve(bits);
    const std::size_t open = std::erase_if(points, [&](const auto& point) {
      q_.context().poll();
      return acb_contains_zero(valueAt(h, centred(point).coordinates, bits + 32)) != 0;
    });
    if (open > 0 && !zeros) {
      Polys more = bestStart();
      more.push_back(condition_);
      const Pieces all = piecesOf(more, wanted);
      zeros = wanted == Wanted::kAll ? countOf(all) : realPoints(q_.context(), all, 8).size();
    }
    if (open == zeros.value_or(0)) return points;
  }
}

std::vector<Point<Interval>> RationalSystem::realBoxes(slong bits) const {
  return whereConditionHolds(bits, Wanted::kReal, [this](slong accuracy) {
    if (const auto simple = simplePoints(accuracy)) return boxesOf(*simple);
    return boxesOf(realPoints(q_.context(), pieces(Wanted::kReal), accuracy));
  });
}

std::vector<Point<Complex>> RationalSystem::numericPoints(slong bits, Wanted wanted) const {
  if (wanted == Wanted::kReal) return mapped(realBoxes(bits), centred<Interval>);
  return whereConditionHolds(bits, wanted, [this](slong b) { return allNumericPoints(b); });
}

std::vector<Point<Complex>> RationalSystem::allNumericPoints(slong bits) const {
  const Pieces all = pieces(Wanted::kAll);
  kSolutionsLimit.check(countOf(all));
  const auto isPlain = [](const Piece& p) { return p.fibre.empty() && p.multiplicity == 1; };
  const auto simple = std::ranges::all_of(all.all, isPlain) ? simplePoints(bits) : std::nullopt;
  const std::vector reals =
      simple ? boxesOf(*simple) : boxesOf(realPoints(q_.context(), all, bits));
  std::optional<std::vector<Point<Complex>>> others;
  if (const auto pair = curves()) others = nonrealByNewton(q_.context(), *pair, all, reals, bits);
  if (!others) others = nonrealPoints(q_.context(), all, bits);
  std::vector points = mapped(reals, centred<Interval>);
  append(points, std::move(*others));
  return points;
}

}  // namespace subresgb
