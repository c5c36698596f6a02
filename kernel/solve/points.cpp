#include "kernel/solve/points.h"

#include "kernel/domain/rational_polys.h"

namespace subresgb {
namespace {

// The rational roots w above t, or just 0 for a piece without a fibre.
std::vector<Fraction> rationalFibre(const Context& context, const Piece& piece, const Fraction& t) {
  if (piece.fibre.empty()) return {Fraction()};
  const auto fibre = mapped(piece.fibre, [&](const IntegerPoly& c) { return exactValue(c, t); });
  return rationalRoots(context, RationalPolys::primitive(RationalPolys::fromFractions(fibre)));
}

}  // namespace

void Pieces::add(const IntegerPolys& z, Piece piece, std::size_t from) {
  for (std::size_t i = from; i < piece.coordinates.size() && z.size(piece.base) > 0; ++i) {
    const Coordinate& c = piece.coordinates[i];
    if (c.isZero() || (c.isParameter() && fmpz_is_zero(piece.base->coeffs) == 0)) continue;
    IntegerPoly common = z.gcd(piece.base, c.numerator);
    if (z.size(common) == 0) continue;
    piece.base = z.divideExactly(piece.base, common);
    Piece onAxis = piece;
    onAxis.base = std::move(common);
    onAxis.coordinates[i] = {};
    add(z, std::move(onAxis), i + 1);
  }
  if (z.size(piece.base) > 0) all.push_back(std::move(piece));
}

Complex valueAt(const TermList& f, const Complexes& point, slong precision) {
  Complex sum;
  Complex term;
  std::vector<std::map<Word, Complex>> powers(f.variables);
  for (std::size_t k = 0; k < f.size(); ++k) {
    acb_set_round_fmpz(term, f.coefficients[k], precision);
    for (std::size_t i = 0; i < f.variables; ++i) {
      const auto [power, isNew] = powers[i].try_emplace(f.monomial(k)[i]);
      if (isNew) acb_pow_ui(power->second, point[i], power->first, precision);
      acb_mul(term, term, power->second, precision);
    }
    acb_add(sum, sum, term, precision);
  }
  return sum;
}

std::vector<Point<Fraction>> rationalPoints(const Context& context, const Pieces& pieces) {
  std::vector<Point<Fraction>> points;
  for (const Piece& piece : pieces.all) {
    for (const Fraction& t : rationalRoots(context, piece.base)) {
      for (const Fraction& w : rationalFibre(context, piece, t)) {
        const auto valueOf = [&](const Coordinate& c) {
          return (exactValue(c.numerator, t) + ratio(c.slope) * w) / exactValue(c.denominator, t);
        };
        points.push_back({mapped(piece.coordinates, valueOf), piece.multiplicity});
      }
    }
  }
  std::ranges::sort(points, {}, &Point<Fraction>::coordinates);
  return points;
}

}  // namespace subresgb
