// What a computation over an infinite field asks of each of its images over a finite one.
#pragma once

#include "kernel/domain/finite_polys.h"
#include "kernel/lifting/lift.h"

namespace subresgb {

// One computation, over either kind of finite field. Its input is lists of polynomials, each list
// cleared of denominators as a whole; a list keeps its length even if its top vanishes. A recipe
// returns nothing for a bad image, and runs on several threads.
struct Recipe {
  std::function<std::optional<Image>(const WordPolys&, YPolys<WordPolys>)> overWords;
  std::function<std::optional<Image>(const FinitePolys&, YPolys<FinitePolys>)> overScalars;
};

// The gcd of the input {a}, {b}, with its degree as the shape. a must keep the given degree.
Recipe gcdRecipe(Degree degree);
// The f_i / c modulo T, for the input {f_0, ..., c}, {T}. T must keep the given degree.
Recipe quotientRecipe(Degree degree);
// The squarefree parts of {a}, with their degrees and exponents as the shape. a keeps its degree.
Recipe squarefreeRecipe(Degree degree);
// The j + 1 coefficients of each S_j of a and b, for j < count. Both must keep their degrees in y.
Recipe subresultantRecipe(Degree count);

// The place of a generator's highest coefficient that is a unit on some part of T. While it stays a
// unit in an image, no solution over that part escapes to infinity.
struct TopCoefficient {
  std::size_t generator;
  std::size_t degree;
};

// The canonical family, or nothing if a solution might escape. The input is the generators, {part}
// for each top coefficient, and {T}, which must keep that degree. The shape has, for each member,
// its number of steps, and then for each step the degrees of h and g and the exponent in the
// staircase. The polynomials are each h, followed by the lower coefficients of its g.
Recipe familyRecipe(std::vector<TopCoefficient> tops, Degree degree);

}  // namespace subresgb
