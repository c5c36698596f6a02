// Polynomials over Q, for the procedures that know no other coefficients.
#pragma once

#include "kernel/solve/plane.h"
#include "kernel/solve/signs.h"
#include "singular_module/codec/numbers.h"
#include "singular_module/host/object.h"

namespace subresgb {

// Singular's indices of x and y, or 0 for one that is missing.
using Axes = std::array<int, 2>;

// Refuses all coefficients but Q, and a ring that is not commutative.
void requireRationals();

Fraction readFraction(number c);
Object fractionObject(const Fraction& q);

PlanePoly readPlane(poly f, Axes axes);
OwnedPoly writePlane(const LiftedPolys& q, const PlanePoly& f, Axes axes);
std::vector<RationalTerm> readTerms(poly f, std::span<const int> variables);

long totalDegree(poly f);
// As a script would write it, whatever `short` is.
std::string longText(poly f);

}  // namespace subresgb
