// Singular's own algorithms, where we have none. All work in the basering.
#pragma once

#include "kernel/domain/domain.h"
#include "singular_module/host/object.h"

namespace subresgb {

// The reduced basis by std, with the options of a plain call, for a ring of our own. A signal or a
// lack of memory ends it early. With a product of variables, it is that of their elimination ideal.
OwnedPolys basisBySingular(const Context& context, OwnedPolys generators, poly dropped = nullptr);

// The irreducible factors of a polynomial in its own ring, up to a constant.
std::vector<Power<OwnedPoly>> factorsBySingular(const Context& context, OwnedPoly f);

// The interpreter's std on the user's own values: an ideal or a module, and the list of further
// arguments. It needs no guard, so that Ctrl-C offers what it does in std. False after an error.
bool runStd(sleftv& result, leftv values);

}  // namespace subresgb
