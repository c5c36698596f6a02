// A parametrization over Q from its images modulo primes, and the parts of its proof.
#pragma once

#include "kernel/quotient/rational_field.h"

namespace subresgb {

// The multiple of f with coprime integer coefficients.
inline RationalPoly integral(const RationalPoly& f) {
  return RationalPolys::fromIntegers(RationalPolys::primitive(f));
}

// The linear form with these coefficients, modulo the prime.
Combination<WordPoly> formModulo(const Quotient<PrimeField>& modulo, WordPoly form);

// m and the numerators for d = m'. Nothing unless the form takes as many values as the degree is.
std::optional<Image> imageOfRur(Quotient<PrimeField>& modulo, const WordPoly& form);

// The parametrization for the lift of those, with integer coefficients.
Parametrization<RationalPoly> rurOf(const LiftedPolys& d, const WordPoly& form,
                                    std::vector<RationalPoly> lifted);

// Whether m is squarefree of that degree, and t(N / d) = T. Its roots then give distinct points.
bool hasDistinctPoints(const RationalField& k, const Parametrization<RationalPoly>& rur,
                       std::size_t degree);

// Whether m divides the numerator of each f(N / d).
bool solvesGenerators(const LiftedPolys& d, std::span<const Terms<Fraction>> generators,
                      const Parametrization<RationalPoly>& rur);

// The basis for a target that suits the shape, from the parametrization by its last variable.
Presentation<RationalPoly> shapeBasisOf(const LiftedPolys& d, Parametrization<RationalPoly> rur,
                                        const Target& target);

}  // namespace subresgb
