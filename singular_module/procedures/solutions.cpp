#include "singular_module/procedures/answer.h"

namespace subresgb {

Object answerSolutions(const Arguments& /*arguments*/, const Context& /*context*/) {
  throw InputError("this build has no solver");
}

Object answerCurves(const Arguments& arguments, const Context& context) {
  return answerSolutions(arguments, context);
}

}  // namespace subresgb
