// The complex roots of a squarefree polynomial, by Aberth's iteration.
//
// The disc of radius n |f(z) / f'(z)| around any z holds a root. So n disjoint ones hold one each.
#pragma once

#include <optional>

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Keeps its approximations from one call to the next, for the same polynomial.
class ComplexRoots {
 public:
  ComplexRoots() = default;
  // Starts from one guess for each root that `isolate` is to return.
  explicit ComplexRoots(Complexes guesses) : points_(std::move(guesses)) {}

  // Returns disjoint boxes with a relative accuracy of that many bits, or nothing if the precision
  // is too low. The first and last coefficients must not be zero. For a real polynomial, `reals`
  // may give all real roots; the answer is then the roots above the real axis.
  std::optional<Complexes> isolate(const Context& context, const Complexes& f, const Balls* reals,
                                   slong bits, slong precision);

 private:
  Complexes points_;
};

}  // namespace subresgb
