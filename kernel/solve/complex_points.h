// The solutions that are not real.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/solve/pieces.h"

namespace subresgb {

inline Complex toComplex(const Ball& x) {
  Complex z;
  acb_set_arb(z, x);
  return z;
}

// Refuses more solutions than a list should hold.
void checkComplexCount(const Pieces& pieces);

// Each coordinate is exactly zero, or has that relative accuracy. So has each of its two parts,
// unless its ball contains zero. A point's conjugate follows it.
std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces, slong bits);

}  // namespace subresgb
