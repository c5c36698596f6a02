#include "kernel/solve/plane.h"

#include "kernel/solve/projection.h"

namespace subresgb {
namespace {

using Q = RationalPolys;
using Roots = std::vector<Power<IntegerPoly>>;
using Sets = std::vector<Triangular<LiftedPolys>>;

RationalPoly rationalConstant(slong n) { return resultOf<RationalPoly>(fmpq_poly_set_si, n); }

// The solutions over the roots of an irreducible p, which has the exponent e in the resultant of
// the first two generators.
//
// Modulo p^2, a solution has its full multiplicity unless it is a root of the first g of Lazard's
// form. If there is one such root, it has all that the others leave of e. That needs a pair whose
// leading coefficients do not both vanish.
Sets solutionsOver(const LiftedPolys& q, const std::vector<PlanePoly>& generators,
                   const RationalPoly& p, Degree e) {
  const auto keepsDegree = [&](const PlanePoly& f) { return !divides(q, p, f.back()); };
  if (e >= threshold::kDeepPoint && generators.size() == 2 &&
      std::ranges::any_of(generators, keepsDegree)) {
    const Family<LiftedPolys> family = familyModulo(q, generators, q.mul(p, p));
    Sets sets = triangularSets(q, family);
    const Residues field(q, p);
    const PlanePoly g = field.reduced(family.at(0).at(1).g);
    Degree rest = e;
    std::vector<Triangular<LiftedPolys>*> open;
    for (auto& set : sets) {
      rest -= degree(set.fibre) * set.multiplicity;
      if (field.remainder(g, set.fibre).empty()) open.push_back(&set);
    }
    if (rest == 0) return sets;
    if (open.size() == 1 && degree(open[0]->fibre) == 1) {
      open[0]->multiplicity += rest;
      return sets;
    }
  }
  return triangularSets(q, familyModulo(q, generators, power(q, p, e)));
}

// Collects the pieces of a system in the coordinates t = x + shear y and y.
struct PlaneSolver {
  const LiftedPolys& q;
  slong shear;
  IntegerPolys z{q.context()};
  Pieces pieces{};

  // Adds the solutions of any generators, by way of their family. It never gives up.
  bool addByFamily(const std::vector<PlanePoly>& generators) try {
    addSets(triangularSets(q, finiteFamily(q, generators)));
    return true;
  } catch (const CommonCurve& common) {
    throw CommonCurve(alongShear(q, common.curve, -shear));
  }

  // Adds the solutions of generators that are sorted by degree, if possible by way of the resultant
  // of the first two. Unless it `must` go on, it says false if there are many crowded roots.
  bool add(const std::vector<PlanePoly>& given, Wanted wanted, bool must) {
    if (given.size() < 2 || degree(given[0]) == 0) return addByFamily(given);
    std::vector<PlanePoly> generators = given;
    PlanePoly& a = generators[1];
    const PlanePoly& b = generators[0];
    std::optional<Projection> found;
    // If the two have a common factor, adding a further generator to one mostly removes it.
    for (std::size_t k = 2; degree(a) >= degree(b); a = subresgb::add(q, a, generators[k++])) {
      if (q.size(content(q, a, content(q, b))) == 0 && !found.emplace(q, a, b).isZero()) break;
      found.reset();
      if (k == std::min(generators.size(), threshold::kComparedGenerators) ||
          degree(generators[k]) >= threshold::kComparedRatio * degree(given[1])) {
        break;
      }
    }
    if (!found) {
      const PlanePoly curve = commonCurve(q, b, given);
      if (totalDegree(q, curve) > 0) throw CommonCurve(alongShear(q, curve, -shear));
      return addByFamily(given);
    }
    const Projection& projection = *found;
    const Roots open =
        generators.size() == 2 ? addPlain(projection) : addPlain(projection, generators);
    if (shear == 0) offerCurves(a, b);
    Roots crowded;
    const Degree most = std::max(threshold::kCrowdedDegree, 2 * degree(a));
    for (const auto& [rest, exponent] : open) {
      const auto matters = [&](const IntegerPoly& f) {
        return z.size(f) > 0 && (wanted == Wanted::kAll || !realRoots(q.context(), f).empty());
      };
      if (!matters(rest)) continue;
      if (!must && z.size(rest) > threshold::kFactoredShare * most) return false;
      for (auto& factor : z.factor(rest)) {
        if (!matters(factor.base)) continue;
        if (!must && z.size(factor.base) > most) return false;
        crowded.push_back({std::move(factor.base), exponent});
      }
    }
    for (const auto& factor : crowded) {
      q.context().report("crowded fibres", &factor - crowded.data(), crowded.size());
      addSets(solutionsOver(q, generators, Q::monic(factor.base), factor.exponent));
    }
    return true;
  }

  // Tells the curves to those pieces that are as long as Euclid's algorithm on a fibre.
  void offerCurves(const PlanePoly& a, const PlanePoly& b) {
    std::shared_ptr<Piece::Curves> curves;
    for (Piece& piece : pieces.all) {
      if (degree(a) * degree(b) > 4 * z.size(piece.base) ||
          std::ranges::any_of(piece.coordinates, &Coordinate::isZero)) {
        continue;
      }
      if (!curves)
        curves = std::make_shared<Piece::Curves>(std::array{Q::primitive(a), Q::primitive(b)});
      piece.curves = curves;
    }
  }

  // Adds the solutions over the roots that are not crowded, and returns the other roots with their
  // exponents in the resultant.
  Roots addPlain(const Projection& projection) {
    Roots crowded = projection.parts();
    for (auto& [base, exponent] : crowded) {
      IntegerPoly rest = z.gcd(base, projection.line()[1]);
      addLine(z.divideExactly(base, rest), projection.line(), exponent, 1);
      base = std::move(rest);
    }
    return crowded;
  }

  // The same with further generators. A second resultant rules out most crowded roots.
  Roots addPlain(const Projection& projection, const std::vector<PlanePoly>& generators) {
    PlanePoly line = mapped(projection.line(), [](const auto& c) { return Q::fromIntegers(c); });
    trim(q, line);
    RationalPoly rest = Q::monic(projection.resultant());
    const RationalPoly simple = takeSimpleFibres(q, generators, line, rest);
    if (q.size(rest) > threshold::kCrowdedDegree)
      rest = q.gcd(rest, resultant(q, generators[2], generators[0]));
    Roots crowded;
    for (const auto& [base, exponent] : q.squarefree(rest))
      crowded.push_back({Q::primitive(base), exponent});
    // Over a few roots, a family has far shorter numbers than the line.
    for (const auto& [base, exponent] : q.squarefree(simple)) {
      if (q.size(base) <= threshold::kCrowdedDegree) {
        crowded.push_back({Q::primitive(base), exponent});
      } else {
        addLine(Q::primitive(base), projection.line(), exponent, 1);
      }
    }
    return crowded;
  }

  // The solutions of base(t) = line(t, y) = 0.
  void addLine(IntegerPoly base, const std::vector<IntegerPoly>& line, Degree multiplicity,
               Degree order) {
    if (z.size(base) == 0) return;
    Coordinate x = Coordinate::parameter();
    if (shear != 0) {
      x = {z.mul(x.numerator, line[1]), line[1]};
      fmpz_poly_scalar_addmul_fmpz(x.numerator, line[0], toInteger(shear));
    }
    Coordinate y{z.sub({}, line[0]), line[1]};
    pieces.add(z, {std::move(base), {}, {std::move(x), std::move(y)}, multiplicity, order});
  }

  void addSets(Sets sets) {
    const PlanePoly x{variableOf(q)};
    for (const PlanePoly& coordinate : {PlanePoly{{}, q.one()}, alongShear(q, x, shear)}) {
      for (auto& set : std::exchange(sets, {})) {
        Separation<LiftedPolys> parts{{}, {set}};
        if (degree(set.fibre) > 1)
          parts = separated(q, set, Residues(q, set.base).reduced(coordinate));
        for (auto* list : {&parts.zero, &parts.nonzero}) append(sets, std::move(*list));
      }
    }
    for (const auto& [base, fibre, multiplicity, order] : sets) {
      if (degree(fibre) == 1) {
        addLine(Q::primitive(base), Q::primitive(fibre), multiplicity, order);
        continue;
      }
      Piece piece{Q::primitive(base), Q::primitive(fibre), {}, multiplicity, order};
      const bool isOnAxis = shear == 0 && fmpz_poly_is_gen(piece.base) != 0;
      piece.coordinates = {isOnAxis ? Coordinate() : Coordinate::parameter(), {}};
      piece.coordinates[0].slope = -shear;
      piece.coordinates[1].slope = 1;
      pieces.all.push_back(std::move(piece));
    }
  }
};

// Adds the solutions at the roots of a power to coprime ones, so that the multiplicities add up.
void addUp(const IntegerPolys& z, Roots& parts, Power<IntegerPoly> more) {
  for (std::size_t i = 0, count = parts.size(); i < count; ++i) {
    IntegerPoly common = z.gcd(parts[i].base, more.base);
    if (z.size(common) == 0) continue;
    parts[i].base = z.divideExactly(parts[i].base, common);
    more.base = z.divideExactly(more.base, common);
    parts.push_back({std::move(common), parts[i].exponent + more.exponent});
  }
  parts.push_back(std::move(more));
}

// Two curves that do not change when y is multiplied by a root of unity: A(x, y^k) and
// y^v B(x, y^k). Their solutions crowd each fibre, but those of A and B need not.
//
// Off the axis y = 0, a solution of A and B gives k solutions of the same multiplicity. On the
// axis it gives one of k times that multiplicity, and the factor y^v adds v times the order of
// A(x, 0).
//
// Returns the solutions, without their orders. Nothing if there is no such symmetry, or if the
// fibres of A and B are crowded too.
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
  Roots onAxis;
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
      addUp(z, onAxis, {Q::primitive(base), v * exponent});
  }
  for (auto& [base, multiplicity] : onAxis)
    pieces->add(z, {std::move(base), {}, {Coordinate::parameter(), {}}, multiplicity});
  return pieces;
}

}  // namespace

PlanePoly alongShear(const LiftedPolys& q, const PlanePoly& f, slong shear) {
  return sheared(q, f, rationalConstant(-shear));
}

std::optional<Pieces> piecesAlong(const LiftedPolys& q, std::vector<PlanePoly> generators,
                                  slong shear, Wanted wanted, bool must) {
  std::erase_if(generators, [](const PlanePoly& f) { return f.empty(); });
  for (PlanePoly& f : generators) f = alongShear(q, f, shear);
  sortByDegree(generators);
  PlaneSolver solver{q, shear};
  if (!solver.add(generators, wanted, must)) return std::nullopt;
  return std::move(solver.pieces);
}

IntegerPoly eliminantInX(const LiftedPolys& q, std::vector<PlanePoly> generators) {
  std::erase_if(generators, [](const PlanePoly& f) { return f.empty(); });
  sortByDegree(generators);
  RationalPoly r;
  if (degree(generators[1]) > 0) r = resultant(q, generators[0], generators[1]);
  if (q.isZero(r)) r = eliminantOfFamily(q, finiteFamily(q, std::move(generators)));
  return Q::primitive(squarefreePart(q, r));
}

Pieces planePieces(const LiftedPolys& q, const std::vector<PlanePoly>& generators, Wanted wanted) {
  if (auto mirrored = piecesBySymmetry(q, generators, wanted)) return std::move(*mirrored);
  if (auto direct = piecesAlong(q, generators, 0, wanted, false)) return std::move(*direct);
  // Symmetries, the usual cause, pair solutions along the axes and the diagonals.
  Pieces pieces = piecesAlong(q, generators, 2, wanted, true).value();
  pieces.eliminant = [&q, generators](std::size_t /*coordinate*/) {
    return eliminantInX(q, generators);
  };
  return pieces;
}

// Only finitely many shears bring two solutions together.
Parametrization<RationalPoly> planeParametrization(const LiftedPolys& q,
                                                   const std::vector<PlanePoly>& generators) {
  for (slong shear = 0;; shear = nextShear(shear)) {
    const std::optional<Pieces> pieces = piecesAlong(q, generators, shear, Wanted::kAll, shear > 1);
    const auto isLine = [](const Piece& piece) { return piece.fibre.empty(); };
    if (!pieces || !std::ranges::all_of(pieces->all, isLine)) continue;
    const auto strands = mapped(pieces->all, [](const Piece& piece) -> Strand<LiftedPolys> {
      const auto& [top, bottom, slope] = piece.coordinates[1];
      return {Q::monic(piece.base), piece.multiplicity, Q::fromIntegers(top),
              Q::fromIntegers(bottom)};
    });
    if (auto joined = joinedStrands(q, strands, rationalConstant(shear))) return std::move(*joined);
  }
}

}  // namespace subresgb
