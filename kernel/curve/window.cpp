#include "kernel/curve/window.h"

#include "kernel/roots/decimal.h"

namespace subresgb {
namespace {

constexpr slong kMostTicks = 9;
constexpr slong kLabelDigits = 6;

}  // namespace

slong Range::bits() const {
  const Fraction zoom = high / length();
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

Ticks::Ticks(const Range& range) {
  const Fraction least = range.length() * ratio(1, kMostTicks);
  const Fraction unit = powerOfTen(decimalExponent(least));
  Fraction step = unit;
  for (const slong factor : {2, 5, 10}) {
    if (step < least) step = unit * ratio(factor);
  }
  const auto firstMultiple = [&](const Fraction& of) {
    const Fraction q = range.low / of;
    return resultOf<Fraction>(fmpq_mul_fmpz, of, resultOf<Integer>(fmpz_cdiv_q, &q->num, &q->den));
  };
  Fraction value = firstMultiple(step);
  Fraction offset;
  const slong digits =
      fmpq_is_zero(value) != 0 ? 0 : decimalExponent(value) - decimalExponent(step) + 2;
  if (digits > kLabelDigits) {
    offset = firstMultiple(unit * ratio(100));
    if (offset > range.high) offset = firstMultiple(unit * ratio(10));
    const auto size = resultOf<Fraction>(fmpq_abs, offset);
    origin = (fmpq_sgn(offset) < 0 ? " + " : " - ") + decimal(size, digits + 1);
  }
  for (; value <= range.high; value = value + step)
    marks.emplace_back(range.place(value), decimal(value - offset, kLabelDigits));
}

}  // namespace subresgb
