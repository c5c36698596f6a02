// The complex solutions of a system over a number field, whose generator stands for one root of its
// minimal polynomial.
//
// In the plane the system is parametrized over the field, and that is evaluated in balls. In space
// the generator becomes a further unknown over Q. Which solutions are real, and their order, is
// then decided by polynomials over Q that vanish at each coordinate.
#pragma once

#include "kernel/solve/rational_system.h"

namespace subresgb {

// All roots of an irreducible polynomial in disjoint balls, with at least that relative accuracy.
// The real ones come first, in increasing order, and have no imaginary part.
Complexes allRoots(const Context& context, const IntegerPoly& minpoly, slong bits);

// A ball around the root that is nearest to the number with these parts, and around no other.
// Nothing if two are equally near, to many more digits than the number and the polynomial have.
std::optional<Complex> nearestRoot(const Context& context, const IntegerPoly& minpoly,
                                   const std::array<Fraction, 2>& number);

struct EmbeddedSystem {
  using Poly = Terms<RationalPoly>;  // with constants of the field for coefficients

  const LiftedPolys& field;
  Complex root;  // of the field's minpoly, as nearestRoot gives it
  std::size_t unknowns;
  std::vector<Poly> generators;
  Poly condition;  // zero for none

  // As RationalSystem::numericPoints. Infinitely many solutions in the plane are reported by a
  // CommonCurve, whose x is the first unknown. The setting is for space, and its ordering is
  // ignored.
  std::vector<Point<Complex>> points(Setting<RationalField> setting, slong bits,
                                     Wanted wanted) const;
};

}  // namespace subresgb
