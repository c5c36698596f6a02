#include "singular_module/procedures/answer.h"

#include "singular_module/codec/call.h"

namespace subresgb {

Object answer(const Arguments& arguments, const Context& context) {
  using enum Operation;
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
    case kStd:
    case kNF:
    case kDegree:
    case kRadical:
    case kEliminate:
    case kPoints:
    case kRUR:
      if (variablesOf(arguments.polys()).size() > 2) return answerInSpace(arguments, context);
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
