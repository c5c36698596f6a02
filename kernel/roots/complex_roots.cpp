#include "kernel/roots/complex_roots.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace subresgb {
namespace {

// f(z) / f'(z), by rectangular splitting on shared powers of z.
Complex newtonStep(const Complexes& f, const Complexes& slope, const Complex& z, slong precision) {
  const auto block = static_cast<slong>(n_sqrt(2 * f.size()));
  Complexes powers(block + 1);
  _acb_vec_set_powers(powers.front(), z, block + 1, precision);
  const auto valueOf = [&](const Complexes& g) {
    Complex value;
    Complex high;
    for (slong at = (std::ssize(g) - 1) / block * block; at >= 0; at -= block) {
      acb_mul(high, value, powers.back(), precision);
      acb_dot(value, high, 0, g[at], 1, powers.front(), 1, std::min(block, std::ssize(g) - at),
              precision);
    }
    return value;
  };
  Complex step = valueOf(f);
  acb_div(step, step, valueOf(slope), precision);
  return step;
}

// Marks the boxes that meet another, in one sweep from the left.
std::vector<bool> crowdedBoxes(const Complexes& boxes) {
  std::vector<std::array<Float, 2>> ends(boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const slong precision = 64 + acb_bits(boxes[i]);
    arb_get_interval_arf(ends[i][0], ends[i][1], acb_realref(boxes[i].get()), precision);
  }
  std::vector<std::size_t> order(boxes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(
      order, [&](std::size_t i, std::size_t j) { return arf_cmp(ends[i][0], ends[j][0]) < 0; });
  std::vector<bool> crowded(boxes.size());
  for (auto i = order.begin(); i != order.end(); ++i) {
    for (auto j = i + 1; j != order.end() && arf_cmp(ends[*j][0], ends[*i][1]) <= 0; ++j) {
      if (acb_overlaps(boxes[*i], boxes[*j]) != 0) crowded[*i] = crowded[*j] = true;
    }
  }
  return crowded;
}

// All approximations that repel a point: the points, and for a real polynomial their conjugates
// and the real roots.
class Poles {
 public:
  Poles(Complexes& points, const Balls* reals, slong exponent)
      : points_(points), symmetric_(reals != nullptr), exponent_(exponent) {
    all_.resize(symmetric_ ? 2 * points.size() + reals->size() : points.size());
    guesses_.resize(all_.size());
    for (std::size_t i = 0; i < points.size(); ++i) update(i);
    for (std::size_t i = 2 * points.size(); i < all_.size(); ++i) {
      acb_set_arb(all_[i], (*reals)[i - 2 * points.size()]);
      acb_get_mid(all_[i], all_[i]);
      guesses_[i] = toGuess(all_[i], exponent);
    }
  }

  // Aberth's correction of Newton's step N is N / (1 - N S), with S the sum of the 1 / (z - pole).
  void move(std::size_t i, const Complex& newton, slong precision) {
    Complex step = repulsion(i);
    acb_mul(step, step, newton, precision);
    acb_sub_ui(step, step, 1, precision);
    acb_get_mid(step, step);
    acb_div(step, newton, step, precision);
    acb_add(step, step, points_[i], precision);
    acb_get_mid(step, step);
    if (acb_is_finite(step) == 0 || (symmetric_ && acb_is_real(step) != 0))
      return nudge(i, precision / 2);
    points_[i] = std::move(step);
    update(i);
  }

  // Breaks a symmetry or a coincidence, by a relative change of about 2^-bits.
  void nudge(std::size_t i, slong bits) {
    const Complex change = fromGuess({0.3, 0.7 + static_cast<double>(i % 7)}, -bits);
    acb_addmul(points_[i], Complex(points_[i]), change, 2 * bits + 64);
    acb_get_mid(points_[i], points_[i]);
    update(i);
  }

 private:
  void update(std::size_t i) {
    if (symmetric_) arb_abs(acb_imagref(points_[i].get()), acb_imagref(points_[i].get()));
    all_[i] = points_[i];
    guesses_[i] = toGuess(all_[i], exponent_);
    if (!symmetric_) return;
    acb_conj(all_[points_.size() + i], all_[i]);
    guesses_[points_.size() + i] = std::conj(guesses_[i]);
  }

  // Returns the sum S for point i. It uses doubles, except for poles too close for them to resolve.
  Complex repulsion(std::size_t i) const {
    Guess far;
    Complex near;
    Complex term;
    const double least = 0x1p-50 * std::norm(guesses_[i]);
    for (std::size_t j = 0; j < all_.size(); ++j) {
      const Guess gap = guesses_[i] - guesses_[j];
      if (const double square = gap.real() * gap.real() + gap.imag() * gap.imag(); square > least) {
        far += std::conj(gap) * (1 / square);
      } else if (j != i) {
        acb_sub(term, all_[i], all_[j], 64);
        acb_inv(term, term, 64);
        acb_add(near, near, term, 64);
      }
    }
    acb_add(near, near, fromGuess(far, -exponent_), 64);
    return near;
  }

  Complexes& points_;
  bool symmetric_;
  slong exponent_;
  Complexes all_;
  std::vector<Guess> guesses_;
};

}  // namespace

std::optional<Complexes> ComplexRoots::isolate(const Context& context, const Complexes& f,
                                               const Balls* reals, slong bits, slong precision) {
  const std::size_t n = f.size() - 1;
  if (n == (reals != nullptr ? reals->size() : 0)) return Complexes();
  if (acb_contains_zero(f.front()) != 0 || acb_contains_zero(f.back()) != 0) return std::nullopt;
  if (points_.empty()) points_ = firstGuesses(context, f, reals);
  Complexes slope(n);
  _acb_poly_derivative(slope.front(), f.front(), std::ssize(f), precision);
  Poles poles(points_, reals, meanExponent(f));

  Complexes steps(points_.size());
  Complexes boxes(points_.size());
  std::vector<std::size_t> moved(points_.size());
  std::iota(moved.begin(), moved.end(), 0);
  // Inside a cluster each sweep gains about a bit.
  for (slong sweep = 0; !moved.empty(); ++sweep) {
    const std::size_t work = moved.size() * n * precision;
    context.forEach("complex roots", moved.size(), work, [&](std::size_t k) {
      const std::size_t i = moved[k];
      steps[i] = newtonStep(f, slope, points_[i], precision);
      auto radius = resultOf<Magnitude>(acb_get_mag, steps[i]);
      mag_mul_ui(radius, radius, n);
      boxes[i] = points_[i];
      acb_add_error_mag(boxes[i], radius);
    });
    const std::vector<bool> crowded = crowdedBoxes(boxes);
    bool finished = true;
    moved.clear();
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const bool touches = reals != nullptr && arb_is_positive(acb_imagref(boxes[i].get())) == 0;
      if (!crowded[i] && !touches && acb_rel_accuracy_bits(boxes[i]) >= bits) continue;
      finished = false;
      if (acb_is_finite(steps[i]) == 0 || sweep == precision) poles.nudge(i, precision / 4);
      if (acb_contains_zero(steps[i]) != 0 || sweep == precision) continue;
      poles.move(i, steps[i], precision);
      moved.push_back(i);
    }
    if (finished) return boxes;
  }
  return std::nullopt;
}

}  // namespace subresgb
