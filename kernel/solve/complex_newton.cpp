#include "kernel/solve/complex_newton.h"

#include "kernel/roots/complex_roots.h"
#include "kernel/solve/rough_pair.h"

namespace subresgb {
namespace {

// A solution for each guess. One that has not been proved has no coordinates.
using Found = std::vector<Point<Complex>>;

Complexes polished(const CurvePair& curves, const std::optional<ComplexPair>& guess, slong bits) {
  constexpr slong kMostExtraBits = 256;
  std::optional<SimpleZero> zero =
      guess ? SimpleZero::near(curves, *guess, std::clamp<slong>(bits + 40, 128, 192))
            : std::nullopt;
  for (slong extra = 4; zero && extra <= kMostExtraBits; extra *= 4) {
    zero->refine(bits + extra);
    const auto& [x, y] = zero->box();
    if (isAccurate(x, bits) && isAccurate(y, bits)) return {x, y};
  }
  return {};
}

// Whether at least half of a sample of the guesses are close to coordinate v of a solution.
bool areMostlyGood(const RoughPair& rough, const Complexes& guesses, std::size_t v) {
  constexpr std::size_t kSample = 8;
  std::size_t good = 0;
  for (std::size_t k = 0; k < kSample; ++k) {
    const Complex& t = guesses[(2 * k + 1) * guesses.size() / (2 * kSample)];
    const std::optional<ComplexPair> z = rough.solutionNear(t);
    if (z && logSize(resultOf<Complex>(acb_sub, (*z)[v], t, 64)) < logSize(t) - 10) ++good;
  }
  return 2 * good >= kSample;
}

// Whether all points are found, with different values of coordinate v above the real axis. The
// balls are compared along a slanted line, since a symmetry may align them with an axis.
bool areUpperAndApart(const Found& points, std::size_t v) {
  Balls keys;
  for (const Point<Complex>& point : points) {
    if (point.coordinates.empty()) return false;
    acb_srcptr z = point.coordinates[v];
    if (arb_is_positive(acb_imagref(z)) == 0) return false;
    arb_mul_ui(keys.emplace_back(), acb_realref(z), 1009, 128);
    arb_addmul_ui(keys.back(), acb_imagref(z), 397, 128);
  }
  std::ranges::sort(keys, [](const Ball& a, const Ball& b) {
    return arf_cmp(arb_midref(a.get()), arb_midref(b.get())) < 0;
  });
  return std::ranges::adjacent_find(keys, arb_overlaps) == keys.end();
}

}  // namespace

std::optional<Found> nonrealByNewton(const Context& context, const std::array<TermList, 2>& curves,
                                     const Pieces& pieces, std::span<const Point<Interval>> reals,
                                     slong bits) {
  const auto length = [](const Piece& piece) { return piece.base->length; };
  const auto longest = std::ranges::max_element(pieces.all, {}, length);
  if (longest == pieces.all.end() || length(*longest) <= threshold::kNewtonDegree) return {};
  const Piece& piece = *longest;
  // The curves are laid out densely, which must cost no more than their resultant.
  const Word degree = std::max(curves[0].degree(), curves[1].degree());
  if (degree > n_sqrt(threshold::kNewtonArea * length(piece))) return {};
  const std::size_t v = piece.coordinates[0].isParameter() ? 0 : 1;
  if (piece.multiplicity > 1 || piece.coordinates[1 - v].isZero()) return {};
  // The roots of this product are coordinate v of all solutions.
  IntegerPoly all = IntegerPolys::one();
  for (const Piece& other : pieces.all) {
    const bool isOnAxis = fmpz_poly_is_gen(other.base) != 0 && other.coordinates[v].isZero();
    if (!other.fibre.empty() || (&other != &piece && length(other) > 2)) return {};
    if (!isOnAxis && !other.coordinates[v].isParameter()) return {};
    all = IntegerPolys::mul(all, other.base);
  }
  const Complexes base = withoutZeroRoot(all);
  const Balls realBase =
      withoutZero(mapped(reals, [v](const auto& point) { return point.coordinates[v].ball(); }));
  if (realBase.size() + 1 >= base.size()) return {};

  const CurvePair pair(context, curves);
  Complexes guesses = firstGuesses(context, base, &realBase);
  const RoughPair rough(pair, curves, v);
  if (!areMostlyGood(rough, guesses, v)) return {};
  Found found(guesses.size(), {{}, 1});
  // Looks for the solutions that are missing, or that have strayed from their guesses.
  const auto search = [&](const auto& pointAbove) {
    const std::size_t work = found.size() * base.size() * (bits + 128);
    context.forEach("complex solutions", found.size(), work, [&](std::size_t k) {
      Complexes& point = found[k].coordinates;
      if (point.empty() || acb_overlaps(point[v], guesses[k]) == 0)
        point = polished(pair, pointAbove(resultOf<Complex>(acb_get_mid, guesses[k])), bits);
    });
    return 2 * found.size() + reals.size() + 1 == static_cast<std::size_t>(all->length) &&
           areUpperAndApart(found, v);
  };
  if (search([&](const Complex& t) { return rough.solutionNear(t); }))
    return withConjugates(std::move(found));
  // Doubles were too coarse for some roots. Aberth's iteration in Arb moves just those.
  for (std::size_t k = 0; k < found.size(); ++k) {
    if (!found[k].coordinates.empty()) acb_set_round(guesses[k], found[k].coordinates[v], 64);
    acb_get_mid(guesses[k], guesses[k]);
  }
  const slong precision = 128 + std::ssize(base) / 1024 * 64;
  std::optional<Complexes> roots =
      ComplexRoots(std::move(guesses)).isolate(context, base, &realBase, 40, precision);
  if (!roots) return {};
  guesses = std::move(*roots);
  const auto onPiece = [&](const Complex& t) {
    const Complexes z = coordinatesAt(piece, t, {}, 2 * precision);
    return ComplexPair{z[0], z[1]};
  };
  if (search(onPiece)) return withConjugates(std::move(found));
  return {};
}

}  // namespace subresgb
