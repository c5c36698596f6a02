// The solutions of two curves that are not real, by Newton's method on the curves themselves.
//
// Their coefficients are short, and those of their resultant are long. So the resultant only gives
// guesses, and the number of solutions. That many different simple zeros are all of them.
#include <cmath>

#include "kernel/roots/complex_roots.h"
#include "kernel/roots/guesses.h"
#include "kernel/solve/complex_points.h"
#include "kernel/solve/newton.h"

namespace subresgb {
namespace {

// The root of the last remainder of positive degree in Euclid's algorithm, if that is linear.
Guess commonRoot(std::vector<Guess> a, std::vector<Guess> b) {
  if (a.size() < b.size()) std::swap(a, b);
  for (; b.size() > 2; std::swap(a, b)) {
    const Guess unit = reciprocal(b.back());
    for (Guess& c : b) c = timesGuess(c, unit);
    for (; a.size() >= b.size(); a.pop_back()) {
      for (std::size_t i = 0; i + 1 < b.size(); ++i)
        a[a.size() - b.size() + i] -= timesGuess(a.back(), b[i]);
    }
  }
  return -timesGuess(b[0], reciprocal(b[1]));
}

// Two curves in doubles, which turn a guess at one coordinate of a solution into a good guess at
// both. Nothing rests on these but speed.
class RoughPair {
 public:
  // Variable v is the one that will be given.
  RoughPair(const CurvePair& exact, const std::array<TermList, 2>& curves, std::size_t v)
      : exact_(exact), v_(v) {
    for (std::size_t n = 0; n < 2; ++n) {
      const TermList& f = curves[n];
      scales_[n] = std::abs(_fmpz_vec_max_bits(f.coefficients.front(), std::ssize(f)));
      rows_[n].resize(f.degree(1 - v) + 1);
      for (std::size_t t = 0; t < f.size(); ++t) {
        std::vector<double>& row = rows_[n][f.monomial(t)[1 - v]];
        row.resize(std::max(row.size(), f.monomial(t)[v] + 1));
        const Float c = dyadic(resultOf<Float>(arf_set_fmpz, f.coefficients[t]), -scales_[n]);
        row[f.monomial(t)[v]] = arf_get_d(c, ARF_RND_NEAR);
      }
      width_ = std::max(width_, f.degree(v) + 1);
    }
  }

  // A guess with about twice the bits of a double. Nothing if Newton's method converges from no
  // point above t.
  std::optional<ComplexPair> solutionNear(const Complex& t) const {
    const Guess x = toGuess(t, 0);
    const auto fibres = fibresAt(x);
    // Euclid's algorithm is quick, but needs a good t. Else each root of the first curve is tried.
    std::optional<Solution> best = converged({x, commonRoot(fibres[0][0], fibres[1][0])});
    const auto distance = [&](const auto& z) { return z ? squareOf((*z)[0] - x) : HUGE_VAL; };
    const auto isNormal = [](Guess c) { return std::isnormal(squareOf(c)); };
    const Fibre& first = fibres[0][0];
    if (distance(best) > 0x1p-36 * squareOf(x) && isNormal(first.front()) &&
        isNormal(first.back()) &&
        std::ranges::all_of(first, [](Guess c) { return std::isfinite(squareOf(c)); })) {
      const Complexes fibre = mapped(first, [](Guess c) { return fromGuess(c, 0); });
      for (const Complex& y : firstGuesses(exact_.context(), fibre, nullptr)) {
        const std::optional<Solution> other = converged({x, toGuess(y, 0)});
        if (distance(other) < distance(best)) best = other;
      }
    }
    if (!best) return std::nullopt;
    ComplexPair z{fromGuess((*best)[v_], 0), fromGuess((*best)[1 - v_], 0)};
    const auto jets = exact_.jet(z, 128, false);
    const std::array values{toGuess(jets[0][0], scales_[0]), toGuess(jets[1][0], scales_[1])};
    const Solution step = stepAt(*best, &values);
    if (!std::isfinite(squareOf(step[0]) + squareOf(step[1]))) return z;
    for (std::size_t k = 0; k < 2; ++k) acb_sub(z[k], z[k], fromGuess(step[k ^ v_], 0), 128);
    return z;
  }

 private:
  using Fibre = std::vector<Guess>;
  // The given coordinate comes first.
  using Solution = std::array<Guess, 2>;

  // Each curve above x as a polynomial in the other variable, and its derivative by x.
  std::array<std::array<Fibre, 2>, 2> fibresAt(Guess x) const {
    std::vector<std::array<Guess, 2>> powers(width_, {1.0, 0.0});
    for (std::size_t i = 1; i < width_; ++i)
      powers[i] = {timesGuess(powers[i - 1][0], x), powers[i - 1][0] * static_cast<double>(i)};
    std::array<std::array<Fibre, 2>, 2> fibres;
    for (std::size_t n = 0; n < 2; ++n) {
      for (const std::vector<double>& row : rows_[n]) {
        Guess value;
        Guess slope;
        for (std::size_t i = 0; i < row.size(); ++i) {
          value += row[i] * powers[i][0];
          slope += row[i] * powers[i][1];
        }
        fibres[n][0].push_back(value);
        fibres[n][1].push_back(slope);
      }
    }
    return fibres;
  }

  // Newton's step at z. If they are given, it takes these values for the curves there.
  Solution stepAt(Solution z, const std::array<Guess, 2>* values = nullptr) const {
    exact_.context().poll();
    const auto [x, y] = z;
    const auto fibres = fibresAt(x);
    std::array<std::array<Guess, 3>, 2> jets{};  // each value, and its derivatives by x and y
    for (std::size_t n = 0; n < 2; ++n) {
      for (std::size_t j = rows_[n].size(); j-- > 0;) {
        const auto [value, dx, dy] = jets[n];
        jets[n] = {timesGuess(value, y) + fibres[n][0][j], timesGuess(dx, y) + fibres[n][1][j],
                   timesGuess(dy, y) + value};
      }
      if (values != nullptr) jets[n][0] = (*values)[n];
    }
    const auto cross = [&](std::size_t i, std::size_t j) {
      return timesGuess(jets[0][i], jets[1][j]) - timesGuess(jets[0][j], jets[1][i]);
    };
    const Guess inverse = reciprocal(cross(1, 2));
    return {timesGuess(cross(0, 2), inverse), timesGuess(cross(1, 0), inverse)};
  }

  std::optional<Solution> converged(Solution z) const {
    constexpr int kMostSteps = 6;
    auto& [x, y] = z;
    for (int steps = 0; steps < kMostSteps; ++steps) {
      const Solution step = stepAt(z);
      z = {x - step[0], y - step[1]};
      if (squareOf(step[0]) / squareOf(x) + squareOf(step[1]) / squareOf(y) < 0x1p-60) return z;
    }
    return std::nullopt;
  }

  const CurvePair& exact_;
  std::size_t v_;
  std::array<std::vector<std::vector<double>>, 2> rows_;  // polynomials in the given variable
  std::array<slong, 2> scales_{};                         // they are divided by these powers of two
  std::size_t width_ = 1;
};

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
