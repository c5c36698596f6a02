// Numbers as people read them.
#pragma once

#include <string>

#include "kernel/runtime/owners.h"

namespace subresgb {

Fraction powerOfTen(slong exponent);
// floor(log10 |q|), for a nonzero q.
slong decimalExponent(const Fraction& q);
// Writes q with that many significant digits and no zeros at the end: -12.5, 0.003, 1.2e-40.
std::string decimal(const Fraction& q, slong digits);

}  // namespace subresgb
