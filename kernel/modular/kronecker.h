// Resultants in any number of variables, by the sparse or the dense method, whichever is faster.
#pragma once

#include "kernel/poly/coefficients.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {

// Returns the resultant in variable 0 of nonzero a and b, modulo p unless that is 0.
TermList resultantOfTerms(const Context& context, const TermList& a, const TermList& b, Word p,
                          Route route);

}  // namespace subresgb
