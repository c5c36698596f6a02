// subresGroebner: subresStd where that applies, and Singular's std for all else.
#include <utility>

#include "kernel/runtime/owners.h"
#include "singular_module/host/arithmetic.h"
#include "singular_module/host/signals.h"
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
  return std::move(basis).value_or(Object());
}

bool answerByStd(sleftv& result, leftv values) {
  const SafeArithmetic arithmetic(values);
  sleftv copies;
  leftv options = std::exchange(values->next, nullptr);
  copies.Copy(values);
  values->next = options;
  leftv last = &copies;
  for (sleftv& option : entries(options)) {
    if (option.Typ() == STRING_CMD) continue;
    last = last->next = static_cast<leftv>(omAllocBin(sleftv_bin));
    last->Copy(&option);
  }
  const AtExit restore(
      [given = std::exchange(si_opt_2, si_opt_2 | kExactStd)] { si_opt_2 = given; });
  const BrakeOnAbort brake;
  return iiExprArithM(&result, &copies, STD_CMD) == 0;
}

}  // namespace subresgb
