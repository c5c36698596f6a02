// Factoring in two variables, by FLINT. Over Q, an irreducible image on a line proves each factor.
#pragma once

#include "kernel/domain/domain.h"

namespace subresgb {

// Refuses a curve whose exponents, given in pairs, are too high for factoring in characteristic p.
void checkCurveDegrees(const Integer& p, std::span<const Word> exponents);

// The irreducible factors over F_p, or over Q for p = 0. Their product is the caller's to check.
std::vector<Power<TermList>> curveFactors(const Context& context, const Integer& p,
                                          const TermList& f);

// The same over F_p[a]/minpoly, where a coefficient is a polynomial in a.
std::vector<Power<Terms<IntegerPoly>>> curveFactors(const Context& context, Word p,
                                                    const IntegerPoly& minpoly,
                                                    const Terms<IntegerPoly>& terms);

}  // namespace subresgb
