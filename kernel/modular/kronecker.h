// Resultants in any number of variables, by the sparse or the dense method, whichever is faster.
#pragma once

#include "kernel/resultant/term_lists.h"

namespace subresgb {

enum class Layout { kAny, kSparse, kDense };

// Returns the resultant in variable 0 of nonzero a and b, modulo p unless that is 0.
TermList resultantOfTerms(const Context& context, const TermList& a, const TermList& b, Word p,
                          Layout layout);

}  // namespace subresgb
