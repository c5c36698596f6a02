#include "kernel/solve/signs.h"

#include "kernel/domain/elements.h"

namespace subresgb {
namespace {

constexpr slong kBitsBeforeZeroTest = 200;

Ball valueInBox(std::span<const RationalTerm> f, const RealPoint& point) {
  const slong precision = point.bits() + 32;
  Balls coordinates;
  for (const Interval& side : point.box()) coordinates.push_back(side.ball());
  Ball sum;
  Ball term;
  Ball power;
  for (const auto& [coefficient, exponents] : f) {
    arb_set_fmpq(term, coefficient, precision);
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      arb_pow_ui(power, coordinates[i], exponents[i], precision);
      arb_mul(term, term, power, precision);
    }
    arb_add(sum, sum, term, precision);
  }
  return sum;
}

// The factor of the base at whose roots f vanishes, for a piece without a fibre.
IntegerPoly vanishingFactor(const IntegerPolys& z, std::span<const RationalTerm> f,
                            const Piece& piece) {
  Integer denominator = toInteger(1);
  for (const RationalTerm& term : f) fmpz_lcm(denominator, denominator, &term.coefficient->den);
  // N^e D^(top - e), for each coordinate N / D and each exponent e that occurs.
  std::vector<std::map<Word, IntegerPoly>> powers(piece.coordinates.size());
  for (std::size_t i = 0; i < powers.size(); ++i) {
    for (const RationalTerm& term : f) powers[i].try_emplace(term.exponents[i]);
    for (auto& [e, value] : powers[i]) {
      z.context().poll();
      value = z.mul(power(z, piece.coordinates[i].numerator, e),
                    power(z, piece.coordinates[i].denominator, powers[i].rbegin()->first - e));
    }
  }
  IntegerPoly sum;
  for (const auto& [coefficient, exponents] : f) {
    z.context().poll();
    Integer c;
    fmpz_divexact(c, denominator, &coefficient->den);
    fmpz_mul(c, c, &coefficient->num);
    IntegerPoly term = z.one();
    for (std::size_t i = 0; i < powers.size(); ++i) term = z.mul(term, powers[i][exponents[i]]);
    fmpz_poly_scalar_addmul_fmpz(sum, term, c);
  }
  return z.gcd(piece.base, sum);
}

class ZeroTest {
 public:
  ZeroTest(const Context& context, std::vector<RealPoint>& points, std::span<const RationalTerm> f,
           const std::function<Pieces()>& zeros)
      : z_(context), points_(points), f_(f), zeros_(zeros) {}

  bool vanishesAt(std::size_t k) {
    const Piece& piece = points_[k].piece();
    if (!piece.fibre.empty()) {
      if (among_.empty()) among_ = pointsAmong(points_, realPoints(z_.context(), zeros_(), 32));
      return among_[k];
    }
    if (!factors_.contains(&piece)) factors_[&piece] = vanishingFactor(z_, f_, piece);
    const IntegerPoly& factor = factors_[&piece];
    return isRootOfFirst(points_[k].parameter(), factor, z_.divideExactly(piece.base, factor));
  }

 private:
  IntegerPolys z_;
  std::vector<RealPoint>& points_;
  std::span<const RationalTerm> f_;
  const std::function<Pieces()>& zeros_;
  std::vector<bool> among_;
  std::map<const Piece*, IntegerPoly> factors_;
};

}  // namespace

std::vector<int> signsAt(const Context& context, std::vector<RealPoint>& points,
                         std::span<const RationalTerm> f, const std::function<Pieces()>& zeros) {
  std::vector<int> signs(points.size());
  ZeroTest test(context, points, f, zeros);
  for (std::size_t k = 0; k < points.size(); ++k) {
    context.report("signs", k, points.size());
    for (RealPoint& point = points[k];; point.refine(2 * point.bits())) {
      const Ball value = valueInBox(f, point);
      signs[k] = signOf(value);
      if (signs[k] != 0 || arb_is_zero(value) != 0) break;
      if (point.bits() >= kBitsBeforeZeroTest && test.vanishesAt(k)) break;
    }
  }
  return signs;
}

}  // namespace subresgb
