// The procedures that give bases, families, normal forms, resultants and degrees.
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"
#include "singular_module/procedures/show.h"

namespace subresgb {
namespace {

// Under option(intStrategy), std clears the denominators of a field that has any.
Scaling scalingOfStd(const Numbers& numbers) {
  const bool clears = TEST_OPT_INTSTRATEGY && fmpz_is_zero(numbers.order()) != 0;
  return clears ? Scaling::kPrimitive : Scaling::kMonic;
}

// Returns the basis as std gives it: without what it leaves to a qring's own ideal, and with the
// degree that the input gives to 1, if the input is homogeneous.
Object likeStd(OwnedPolys polys, leftv given) {
  std::erase_if(polys, [](const OwnedPoly& f) {
    return !f || std::ranges::any_of(quotientIdeal(), [&](poly g) {
      return g != nullptr && p_LmDivisibleBy(g, f.get(), currRing) != 0 &&
             n_DivBy(pGetCoeff(f.get()), pGetCoeff(g), currRing->cf) != 0;
    });
  });
  Object basis = Object::ofIdeal(std::move(polys), true);
  auto* const weights = static_cast<intvec*>(atGet(given, "isHomog", INTVEC_CMD));
  if (weights != nullptr && given->Typ() == IDEAL_CMD &&
      idTestHomModule(dataOf<ideal>(given), currRing->qideal, weights) != 0) {
    atSet(basis.get(), omStrDup("isHomog"), ivCopy(weights), INTVEC_CMD);
  }
  return basis;
}

// Returns nothing for the values, options and rings that subresGroebner leaves to std.
std::optional<OwnedPolys> basisIfOurs(const Call& call) try {
  if (call[0].ideals.empty() || !call[1].values.empty() || TEST_OPT_DEGBOUND ||
      TEST_OPT_MULTBOUND || rHasGlobalOrdering(currRing) == 0) {
    return std::nullopt;
  }
  const Input input = call.input();
  return reducedBasisIfOurs(input, scalingOfStd(input.numbers));
} catch (const Unable&) {
  return std::nullopt;
}

Object callToGB(const Call& call) {
  const Input input = call.input(call.size());
  return onDenseRows(input, {.named = call.namedRoles()}, [](const auto& io) {
    return io.basis(basisOf(io.d, decompose(io.d, io.generators()), Form::kMinimal));
  });
}

Object callToGBD5(const Call& call) {
  const Input input = call.input(call.size());
  return onDenseRows(input, {.named = call.namedRoles()}, [](const auto& io) {
    return io.family(coprimeBases(io.d, decompose(io.d, io.generators())));
  });
}

Object callSplit(const Call& call) {
  Input input = call.input();
  const Job job{Purpose::kOverField};
  preferLexBasis(input, job);
  return onDenseRows(input, job, [](const auto& io) {
    return io.family(canonicalBases(io.d, decompose(io.d, io.generators())));
  });
}

Object callMerge(const Call& call) {
  return onDenseRows(call.input(0), {Purpose::kOverField}, [&](const auto& io) {
    const auto member = [&](const std::vector<poly>& polys) {
      return io.ideal(withQuotient(polys));
    };
    return io.basis(productBasis(io.d, mapped(call[0].ideals, member)));
  });
}

Object callStd(const Call& call) {
  const Input input = call.input();
  return likeStd(reducedBasis(input, scalingOfStd(input.numbers)), call[0].values.front());
}

// The value is empty where std is to answer. entry.cpp then runs that outside the guard.
Object callGroebner(const Call& call) {
  std::optional<OwnedPolys> basis = basisIfOurs(call);
  call.context().report(basis ? "done by subresStd" : "left to Singular's std");
  return basis ? likeStd(std::move(*basis), call[0].values.front()) : Object();
}

Object callNF(const Call& call) {
  std::vector<Object> results;
  const Input input = call.input(0);
  for (auto& forms : normalForms(input, call[0].polys(), call[1].ideals)) {
    if (!forms) {
      throw InputError(input.isInSpace() ? "G is no Groebner basis, for the ring's ordering or for "
                                           "lex; compute one with subresStd or subresGroebner first"
                                         : "G is no lex Groebner basis, nor one for the ring's "
                                           "ordering; compute one with subresStd first");
    }
    results.push_back(call[0].isPoly ? Object::ofPoly(std::move(forms->front()))
                                     : Object::ofIdeal(std::move(*forms)));
  }
  const bool isFamily = call[1].values.front()->Typ() == LIST_CMD;
  return isFamily ? Object::ofList(std::move(results)) : std::move(results.front());
}

Object callResultant(const Call& call) {
  const Input input = call.input(0);
  return Object::ofPoly(
      resultantOf(input, call[0].single(), call[1].single(), call.namedRoles().y));
}

Object callPrimdec(const Call& call) { return primaryComponents(call.input()); }

Object callRadical(const Call& call) { return Object::ofIdeal(radicalOf(call.input()), true); }

// An elimination ideal need not contain the ideal of a qring, so the two together need be no basis.
Object callEliminate(const Call& call) {
  poly product = call[1].single();
  if (product == nullptr || pNext(product) != nullptr) {
    throw InputError("v must be a product of ring variables, those to eliminate");
  }
  OwnedPolys basis = eliminationIdeal(call.input(), variablesOf(call[1].polys()));
  const bool isStandard = currRing->qideal == nullptr || basis.empty() ||
                          p_IsConstant(basis[0].get(), currRing) != 0 ||
                          isStandardBasis(Input(call.context(), {}, borrowed(basis)));
  return Object::ofIdeal(std::move(basis), isStandard);
}

Object callDegree(const Call& call) {
  ExactRing exact(call.context(), call[0].polys());
  return Object::ofInteger(
      degreeOf(Input(call.context(), call.options(), exact.generators(call[0].polys()))));
}

}  // namespace

std::span<const Procedure> idealProcedures() {
  using enum Kind;
  constexpr Substitute kGroebner{"subresGroebner"};
  static constexpr Procedure kTable[]{
      {"subresToGB", {{"a", kPoly}, {"b", kPoly}, {"T", kElement, true}}, callToGB, kGroebner},
      {"subresToGBD5", {{"a", kPoly}, {"b", kPoly}, {"T", kElement, true}}, callToGBD5, kGroebner},
      {"subresStd", {kI}, callStd, kGroebner},
      {"subresGroebner", {{"I", kMaybeIdeal}, {"...", kRest, true}}, callGroebner},
      {"subresSplit", {kI}, callSplit, kGroebner},
      {"subresMerge", {{"L", kFamily}}, callMerge, {"subresGroebner on the product"}},
      {"subresNF", {{"f", kPolyOrIdeal}, {"G", kIdealOrFamily}}, callNF, {"Singular's reduce"}},
      {"subresResultant",
       {{"a", kPoly}, {"b", kPoly}, {"v", kVariable, true}},
       callResultant,
       {"Singular's resultant", false}},
      {"subresPrimdec", {kI}, callPrimdec, {"primdecGTZ of primdec.lib", false}},
      {"subresRadical", {kI}, callRadical, {"radical of primdec.lib", false}},
      {"subresEliminate", {kI, {"v", kMonomial}}, callEliminate, {"Singular's eliminate"}},
      {"subresDegree", {kI}, callDegree, {"vdim(subresGroebner(I))", false}},
      {"subresShow", {{"G", kAny}, {"digits", kInt, true}}, callShow},
  };
  return kTable;
}

}  // namespace subresgb
