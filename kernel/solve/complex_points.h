// The solutions that are not real.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/solve/pieces.h"

namespace subresgb {

struct ComplexPoint {
  Complexes coordinates;
  Degree multiplicity;
};

// Refuses more solutions than a list should hold.
void checkComplexCount(const Pieces& pieces);

// Each coordinate is exactly zero, or has that relative accuracy. So has each of its two parts,
// unless its ball contains zero. A point's conjugate follows it.
std::vector<ComplexPoint> nonrealPoints(const Context& context, const Pieces& pieces, slong bits);

}  // namespace subresgb
