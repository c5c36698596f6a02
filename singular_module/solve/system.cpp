#include "singular_module/solve/system.h"

#include <algorithm>

#include "singular_module/plane/bases.h"
#include "singular_module/space/space.h"

namespace subresgb {
namespace {

constexpr std::size_t kLongestCurveText = 100;
// Up to this degree, a resultant costs little beside the search for a sparse basis.
constexpr long kSmallResultant = 2500;

}  // namespace

std::vector<int> unknownsOf(Polys polys) {
  std::vector<int> unknowns = variablesOf(polys);
  for (int v = 1; unknowns.size() < 2 && v <= rVar(currRing); ++v) {
    if (unknowns.empty() || unknowns.front() != v) unknowns.push_back(v);
  }
  std::ranges::sort(unknowns);
  return unknowns;
}

InputError infinitelyMany(OwnedPoly curve) {
  if (!curve)
    return InputError{"the ideal is zero, so there are infinitely many solutions; add equations"};
  if (nCoeff_is_Q(currRing->cf) != 0) curve.reset(p_Cleardenom(curve.release(), currRing));
  std::string text = longText(curve.get());
  if (text.size() > kLongestCurveText) text = text.substr(0, kLongestCurveText) + "...";
  return InputError{
      "there are infinitely many solutions: all generators vanish on the curve " + text +
      " = 0, of degree " + std::to_string(totalDegree(curve.get())) +
      "; divide them by that factor or add an equation, or see subresPrimdec and subresTopology"};
}

RationalSystem::RationalSystem(const Context& context, Polys generators)
    : q_(context), generators_(generators.begin(), generators.end()) {
  requireRationals();
  generators_.insert(generators_.end(), Arguments::quotient().begin(), Arguments::quotient().end());
  unknowns_ = unknownsOf(generators_);
}

void RationalSystem::preferCheapBasis() {
  if (unknowns_.size() > 2) return;
  if (generators_.size() == 2 &&
      totalDegree(generators_[0]) * totalDegree(generators_[1]) <= kSmallResultant)
    return;
  Object values = Object::listOf(Object::copyOf(generators_));
  basis_ = cheapLexBasis(Arguments(procedureNamed("subresPoints"), values.get()), q_.context());
  if (basis_) generators_.assign(basis_->generators().begin(), basis_->generators().end());
}

// A lex basis, say, has done the projection to one unknown already.
bool RationalSystem::prefersSecondUnknown() const {
  const auto hasEliminant = [&](int v) {
    return std::ranges::any_of(generators_, [v](poly f) {
      return variablesOf({&f, 1}) == std::vector{v};
    });
  };
  return unknowns_.size() == 2 && !hasEliminant(unknowns_[0]) && hasEliminant(unknowns_[1]);
}

Axes RationalSystem::axes(bool exchanged) const {
  if (unknowns_.size() == 1) return {unknowns_[0], 0};
  return exchanged ? Axes{unknowns_[1], unknowns_[0]} : Axes{unknowns_[0], unknowns_[1]};
}

// A ring with one variable is the line y = 0.
template <class Solve>
auto RationalSystem::inPlane(Polys generators, bool exchanged, Solve solve) const {
  std::vector<PlanePoly> polys;
  for (poly f : generators) polys.push_back(readPlane(f, axes(exchanged)));
  if (unknowns_.size() == 1) polys.push_back({{}, q_.one()});
  try {
    return solve(polys);
  } catch (const CommonCurve& common) {
    throw infinitelyMany(unknowns_.size() == 1 ? nullptr
                                               : writePlane(q_, common.curve, axes(exchanged)));
  }
}

Pieces RationalSystem::piecesWith(poly equation, Wanted wanted) const {
  std::vector<poly> all = generators_;
  if (equation != nullptr) all.push_back(equation);
  if (unknowns_.size() > 2) return inSpace(std::move(all));
  const bool exchanged = prefersSecondUnknown();
  Pieces pieces =
      inPlane(all, exchanged, [&](const auto& polys) { return planePieces(q_, polys, wanted); });
  for (Piece& piece : pieces.all) piece.coordinates.resize(unknowns_.size());
  if (!exchanged) return pieces;
  for (Piece& piece : pieces.all) std::swap(piece.coordinates[0], piece.coordinates[1]);
  pieces.eliminant = [this, all](std::size_t /*coordinate*/) {
    return inPlane(all, false, [&](const auto& polys) { return eliminantInX(q_, polys); });
  };
  return pieces;
}

Pieces RationalSystem::inSpace(std::vector<poly> generators) const {
  const Context& context = q_.context();
  Object rur = invoke(context, "subresRUR", Object::copyOf(generators));
  const std::span<sleftv> parts = entries(rur.get());
  const auto univariate = [](void* f, int variable) {
    PlanePoly rows = readPlane(static_cast<poly>(f), {variable, 0});
    return rows.empty() ? RationalPoly() : std::move(rows.front());
  };
  PlanePoly fractions;
  for (poly f : generatorsOf(static_cast<ideal>(parts[3].Data())))
    fractions.push_back(univariate(f, unknowns_.back()));
  fractions.push_back(univariate(parts[2].Data(), unknowns_.back()));
  const std::vector<IntegerPoly> integral = RationalPolys::primitive(fractions);
  Pieces pieces;
  for (const auto& [base, exponent] :
       q_.squarefree(univariate(parts[1].Data(), unknowns_.back()))) {
    Piece piece{RationalPolys::primitive(base), {}, {}, exponent};
    for (std::size_t i = 0; i < unknowns_.size(); ++i)
      piece.coordinates.push_back({integral[i], integral.back()});
    pieces.add(IntegerPolys(context), std::move(piece));
  }
  pieces.eliminant = [this, univariate, generators = std::move(generators)](std::size_t i) {
    Object values = Object::listOf(Object::copyOf(generators));
    const Arguments arguments(procedureNamed("subresPoints"), values.get());
    const OwnedPoly f = eliminantInSpace(arguments, unknowns_[i], q_.context());
    return squarefreePart(q_, univariate(f.get(), unknowns_[i]));
  };
  return pieces;
}

Object RationalSystem::parametrization() const {
  const bool exchanged = prefersSecondUnknown();
  const auto [shear, r] = inPlane(
      generators_, exchanged, [&](const auto& polys) { return planeParametrization(q_, polys); });
  const auto inLast = [&](const RationalPoly& f) {
    return writePlane(q_, {f}, {unknowns_.back(), 0});
  };
  std::vector<OwnedPoly> numerators;
  numerators.push_back(inLast(r.x));
  if (unknowns_.size() > 1) numerators.push_back(inLast(r.y));
  if (exchanged) std::swap(numerators[0], numerators[1]);
  const PlanePoly t =
      alongShear(q_, {RationalPolys::fromIntegers(Coordinate::parameter().numerator)}, -shear);
  return Object::listOf(Object::ofPoly(writePlane(q_, t, axes(exchanged))),
                        Object::ofPoly(inLast(r.values)), Object::ofPoly(inLast(r.denominator)),
                        Object::ofIdeal(std::move(numerators)));
}

}  // namespace subresgb
