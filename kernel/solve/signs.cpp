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
  const auto side = [](const Interval& range) { return toComplex(range.ball()); };
  return resultOf<Ball>(acb_get_real, valueAt(f, mapped(point.box(), side), point.bits() + 32));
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

// Whether `vanishingFactor` is cheaper than solving again. It does not reduce modulo the base, so
// both the length and the coefficients of each term grow with the degrees of f. Solving again may
// meet every monomial up to the degree of f.
bool substitutionPays(const TermList& f, const Piece& piece) {
  if (!piece.fibre.empty()) return false;
  if (f.degree() <= threshold::kSubstitutedSign) return true;
  if (f.variables <= 2) return false;
  double length = 1;
  double bits = 0;
  double monomials = 1;
  for (std::size_t i = 0; i < piece.coordinates.size(); ++i) {
    const IntegerPoly& n = piece.coordinates[i].numerator;
    const IntegerPoly& d = piece.coordinates[i].denominator;
    const auto top = static_cast<double>(f.degree(i));
    length += top * static_cast<double>(std::max(n->length, d->length) - 1);
    bits += top * static_cast<double>(std::max(IntegerPolys::bits(n), IntegerPolys::bits(d)));
    monomials *= 1 + static_cast<double>(f.degree()) / static_cast<double>(i + 1);
  }
  return static_cast<double>(f.size()) * length * bits <=
         std::clamp(threshold::kBitsPerMonomial * monomials, threshold::kFewSubstitutedBits,
                    threshold::kMostSubstitutedBits);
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
      if (substitutionPays(f, piece)) {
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
    const auto signsOf = [&](const Terms<Fraction>& f) {
      return signsAt(q_.context(), points, withoutDenominators(f), [&] {
        Polys more = generators;
        more.push_back(f);
        return piecesOf(more, Wanted::kReal);
      });
    };
    const std::vector columns = mapped(polys, signsOf);
    const std::vector holds =
        condition_.empty() ? std::vector(points.size(), 1) : signsOf(condition_);
    std::vector<std::vector<int>> rows;
    for (std::size_t k = 0; k < points.size(); ++k) {
      if (holds[k] != 0)
        rows.push_back(mapped(columns, [k](const auto& signs) { return signs[k]; }));
    }
    return rows;
  };
  if (auto simple = simplePoints(threshold::kFirstSignBits))
    return rowsAt(std::move(*simple), generators_);
  const Polys generators = bestStart();
  const Pieces all = unknowns() > 2 ? pieces(Wanted::kReal) : piecesOf(generators, Wanted::kReal);
  return rowsAt(realPoints(q_.context(), all, threshold::kFirstSignBits), generators);
}

}  // namespace subresgb
