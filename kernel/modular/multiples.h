// The exact arithmetic of a proof, where one operand has far greater coefficients than the other.
#pragma once

#include "kernel/runtime/context.h"
#include "kernel/runtime/owners.h"

namespace subresgb {

// Returns the product.
IntegerPoly timesSmall(const Context& context, const IntegerPoly& large, const IntegerPoly& small);
// Whether `small` divides `large` in Z[x].
bool isMultiple(const Context& context, const IntegerPoly& large, const IntegerPoly& small);

}  // namespace subresgb
