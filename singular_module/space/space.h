// Systems in three or more variables.
#pragma once

#include <optional>

#include "singular_module/request/answer.h"

namespace subresgb {

// The generators of the first argument, and those of a qring's ideal.
std::vector<poly> idealOf(const Arguments& arguments);
// By subresEliminate. Refuses what is no product of variables.
bool isEliminated(const Arguments& arguments, int variable);

// For the arguments of subresStd, and any ideal: its answer, or nothing where std should run.
std::optional<Object> groebnerInSpace(const Arguments& arguments, const Context& context);

// subresRUR for finitely many solutions in one or two unknowns, without Singular's engine.
Object rurByLinearAlgebra(const Arguments& arguments, const Context& context);

// The generator of the first argument's part in one ring variable, up to a constant and under any
// ordering, for finitely many solutions.
OwnedPoly eliminantInSpace(const Arguments& arguments, int variable, const Context& context);

}  // namespace subresgb
