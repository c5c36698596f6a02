#include "kernel/solve/signs.h"

#include "kernel/domain/elements.h"
#include "kernel/runtime/costs.h"

namespace subresgb {
namespace {

Ball valueInBox(const TermList& f, const RealPoint& point) {
  const slong precision = point.bits() + 32;
  Balls coordinates;
  for (const Interval& side : point.box()) coordinates.push_back(side.ball());
  Ball sum;
  Ball term;
  Ball power;
  for (std::size_t k = 0; k < f.size(); ++k) {
    arb_set_round_fmpz(term, f.coefficients[k], precision);
    for (std::size_t i = 0; i < f.variables; ++i) {
      arb_pow_ui(power, coordinates[i], f.monomial(k)[i], precision);
      arb_mul(term, term, power, precision);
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

class ZeroTest {
 public:
  ZeroTest(const Context& context, std::vector<RealPoint>& points, const TermList& f,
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
  const TermList& f_;
  const std::function<Pieces()>& zeros_;
  std::vector<bool> among_;
  std::map<const Piece*, IntegerPoly> factors_;
};

}  // namespace

std::vector<int> signsAt(const Context& context, std::vector<RealPoint>& points, const TermList& f,
                         const std::function<Pieces()>& zeros) {
  std::vector<int> signs(points.size());
  ZeroTest test(context, points, f, zeros);
  for (std::size_t k = 0; k < points.size(); ++k) {
    context.report("signs", k, points.size());
    for (RealPoint& point = points[k];; point.refine(2 * point.bits())) {
      const Ball value = valueInBox(f, point);
      signs[k] = signOf(value);
      if (signs[k] != 0 || arb_is_zero(value) != 0) break;
      if (point.bits() >= threshold::kBitsBeforeZeroTest && test.vanishesAt(k)) break;
    }
  }
  return signs;
}

}  // namespace subresgb
