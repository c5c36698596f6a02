// The real roots of a polynomial, in increasing order.
#pragma once

#include "kernel/roots/real_root.h"

namespace subresgb {

// For a polynomial whose real roots are simple, and whose first and last coefficients are not zero.
std::vector<RealRoot> realRoots(const Context& context, const SharedPolynomial& f);

// These two take a squarefree polynomial.
std::vector<RealRoot> realRoots(const Context& context, const IntegerPoly& f);
std::vector<Fraction> rationalRoots(const Context& context, const IntegerPoly& f);

// For a root of exactly one of the two.
bool isRootOfFirst(RealRoot& root, const IntegerPoly& first, const IntegerPoly& second);

}  // namespace subresgb
