#include "singular_module/request/plane.h"

#include <algorithm>

#include "kernel/runtime/errors.h"

namespace subresgb {
namespace {

std::string nameOf(int variable) { return rRingVar(static_cast<short>(variable - 1), currRing); }

std::string namesOf(const std::vector<int>& variables) {
  std::string text;
  for (const int v : variables) text += (text.empty() ? "" : ", ") + nameOf(v);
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

[[noreturn]] void refuseOrdering(const char* fault, const Plane& plane) {
  std::vector<int> order;
  for (const int v : {plane.y, plane.x}) {
    if (v != 0) order.push_back(v);
  }
  std::string field = takeString(rCharStr(currRing));
  if (field.find(',') != std::string::npos && field.front() != '(') field = "(" + field + ")";
  std::string names = namesOf(order);
  std::erase(names, ' ');
  throw InputError("the ordering " + takeString(rOrdStr(currRing)) + " is not " + fault +
                   "; this works: ring s = " + field + ",(" + names + "),lp;" +
                   (nCoeff_is_algExt(currRing->cf) != 0 ? " with your minpoly" : ""));
}

Plane checked(const Procedure& procedure, Plane plane) {
  if (rIsNCRing(currRing) != 0) {
    throw InputError("the basering is not commutative; use a polynomial ring");
  }
  for (const int v : {plane.x, plane.y}) {
    if (v != 0 && !exceeds(v, v, 0)) refuseOrdering("global", plane);
  }
  // No answer has a higher power of x than this.
  const unsigned long highest = std::min(currRing->bitmask / 2, 1UL << 30);
  plane.isLex = plane.x == 0 || plane.y == 0 || exceeds(plane.y, plane.x, highest);
  if (procedure.needsLex() && !plane.isLex) refuseOrdering("lexicographic", plane);
  return plane;
}

// A variable that occurs alone is y if it is the greatest of several in the ring. A resultant
// eliminates it, unless it is the smaller of two.
bool isY(const Procedure& procedure, int variable) {
  const int count = rVar(currRing);
  if (procedure.operation == Operation::kResultant && count != 2) return true;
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
                       nameOf(plane.x) + " alone like the arguments before it");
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
                     "; at most two may occur, so substitute the others or make them parameters");
  }
  Plane plane = namedBy(arguments);
  std::vector<int> open = variables;
  std::erase_if(open, [&](int v) { return v == plane.x || v == plane.y; });
  if (open.size() == 2) {
    plane = exceeds(open[0], open[1]) ? Plane{open[1], open[0]} : Plane{open[0], open[1]};
  } else if (open.size() == 1) {
    const bool greater = plane.y == 0 && (plane.x != 0 || isY(arguments.procedure(), open[0]));
    (greater ? plane.y : plane.x) = open[0];
  }
  return checked(arguments.procedure(), plane);
}

Plane lineOf(const Arguments& arguments, const std::vector<int>& variables) {
  if (variables.size() > 1) {
    throw InputError(
        "over the integers or a composite modulus only one variable may occur, but "
        "the input has the variables " +
        namesOf(variables) + "; two variables need a field");
  }
  if (namedBy(arguments).x != 0) {
    throw InputError(
        "over the integers or a composite modulus T must be an integer, as must "
        "every argument that is univariate over a field; subresStd takes any ideal");
  }
  return checked(arguments.procedure(), {0, variables.empty() ? 0 : variables.front()});
}

}  // namespace subresgb
