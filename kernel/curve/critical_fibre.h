// All points of a curve on a line through critical points, and the branches that end at each.
#pragma once

#include "kernel/curve/sweep.h"

namespace subresgb {

// A multiple of f(t, y) in Z[y].
IntegerPoly exactFibre(std::span<const IntegerPoly> f, const Float& t);

// Calls `balls` for distinct numbers, with a rising accuracy, until its results are disjoint.
Balls disjointBalls(const std::function<Balls(slong)>& balls, slong bits);

// Fills in the points and the ends, given the critical points and the strips on both sides.
void resolveFibre(const Context& context, const std::vector<IntegerPoly>& f,
                  std::span<RealPoint> critical, std::array<const RegularFibre*, 2> strips,
                  slong bits, CriticalFibre& fibre);

}  // namespace subresgb
