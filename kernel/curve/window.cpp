#include "kernel/curve/window.h"

#include "kernel/roots/decimal.h"

namespace subresgb {
namespace {

// A place in the window is wanted to this many bits.
constexpr slong kPlaceBits = 20;
constexpr slong kMostAspect = 6;
constexpr slong kMostTicks = 9;
constexpr slong kLabelDigits = 6;

Fraction timesRatio(Fraction q, slong numerator, slong denominator) {
  fmpq_mul_si(q, q, numerator);
  fmpq_div_fmpz(q, q, toInteger(denominator));
  return q;
}

}  // namespace

slong Range::bits() const {
  const auto zoom = resultOf<Fraction>(fmpq_div, high, length());
  return kPlaceBits +
         std::max<slong>(0, static_cast<slong>(fmpz_bits(&zoom->num) - fmpz_bits(&zoom->den)));
}

Float shearedSize(const Position& position, slong shear) {
  auto size = resultOf<Float>(arf_abs, position.x);
  arf_addmul_si(size, resultOf<Float>(arf_abs, position.y), shear, 30, ARF_RND_UP);
  return size;
}

Interval blurred(const Float& value, const Float& size, slong bits) {
  const Float error = dyadic(resultOf<Float>(arf_abs, size), -bits);
  return {value - error, value + error};
}

void Landmarks::add(std::size_t axis, const Float& value, const Float& size) {
  const auto [low, high] = blurred(value, size, bits_ - kPlaceBits);
  Interval side = sides_[axis].value_or(Interval{high, low});
  arf_min(side.low, side.low, high);
  arf_max(side.high, side.high, low);
  sides_[axis] = std::move(side);
}

void Landmarks::add(const Position& position, slong shear) {
  add(0, position.x, shearedSize(position, shear));
  add(1, position.y);
}

Window Landmarks::window() const {
  Window window;
  std::array<Fraction, 2> lengths;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const Interval side = sides_[axis].value_or(Interval());
    window[axis] = {toFraction(side.low), toFraction(side.high)};
    if (arf_cmp(side.low, side.high) < 0) lengths[axis] = window[axis].length();
  }
  Fraction longer = lengths[fmpq_cmp(lengths[0], lengths[1]) < 0 ? 1 : 0];
  if (fmpq_is_zero(longer) != 0) fmpq_set_si(longer, 3, 1);
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const bool flat = fmpq_is_zero(lengths[axis]) == 0 &&
                      fmpq_cmp(timesRatio(lengths[axis], kMostAspect, 1), longer) < 0;
    const Fraction reach = timesRatio(flat ? timesRatio(lengths[axis], 3, 2) : longer, 7, 10);
    const Fraction centre =
        timesRatio(resultOf<Fraction>(fmpq_add, window[axis].low, window[axis].high), 1, 2);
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
    const auto q = resultOf<Fraction>(fmpq_div, range.low, of);
    return resultOf<Fraction>(fmpq_mul_fmpz, of, resultOf<Integer>(fmpz_cdiv_q, &q->num, &q->den));
  };
  Fraction value = firstMultiple(step);
  Fraction offset;
  const slong digits =
      fmpq_is_zero(value) != 0 ? 0 : decimalExponent(value) - decimalExponent(step) + 2;
  if (digits > kLabelDigits) {
    offset = firstMultiple(timesRatio(unit, 100, 1));
    if (fmpq_cmp(offset, range.high) > 0) offset = firstMultiple(timesRatio(unit, 10, 1));
    const auto size = resultOf<Fraction>(fmpq_abs, offset);
    origin = (fmpq_sgn(offset) < 0 ? " + " : " - ") + decimal(size, digits + 1);
  }
  for (; fmpq_cmp(value, range.high) <= 0; fmpq_add(value, value, step)) {
    marks.emplace_back(range.place(value), decimal(Range{offset, value}.length(), kLabelDigits));
  }
}

}  // namespace subresgb
