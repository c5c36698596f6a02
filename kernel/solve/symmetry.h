// Two curves that do not change when y is multiplied by a root of unity: A(x, y^k) and
// y^v B(x, y^k). Their solutions crowd each fibre, but those of A and B need not.
//
// Off the axis y = 0, a solution of A and B gives k solutions of the same multiplicity. On the
// axis it gives one of k times that multiplicity, and the factor y^v adds v times the order of
// A(x, 0).
#pragma once

#include "kernel/solve/plane.h"

namespace subresgb {

// The solutions, without their orders. Nothing if there is no such symmetry, or if the fibres of A
// and B are crowded too.
std::optional<Pieces> piecesBySymmetry(const LiftedPolys& q, std::vector<PlanePoly> generators,
                                       Wanted wanted);

}  // namespace subresgb
