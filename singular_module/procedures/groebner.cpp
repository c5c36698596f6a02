// subresGroebner: subresStd where that applies. For all else the answer is the int 0, and the
// library calls std, so that Ctrl-C, attributes and further arguments behave as they do there.
#include "singular_module/plane/bases.h"
#include "singular_module/request/answer.h"
#include "singular_module/request/plane.h"
#include "singular_module/space/space.h"

namespace subresgb {
namespace {

std::optional<Object> ownBasis(const Arguments& given, const Context& context) try {
  // For std, a matrix is a module.
  if (given[0].values.front()->Typ() == MATRIX_CMD) return std::nullopt;
  if (!given[1].values.empty() || TEST_OPT_DEGBOUND || TEST_OPT_MULTBOUND ||
      rHasGlobalOrdering(currRing) == 0) {
    return std::nullopt;
  }
  const Arguments arguments = given.reread(procedureNamed("subresStd"));
  if (variablesOf(arguments.polys()).size() > 2) return groebnerInSpace(arguments, context);
  return stdInPlane(arguments, context);
} catch (const InputError&) {
  return std::nullopt;
}

}  // namespace

Object answerGroebner(const Arguments& arguments, const Context& context) {
  std::optional<Object> basis = ownBasis(arguments, context);
  context.report(basis ? "done by subresStd" : "left to Singular's std");
  return basis ? std::move(*basis) : Object::ofInt(0);
}

}  // namespace subresgb
