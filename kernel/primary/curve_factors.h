// Factoring in two variables, by FLINT. Over Q, an irreducible image on a line proves each factor.
#pragma once

#include <array>

#include "kernel/domain/domain.h"

namespace subresgb {

struct CurveTerm {
  std::array<ulong, 2> exponents;
  IntegerPoly coefficient;  // in the field's generator
};
using CurveTerms = std::vector<CurveTerm>;

// Refuses degrees too high for factoring in characteristic p. It reads only the exponents.
void checkCurveDegrees(const Integer& p, const CurveTerms& f);

// The irreducible factors over Q for p = 0, and otherwise over F_p, or F_p[a]/minpoly if that is
// given. Their product is the caller's to check.
std::vector<Power<CurveTerms>> curveFactors(const Context& context, const Integer& p,
                                            const IntegerPoly& minpoly, const CurveTerms& f);

}  // namespace subresgb
