// The one place that includes Arb, and the owners of its objects.
//
// Arb's products of polynomials and of matrices go through FLINT's signed products (see
// domain/integer_polys.h), so only its scalar arithmetic, dot products and evaluation are used.
#pragma once

#include "kernel/runtime/owners.h"

#if __FLINT_RELEASE < 30000
#include <acb.h>
#include <acb_poly.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#include <arb_poly.h>
#else
#include <flint/acb.h>
#include <flint/acb_poly.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_poly.h>
#endif

namespace subresgb {

namespace detail {
inline void initMagnitude(mag_ptr x) { mag_init(x); }
inline void clearMagnitude(mag_ptr x) { mag_clear(x); }
inline void setMagnitude(mag_ptr x, mag_srcptr y) { mag_set(x, y); }
inline void initFloat(arf_ptr x) { arf_init(x); }
inline void clearFloat(arf_ptr x) { arf_clear(x); }
inline void setFloat(arf_ptr x, arf_srcptr y) { arf_set(x, y); }
inline void initBall(arb_ptr x) { arb_init(x); }
inline void initComplex(acb_ptr x) { acb_init(x); }
inline void setComplex(acb_ptr x, acb_srcptr y) { acb_set(x, y); }
inline void clearComplex(acb_ptr x) { acb_clear(x); }
}  // namespace detail

using Magnitude =
    Value<mag_struct, detail::initMagnitude, detail::clearMagnitude, detail::setMagnitude>;
using Float = Value<arf_struct, detail::initFloat, detail::clearFloat, detail::setFloat>;
using Ball = Value<arb_struct, detail::initBall, arb_clear, arb_set>;
using Complex = Value<acb_struct, detail::initComplex, detail::clearComplex, detail::setComplex>;

// An owner is as large as its object, so these are Arb's vectors too.
using Balls = std::vector<Ball>;
using Complexes = std::vector<Complex>;

// The sign of x, or 0 if the ball contains zero.
inline int signOf(const Ball& x) { return arb_is_positive(x) - arb_is_negative(x); }

// The least e with |x| < 2^e, and very negative for zero.
inline slong exponentOf(arf_srcptr x) { return arf_abs_bound_lt_2exp_si(x); }

inline Ball toBall(const Float& x) { return resultOf<Ball>(arb_set_arf, x); }
inline Float midpointOf(const Ball& x) { return resultOf<Float>(arf_set, arb_midref(x.get())); }
inline Fraction toFraction(arf_srcptr x) { return resultOf<Fraction>(arf_get_fmpq, x); }

// factor 2^exponent, and x 2^exponent.
inline Float dyadic(slong factor, slong exponent) {
  return resultOf<Float>(arf_set_si_2exp_si, factor, exponent);
}
inline Float dyadic(const Float& x, slong exponent) {
  return resultOf<Float>(arf_mul_2exp_si, x, exponent);
}

inline bool operator==(const Float& a, const Float& b) { return arf_equal(a, b) != 0; }
inline int compare(const Float& a, const Float& b) { return arf_cmp(a, b); }

// Sums and differences of floats are exact.
inline Float operator+(const Float& a, const Float& b) {
  return resultOf<Float>(arf_add, a, b, ARF_PREC_EXACT, ARF_RND_DOWN);
}
inline Float operator-(const Float& a, const Float& b) {
  return resultOf<Float>(arf_sub, a, b, ARF_PREC_EXACT, ARF_RND_DOWN);
}

inline Ball valueAt(const IntegerPoly& f, const Ball& x, slong precision) {
  return resultOf<Ball>(arb_fmpz_poly_evaluate_arb_rectangular, f, x, precision);
}

inline Complex valueAt(const IntegerPoly& f, const Complex& x, slong precision) {
  return resultOf<Complex>(arb_fmpz_poly_evaluate_acb_rectangular, f, x, precision);
}

// Requires a nonempty f. Arb's own choice would be Horner's scheme, at several times the cost.
inline Ball valueAt(const Balls& f, const Ball& x, slong precision) {
  return resultOf<Ball>(_arb_poly_evaluate_rectangular, f.front(), std::ssize(f), x, precision);
}

// The coefficients in y of a polynomial in x and y, at x.
template <class Number>
std::vector<Number> fibreAt(std::span<const IntegerPoly> f, const Number& x, slong precision) {
  std::vector<Number> result;
  result.reserve(f.size());
  for (const IntegerPoly& c : f) result.push_back(valueAt(c, x, precision));
  return result;
}

}  // namespace subresgb
