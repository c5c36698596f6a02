#include "singular_module/request/plane.h"

#include <algorithm>

#include "kernel/runtime/errors.h"
#include "singular_module/host/rings.h"

namespace subresgb {
namespace {

std::string namesOf(const std::vector<int>& variables) {
  std::string text;
  for (const int v : variables) text += (text.empty() ? "" : ", ") + variableName(v);
  return text;
}

// Whether u > v^exponent in the ring's ordering.
bool exceeds(int u, int v, unsigned long exponent = 1) {
  const auto monomial = [](int variable, unsigned long power) {
    OwnedPoly m(p_One(currRing), {currRing});
    p_SetExp(m.get(), variable, power, currRing);
    p_Setm(m.get(), currRing);
    return m;
  };
  return p_LmCmp(monomial(u, 1).get(), monomial(v, exponent).get(), currRing) > 0;
}

// A name that hides no identifier, variable or parameter.
std::string freshName(const std::string& stem) {
  const auto isTaken = [](const std::string& name) {
    for (idhdl root : {IDROOT, basePack->idroot, currRing->idroot}) {
      for (idhdl h = root; h != nullptr; h = IDNEXT(h)) {
        if (name == IDID(h)) return true;
      }
    }
    const std::string own =
        "," + takeString(rVarStr(currRing)) + "," + takeString(rParStr(currRing));
    return (own + ",").find("," + name + ",") != std::string::npos;
  };
  std::string name = stem;
  for (int k = 2; isTaken(name); ++k) name = stem + std::to_string(k);
  return name;
}

[[noreturn]] void refuseOrdering() {
  std::string field = takeString(rCharStr(currRing));
  if (field.find(',') != std::string::npos && field.front() != '(') field = "(" + field + ")";
  std::string ring = "ring " + freshName("globalRing") + " = " + field + ",(" +
                     takeString(rVarStr(currRing)) + "),lp;";
  if (nCoeff_is_algExt(currRing->cf) != 0) {
    const auto* const parameters = currRing->cf->extRing;
    ring +=
        " minpoly = " + takeString(p_String(parameters->qideal->m[0], currRing->cf->extRing)) + ";";
  }
  const std::string home = currRingHdl != nullptr ? IDID(currRingHdl) : "r";
  throw InputError("the ordering " + takeString(rOrdStr(currRing)) + " is not global; declare " +
                   ring + " and bring each argument there with imap(" + home + ", NAME)" +
                   (currRing->qideal != nullptr ? ", the ideal of the qring too" : "") +
                   ", or use subresGroebner for a local standard basis");
}

void checkCommutative() {
  if (rIsNCRing(currRing) != 0) {
    throw InputError("the basering is not commutative; use a polynomial ring, or subresGroebner");
  }
}

Plane checked(const Procedure& procedure, Plane plane) {
  checkCommutative();
  for (const int v : {plane.x, plane.y}) {
    if (v != 0 && !exceeds(v, v, 0)) plane.isGlobal = false;
  }
  if (!plane.isGlobal && !procedure.takesAnyOrdering()) refuseOrdering();
  // No answer has a higher power of x than this.
  const unsigned long highest = std::min(currRing->bitmask / 2, 1UL << 30);
  plane.isLex =
      plane.isGlobal && (plane.x == 0 || plane.y == 0 || exceeds(plane.y, plane.x, highest));
  return plane;
}

// A variable that occurs alone is y if it is the greatest of several in the ring. A resultant, or a
// sequence without a modulus, eliminates it unless it is the smaller of two.
bool isY(const Arguments& arguments, int variable) {
  const int count = rVar(currRing);
  const Operation operation = arguments.procedure().operation;
  const bool eliminates = operation == Operation::kResultant ||
                          (operation == Operation::kPRS && arguments.all().size() == 2);
  if (eliminates && count != 2) return true;
  for (int v = 1; v <= count; ++v) {
    if (exceeds(v, variable)) return false;
  }
  return count > 1;
}

// The roles that the arguments fix.
Plane namedBy(const Arguments& arguments) {
  Plane plane;
  for (const Argument& argument : arguments.all()) {
    const std::string name = argument.parameter.name;
    if (argument.parameter.kind == Kind::kVariable) {
      poly v = argument.single();
      plane.y = v != nullptr && n_IsOne(pGetCoeff(v), currRing->cf) != 0 ? p_Var(v, currRing) : 0;
      if (plane.y == 0) throw InputError(name + " must be a ring variable, the one to eliminate");
    }
    if (argument.parameter.kind != Kind::kElement) continue;
    const std::vector<int> own = variablesOf(argument.ideals.front());
    if (own.size() > 1) {
      throw InputError(name + " must be univariate, but has the variables " + namesOf(own) +
                       "; subresStd takes any generators in two variables");
    }
    if (own.empty()) continue;
    if (plane.x != 0 && plane.x != own.front()) {
      throw InputError(name + " has the variable " + namesOf(own) + ", but must be in " +
                       variableName(plane.x) + " alone like the arguments before it");
    }
    plane.x = own.front();
  }
  return plane;
}

}  // namespace

std::vector<int> variablesOf(Polys polys) {
  const OwnedPoly all(p_One(currRing), {currRing});
  const int words = currRing->ExpL_Size;
  for (poly f : polys) {
    for (; f != nullptr; f = pNext(f)) {
      for (int k = 0; k < words; ++k) all->exp[k] |= f->exp[k];
    }
  }
  std::vector<int> variables;
  for (int v = 1; v <= rVar(currRing); ++v) {
    if (p_GetExp(all.get(), v, currRing) != 0) variables.push_back(v);
  }
  return variables;
}

Plane planeOf(const Arguments& arguments, const std::vector<int>& variables) {
  if (variables.size() > 2) {
    throw InputError("the input has more than two variables: " + namesOf(variables) +
                     "; here at most two may occur, but subresGroebner takes any number");
  }
  Plane plane = namedBy(arguments);
  std::vector<int> open = variables;
  std::erase_if(open, [&](int v) { return v == plane.x || v == plane.y; });
  if (open.size() == 2) {
    plane = exceeds(open[0], open[1]) ? Plane{open[1], open[0]} : Plane{open[0], open[1]};
  } else if (open.size() == 1) {
    const bool greater = plane.y == 0 && (plane.x != 0 || isY(arguments, open[0]));
    (greater ? plane.y : plane.x) = open[0];
  }
  return checked(arguments.procedure(), plane);
}

int eliminatedVariable(const Arguments& arguments, const std::vector<int>& variables) {
  checkCommutative();
  const int named = namedBy(arguments).y;
  return named != 0 ? named
                    : std::ranges::max(variables, [](int u, int v) { return exceeds(v, u); });
}

Plane lineOf(const Arguments& arguments, const std::vector<int>& variables) {
  if (variables.size() > 1) {
    throw InputError(
        "over the integers only one variable may occur, but "
        "the input has the variables " +
        namesOf(variables) + "; subresGroebner and subresResultant take more");
  }
  if (namedBy(arguments).x != 0) {
    throw InputError(
        "over the integers or a composite modulus T must be an integer, as must "
        "every argument that is univariate over a field; subresStd takes any ideal");
  }
  return checked(arguments.procedure(), {0, variables.empty() ? 0 : variables.front()});
}

}  // namespace subresgb
