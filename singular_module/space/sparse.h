// Small and sparse systems in any number of variables, as they stand.
#pragma once

#include <optional>

#include "kernel/runtime/context.h"
#include "singular_module/host/object.h"

namespace subresgb {

// The reduced basis for the basering's global ordering, up to scaling and over a field. Nothing if
// Buchberger's algorithm needs more work than the budget, counted in terms modulo a small prime.
std::optional<std::vector<OwnedPoly>> basisWithin(const Context& context, Polys generators,
                                                  double budget);

// The work of passing once over the polynomials.
double workOfReading(Polys polys);

}  // namespace subresgb
