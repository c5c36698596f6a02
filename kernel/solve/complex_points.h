// The complex solutions of a system over Q, in balls around the roots t and w of its pieces.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/solve/pieces.h"

namespace subresgb {

inline Complex toComplex(const Ball& x) { return resultOf<Complex>(acb_set_arb, x); }

// The solutions that are not real, each followed by its conjugate. A coordinate is exactly zero, or
// has that relative accuracy. So has each of its two parts, unless its ball contains zero.
std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces, slong bits);

}  // namespace subresgb
