// Approximations of complex roots in doubles. Nothing rests on these but speed.
#pragma once

#include <complex>

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

using Guess = std::complex<double>;

inline double squareOf(Guess a) { return a.real() * a.real() + a.imag() * a.imag(); }
// Complex arithmetic. That of the standard library also handles infinities, and is much slower.
inline Guess timesGuess(Guess a, Guess b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}
inline Guess reciprocal(Guess a) { return std::conj(a) * (1 / squareOf(a)); }

// About log2 |c|, or minus infinity if c may be zero.
double logSize(const Complex& c);

// z / 2^exponent, or NaN where its square would leave the range of a double.
Guess toGuess(const Complex& z, slong exponent);
// z 2^exponent.
Complex fromGuess(Guess z, slong exponent);

// The following require that the first and last coefficients of f are not zero.

// The slopes of Newton's polygon: about log2 of the moduli of the roots, in increasing order.
std::vector<double> logModuli(const Complexes& f);

// About log2 of the geometric mean of the absolute values of the roots.
slong meanExponent(const Complexes& f);

// Returns a point for each root. If `reals` gives the real roots of a real polynomial, it returns
// one for each root above the real axis.
Complexes firstGuesses(const Context& context, const Complexes& f, const Balls* reals);

}  // namespace subresgb
