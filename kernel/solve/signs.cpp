// The signs of polynomials at the real solutions of a system.
//
// Balls tell every sign but 0. Where they leave one open, the system is solved again together with
// that polynomial. Or it is substituted into, where that is cheaper.
#include "kernel/domain/elements.h"
#include "kernel/solve/rational_system.h"
#include "kernel/solve/subdivision.h"

namespace subresgb {
namespace {

// A ball that contains the values of f on the box of the point.
Ball valueInBox(const TermList& f, const RealBox& point) {
  const slong precision = point.bits() + 32;
  const Balls coordinates = mapped(point.box(), std::mem_fn(&Interval::ball));
  Ball sum;
  Ball term;
  std::vector<std::map<Word, Ball>> powers(f.variables);
  for (std::size_t k = 0; k < f.size(); ++k) {
    arb_set_round_fmpz(term, f.coefficients[k], precision);
    for (std::size_t i = 0; i < f.variables; ++i) {
      const auto [power, isNew] = powers[i].try_emplace(f.monomial(k)[i]);
      if (isNew) arb_pow_ui(power->second, coordinates[i], power->first, precision);
      arb_mul(term, term, power->second, precision);
    }
    arb_add(sum, sum, term, precision);
  }
  return sum;
}

// The factor of the base at whose roots f vanishes, for a piece without a fibre.
IntegerPoly vanishingFactor(const IntegerPolys& z, const TermList& f, const Piece& piece) {
  // N^e D^(top - e), for each coordinate N / D and each exponent e that occurs.
  std::vector<std::map<Word, IntegerPoly>> powers(piece.coordinates.size());
  for (std::size_t i = 0; i < powers.size(); ++i) {
    for (std::size_t k = 0; k < f.size(); ++k) powers[i].try_emplace(f.monomial(k)[i]);
    for (auto& [e, value] : powers[i]) {
      z.context().poll();
      value = z.mul(power(z, piece.coordinates[i].numerator, e),
                    power(z, piece.coordinates[i].denominator, powers[i].rbegin()->first - e));
    }
  }
  IntegerPoly sum;
  for (std::size_t k = 0; k < f.size(); ++k) {
    z.context().poll();
    IntegerPoly term = z.one();
    for (std::size_t i = 0; i < powers.size(); ++i) term = z.mul(term, powers[i][f.monomial(k)[i]]);
    fmpz_poly_scalar_addmul_fmpz(sum, term, f.coefficients[k]);
  }
  return z.gcd(piece.base, sum);
}

// Which of the points are among those of `subset`, each of which must be one of them.
std::vector<bool> pointsAmong(const auto& points, std::vector<RealPoint> subset) {
  std::vector<bool> among(points.size());
  for (RealPoint& point : subset) {
    const auto meets = [&](const RealBox& other) { return point.meets(other); };
    while (std::ranges::count_if(points, meets) > 1) point.refine(2 * point.bits());
    among.at(std::ranges::find_if(points, meets) - points.begin()) = true;
  }
  return among;
}

// The sign of f at each point. `zeros` gives the solutions at which f vanishes.
template <class Solution>
std::vector<int> signsAt(const Context& context, std::vector<Solution>& points, const TermList& f,
                         const std::function<Pieces()>& zeros) {
  std::vector<int> signs(points.size());
  const IntegerPolys z(context);
  std::vector<bool> among;
  std::map<const Piece*, IntegerPoly> factors;
  const auto vanishesAt = [&](std::size_t k) -> bool {
    if constexpr (std::same_as<Solution, RealPoint>) {
      const Piece& piece = points[k].piece();
      if (piece.fibre.empty() && (f.variables > 2 || f.degree() <= threshold::kSubstitutedSign)) {
        if (!factors.contains(&piece)) factors[&piece] = vanishingFactor(z, f, piece);
        const IntegerPoly& factor = factors[&piece];
        return isRootOfFirst(points[k].parameter(), factor, z.divideExactly(piece.base, factor));
      }
    }
    if (among.empty()) among = pointsAmong(points, realPoints(context, zeros(), 32));
    return among[k];
  };
  for (std::size_t k = 0; k < points.size(); ++k) {
    context.report("signs", k, points.size());
    for (Solution& point = points[k];; point.refine(2 * point.bits())) {
      const Ball value = valueInBox(f, point);
      signs[k] = signOf(value);
      if (signs[k] != 0 || arb_is_zero(value) != 0) break;
      if (point.bits() >= threshold::kBitsBeforeZeroTest && vanishesAt(k)) break;
    }
  }
  return signs;
}

}  // namespace

std::vector<std::vector<int>> RationalSystem::signs(const Polys& polys) const {
  const auto rowsAt = [&](auto points, const Polys& generators) {
    std::vector<std::vector<int>> rows(points.size());
    for (const Terms<Fraction>& f : polys) {
      const std::vector<int> signs = signsAt(q_.context(), points, withoutDenominators(f), [&] {
        Polys more = generators;
        more.push_back(f);
        return piecesOf(more, Wanted::kReal);
      });
      for (std::size_t k = 0; k < rows.size(); ++k) rows[k].push_back(signs[k]);
    }
    return rows;
  };
  if (auto simple = simplePoints(threshold::kFirstSignBits))
    return rowsAt(std::move(*simple), generators_);
  const Polys generators = bestStart();
  const Pieces all = piecesOf(generators, Wanted::kReal);
  return rowsAt(realPoints(q_.context(), all, threshold::kFirstSignBits), generators);
}

}  // namespace subresgb
