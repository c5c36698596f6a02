#include "singular_module/request/answer.h"

#include "singular_module/codec/call.h"
#include "singular_module/plane/bases.h"
#include "singular_module/space/space.h"

namespace subresgb {
namespace {

// std passes on the degree that the input gives to 1, if the input is homogeneous.
Object withWeightsOf(const Argument& input, Object basis) {
  leftv given = input.values.front();
  auto* const weights = static_cast<intvec*>(atGet(given, "isHomog", INTVEC_CMD));
  if (weights != nullptr && given->Typ() == IDEAL_CMD && basis.get()->Typ() == IDEAL_CMD &&
      idTestHomModule(static_cast<ideal>(given->Data()), currRing->qideal, weights) != 0) {
    atSet(basis.get(), omStrDup("isHomog"), ivCopy(weights), INTVEC_CMD);
  }
  return basis;
}

// An elimination ideal need not contain the ideal of a qring, so the two together need be no basis.
Object flaggedInQuotient(Object basis, const Context& context) {
  if (currRing->qideal == nullptr) return basis;
  resetFlag(basis.get(), FLAG_STD);
  if (isStandardBasis(basis.generators(), context)) setFlag(basis.get(), FLAG_STD);
  return basis;
}

// The procedures that start from a family.
Object fromLexBasis(const Arguments& arguments, const Context& context) {
  const std::optional<Object> basis = cheapLexBasis(arguments, context);
  if (!basis) return answerInDomain(arguments, context);
  return answerInDomain(arguments.with(0, basis->generators()), context);
}

}  // namespace

Object answer(const Arguments& arguments, const Context& context) {
  using enum Operation;
  const auto inSpace = [&] {
    return rVar(currRing) > 2 && variablesOf(arguments.polys()).size() > 2;
  };
  switch (arguments.procedure().operation) {
    case kShow:
      return answerShow(arguments, context);
    case kRealPoints:
    case kSolve:
    case kSigns:
      return answerSolutions(arguments, context);
    case kTopology:
    case kPlot:
      return answerCurves(arguments, context);
    case kGroebner:
      return withWeightsOf(arguments[0], answerGroebner(arguments, context));
    case kResultant:
      return answerResultant(arguments, context);
    case kStd:
      return withWeightsOf(arguments[0], inSpace() ? answerInSpace(arguments, context)
                                                   : stdInPlane(arguments, context));
    case kNF:
      return inSpace() ? answerInSpace(arguments, context) : normalFormsInPlane(arguments, context);
    case kDegree:
      return inSpace() ? answerInSpace(arguments, context) : degreeInPlane(arguments, context);
    case kEliminate:
      return flaggedInQuotient(
          inSpace() ? answerInSpace(arguments, context) : fromLexBasis(arguments, context),
          context);
    case kRadical:
    case kPoints:
    case kRUR:
      return inSpace() ? answerInSpace(arguments, context) : fromLexBasis(arguments, context);
    case kSplit:
    case kPrimdec:
      return fromLexBasis(arguments, context);
    default:
      return answerInDomain(arguments, context);
  }
}

Object invoke(const Context& context, const char* name, std::vector<Object> values) {
  Object list = Object::ofList(std::move(values));
  return answer(Arguments(procedureNamed(name), list.get()), context);
}

}  // namespace subresgb
