// What a computation over an infinite field asks of each of its images over a finite one.
#pragma once

#include "kernel/domain/finite_polys.h"
#include "kernel/domain/word_polys.h"

namespace subresgb {

// Images of the same shape are lifted together; an unlucky prime or point gives another shape.
using Shape = std::vector<Degree>;

struct Image {
  Shape shape;
  std::vector<WordPoly> polys;
};

// The input is lists of polynomials, each list cleared of its denominators as a whole. A list
// keeps its length in the image. A recipe may turn an image down, and runs on several threads.
struct Recipe {
  std::function<std::optional<Image>(const WordPolys&, YPolys<WordPolys>)> overWords;
  std::function<std::optional<Image>(const FinitePolys&, YPolys<FinitePolys>)> overScalars;
};

// For {a}, {b}, where a must keep that degree: the gcd. The shape is its degree.
Recipe gcdRecipe(Degree degree);
// For {f_0, ..., c}, {T}, where T must keep that degree: the f_i / c modulo T.
Recipe quotientRecipe(Degree degree);
// For {a}, which must keep that degree: its squarefree parts, with their degrees and exponents.
Recipe squarefreeRecipe(Degree degree);
// For a, b, which must keep their degrees in y: the j + 1 coefficients of each S_j.
Recipe subresultantRecipe(Degree count);

// Over each root of some part of T, y is a root of a generator with this top coefficient there.
struct TopCoefficient {
  std::size_t generator;
  std::size_t degree;
};

// For the generators, {part} for each top coefficient, and {T}, which must keep that degree: the
// canonical family, unless a solution might not be integral. The shape has, for each member, its
// number of steps, and then for each step the degrees of h and g and the exponent in the staircase.
// The polynomials are each h, followed by the lower coefficients of its g.
Recipe familyRecipe(std::vector<TopCoefficient> tops, Degree degree);

}  // namespace subresgb
