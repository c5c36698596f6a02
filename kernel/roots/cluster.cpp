#include "kernel/roots/cluster.h"

#include <algorithm>

#include "kernel/roots/guesses.h"

namespace subresgb {
namespace {

// Evaluates polynomials at z, by rectangular splitting on shared powers of z.
class ComplexPowers {
 public:
  ComplexPowers(const Complex& z, std::size_t length, slong precision)
      : powers_(n_sqrt(2 * length) + 1), precision_(precision) {
    _acb_vec_set_powers(powers_.front(), z, std::ssize(powers_), precision);
  }

  Complex valueOf(const Complexes& g) const {
    const slong block = std::ssize(powers_) - 1;
    Complex value;
    Complex high;
    for (slong at = (std::ssize(g) - 1) / block * block; at >= 0; at -= block) {
      acb_mul(high, value, powers_.back(), precision_);
      acb_dot(value, high, 0, g[at], 1, powers_.front(), 1, std::min(block, std::ssize(g) - at),
              precision_);
    }
    return value;
  }

 private:
  Complexes powers_;
  slong precision_;
};

// Returns the root of the derivative of order k - 1 near the mean of the cluster, as precisely as
// can be. Returns nothing unless Newton's steps shrink as fast as they do at a simple root.
std::optional<Complex> centreOfCluster(const Context& context, Complexes f, const Cluster& cluster,
                                       slong precision) {
  Complex centre;
  for (const Complex& z : cluster.points) acb_add(centre, centre, z, precision);
  acb_div_ui(centre, centre, cluster.points.size(), precision);
  if (cluster.reals) arb_zero(acb_imagref(centre.get()));
  for (std::size_t j = 1; j < cluster.size(); ++j) {
    context.poll();
    f = slopeOf(f, precision);
  }
  const Complexes slope = slopeOf(f, precision);
  for (auto most = resultOf<Magnitude>(mag_mul_2exp_si, cluster.reach, 1);;) {
    context.poll();
    acb_get_mid(centre, centre);
    const Complex step = newtonStep(f, slope, centre, precision);
    if (acb_is_finite(step) == 0) return std::nullopt;
    const auto least = resultOf<Magnitude>(acb_get_mag_lower, step);
    auto size = resultOf<Magnitude>(acb_get_mag, centre);
    mag_max(size, size, cluster.reach);
    if (isLost(step) ||
        mag_cmp(resultOf<Magnitude>(mag_mul_2exp_si, least, precision - 4), size) <= 0)
      return centre;
    if (mag_cmp(least, most) > 0) return std::nullopt;
    acb_sub(centre, centre, step, precision);
    mag_mul_2exp_si(most, least, -2);
  }
}

// The first k + 1 Taylor coefficients of f. One that is lost in rounding gives way to its bound, so
// that a cluster too tight for this precision gets points as close as it can tell apart.
Complexes clusterPolynomial(const Context& context, Complexes f, Complex centre, std::size_t k,
                            slong precision) {
  auto error = resultOf<Magnitude>(acb_get_mag, centre);
  mag_mul_2exp_si(error, error, -precision);
  arb_add_error_mag(acb_realref(centre.get()), error);
  const ComplexPowers powers(centre, f.size(), precision);
  Complexes local;
  auto factorial = resultOf<Ball>(arb_one);
  for (std::size_t j = 0; j <= k; arb_mul_ui(factorial, factorial, ++j, precision)) {
    context.poll();
    if (j > 0) f = slopeOf(f, precision);
    Complex& c = local.emplace_back(powers.valueOf(f));
    acb_div_arb(c, c, factorial, precision);
    if (isLost(c)) acb_set_arb(c, toBall(resultOf<Float>(acb_get_abs_ubound_arf, c, 30)));
  }
  return local;
}

}  // namespace

Complexes slopeOf(const Complexes& f, slong precision) {
  Complexes slope(f.size() - 1);
  _acb_poly_derivative(slope.front(), f.front(), std::ssize(f), precision);
  return slope;
}

Complex newtonStep(const Complexes& f, const Complexes& slope, const Complex& z, slong precision) {
  const ComplexPowers powers(z, f.size(), precision);
  return resultOf<Complex>(acb_div, powers.valueOf(f), powers.valueOf(slope), precision);
}

std::optional<Complexes> pointsInCluster(const Context& context, const Complexes& f,
                                         const Cluster& cluster, slong precision) {
  const std::optional<Complex> centre = centreOfCluster(context, f, cluster, precision);
  if (!centre) return std::nullopt;
  const Complexes local = clusterPolynomial(context, f, *centre, cluster.size(), precision);
  if (acb_is_zero(local.front()) != 0 || acb_is_zero(local.back()) != 0) return std::nullopt;
  const double radius = logModuli(local).back();
  const auto isFar = [&](const Complex& z) {
    return logSize(resultOf<Complex>(acb_sub, z, *centre, 30)) > radius + threshold::kClusterGain;
  };
  if (std::ranges::none_of(cluster.points, isFar)) return std::nullopt;

  Balls reals = cluster.reals.value_or(Balls());
  for (Ball& x : reals) arb_sub(x, x, acb_realref(centre->get()), precision);
  Complexes points = firstGuesses(context, local, cluster.reals ? &reals : nullptr);
  for (Complex& z : points) {
    acb_add(z, z, *centre, precision);
    acb_get_mid(z, z);
  }
  return points;
}

}  // namespace subresgb
