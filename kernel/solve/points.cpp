#include "kernel/solve/points.h"

#include "kernel/domain/rational_polys.h"
#include "kernel/roots/complex_roots.h"

namespace subresgb {
namespace {

Fraction exactValue(const IntegerPoly& f, const Fraction& x) {
  return resultOf<Fraction>(fmpz_poly_evaluate_horner_fmpq, f, x);
}

// The rational roots w above t, or just 0 for a piece without a fibre.
std::vector<Fraction> rationalFibre(const Context& context, const Piece& piece, const Fraction& t) {
  if (piece.fibre.empty()) return {Fraction()};
  const auto fibre = mapped(piece.fibre, [&](const IntegerPoly& c) { return exactValue(c, t); });
  return rationalRoots(context, RationalPolys::primitive(RationalPolys::fromFractions(fibre)));
}

// Whether z has that many bits. A part that is far smaller than the other needs its own, once it
// shows at all.
bool isAccurate(const Complex& z, slong bits) {
  const auto isSettled = [bits](arb_srcptr part) {
    return arb_contains_zero(part) != 0 || arb_rel_accuracy_bits(part) >= bits;
  };
  return acb_rel_accuracy_bits(z) >= bits && isSettled(acb_realref(z.get())) &&
         isSettled(acb_imagref(z.get()));
}

// The coordinates of the solution at the roots t and w of a piece.
Complexes coordinatesAt(const Piece& piece, const Complex& t, const Complex& w, slong precision) {
  return mapped(piece.coordinates, [&](const Coordinate& c) {
    Complex z = valueAt(c.numerator, t, precision);
    acb_addmul_si(z, w, c.slope, precision);
    acb_div(z, z, valueAt(c.denominator, t, precision), precision);
    return z;
  });
}

// One solution of each conjugate pair: that whose t, or else whose w, lies above the real axis.
// They are grouped by t. Each attempt allows for twice the loss of bits that the last one did.
std::vector<std::vector<Complexes>> upperPoints(const Context& context, const Piece& piece,
                                                slong bits) {
  Complexes base;  // without the root 0
  for (slong i = fmpz_is_zero(piece.base->coeffs); i < piece.base->length; ++i) {
    acb_set_fmpz(base.emplace_back(), piece.base->coeffs + i);
  }
  std::vector<RealRoot> realBase = realRoots(context, piece.base);
  std::vector<std::vector<RealRoot>> realFibres(piece.fibre.empty() ? 0 : realBase.size());
  for (std::size_t k = 0; k < realFibres.size(); ++k) {
    const auto t = std::make_shared<RealRoot>(realBase[k]);
    realFibres[k] = realRoots(context, fibreOver(piece.fibre, t));
  }
  ComplexRoots isolator;
  for (slong loss = 40 + piece.base->length / 24;; loss *= 2) {
    const slong accuracy = bits + loss;
    const slong precision = accuracy + loss;
    const Balls reals = ballsOf(realBase, accuracy);
    Balls nonzero = reals;
    std::erase_if(nonzero, [](const Ball& x) { return arb_is_zero(x) != 0; });
    std::optional<Complexes> roots = isolator.isolate(context, base, &nonzero, accuracy, precision);
    if (!roots) continue;
    const std::size_t upper = roots->size();
    for (std::size_t k = 0; k < realFibres.size(); ++k) roots->push_back(toComplex(reals[k]));
    std::vector<std::vector<Complexes>> found(roots->size());
    std::atomic<bool> enough = true;
    const std::size_t work = base.size() + 20 * piece.fibre.size() * piece.fibre.size();
    const auto solveAbove = [&](std::size_t k) {
      if (!enough) return;
      const Complex& t = (*roots)[k];
      std::optional<Complexes> above = Complexes(1);
      if (!piece.fibre.empty()) {
        const Balls real = k < upper ? Balls() : ballsOf(realFibres[k - upper], accuracy);
        above = ComplexRoots().isolate(context, fibreAt(piece.fibre, t, precision),
                                       k < upper ? nullptr : &real, bits + loss / 2, precision);
      }
      if (!above) enough = false;
      for (const Complex& w : above.value_or(Complexes())) {
        for (const Complex& z : found[k].emplace_back(coordinatesAt(piece, t, w, precision))) {
          if (!isAccurate(z, bits)) enough = false;
        }
      }
    };
    context.forEach("complex solutions", found.size(), found.size() * work * precision, solveAbove);
    if (enough) return found;
  }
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

std::vector<Point<Fraction>> rationalPoints(const Context& context, const Pieces& pieces) {
  std::vector<Point<Fraction>> points;
  for (const Piece& piece : pieces.all) {
    for (const Fraction& t : rationalRoots(context, piece.base)) {
      for (const Fraction& w : rationalFibre(context, piece, t)) {
        const auto valueOf = [&](const Coordinate& c) {
          auto q = resultOf<Fraction>(fmpq_mul_si, w, c.slope);
          fmpq_add(q, q, exactValue(c.numerator, t));
          return resultOf<Fraction>(fmpq_div, q, exactValue(c.denominator, t));
        };
        points.push_back({mapped(piece.coordinates, valueOf), piece.multiplicity});
      }
    }
  }
  const auto less = [](const Fraction& a, const Fraction& b) { return fmpq_cmp(a, b) < 0; };
  std::ranges::sort(points, [&](const Point<Fraction>& a, const Point<Fraction>& b) {
    return std::ranges::lexicographical_compare(a.coordinates, b.coordinates, less);
  });
  return points;
}

std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces,
                                          slong bits) {
  std::vector<Point<Complex>> points;
  for (const Piece& piece : pieces.all) {
    for (std::vector<Complexes>& fibre : upperPoints(context, piece, bits)) {
      for (Complexes& point : fibre) {
        points.push_back({point, piece.multiplicity});
        for (Complex& z : point) acb_conj(z, z);
        points.push_back({std::move(point), piece.multiplicity});
      }
    }
  }
  return points;
}

}  // namespace subresgb
