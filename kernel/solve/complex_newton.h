// The solutions of two curves that are not real, by Newton's method on the curves themselves.
//
// Their coefficients are short, and those of their resultant are long. So the resultant only gives
// guesses, and the number of solutions. That many different simple zeros are all of them.
#pragma once

#include "kernel/solve/complex_points.h"

namespace subresgb {

// What nonrealPoints gives, from the pieces of all solutions and from the real ones. Nothing unless
// a single long piece without a fibre has all the others, and the guesses lead to them.
std::optional<std::vector<Point<Complex>>> nonrealByNewton(const Context& context,
                                                           const std::array<TermList, 2>& curves,
                                                           const Pieces& pieces,
                                                           std::span<const Point<Interval>> reals,
                                                           slong bits);

}  // namespace subresgb
