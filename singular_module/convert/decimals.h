// Floating-point coefficients, as the decimal fractions that the user typed.
#pragma once

#include "kernel/runtime/owners.h"
#include "singular_module/host/singular.h"

namespace subresgb {

inline bool hasDecimals(coeffs field) {
  return nCoeff_is_R(field) != 0 || nCoeff_is_long_R(field) != 0;
}

// The shortest decimal fraction that Singular would store as that real number. Singular prints far
// fewer digits than it stores, so its text does not tell. Rounding errors in the last bits are
// dropped.
Fraction readDecimal(number c, coeffs field);

}  // namespace subresgb
