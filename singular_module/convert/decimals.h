// Floating-point coefficients, as the decimal fractions that the user typed.
#pragma once

#include <bit>

#include "kernel/roots/decimal.h"
#include "kernel/runtime/errors.h"
#include "singular_module/host/singular.h"

namespace subresgb {

inline bool hasDecimals(coeffs field) {
  return nCoeff_is_R(field) != 0 || nCoeff_is_long_R(field) != 0;
}

// Whether Singular stores that decimal as x. Its reader rounds once for each power of ten, so the
// result depends on the place of the point. An integer without a point is cut off instead.
inline bool isStoredAs(const Decimal& decimal, double x, coeffs field) {
  const auto reads = [&](slong point) {
    number c = nullptr;
    n_Read(decimal.typed(point).c_str(), &c, field);
    return std::bit_cast<double>(c) == x;
  };
  for (slong point = 0; point <= decimal.length(); ++point) {
    if (reads(point)) return true;
  }
  return reads(decimal.exponent) ||
         (decimal.exponent >= decimal.length() && fmpz_get_d(&decimal.value(false)->num) == x);
}

// The shortest decimal fraction that Singular would store as that real number. Singular prints far
// fewer digits than it stores, so its text does not tell. Rounding errors in the last bits are
// dropped.
inline Fraction readDecimal(number c, coeffs field) {
  if (nCoeff_is_R(field) == 0) return typedDecimal(*reinterpret_cast<gmp_float*>(c)->mpfp());
  const auto x = std::bit_cast<double>(c);
  if (!std::isfinite(x)) {
    throw InputError("a coefficient is no finite number; use a ring over (real,30) or over Q");
  }
  return typedDecimal(
      x, [field](const Decimal& d, double size) { return isStoredAs(d, size, field); });
}

}  // namespace subresgb
