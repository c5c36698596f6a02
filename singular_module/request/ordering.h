// What the basering's ordering is on the two variables of a plane.
#pragma once

#include "kernel/ordering/staircase.h"
#include "singular_module/request/plane.h"

namespace subresgb {

// Two variables in the roles that Weights gives them: y breaks the ties, and need not be greater.
struct OrderedPlane {
  int y;
  int x;
  Weights weights;
};

// The words of the monomial 1 in the basering, and what a variable, or none, adds to them.
std::vector<unsigned long> wordsOfOne();
std::vector<unsigned long> wordsOf(int variable);

// For a global ordering.
OrderedPlane orderingOn(const Plane& plane);

}  // namespace subresgb
