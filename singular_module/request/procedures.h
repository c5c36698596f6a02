// The procedures of subresgb.lib and what they take.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace subresgb {

enum class Operation {
  kToGB,
  kToGBD5,
  kStd,
  kSplit,
  kMerge,
  kNF,
  kResultant,
  kPrimdec,
  kRadical,
  kEliminate,
  kDegree,
  kGroebner,
  kShow,
  kLexBasis,  // for the module's own use: monic and reduced, under any ordering
  // Solutions and curves.
  kPoints,
  kRUR,
  kRealPoints,
  kSolve,
  kSigns,
  kTopology,
  kPlot,
  // The paper's building blocks.
  kWeierstrassForm,
  kMusserQ,
  kMonicForm,
  kPRS,
  kLastNonNil,
  kIsolFactor,
  kInvertNil,
  kWeierstrassFormD5,
  kMonicFormD5,
  kLastNonNilD5,
};

enum class Kind {
  kAbsent,
  kInt,
  kPoly,
  kElement,   // a poly in x alone, or an integer
  kVariable,  // the one that is y
  kIdeal,
  kPolyOrIdeal,
  kFamily,
  kIdealOrFamily,
  kMonomial,  // a product of variables
  kAny,       // a value that the procedure reads itself
  kRest,      // all further values that are no options
};

struct Parameter {
  const char* name = "";
  Kind kind = Kind::kAbsent;
  bool optional = false;
};

struct Procedure {
  const char* name;
  Operation operation;
  std::array<Parameter, 5> parameters;

  bool isBuildingBlock() const { return operation >= Operation::kWeierstrassForm; }
  // Whether it returns no basis, and so runs under local orderings too.
  bool takesAnyOrdering() const {
    using enum Operation;
    return operation == kDegree || operation == kResultant ||
           (operation >= kLexBasis && operation <= kPlot);
  }
  std::string usage() const;
};

const Procedure& procedureNamed(std::string_view name);

}  // namespace subresgb
