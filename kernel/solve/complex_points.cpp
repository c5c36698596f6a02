#include "kernel/solve/complex_points.h"

#include "kernel/roots/complex_roots.h"

namespace subresgb {
namespace {

// One solution of each conjugate pair: that whose t, or else whose w, lies above the real axis.
// They are grouped by t. Each attempt allows for twice the loss of bits that the last one did.
std::vector<std::vector<Complexes>> upperPoints(const Context& context, const Piece& piece,
                                                slong bits) {
  const Complexes base = withoutZeroRoot(piece.base);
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
    const Balls nonzero = withoutZero(reals);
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

bool isAccurate(const Complex& z, slong bits) {
  const auto isSettled = [bits](arb_srcptr part) {
    return arb_contains_zero(part) != 0 || arb_rel_accuracy_bits(part) >= bits;
  };
  return acb_rel_accuracy_bits(z) >= bits && isSettled(acb_realref(z.get())) &&
         isSettled(acb_imagref(z.get()));
}

Complexes coordinatesAt(const Piece& piece, const Complex& t, const Complex& w, slong precision) {
  return mapped(piece.coordinates, [&](const Coordinate& c) {
    Complex z = valueAt(c.numerator, t, precision);
    acb_addmul_si(z, w, c.slope, precision);
    acb_div(z, z, valueAt(c.denominator, t, precision), precision);
    return z;
  });
}

Complexes withoutZeroRoot(const IntegerPoly& f) {
  Complexes coefficients;
  for (const fmpz& c : std::span(f->coeffs, f->length)) {
    if (c != 0 || !coefficients.empty()) acb_set_fmpz(coefficients.emplace_back(), &c);
  }
  return coefficients;
}

Balls withoutZero(Balls roots) {
  std::erase_if(roots, [](const Ball& x) { return arb_is_zero(x) != 0; });
  return roots;
}

std::vector<Point<Complex>> withConjugates(std::vector<Point<Complex>> upper) {
  std::vector<Point<Complex>> points;
  for (Point<Complex>& point : upper) {
    points.push_back(point);
    for (Complex& z : point.coordinates) acb_conj(z, z);
    points.push_back(std::move(point));
  }
  return points;
}

std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces,
                                          slong bits) {
  std::vector<Point<Complex>> upper;
  for (const Piece& piece : pieces.all) {
    for (std::vector<Complexes>& fibre : upperPoints(context, piece, bits)) {
      for (Complexes& point : fibre) upper.push_back({std::move(point), piece.multiplicity});
    }
  }
  return withConjugates(std::move(upper));
}

}  // namespace subresgb
