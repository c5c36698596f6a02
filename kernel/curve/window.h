// The part of the plane that a picture shows.
#pragma once

#include "kernel/curve/sweep.h"

namespace subresgb {

struct Range {
  Fraction low;
  Fraction high;

  Fraction length() const { return resultOf<Fraction>(fmpq_sub, high, low); }
  // The place of q: 0 at the low end, 1 at the high one, and at most 1000 in absolute value.
  double place(const Fraction& q) const {
    auto ratio = resultOf<Ball>(arb_set_fmpq, Range{low, q}.length(), 64);
    arb_div(ratio, ratio, resultOf<Ball>(arb_set_fmpq, length(), 64), 64);
    return std::clamp(arf_get_d(arb_midref(ratio.get()), ARF_RND_NEAR), -1e3, 1e3);
  }
  // The relative accuracy of a coordinate that a picture needs.
  slong bits() const;
};

// Horizontal, then vertical.
using Window = std::array<Range, 2>;

// |x| + shear |y|, to which the errors of x and of t = x + shear y are relative in a sweep.
Float shearedSize(const Position& position, slong shear);

// The interval of the numbers within 2^-bits |size| of the value.
Interval blurred(const Float& value, const Float& size, slong bits);

// Collects the coordinates that a picture must show.
class Landmarks {
 public:
  // For coordinates of that relative accuracy.
  explicit Landmarks(slong bits) : bits_(bits) {}

  void add(std::size_t axis, const Float& value) { add(axis, value, value); }
  // The position may come from a sweep with a shear.
  void add(const Position& position, slong shear = 0);
  // The coordinates that follow have only that accuracy.
  void coarsen(slong bits) { bits_ = bits; }
  // Whether the coordinates so far differ along both axes.
  bool isSpread() const {
    return std::ranges::all_of(sides_, [](const std::optional<Interval>& side) {
      return side && arf_cmp(side->low, side->high) < 0;
    });
  }
  // Returns a window around them with a margin, and equal scales unless that would flatten them.
  Window window() const;

 private:
  // The error of the value is relative to `size`.
  void add(std::size_t axis, const Float& value, const Float& size);

  slong bits_;
  // What the values span beyond doubt. If they may all be equal, high is not above low.
  std::array<std::optional<Interval>, 2> sides_;
};

// Round values along an axis. Where they would be long, the labels count from an origin.
struct Ticks {
  std::vector<std::pair<double, std::string>> marks;  // place and label
  std::string origin;                                 // to follow the variable: "" or " - 1.5"

  explicit Ticks(const Range& range);
};

}  // namespace subresgb
