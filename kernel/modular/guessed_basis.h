// Reduced bases over Q for orderings by weight, guessed from their images on dense rows.
#pragma once

#include "kernel/poly/corners.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Guesses the sorted reduced basis under positive weights, with primitive elements, until `prove`
// accepts it. The terms of the generators must decrease. The ideal must have that finite number of
// solutions, and each guess has a staircase of that size.
void guessBasis(const Context& context, std::span<const TermList> generators, Weights weights,
                std::size_t solutions, const std::function<bool(std::vector<TermList>)>& prove);

}  // namespace subresgb
