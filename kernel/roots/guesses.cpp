// The starting points come from Newton's polygon, and then from Aberth's iteration in doubles.
#include "kernel/roots/guesses.h"

#include <cmath>
#include <numbers>
#include <optional>

#include "kernel/poly/terms.h"

namespace subresgb {
namespace {

constexpr slong kGuessRange = 450;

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

}  // namespace

double logSize(const Complex& c) {
  const auto size = resultOf<Magnitude>(acb_get_mag, c);
  if (acb_contains_zero(c) != 0) return -HUGE_VAL;
  // A chord of the logarithm, so that no library's rounding enters.
  return fmpz_get_d(MAG_EXPREF(size.get())) + std::ldexp(MAG_MAN(size.get()), 1 - MAG_BITS) - 2;
}

Guess toGuess(const Complex& z, slong exponent) {
  const bool fits = std::abs(logSize(z) - static_cast<double>(exponent)) < kGuessRange;
  return fits ? scaledGuess(z, exponent) : Guess(NAN, NAN);
}

Complex fromGuess(Guess z, slong exponent) {
  const auto unscaled = resultOf<Complex>(acb_set_d_d, z.real(), z.imag());
  return resultOf<Complex>(acb_mul_2exp_si, unscaled, exponent);
}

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

slong meanExponent(const Complexes& f) {
  return std::lround((logSize(f.front()) - logSize(f.back())) / static_cast<double>(f.size() - 1));
}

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

}  // namespace subresgb
