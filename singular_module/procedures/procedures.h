// The procedures of subresgb.lib. Each reads its checked arguments, calls an operation, and gives
// the value for the interpreter. table.cpp has their names and signatures.
#pragma once

#include "singular_module/procedures/arguments.h"

namespace subresgb {

// For each procedure, its Signature and the function that answers it.
struct Procedure {
  Signature signature;
  Object (*answer)(const Call&);
};

const Procedure& procedureNamed(std::string_view name);

// on_ideals.cpp. The value of callGroebner is empty where Singular's std is to answer.
Object callToGB(const Call& call);
Object callToGBD5(const Call& call);
Object callStd(const Call& call);
Object callGroebner(const Call& call);
Object callSplit(const Call& call);
Object callMerge(const Call& call);
Object callNF(const Call& call);
Object callResultant(const Call& call);
Object callPrimdec(const Call& call);
Object callRadical(const Call& call);
Object callEliminate(const Call& call);
Object callDegree(const Call& call);

// solvers.cpp
Object callPoints(const Call& call);
Object callRUR(const Call& call);
Object callRealPoints(const Call& call);
Object callSolve(const Call& call);
Object callSigns(const Call& call);

// plots.cpp and show.cpp
Object callTopology(const Call& call);
Object callPlot(const Call& call);
Object callShow(const Call& call);

// blocks.cpp has the paper's building blocks. A local one refuses a T that splits.
enum class Block {
  kWeierstrass,
  kMusser,
  kMonicForm,
  kSequence,
  kLastNonNil,
  kIsolFactor,
  kInvertNil
};
Object callBlock(const Call& call, Block block, bool isLocal);

}  // namespace subresgb
