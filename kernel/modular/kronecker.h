#pragma once

#include "kernel/resultant/sparse_resultant.h"

namespace subresgb {

enum class Layout { kAny, kSparse, kDense };

// As sparseResultant, but by evaluation where the result is dense enough for that.
TermList resultantOfTerms(const Context& context, const TermList& a, const TermList& b, Word p,
                          Layout layout);

}  // namespace subresgb
