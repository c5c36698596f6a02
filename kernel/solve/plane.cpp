#include "kernel/solve/plane.h"

namespace subresgb {
namespace {

using Q = RationalPolys;

RationalPoly rationalConstant(slong n) { return resultOf<RationalPoly>(fmpq_poly_set_si, n); }

// The resultant and S_1, for deg a >= deg b >= 1. For polynomials in x^k they come from x alone.
struct Projection {
  std::vector<Power<IntegerPoly>> parts;  // of the resultant, squarefree and coprime
  std::vector<IntegerPoly> line;          // S_1, or empty if the resultant is zero

  Projection(const LiftedPolys& q, const PlanePoly& a, const PlanePoly& b) {
    const std::array rows{Q::primitive(a), Q::primitive(b)};
    Word k = 0;
    for (const auto& f : rows) {
      for (const IntegerPoly& c : f) {
        if (c->length > 1) k = std::gcd(k, fmpz_poly_deflation(c));
      }
    }
    k = std::max<Word>(k, 1);
    const auto deflated = [k](const IntegerPoly& c) {
      return Q::fromIntegers(resultOf<IntegerPoly>(fmpz_poly_deflate, c, k));
    };
    const std::array pair{mapped(rows[0], deflated), mapped(rows[1], deflated)};
    const Degree count = std::min<Degree>(2, degree(b));
    std::vector<PlanePoly> chain = degree(a) <= threshold::kPrimelessDegree
                                       ? subresultantsBySequence(q, pair[0], pair[1], count)
                                       : subresultants(q, pair[0], pair[1], count);
    if (chain.front().empty()) return;
    line = Q::primitive(count == 2 ? chain[1] : pair[1]);
    line.resize(2);
    for (IntegerPoly& c : line) fmpz_poly_inflate(c, c, k);
    RationalPoly& resultant = chain.front().front();
    Degree zeros = 0;
    while (fmpz_is_zero(resultant->coeffs + zeros) != 0) ++zeros;
    fmpq_poly_shift_right(resultant, resultant, zeros);
    for (const auto& [base, exponent] : q.squarefree(resultant)) {
      parts.push_back({Q::primitive(base), exponent});
      fmpz_poly_inflate(parts.back().base, parts.back().base, k);
    }
    if (zeros > 0)
      parts.push_back({Coordinate::parameter().numerator, zeros * static_cast<Degree>(k)});
  }
};

// Collects the pieces of a system in the coordinates t = x + shear y and y.
struct PlaneSolver {
  const LiftedPolys& q;
  slong shear;
  IntegerPolys z{q.context()};
  Pieces pieces{};

  // Adds the solutions of any generators, by way of their family. It never gives up.
  bool addByFamily(const std::vector<PlanePoly>& generators) try {
    addFamily(finiteFamily(q, generators));
    return true;
  } catch (const CommonCurve& common) {
    throw CommonCurve(alongShear(q, common.curve, -shear));
  }

  // Adds the solutions of generators that are sorted by degree, if possible by way of the resultant
  // of the first two. False if it gives up on many crowded roots, which it `must` not.
  bool add(const std::vector<PlanePoly>& generators, Wanted wanted, bool must) {
    if (generators.size() < 2 || degree(generators[0]) == 0) return addByFamily(generators);
    const PlanePoly& a = generators[1];
    const PlanePoly& b = generators[0];
    const Projection projection(q, a, b);
    if (projection.line.empty() || q.size(content(q, a, content(q, b))) > 0)
      return addByFamily(generators);
    const std::span others = std::span(generators).subspan(2);
    // A second resultant rules out most roots that a third generator would.
    const IntegerPoly sieve =
        others.empty() ? IntegerPoly() : Q::primitive(resultant(q, others[0], b));
    std::vector<Power<IntegerPoly>> crowded;
    const Degree most = std::max(threshold::kCrowdedDegree, 2 * degree(a));
    for (const auto& [whole, exponent] : projection.parts) {
      const IntegerPoly part = z.gcd(whole, sieve);
      const bool isFew = !others.empty() && z.size(part) <= threshold::kCrowdedDegree;
      const IntegerPoly rest = isFew ? part : z.gcd(part, projection.line[1]);
      addPlain(z.divideExactly(part, rest), projection.line, exponent, others);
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
      addFamily(familyModulo(q, generators, power(q, Q::monic(factor.base), factor.exponent)));
    }
    return true;
  }

  // Adds the solutions over roots that are not crowded. There the pair is <R, S_1>, so a further
  // generator cuts the multiplicity down to its own order along the line S_1.
  void addPlain(IntegerPoly base, const std::vector<IntegerPoly>& line, Degree exponent,
                std::span<const PlanePoly> others) {
    if (z.size(base) == 0) return;
    std::vector<IntegerPoly> values;
    for (const PlanePoly& f : others) {
      IntegerPoly& value = values.emplace_back();
      IntegerPoly scale = z.one();
      const std::vector<IntegerPoly> rows = Q::primitive(f);
      for (std::size_t j = rows.size(); j-- > 0;) {
        q.context().report("further generators", values.size() - 1, others.size());
        value = z.sub(z.mul(rows[j], scale), z.mul(value, line[0]));
        if (j > 0) scale = z.mul(scale, line[1]);
      }
    }
    for (Degree order = 0; order < exponent && !values.empty() && z.size(base) > 0; ++order) {
      IntegerPoly deeper = base;
      for (const IntegerPoly& value : values) deeper = z.gcd(deeper, value);
      if (order > 0) addLine(z.divideExactly(base, deeper), line, order, 1);
      base = std::move(deeper);
      if (order + 1 == exponent) break;
      for (IntegerPoly& value : values) value = z.divideExactly(value, base);
    }
    addLine(std::move(base), line, exponent, 1);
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

  void addFamily(const Family<LiftedPolys>& family) {
    std::vector<Triangular<LiftedPolys>> sets = triangularSets(q, family);
    const PlanePoly x{variableOf(q)};
    for (const PlanePoly& coordinate : {PlanePoly{{}, q.one()}, alongShear(q, x, shear)}) {
      for (auto& set : std::exchange(sets, {})) {
        Separation<LiftedPolys> parts{{}, {set}};
        if (degree(set.fibre) > 1)
          parts = separated(q, set, Residues(q, set.base).reduced(coordinate));
        for (auto* list : {&parts.zero, &parts.nonzero})
          std::ranges::move(*list, std::back_inserter(sets));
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
