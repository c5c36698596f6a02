#include "kernel/solve/complex_points.h"

#include <algorithm>

#include "kernel/roots/complex_roots.h"
#include "kernel/solve/real_points.h"

namespace subresgb {
namespace {

// A part that is far smaller than the other needs its own digits, once it shows at all.
bool isAccurate(const Complex& z, slong bits) {
  const auto isSettled = [bits](arb_srcptr part) {
    return arb_contains_zero(part) != 0 || arb_rel_accuracy_bits(part) >= bits;
  };
  return acb_rel_accuracy_bits(z) >= bits && isSettled(acb_realref(z.get())) &&
         isSettled(acb_imagref(z.get()));
}

// One solution of each conjugate pair: that whose t, or else whose w, lies above the real axis.
class UpperPoints {
 public:
  UpperPoints(const Context& context, const Piece& piece, slong bits)
      : context_(context), piece_(piece), bits_(bits) {
    for (slong i = fmpz_is_zero(piece.base->coeffs); i < piece.base->length; ++i) {
      acb_set_fmpz(base_.emplace_back(), piece.base->coeffs + i);
    }
    reals_ = realRoots(context, piece.base);
    for (std::size_t k = 0; k < reals_.size() && !piece.fibre.empty(); ++k) {
      realFibres_.push_back(
          realRoots(context, fibreOver(piece.fibre, std::make_shared<RealRoot>(reals_[k]))));
    }
  }

  // Nothing if more bits are lost on the way to the roots, or from them to the coordinates.
  std::optional<std::vector<Complexes>> attempt(slong loss) {
    const slong accuracy = bits_ + loss;
    const slong precision = accuracy + loss;
    const Balls reals = ballsOf(reals_, accuracy);
    Balls nonzero = reals;
    std::erase_if(nonzero, [](const Ball& x) { return arb_is_zero(x) != 0; });
    std::optional<Complexes> roots = upper_.isolate(context_, base_, &nonzero, accuracy, precision);
    if (!roots) return std::nullopt;
    const std::size_t upper = roots->size();
    for (std::size_t k = 0; k < realFibres_.size(); ++k) roots->push_back(toComplex(reals[k]));
    std::vector<std::vector<Complexes>> found(roots->size());
    std::atomic<bool> enough = true;
    const std::size_t work =
        roots->size() * (base_.size() + 20 * piece_.fibre.size() * piece_.fibre.size());
    context_.forEach("complex solutions", roots->size(), work * precision, [&](std::size_t k) {
      if (!enough) return;
      const Complex& t = (*roots)[k];
      std::optional<Complexes> above = Complexes(1);
      if (!piece_.fibre.empty()) {
        const Balls real = k < upper ? Balls() : ballsOf(realFibres_[k - upper], accuracy);
        above = ComplexRoots().isolate(context_, fibreAt(piece_.fibre, t, precision),
                                       k < upper ? nullptr : &real, bits_ + loss / 2, precision);
      }
      if (!above) enough = false;
      for (const Complex& w : above.value_or(Complexes())) {
        for (const Complex& z : found[k].emplace_back(coordinatesAt(t, w, precision))) {
          if (!isAccurate(z, bits_)) enough = false;
        }
      }
    });
    if (!enough) return std::nullopt;
    std::vector<Complexes> points;
    for (auto& fibre : found) std::ranges::move(fibre, std::back_inserter(points));
    return points;
  }

 private:
  Complexes coordinatesAt(const Complex& t, const Complex& w, slong precision) const {
    Complexes point;
    for (const auto& [numerator, denominator, slope] : piece_.coordinates) {
      Complex& z = point.emplace_back(valueAt(numerator, t, precision));
      acb_addmul_si(z, w, slope, precision);
      acb_div(z, z, valueAt(denominator, t, precision), precision);
    }
    return point;
  }

  const Context& context_;
  const Piece& piece_;
  slong bits_;
  Complexes base_;  // without the root 0
  std::vector<RealRoot> reals_;
  std::vector<std::vector<RealRoot>> realFibres_;
  ComplexRoots upper_;
};

}  // namespace

void checkComplexCount(const Pieces& pieces) {
  std::size_t count = 0;
  for (const Piece& piece : pieces.all) {
    count += (piece.base->length - 1) * (piece.fibre.empty() ? 1 : piece.fibre.size() - 1);
  }
  kSolutionsLimit.check(count);
}

std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces,
                                          slong bits) {
  std::vector<Point<Complex>> points;
  for (const Piece& piece : pieces.all) {
    UpperPoints upper(context, piece, bits);
    std::optional<std::vector<Complexes>> found;
    for (slong loss = 40 + piece.base->length / 24; !found; loss *= 2) found = upper.attempt(loss);
    for (Complexes& point : *found) {
      points.push_back({point, piece.multiplicity});
      for (Complex& z : point) acb_conj(z, z);
      points.push_back({std::move(point), piece.multiplicity});
    }
  }
  return points;
}

}  // namespace subresgb
