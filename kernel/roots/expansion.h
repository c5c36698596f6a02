// The Taylor coefficients of a polynomial on a segment of the positive axis.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

inline constexpr slong kDoubleBits = 56;

// f(low + (high - low) u) = head(u) + a rest whose coefficients sum to at most `tail`.
struct Expansion {
  Balls head;
  Magnitude tail;
  Magnitude size;   // of the greatest coefficient, from below
  Magnitude error;  // the greatest radius

  Expansion(const Context& context, Balls f, const Float& low, const Float& high, slong precision);

  bool isAccurate(slong bits) const;
};

}  // namespace subresgb
