// Systems in three or more variables.
#pragma once

#include <optional>

#include "singular_module/request/answer.h"

namespace subresgb {

// The generators of the first argument, and those of a qring's ideal.
std::vector<poly> idealOf(const Arguments& arguments);
// By subresEliminate. Refuses what is no product of variables.
bool isEliminated(const Arguments& arguments, int variable);

// Whether the generators, with those of a qring's ideal, are a basis for the basering's ordering.
// That must be global on their variables, of which there may be any number. False too if the test
// would take long.
bool isStandardBasis(Polys generators, const Context& context);

// For the arguments of subresStd, and any ideal: its answer, or nothing where std should run.
std::optional<Object> groebnerInSpace(const Arguments& arguments, const Context& context);

// subresRUR for finitely many solutions in one or two unknowns, without Singular's engine.
Object rurByLinearAlgebra(const Arguments& arguments, const Context& context);

// The generator of the first argument's part in one ring variable, up to a constant and under any
// ordering, for finitely many solutions.
OwnedPoly eliminantInSpace(const Arguments& arguments, int variable, const Context& context);

}  // namespace subresgb
