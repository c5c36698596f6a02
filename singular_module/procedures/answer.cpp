#include "singular_module/request/answer.h"

#include "singular_module/codec/call.h"
#include "singular_module/plane/bases.h"

namespace subresgb {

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
      return answerGroebner(arguments, context);
    case kResultant:
      return answerResultant(arguments, context);
    case kStd:
      return inSpace() ? answerInSpace(arguments, context) : stdInPlane(arguments, context);
    case kNF:
      return inSpace() ? answerInSpace(arguments, context) : normalFormsInPlane(arguments, context);
    case kDegree:
      return inSpace() ? answerInSpace(arguments, context) : degreeInPlane(arguments, context);
    case kRadical:
    case kEliminate:
    case kPoints:
    case kRUR:
      if (inSpace()) return answerInSpace(arguments, context);
      [[fallthrough]];
    case kSplit:
    case kPrimdec:
      if (const std::optional<Object> basis = cheapLexBasis(arguments, context)) {
        return answerInDomain(arguments.with(0, basis->generators()), context);
      }
      [[fallthrough]];
    default:
      return answerInDomain(arguments, context);
  }
}

Object invoke(const Context& context, const char* name, std::vector<Object> values) {
  Object list = Object::ofList(std::move(values));
  return answer(Arguments(procedureNamed(name), list.get()), context);
}

}  // namespace subresgb
