// Numbers as people read them.
#pragma once

#include <string>

#include "kernel/runtime/owners.h"

namespace subresgb {

Fraction powerOfTen(slong exponent);
// floor(log10 |q|), for a nonzero q.
slong decimalExponent(const Fraction& q);
// Rounded to that many significant digits, without zeros at the end: -12.5, 0.003, 1.2e-40.
std::string decimal(const Fraction& q, slong digits);

}  // namespace subresgb
