// The real roots of a polynomial, in increasing order.
#pragma once

#include "kernel/roots/real_root.h"

namespace subresgb {

// The real roots must be simple, and the first and last coefficients must not be zero.
std::vector<RealRoot> realRoots(const Context& context, const SharedPolynomial& f);

// The real and the rational roots of a squarefree polynomial.
std::vector<RealRoot> realRoots(const Context& context, const IntegerPoly& f);
std::vector<Fraction> rationalRoots(const Context& context, const IntegerPoly& f);

// Whether the root belongs to the first polynomial. It must be a root of exactly one of the two.
bool isRootOfFirst(RealRoot& root, const IntegerPoly& first, const IntegerPoly& second);

}  // namespace subresgb
