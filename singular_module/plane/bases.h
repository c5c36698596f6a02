// The procedures on bases in at most two variables: the choice between sparse and dense routes.
#pragma once

#include <optional>

#include "singular_module/request/answer.h"

namespace subresgb {

Object stdInPlane(const Arguments& arguments, const Context& context);
Object normalFormsInPlane(const Arguments& arguments, const Context& context);
Object degreeInPlane(const Arguments& arguments, const Context& context);

// The reduced lex basis of the first argument and a qring's ideal, if that is the better start for
// a dense route: it is cheap as it stands, or the input has generators like y^q - y. If a variable
// of the input does not occur in it, a multiple that has them all follows.
std::optional<Object> cheapLexBasis(const Arguments& arguments, const Context& context);

}  // namespace subresgb
