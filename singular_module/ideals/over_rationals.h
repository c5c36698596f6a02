// Systems over Q, for the procedures that know no other coefficients.
#pragma once

#include "kernel/solve/rational_system.h"
#include "singular_module/ideals/term_codec.h"

namespace subresgb {

// Refuses all coefficients but Q, and a ring that is not commutative.
void requireRationals();

// The unknowns: the variables that occur, and further ones until there are two or the ring has no
// more.
std::vector<int> unknownsOf(Polys polys);

// The error for generators with this common factor, or for the zero ideal.
InputError infinitelyMany(OwnedPoly curve);

// Calls solve(system, codec) for these generators, which include a qring's ideal. Their
// coefficients are rational, or decimals. With `options`, the system always looks for a better
// start.
void solveOverRationals(
    const Context& context, Polys generators, const Options* options,
    const std::function<void(const RationalSystem&, TermCodec<RationalField>&)>& solve);

// list(a, b), with exact rational numbers.
inline Object pairObject(const Numbers& numbers, const Float& a, const Float& b) {
  const auto exact = [&](const Float& x) {
    return Object::ofNumber(numbers.fromRationals(std::array{toFraction(x)}));
  };
  return Object::listOf(exact(a), exact(b));
}

}  // namespace subresgb
