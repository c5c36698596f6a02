// Approximations of complex roots in doubles. Nothing rests on them but speed.
#pragma once

#include <complex>

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

using Guess = std::complex<double>;

// z / 2^exponent, or NaN where its square would leave the range of a double.
Guess toGuess(const Complex& z, slong exponent);
Complex fromGuess(Guess z, slong exponent);

// About log2 of the geometric mean of the absolute values of the roots.
slong meanExponent(const Complexes& f);

// Starting points for ComplexRoots::isolate, with the same arguments.
Complexes firstGuesses(const Context& context, const Complexes& f, const Balls* reals);

}  // namespace subresgb
