// The starting points come from Newton's polygon, and then from iterating in doubles.
#include "kernel/roots/complex_roots.h"

#include <cmath>
#include <complex>
#include <numbers>

#include "kernel/poly/terms.h"

namespace subresgb {
namespace {

// An approximation of a root in doubles. Nothing rests on these but speed.
using Guess = std::complex<double>;

constexpr slong kGuessRange = 450;

// About log2 |c|, or minus infinity if c may be zero.
double logSize(const Complex& c) {
  const auto size = resultOf<Magnitude>(acb_get_mag, c);
  if (acb_contains_zero(c) != 0) return -HUGE_VAL;
  // A chord of the logarithm, so that no library's rounding enters.
  return fmpz_get_d(MAG_EXPREF(size.get())) + std::ldexp(MAG_MAN(size.get()), 1 - MAG_BITS) - 2;
}

// The slopes of Newton's polygon: about log2 of the moduli of the roots, in increasing order.
std::vector<double> logModuli(const Complexes& f) {
  std::vector<std::pair<double, double>> hull;
  const auto slope = [](auto a, auto b) { return (a.second - b.second) / (b.first - a.first); };
  for (std::size_t i = 0; i < f.size(); ++i) {
    const std::pair next(static_cast<double>(i), logSize(f[i]));
    if (std::isinf(next.second)) continue;
    while (hull.size() > 1 &&
           slope(hull[hull.size() - 2], hull.back()) >= slope(hull.back(), next)) {
      hull.pop_back();
    }
    hull.push_back(next);
  }
  std::vector<double> result;
  for (std::size_t k = 1; k < hull.size(); ++k) {
    result.resize(static_cast<std::size_t>(hull[k].first), slope(hull[k - 1], hull[k]));
  }
  return result;
}

// Returns points on the circles with those radii, at angles that the golden ratio spreads evenly.
Complexes pointsOnCircles(const Complexes& f, const Balls* reals) {
  std::vector<double> moduli = logModuli(f);
  for (std::size_t i = 0; reals != nullptr && i < reals->size(); ++i) {
    const auto size = static_cast<double>(exponentOf(arb_midref((*reals)[i].get()))) - 0.5;
    moduli.erase(
        std::ranges::min_element(moduli, {}, [=](double m) { return std::abs(m - size); }));
  }
  const std::size_t stride = reals != nullptr ? 2 : 1;
  Complexes points(moduli.size() / stride);
  for (std::size_t k = 0; k < points.size(); ++k) {
    const double turn = std::fmod(0.3 + static_cast<double>(k) * std::numbers::phi, 1.0);
    const double modulus = moduli[k * stride];
    auto part = resultOf<Ball>(arb_set_d, turn * 2 / static_cast<double>(stride));
    arb_sin_cos_pi(acb_imagref(points[k].get()), acb_realref(points[k].get()), part, 53);
    const double fraction = modulus - std::floor(modulus);
    arb_set_d(part, 1 + fraction * (2 + fraction) / 3);
    acb_mul_arb(points[k], points[k], part, 53);
    acb_mul_2exp_si(points[k], points[k], static_cast<slong>(std::floor(modulus)));
    acb_get_mid(points[k], points[k]);
  }
  return points;
}

// Complex arithmetic. That of the standard library also handles infinities, and is much slower.
Guess timesGuess(Guess a, Guess b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}
double squareOf(Guess a) { return a.real() * a.real() + a.imag() * a.imag(); }
Guess reciprocal(Guess a) { return std::conj(a) * (1 / squareOf(a)); }

// f'(z) / f(z), or nothing if f(z) is lost in rounding. Outside the unit circle, from the reverse.
std::optional<Guess> logDerivative(std::span<const Guess> f, Guess z) {
  const bool outside = squareOf(z) > 1;
  const Guess u = outside ? reciprocal(z) : z;
  const double modulus = std::sqrt(squareOf(u));
  Guess value;
  Guess slope;
  double bound = 0;
  for (std::size_t i = 0; i < f.size(); ++i) {
    const Guess c = f[outside ? i : f.size() - 1 - i];
    slope = timesGuess(slope, u) + value;
    value = timesGuess(value, u) + c;
    bound = bound * modulus + (std::abs(c.real()) + std::abs(c.imag()));
  }
  if (squareOf(value / bound) < 0x1p-102) return std::nullopt;
  const Guess ratio = timesGuess(slope / bound, reciprocal(value / bound));
  return outside ? timesGuess(u, static_cast<double>(f.size() - 1) - timesGuess(u, ratio)) : ratio;
}

// Runs Aberth's iteration on the points. Real roots and conjugates, if any, repel them too.
void iterate(const Context& context, std::span<const Guess> f, std::span<const Guess> reals,
             bool symmetric, std::vector<Guess>& points) {
  std::vector<bool> settled(points.size());
  for (int sweep = 0; sweep < threshold::kGuessSweeps && std::ranges::count(settled, false) > 0;
       ++sweep) {
    context.report("complex roots in doubles", std::ranges::count(settled, true), points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (settled[i]) continue;
      context.poll();
      const Guess z = points[i];
      std::optional<Guess> sum = logDerivative(f, z);
      settled[i] = !sum;
      if (!sum) continue;
      for (const Guess x : reals) *sum -= reciprocal(z - x);
      for (std::size_t j = 0; j < points.size(); ++j) {
        if (j != i) *sum -= reciprocal(z - points[j]);
        if (symmetric) *sum -= reciprocal(z - std::conj(points[j]));
      }
      const Guess next = z - reciprocal(*sum);
      const bool usable = std::isnormal(squareOf(next)) && (!symmetric || next.imag() != 0);
      settled[i] = !usable || squareOf(next - z) < 0x1p-80 * squareOf(z);
      if (usable) points[i] = symmetric && next.imag() < 0 ? std::conj(next) : next;
    }
  }
}

Guess scaledGuess(Complex z, slong exponent) {
  acb_mul_2exp_si(z, z, -exponent);
  return {arf_get_d(arb_midref(acb_realref(z.get())), ARF_RND_NEAR),
          arf_get_d(arb_midref(acb_imagref(z.get())), ARF_RND_NEAR)};
}

// z / 2^exponent, or NaN where its square would leave the range of a double.
Guess toGuess(const Complex& z, slong exponent) {
  const bool fits = std::abs(logSize(z) - static_cast<double>(exponent)) < kGuessRange;
  return fits ? scaledGuess(z, exponent) : Guess(NAN, NAN);
}

Complex fromGuess(Guess z, slong exponent) {
  const auto unscaled = resultOf<Complex>(acb_set_d_d, z.real(), z.imag());
  return resultOf<Complex>(acb_mul_2exp_si, unscaled, exponent);
}

// About log2 of the geometric mean of the absolute values of the roots.
slong meanExponent(const Complexes& f) {
  return std::lround((logSize(f.front()) - logSize(f.back())) / static_cast<double>(f.size() - 1));
}

// Starting points for ComplexRoots::isolate, with the same arguments.
Complexes firstGuesses(const Context& context, const Complexes& f, const Balls* reals) {
  Complexes points = pointsOnCircles(f, reals);
  const slong exponent = meanExponent(f);
  const auto weight = [&](std::size_t i) {
    return logSize(f[i]) + static_cast<double>(exponent) * static_cast<double>(i);
  };
  double top = weight(0);
  for (std::size_t i = 0; i < f.size(); ++i) top = std::max(top, weight(i));
  if (top - std::min(weight(0), weight(f.size() - 1)) > 4 * kGuessRange) return points;

  std::vector<Guess> coefficients;
  for (slong i = 0; i < std::ssize(f); ++i) {
    coefficients.push_back(scaledGuess(f[i], std::lround(top) - 2 * kGuessRange - i * exponent));
  }
  std::vector<Guess> poles;
  for (std::size_t i = 0; reals != nullptr && i < reals->size(); ++i) {
    poles.push_back(toGuess(resultOf<Complex>(acb_set_arb, (*reals)[i]), exponent));
  }
  std::vector<Guess> guesses =
      mapped(points, [&](const Complex& z) { return toGuess(z, exponent); });
  if (std::ranges::any_of(guesses, [](Guess z) { return std::isnan(z.real()); })) return points;
  iterate(context, coefficients, poles, reals != nullptr, guesses);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = fromGuess(guesses[i], exponent);
  return points;
}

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
  std::vector<std::size_t> order = firstIndices(boxes.size());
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
      if (const double square = squareOf(gap); square > least) {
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
  std::vector<std::size_t> moved = firstIndices(points_.size());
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
