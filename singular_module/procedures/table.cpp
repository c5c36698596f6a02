// The names and signatures of the procedures.
#include "singular_module/procedures/procedures.h"

namespace subresgb {
namespace {

using enum Kind;
constexpr Parameter kA{"a", kPoly};
constexpr Parameter kB{"b", kPoly};
constexpr Parameter kF{"f", kPoly};
constexpr Parameter kF1{"f1", kPoly};
constexpr Parameter kF2{"f2", kPoly};
constexpr Parameter kI{"I", kIdeal};
constexpr Parameter kT{"T", kElement};
constexpr Parameter kMaybeT{"T", kElement, true};

template <Block kBlock, bool kIsLocal = true>
Object block(const Call& call) {
  return callBlock(call, kBlock, kIsLocal);
}

constexpr Procedure kProcedures[]{
    {{"subresToGB", {kA, kB, kMaybeT}}, callToGB},
    {{"subresToGBD5", {kA, kB, kMaybeT}}, callToGBD5},
    {{"subresStd", {kI}}, callStd},
    {{"subresGroebner", {{"I", kMaybeIdeal}, {"...", kRest, true}}}, callGroebner},
    {{"subresSplit", {kI}}, callSplit},
    {{"subresMerge", {{"L", kFamily}}}, callMerge},
    {{"subresNF", {{"f", kPolyOrIdeal}, {"G", kIdealOrFamily}}}, callNF},
    {{"subresResultant", {kA, kB, {"v", kVariable, true}}}, callResultant},
    {{"subresPrimdec", {kI}}, callPrimdec},
    {{"subresRadical", {kI}}, callRadical},
    {{"subresEliminate", {kI, {"v", kMonomial}}}, callEliminate},
    {{"subresDegree", {kI}}, callDegree},
    {{"subresPoints", {kI}}, callPoints},
    {{"subresRUR", {kI}}, callRUR},
    {{"subresRealPoints", {kI, {"digits", kInt, true}}}, callRealPoints},
    {{"subresSolve", {kI, {"digits] [, \"real\"", kRest, true}}}, callSolve},
    {{"subresSigns", {kI, {"J", kIdeal}}}, callSigns},
    {{"subresTopology", {kF}}, callTopology},
    {{"subresPlot", {kI, {"file", kAny}, {"left, right, bottom, top", kRest, true}}}, callPlot},
    {{"subresShow", {{"G", kAny}}}, callShow},
    {{"weierstrassForm", {kF, kT}}, block<Block::kWeierstrass>},
    {{"weierstrassFormD5", {kF, kT}}, block<Block::kWeierstrass, false>},
    {{"musserQ", {kF, kT, {"d", kInt}, {"alpha", kElement}, {"N", kElement}}},
     block<Block::kMusser>},
    {{"monicForm", {kF, kT}}, block<Block::kMonicForm>},
    {{"monicFormD5", {kF, kT}}, block<Block::kMonicForm, false>},
    {{"subresPRS", {kA, kB, kMaybeT}}, block<Block::kSequence>},
    {{"lastNonNil", {kF1, kF2, kT}}, block<Block::kLastNonNil>},
    {{"lastNonNilD5", {kF1, kF2, kT}}, block<Block::kLastNonNil, false>},
    {{"isolFactor", {{"a", kElement}, {"b", kElement}}}, block<Block::kIsolFactor>},
    {{"invertNil", {{"f", kElement}, kT}}, block<Block::kInvertNil>},
};

}  // namespace

const Procedure& procedureNamed(std::string_view name) {
  for (const Procedure& procedure : kProcedures) {
    if (name == procedure.signature.name) return procedure;
  }
  throw InputError(
      "subresgb_kernel.so does not know this procedure; install it together with subresgb.lib");
}

}  // namespace subresgb
