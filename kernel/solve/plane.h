// The solutions of a system in Q[x, y], from one resultant and without its lex basis.
//
// Where the principal coefficient of the subresultant S_1 does not vanish, a root of the resultant
// has exactly one solution above it. S_1 gives its y, and its multiplicity is the root's. The other
// roots are "crowded". A few of those get their family of bases; many are thinned out by a shear.
#pragma once

#include "kernel/modular/lifted_polys.h"
#include "kernel/solve/field_points.h"
#include "kernel/solve/points.h"

namespace subresgb {

using PlanePoly = YPoly<LiftedPolys>;

using CommonCurve = CommonFactor<PlanePoly>;

// All solutions, with the coordinates x and y, and maybe without their orders. This and the next
// two may throw a CommonCurve.
Pieces planePieces(const LiftedPolys& q, const std::vector<PlanePoly>& generators, Wanted wanted);

// The solutions and their orders, with the parameter t = x + shear y. Unless it `must` go on, it
// gives up on many crowded roots.
std::optional<Pieces> piecesAlong(const LiftedPolys& q, std::vector<PlanePoly> generators,
                                  slong shear, Wanted wanted, bool must);

// The parametrization of x and y by t = x + shear y, for the first shear that separates the
// solutions.
Parametrization<RationalPoly> planeParametrization(const LiftedPolys& q,
                                                   const std::vector<PlanePoly>& generators);

// For finitely many solutions: a squarefree polynomial that vanishes at each of their x.
IntegerPoly eliminantInX(const LiftedPolys& q, std::vector<PlanePoly> generators);
// f(x - shear y, y): the same curve in the coordinates t and y.
PlanePoly alongShear(const LiftedPolys& q, const PlanePoly& f, slong shear);

// 1, 2, 4, 7, ...: a shear lengthens every coefficient, so it should be small, and a run of n bad
// ones is left behind in log n steps. The steps stop growing long before they could overflow.
inline slong nextShear(slong shear) { return shear + 1 + std::min(shear / 2, slong{1} << 40); }

}  // namespace subresgb
