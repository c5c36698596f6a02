// From checked arguments to the group of procedures that answers them.
#pragma once

#include "kernel/runtime/context.h"
#include "singular_module/request/arguments.h"

namespace subresgb {

Object answer(const Arguments& arguments, const Context& context);

// Calls another procedure of the library in the basering, within the same guard.
Object invoke(const Context& context, const char* name, std::vector<Object> values);

template <class... Values>
Object invoke(const Context& context, const char* name, Object first, Values... others) {
  std::vector<Object> values;
  values.push_back(std::move(first));
  (values.push_back(std::move(others)), ...);
  return invoke(context, name, std::move(values));
}

// subresGroebner. Where Singular's std is to answer, the object is empty.
Object answerGroebner(const Arguments& arguments, const Context& context);
// That run of std, on the ideal and the list of further arguments. It needs no guard around it, so
// that Ctrl-C offers what it does in std. False after an error.
bool answerByStd(sleftv& result, leftv values);
// subresResultant.
Object answerResultant(const Arguments& arguments, const Context& context);
// subresShow.
Object answerShow(const Arguments& arguments, const Context& context);
// subresRealPoints, subresSolve and subresSigns.
Object answerSolutions(const Arguments& arguments, const Context& context);
// subresTopology and subresPlot.
Object answerCurves(const Arguments& arguments, const Context& context);
// Input in three or more variables.
Object answerInSpace(const Arguments& arguments, const Context& context);

}  // namespace subresgb
