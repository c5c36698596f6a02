// Resultants of polynomials in any number of variables, over Z or modulo a word-size prime.
#pragma once

#include <optional>

#include "kernel/poly/terms.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// The resultant of nonzero a and b with respect to variable 0, modulo p unless that is 0.
// Nothing if it would take more than `budget`, in about nanoseconds. The terms come in decreasing
// lexicographic order.
std::optional<TermList> sparseResultant(const Context& context, const TermList& a,
                                        const TermList& b, Word p, double budget);

}  // namespace subresgb
