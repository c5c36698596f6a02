#include "kernel/solve/symmetry.h"

namespace subresgb {
namespace {

// Adds the solutions at the roots of a power to coprime ones, so that the multiplicities add up.
void addUp(const IntegerPolys& z, std::vector<Power<IntegerPoly>>& parts, Power<IntegerPoly> more) {
  for (std::size_t i = 0, count = parts.size(); i < count; ++i) {
    IntegerPoly common = z.gcd(parts[i].base, more.base);
    if (z.size(common) == 0) continue;
    parts[i].base = z.divideExactly(parts[i].base, common);
    more.base = z.divideExactly(more.base, common);
    parts.push_back({std::move(common), parts[i].exponent + more.exponent});
  }
  parts.push_back(std::move(more));
}

}  // namespace

std::optional<Pieces> piecesBySymmetry(const LiftedPolys& q, std::vector<PlanePoly> generators,
                                       Wanted wanted) {
  const auto isCurve = [](const PlanePoly& f) { return degree(f) > 0; };
  if (generators.size() != 2 || !std::ranges::all_of(generators, isCurve)) return std::nullopt;
  if (q.isZero(generators[0].front())) std::swap(generators[0], generators[1]);
  PlanePoly& b = generators[1];
  const Degree v = std::ranges::find_if_not(b, LiftedPolys::isZero) - b.begin();
  b.erase(b.begin(), b.begin() + v);
  const auto k = static_cast<Degree>(deflation(q, generators));
  if (k < 2 || q.isZero(generators[0].front())) return std::nullopt;
  for (PlanePoly& f : generators) deflate(f, k);
  std::optional<Pieces> pieces;
  try {
    pieces = piecesAlong(q, generators, 0, wanted, false);
  } catch (CommonCurve& common) {
    inflate(common.curve, k);
    throw;
  }
  if (!pieces) return pieces;

  const IntegerPolys z(q.context());
  std::vector<Power<IntegerPoly>> onAxis;
  for (Piece& piece : std::exchange(pieces->all, {})) {
    Coordinate& y = piece.coordinates[1];
    if (y.isZero()) {
      onAxis.push_back({std::move(piece.base), k * piece.multiplicity});
      continue;
    }
    if (piece.fibre.empty()) piece.fibre = {z.sub({}, y.numerator), y.denominator};
    inflate(piece.fibre, k);
    y = {{}, z.one(), 1};
    pieces->all.push_back(std::move(piece));
  }
  if (v > 0) {
    for (const auto& [base, exponent] : q.squarefree(generators[0].front()))
      addUp(z, onAxis, {RationalPolys::primitive(base), v * exponent});
  }
  for (auto& [base, multiplicity] : onAxis)
    pieces->add(z, {std::move(base), {}, {Coordinate::parameter(), {}}, multiplicity});
  return pieces;
}

}  // namespace subresgb
