// The part of the plane that a picture shows.
#pragma once

#include "kernel/curve/sweep.h"

namespace subresgb {

// A place in the window is wanted to this many bits.
inline constexpr slong kPlaceBits = 20;

struct Range {
  Fraction low;
  Fraction high;

  Fraction length() const { return high - low; }
  // The place of q: 0 at the low end, 1 at the high one, and at most 1000 in absolute value.
  double place(const Fraction& q) const {
    auto share = resultOf<Ball>(arb_set_fmpq, q - low, 64);
    arb_div(share, share, resultOf<Ball>(arb_set_fmpq, length(), 64), 64);
    return std::clamp(arf_get_d(arb_midref(share.get()), ARF_RND_NEAR), -1e3, 1e3);
  }
  // The relative accuracy of a coordinate that a picture needs.
  slong bits() const;
  // The range with the same centre and that length.
  Range resized(const Fraction& length) const {
    return {(low + high - length) / ratio(2), (low + high + length) / ratio(2)};
  }
};

// Horizontal, then vertical.
using Window = std::array<Range, 2>;

// |x| + shear |y|, to which the errors of x and of t = x + shear y are relative in a sweep.
Float shearedSize(const Position& position, slong shear);

// The interval of the numbers within 2^-bits |size| of the value.
Interval blurred(const Float& value, const Float& size, slong bits);

// Round values along an axis. Where they would be long, the labels count from an origin.
struct Ticks {
  std::vector<std::pair<double, std::string>> marks;  // place and label
  std::string origin;                                 // to follow the variable: "" or " - 1.5"

  explicit Ticks(const Range& range);
};

}  // namespace subresgb
