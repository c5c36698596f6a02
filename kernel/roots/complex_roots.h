// The complex roots of a squarefree polynomial, by Aberth's iteration.
//
// The disc of radius n |f(z) / f'(z)| around any z holds a root. So n disjoint ones hold one each.
#pragma once

#include <complex>
#include <optional>

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Keeps its approximations from one call to the next, for the same polynomial.
class ComplexRoots {
 public:
  // Returns disjoint boxes with a relative accuracy of that many bits, or nothing if the precision
  // is too low. The first and last coefficients must not be zero. For a real polynomial, `reals`
  // may give all real roots; the answer is then the roots above the real axis.
  std::optional<Complexes> isolate(const Context& context, const Complexes& f, const Balls* reals,
                                   slong bits, slong precision);

 private:
  Complexes points_;
};

// An approximation of a root in doubles. Nothing rests on these but speed.
using Guess = std::complex<double>;

// z / 2^exponent, or NaN where its square would leave the range of a double.
Guess toGuess(const Complex& z, slong exponent);
Complex fromGuess(Guess z, slong exponent);

// About log2 of the geometric mean of the absolute values of the roots.
slong meanExponent(const Complexes& f);

// Starting points for ComplexRoots::isolate, with the same arguments.
Complexes firstGuesses(const Context& context, const Complexes& f, const Balls* reals);

}  // namespace subresgb
