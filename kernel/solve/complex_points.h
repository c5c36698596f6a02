// The solutions that are not real.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/solve/pieces.h"

namespace subresgb {

struct ComplexPoint {
  Complexes coordinates;
  Degree multiplicity;
};

// Each coordinate is exactly zero, or has that relative accuracy. A point's conjugate follows it.
std::vector<ComplexPoint> nonrealPoints(const Context& context, const Pieces& pieces, slong bits);

}  // namespace subresgb
