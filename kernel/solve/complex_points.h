// The solutions of a system over Q that are not real, from the complex roots of its pieces, or by
// Newton's method on two curves.
#pragma once

#include "kernel/solve/points.h"

namespace subresgb {

// Each is followed by its conjugate. A coordinate is exactly zero, or is accurate to that many
// bits.
std::vector<Point<Complex>> nonrealPoints(const Context& context, const Pieces& pieces, slong bits);

// What nonrealPoints gives, from the pieces of all solutions and from the real ones. Nothing unless
// a single long piece without a fibre has all the others, and the guesses lead to them.
std::optional<std::vector<Point<Complex>>> nonrealByNewton(const Context& context,
                                                           const std::array<TermList, 2>& curves,
                                                           const Pieces& pieces,
                                                           std::span<const Point<Interval>> reals,
                                                           slong bits);

// Whether z has that relative accuracy, and so has each of its two parts unless its ball contains
// zero.
bool isAccurate(const Complex& z, slong bits);

// The coordinates of the solution at the roots t and w of a piece.
Complexes coordinatesAt(const Piece& piece, const Complex& t, const Complex& w, slong precision);

// The coefficients of f divided by its greatest power of the variable, and roots without any 0.
Complexes withoutZeroRoot(const IntegerPoly& f);
Balls withoutZero(Balls roots);

// Each point, followed by its conjugate.
std::vector<Point<Complex>> withConjugates(std::vector<Point<Complex>> upper);

}  // namespace subresgb
