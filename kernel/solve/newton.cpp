#include "kernel/solve/newton.h"

namespace subresgb {
namespace {

// The sum of the real coefficients times the first of the complex numbers.
void realDot(Complex& sum, const Balls& coefficients, const Complexes& numbers, slong precision) {
  const auto part = [&](arb_ptr out, arb_srcptr in) {
    arb_dot(out, nullptr, 0, coefficients.front(), 1, in, 2, std::ssize(coefficients), precision);
  };
  part(acb_realref(sum.get()), acb_realref(numbers.front().get()));
  part(acb_imagref(sum.get()), acb_imagref(numbers.front().get()));
}

Magnitude sizeOf(const Complex& z) { return resultOf<Magnitude>(acb_get_mag, z); }

// The least e with m < 2^e, within the range of a precision.
slong bitsOf(const Magnitude& m) {
  return std::clamp(exponentOf(resultOf<Float>(arf_set_mag, m)), -(slong{1} << 40), slong{1} << 40);
}

}  // namespace

CurvePair::CurvePair(const Context& context, const std::array<TermList, 2>& curves)
    : context_(context) {
  for (std::size_t n = 0; n < 2; ++n) {
    const TermList& f = curves[n];
    rows_[n].resize(f.degree(1) + 1, Balls(1));
    for (std::size_t t = 0; t < f.size(); ++t) {
      Balls& row = rows_[n][f.monomial(t)[1]];
      row.resize(std::max(row.size(), f.monomial(t)[0] + 1));
      arb_set_fmpz(row[f.monomial(t)[0]], f.coefficients[t]);
    }
    for (std::size_t v = 0; v < 2; ++v) extents_[v] = std::max(extents_[v], f.degree(v) + 1);
    degree_ = std::max(degree_, f.degree());
  }
}

std::array<std::array<Complex, 3>, 2> CurvePair::jet(const ComplexPair& z, slong precision,
                                                     bool hasSlopes) const {
  const slong half = precision / 2;
  std::array<Complexes, 2> powers;
  std::array<Complexes, 2> slopes;
  for (std::size_t v = 0; v < 2; ++v) {
    powers[v].resize(extents_[v]);
    slopes[v].resize(extents_[v]);
    _acb_vec_set_powers(powers[v].front(), z[v], std::ssize(powers[v]), precision);
    for (Word i = 1; hasSlopes && i < extents_[v]; ++i)
      acb_mul_ui(slopes[v][i], powers[v][i - 1], i, half);
  }
  std::array<std::array<Complex, 3>, 2> jets;
  Complexes values(extents_[1]);
  Complexes derivatives(extents_[1]);
  for (std::size_t n = 0; n < 2; ++n) {
    for (std::size_t j = 0; j < rows_[n].size(); ++j) {
      context_.poll();
      realDot(values[j], rows_[n][j], powers[0], precision);
      if (hasSlopes) realDot(derivatives[j], rows_[n][j], slopes[0], half);
    }
    const auto sum = [&](Complex& out, const Complexes& a, const Complexes& b, slong bits) {
      acb_dot(out, nullptr, 0, a.front(), 1, b.front(), 1, std::ssize(rows_[n]), bits);
    };
    sum(jets[n][0], values, powers[1], precision);
    if (!hasSlopes) continue;
    sum(jets[n][1], derivatives, powers[1], half);
    sum(jets[n][2], values, slopes[1], half);
  }
  return jets;
}

std::array<Magnitude, 2> CurvePair::majorants(const std::array<Magnitude, 2>& point) const {
  std::vector<Magnitude> powers(extents_[0], resultOf<Magnitude>(mag_one));
  for (std::size_t i = 1; i < powers.size(); ++i) mag_mul(powers[i], powers[i - 1], point[0]);
  std::array<Magnitude, 2> sums;
  Magnitude size;
  for (std::size_t n = 0; n < 2; ++n) {
    for (auto row = rows_[n].rbegin(); row != rows_[n].rend(); ++row) {
      mag_mul(sums[n], sums[n], point[1]);
      for (std::size_t i = 0; i < row->size(); ++i) {
        arb_get_mag(size, (*row)[i]);
        mag_addmul(sums[n], size, powers[i]);
      }
    }
  }
  return sums;
}

std::optional<SimpleZero> SimpleZero::near(const CurvePair& curves, ComplexPair guess,
                                           slong precision,
                                           const std::array<Magnitude, 2>& leastUnits) {
  constexpr int kMostSteps = 6;
  SimpleZero zero(curves, std::move(guess), leastUnits);
  for (int steps = 0; steps < kMostSteps; ++steps) {
    // With this margin, every further step has a proof too.
    if (zero.step(precision + 64 * (steps / 2)) && zero.accuracy_ >= zero.loss_ + 12) return zero;
    if (acb_is_finite(zero.box_[0]) == 0 || acb_is_finite(zero.box_[1]) == 0) break;
  }
  return std::nullopt;
}

// The midpoint is mostly far better than its proof, so a step may well double what is proved.
void SimpleZero::refine(slong bits) {
  for (slong guard = 16; accuracy_ < bits;) {
    SimpleZero next = *this;
    const slong precision = std::min(bits, 2 * (accuracy_ + loss_)) + loss_ + guard;
    const auto isInside = [&](std::size_t v) { return acb_contains(region_[v], next.box_[v]); };
    if (!next.step(precision) || next.accuracy_ <= accuracy_ + 2 ||
        isInside(0) * isInside(1) == 0) {
      guard *= 2;
      continue;
    }
    next.region_ = region_;
    *this = std::move(next);
  }
}

// Makes the units bound z, with a little to spare, and keeps the majorants up to date.
void SimpleZero::growUnits(const ComplexPair& z) {
  bool isStale = mag_is_zero(majorants_[0]) != 0;
  for (std::size_t v = 0; v < 2; ++v) {
    const Magnitude size = sizeOf(z[v]);
    if (mag_cmp(size, units_[v]) <= 0) continue;
    mag_mul_2exp_si(units_[v], size, -12);
    mag_add(units_[v], units_[v], size);
    isStale = true;
  }
  if (isStale) majorants_ = curves_->majorants(units_);
}

// Takes one step from the midpoint, and returns whether that proves a zero. For a degree d and
// r <= 1 / (2 d), the slopes of a polynomial change by at most 2 d^2 r times its majorant.
bool SimpleZero::step(slong precision) {
  const ComplexPair z{resultOf<Complex>(acb_get_mid, box_[0]),
                      resultOf<Complex>(acb_get_mid, box_[1])};
  growUnits(z);
  const auto [a, b] = curves_->jet(z, precision);
  const auto cross = [&](std::size_t i, std::size_t j, const auto& f, const auto& g) {
    auto product = resultOf<Complex>(acb_mul, f[i], g[j], precision);
    acb_submul(product, f[j], g[i], precision);
    return product;
  };
  const auto inverse = resultOf<Complex>(acb_inv, cross(1, 2, a, b), precision);
  const Word d = curves_->degree();
  auto bound = resultOf<Magnitude>(mag_set_ui, d);  // L
  Magnitude length;
  for (std::size_t v = 0; v < 2; ++v) {
    Complex change = v == 0 ? cross(0, 2, a, b) : cross(1, 0, a, b);
    acb_mul(change, change, inverse, precision);
    acb_sub(box_[v], z[v], change, precision);
    mag_max(length, length, resultOf<Magnitude>(mag_div, sizeOf(change), units_[v]));
    auto row = resultOf<Magnitude>(mag_mul, sizeOf(b[2 - v]), majorants_[0]);
    mag_addmul(row, sizeOf(a[2 - v]), majorants_[1]);
    mag_mul(row, row, sizeOf(inverse));
    mag_mul_ui(row, row, 2 * d * d);
    mag_max(bound, bound, resultOf<Magnitude>(mag_div, row, units_[v]));
  }
  if (mag_is_finite(bound) == 0 || mag_is_finite(length) == 0) return false;
  loss_ = bitsOf(bound);
  if (loss_ + bitsOf(length) > -4) return false;
  auto error = resultOf<Magnitude>(mag_mul, length, length);
  mag_mul_2exp_si(error, error, loss_ + 1);
  Magnitude radius;
  for (std::size_t v = 0; v < 2; ++v) {
    acb_add_error_mag(box_[v], resultOf<Magnitude>(mag_mul, error, units_[v]));
    region_[v] = z[v];
    acb_add_error_mag(region_[v], resultOf<Magnitude>(mag_mul_2exp_si, units_[v], -loss_ - 2));
    if (acb_contains_interior(region_[v], box_[v]) == 0) return false;
    const auto own = resultOf<Magnitude>(mag_max, arb_radref(acb_realref(box_[v].get())),
                                         arb_radref(acb_imagref(box_[v].get())));
    mag_max(radius, radius, resultOf<Magnitude>(mag_div, own, units_[v]));
  }
  accuracy_ = -bitsOf(radius);
  return true;
}

}  // namespace subresgb
