// Which variables of the basering are x and y.
#pragma once

#include "singular_module/request/arguments.h"

namespace subresgb {

struct Plane {
  // Singular's indices, or 0 for a variable that does not occur.
  int x = 0;
  int y = 0;
  // Whether the ring orders their monomials lexicographically, with x < y.
  bool isLex = true;
  // Whether they are greater than 1.
  bool isGlobal = true;
};

// The variables that occur in the polynomials.
std::vector<int> variablesOf(Polys polys);

// Refuses a third variable, and an ordering that the procedure cannot work with.
Plane planeOf(const Arguments& arguments, const std::vector<int>& variables);

// For a resultant in any number of variables: the one named, or else the greatest.
int eliminatedVariable(const Arguments& arguments, const std::vector<int>& variables);

// The same as planeOf for a Euclidean domain of integers: the one variable is y.
Plane lineOf(const Arguments& arguments, const std::vector<int>& variables);

}  // namespace subresgb
