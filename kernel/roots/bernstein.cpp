#include "kernel/roots/bernstein.h"

#include <cmath>

namespace subresgb {
namespace {

// The greatest coefficient is scaled to about this power of two. Every radius is at least its
// reciprocal, which covers all underflow.
constexpr slong kDoubleRange = 900;
constexpr double kLeastRadius = 0x1p-900;

}  // namespace

// Each division by x - low gives one coefficient. Those beyond the wanted bits are left.
Expansion::Expansion(const Context& context, Balls f, const Float& low, const Float& high,
                     slong precision, slong bits) {
  Ball width = toBall(high);
  arb_sub_arf(width, width, low, precision);
  auto power = resultOf<Ball>(arb_one);
  Magnitude term;
  const auto reach = resultOf<Magnitude>(arf_get_mag, high);
  const bool shifts = arf_is_zero(low) == 0;
  for (std::size_t j = 0; j < f.size(); ++j) {
    context.poll();
    for (std::size_t i = f.size() - 1; shifts && i > j; --i) {
      arb_addmul_arf(f[i - 1], f[i], low, precision);
    }
    arb_mul(head.emplace_back(), f[j], power, precision);
    arb_mul(power, power, width, precision);
    arb_get_mag_lower(term, head.back());
    mag_max(size, size, term);
    mag_max(error, error, arb_radref(head.back().get()));
    if (!shifts || j % 4 != 3) continue;
    for (std::size_t i = f.size() - 1; i > j; --i) {
      arb_get_mag(term, f[i]);
      mag_addmul(term, tail, reach);
      std::swap(tail, term);
    }
    arb_get_mag(term, power);
    mag_mul(tail, tail, term);
    mag_mul_2exp_si(term, size, -bits);
    mag_max(term, term, error);
    if (mag_cmp(tail, term) <= 0) return;
    mag_zero(tail);
  }
}

LocalPolynomial::LocalPolynomial(const Expansion& e, Float low, const Float& high)
    : origin_(std::move(low)), taylor_(e.head), tail_(e.tail), precision_(kDoubleBits) {
  for (const Ball& c : e.head) {
    precision_ = std::max(precision_, std::min(arb_bits(c), arb_rel_accuracy_bits(c)) + 16);
  }
  const Ball width = toBall(high - origin_);
  auto power = resultOf<Ball>(arb_one);
  for (Ball& c : taylor_) {
    arb_div(c, c, power, precision_);
    arb_mul(power, power, width, precision_);
  }
}

// Passing to a part substitutes a + b u for u, with a + b <= 1. So the old tail is still a bound.
Expansion LocalPolynomial::expansion(const Context& context, const Float& low,
                                     const Float& high) const {
  Expansion e(context, taylor_, low - origin_, high - origin_, precision_);
  mag_add(e.tail, e.tail, tail_);
  mag_max(e.error, e.error, tail_);
  return e;
}

// Widens the radii to cover that many roundings, their own included. A later result is a sum of the
// coefficients with nonnegative weights, so its error is the same sum of what is added here.
void Bernstein::allowForRounding(std::size_t operations) {
  const double error = static_cast<double>(operations + 4) * 0x1.1p-53;
  for (Pair& c : coefficients_) c[1] += (std::abs(c[0]) + c[1]) * error + kLeastRadius;
}

Bernstein::Bernstein(const Balls& coefficients, const Magnitude& tail) {
  Magnitude top = tail;
  Magnitude size;
  for (const Ball& c : coefficients) {
    arb_get_mag(size, c);
    mag_max(top, top, size);
  }
  const slong shift = kDoubleRange - fmpz_get_si(MAG_EXPREF(top.get()));
  const auto radius = [&](mag_srcptr r) {
    mag_mul_2exp_si(size, r, shift);
    return mag_is_zero(size) != 0 ? 0.0 : mag_get_d(size);
  };
  Float middle;
  for (const Ball& c : coefficients) {
    arf_mul_2exp_si(middle, arb_midref(c.get()), shift);
    const double value = exponentOf(middle) < -kDoubleRange ? 0 : arf_get_d(middle, ARF_RND_NEAR);
    coefficients_.push_back(Pair{value, radius(arb_radref(c.get()))});
  }
  coefficients_.front()[1] += radius(tail);
  allowForRounding(0);
}

Bernstein::Bernstein(const Context& context, std::size_t degree, const Balls& head,
                     const Magnitude& tail)
    : Bernstein(head, tail) {
  allowForRounding(4 * head.size());

  // Horner's scheme. The factor x takes coefficient i of degree m - 1 to i + 1, times (i + 1) / m.
  const std::vector<Pair> powers = std::exchange(coefficients_, std::vector<Pair>(degree + 1));
  for (std::size_t j = powers.size(); j-- > 0;) {
    context.poll();
    const auto m = static_cast<std::ptrdiff_t>(degree - j);
    const double step = m == 0 ? 0 : 1 / static_cast<double>(m);
    const Pair constant = powers[j];
    Pair* const b = coefficients_.data() + j;
    b[0] = constant;
    for (std::ptrdiff_t i = 1; i <= m; ++i) b[i] = constant + static_cast<double>(i) * step * b[i];
  }
}

// De Casteljau's algorithm, two levels in each pass.
Bernstein Bernstein::splitOff(int sixteenths) {
  const std::size_t length = coefficients_.size();
  allowForRounding(2 * length);
  Bernstein left;
  left.coefficients_.resize(length);
  const auto run = [&](auto mix) {
    Pair* const b = coefficients_.data();
    Pair* out = left.coefficients_.data();
    *out++ = b[0];
    std::size_t count = length;
    for (; count > 2; count -= 2) {
      Pair upper = mix(b[0], b[1]);
      *out++ = upper;
      for (std::size_t i = 0; i + 2 < count; ++i) {
        const Pair next = mix(b[i + 1], b[i + 2]);
        b[i] = mix(upper, next);
        upper = next;
      }
      b[count - 2] = upper;
      *out++ = b[0];
    }
    if (count == 2) *out = b[0] = mix(b[0], b[1]);
  };
  const double t = sixteenths / 16.0;
  if (sixteenths == 8) {
    run([](Pair a, Pair b) { return (a + b) * 0.5; });
  } else {
    run([t](Pair a, Pair b) { return (1 - t) * a + t * b; });
  }
  return left;
}

Bernstein::Changes Bernstein::changes(int first, int last) const {
  Changes result;
  int open = 0;
  for (std::size_t i = 1; i < coefficients_.size(); ++i) {
    const int sign = i + 1 == coefficients_.size() ? last : signAt(i);
    if (sign == 0) {
      ++open;
      continue;
    }
    const int change = sign != first ? 1 : 0;
    result.least += change;
    result.most += change + (open + 1 - change) / 2 * 2;
    first = sign;
    open = 0;
  }
  return result;
}

}  // namespace subresgb
