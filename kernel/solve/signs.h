// The exact signs of a polynomial at real solutions.
#pragma once

#include "kernel/solve/real_points.h"

namespace subresgb {

// The sign of f at each point. Balls tell all signs but 0. If they leave one open, f is evaluated
// on the point's piece exactly. For a piece with a fibre, `zeros` is asked for the solutions of the
// system together with f.
std::vector<int> signsAt(const Context& context, std::vector<RealPoint>& points, const TermList& f,
                         const std::function<Pieces()>& zeros);

}  // namespace subresgb
