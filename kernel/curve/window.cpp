#include "kernel/curve/window.h"

#include <algorithm>

#include "kernel/roots/decimal.h"

namespace subresgb {
namespace {

constexpr slong kMostAspect = 6;
constexpr slong kMostTicks = 9;
constexpr slong kLabelDigits = 6;

Fraction timesRatio(Fraction q, slong numerator, slong denominator) {
  fmpq_mul_si(q, q, numerator);
  fmpq_div_fmpz(q, q, toInteger(denominator));
  return q;
}

}  // namespace

Fraction Range::length() const {
  Fraction result;
  fmpq_sub(result, high, low);
  return result;
}

double Range::place(const Fraction& q) const {
  Ball ratio;
  Ball whole;
  arb_set_fmpq(ratio, Range{low, q}.length(), 64);
  arb_set_fmpq(whole, length(), 64);
  arb_div(ratio, ratio, whole, 64);
  return std::clamp(arf_get_d(arb_midref(ratio.get()), ARF_RND_NEAR), -1e3, 1e3);
}

slong Range::bits() const {
  Fraction zoom;
  fmpq_div(zoom, high, length());
  return 20 + std::max<slong>(0, static_cast<slong>(fmpz_bits(&zoom->num) - fmpz_bits(&zoom->den)));
}

void Landmarks::add(std::size_t axis, const Float& value) {
  Interval side = sides_[axis].value_or(Interval{value, value});
  arf_min(side.low, side.low, value);
  arf_max(side.high, side.high, value);
  sides_[axis] = std::move(side);
}

void Landmarks::add(const Position& position) {
  add(0, position.x);
  add(1, position.y);
}

Window Landmarks::window() const {
  Window window;
  std::array<Fraction, 2> lengths;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const Interval side = sides_[axis].value_or(Interval());
    window[axis] = {toFraction(side.low), toFraction(side.high)};
    // A length near the error of the coordinates stands for none.
    if (arf_equal(side.low, side.high) == 0 && window[axis].bits() < 200)
      lengths[axis] = window[axis].length();
  }
  Fraction longer = lengths[fmpq_cmp(lengths[0], lengths[1]) < 0 ? 1 : 0];
  if (fmpq_is_zero(longer) != 0) fmpq_set_si(longer, 3, 1);
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const bool flat = fmpq_is_zero(lengths[axis]) == 0 &&
                      fmpq_cmp(timesRatio(lengths[axis], kMostAspect, 1), longer) < 0;
    const Fraction reach = timesRatio(flat ? timesRatio(lengths[axis], 3, 2) : longer, 7, 10);
    Fraction centre;
    fmpq_add(centre, window[axis].low, window[axis].high);
    centre = timesRatio(centre, 1, 2);
    fmpq_sub(window[axis].low, centre, reach);
    fmpq_add(window[axis].high, centre, reach);
  }
  return window;
}

Ticks::Ticks(const Range& range) {
  const Fraction least = timesRatio(range.length(), 1, kMostTicks);
  const Fraction unit = powerOfTen(decimalExponent(least));
  Fraction step = unit;
  for (const slong factor : {2, 5, 10}) {
    if (fmpq_cmp(step, least) < 0) step = timesRatio(unit, factor, 1);
  }
  const auto firstMultiple = [&](const Fraction& of) {
    Fraction q;
    fmpq_div(q, range.low, of);
    fmpz_cdiv_q(&q->num, &q->num, &q->den);
    fmpz_one(&q->den);
    fmpq_mul(q, q, of);
    return q;
  };
  Fraction value = firstMultiple(step);
  Fraction offset;
  const slong digits =
      fmpq_is_zero(value) != 0 ? 0 : decimalExponent(value) - decimalExponent(step) + 2;
  if (digits > kLabelDigits) {
    offset = firstMultiple(timesRatio(unit, 100, 1));
    if (fmpq_cmp(offset, range.high) > 0) offset = firstMultiple(timesRatio(unit, 10, 1));
    Fraction size;
    fmpq_abs(size, offset);
    origin = (fmpq_sgn(offset) < 0 ? " + " : " - ") + decimal(size, digits + 1);
  }
  for (; fmpq_cmp(value, range.high) <= 0; fmpq_add(value, value, step)) {
    marks.emplace_back(range.place(value), decimal(Range{offset, value}.length(), kLabelDigits));
  }
}

}  // namespace subresgb
