// What the procedures of plane.h share.
#pragma once

#include "singular_module/codec/call.h"
#include "singular_module/codec/outline.h"
#include "singular_module/plane/sparse.h"

namespace subresgb {

// Below this dense cost, in nanoseconds, a second ring or a second start would not repay itself.
inline constexpr double kWorthADetour = 100e3;

using OwnedPolys = std::vector<OwnedPoly>;

// One call, with the checks that the dense route would make.
struct PlaneCall {
  const Arguments& arguments;
  const Context& context;
  Numbers numbers{currRing->cf};
  std::vector<poly> polys = arguments.polys();
  std::vector<int> variables = variablesOf(polys);

  // Over Z, and over Z/n with one variable, the strong bases of the dense route are the only ones.
  bool needsStrongBasis() const {
    return numbers.isIntegers() &&
           (variables.size() < 2 || fmpz_is_zero(numbers.characteristic()) != 0);
  }
  Plane plane() const { return planeOf(arguments, variables); }
  std::optional<std::size_t> budget(const Outline& outline) const {
    if (arguments.route() == Route::kDense || arguments.generic()) return std::nullopt;
    return arguments.route() == Route::kSparse ? kNoBudget : outline.sparseBudget();
  }
  Attempt attempt(const Plane& plane, std::size_t budget) const {
    return {context, numbers, plane, arguments.route(), budget};
  }
  Object dense() const { return answerInDomain(arguments, context); }
  Object denseLexBasis() const {
    return answerInDomain(arguments.first(procedureNamed("lex basis")), context);
  }
};

// The reduced basis for an ordering that is not lexicographic, scaled as by Attempt.
OwnedPolys basisForWeights(const PlaneCall& call, const Plane& plane);

}  // namespace subresgb
