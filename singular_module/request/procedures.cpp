#include "singular_module/request/procedures.h"

#include "kernel/runtime/errors.h"

namespace subresgb {
namespace {

using enum Kind;
using enum Operation;

constexpr Parameter kA{"a", kPoly};
constexpr Parameter kB{"b", kPoly};
constexpr Parameter kF{"f", kPoly};
constexpr Parameter kF1{"f1", kPoly};
constexpr Parameter kF2{"f2", kPoly};
constexpr Parameter kI{"I", kIdeal};
constexpr Parameter kT{"T", kElement};

constexpr std::array kProcedures{
    Procedure{"subresToGB", kToGB, {{kA, kB, {"T", kElement, true}}}},
    Procedure{"subresToGBD5", kToGBD5, {{kA, kB, {"T", kElement, true}}}},
    Procedure{"subresStd", kStd, {kI}},
    Procedure{"subresSplit", kSplit, {kI}},
    Procedure{"subresMerge", kMerge, {{{"L", kFamily}}}},
    Procedure{"subresNF", kNF, {{{"f", kPolyOrIdeal}, {"G", kIdealOrFamily}}}},
    Procedure{"subresResultant", kResultant, {{kA, kB, {"v", kVariable, true}}}},
    Procedure{"subresPrimdec", kPrimdec, {kI}},
    Procedure{"subresRadical", kRadical, {kI}},
    Procedure{"subresEliminate", kEliminate, {{kI, {"v", kMonomial}}}},
    Procedure{"subresDegree", kDegree, {kI}},
    Procedure{"subresGroebner", kGroebner, {{{"I", kAny}, {"...", kRest, true}}}},
    Procedure{"lex basis", kLexBasis, {kI}},
    Procedure{"subresShow", kShow, {{{"G", kAny}}}},
    Procedure{"subresPoints", kPoints, {kI}},
    Procedure{"subresRUR", kRUR, {kI}},
    Procedure{"subresRealPoints", kRealPoints, {{kI, {"digits", kInt, true}}}},
    Procedure{"subresSolve", kSolve, {{kI, {"digits] [, \"real\"", kRest, true}}}},
    Procedure{"subresSigns", kSigns, {{kI, {"J", kIdeal}}}},
    Procedure{"subresTopology", kTopology, {kF}},
    Procedure{
        "subresPlot", kPlot, {{kI, {"file", kAny}, {"left, right, bottom, top", kRest, true}}}},
    Procedure{"weierstrassForm", kWeierstrassForm, {kF, kT}},
    Procedure{"musserQ", kMusserQ, {{kF, kT, {"d", kInt}, {"alpha", kElement}, {"N", kElement}}}},
    Procedure{"monicForm", kMonicForm, {kF, kT}},
    Procedure{"subresPRS", kPRS, {{kA, kB, {"T", kElement, true}}}},
    Procedure{"lastNonNil", kLastNonNil, {kF1, kF2, kT}},
    Procedure{"isolFactor", kIsolFactor, {{{"a", kElement}, {"b", kElement}}}},
    Procedure{"invertNil", kInvertNil, {{{"f", kElement}, kT}}},
    Procedure{"weierstrassFormD5", kWeierstrassFormD5, {kF, kT}},
    Procedure{"monicFormD5", kMonicFormD5, {kF, kT}},
    Procedure{"lastNonNilD5", kLastNonNilD5, {kF1, kF2, kT}},
};

}  // namespace

std::string Procedure::usage() const {
  std::string text = std::string(name) + "(" + parameters[0].name;
  for (std::size_t i = 1; i < parameters.size() && parameters[i].kind != kAbsent; ++i) {
    const std::string next = std::string(", ") + parameters[i].name;
    text += parameters[i].optional ? " [" + next + "]" : next;
  }
  return text + ")";
}

const Procedure& procedureNamed(std::string_view name) {
  for (const Procedure& procedure : kProcedures) {
    if (name == procedure.name) return procedure;
  }
  throw InputError(
      "subresgb_kernel.so does not know this procedure; install it together with "
      "subresgb.lib");
}

}  // namespace subresgb
