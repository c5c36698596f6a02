#include "singular_module/ideals/input.h"

namespace subresgb {
namespace {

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
  throw WrongRing("the ordering " + takeString(rOrdStr(currRing)) + " is not global; declare " +
                  ring + " and bring each argument there with imap(" + baseringName() + ", NAME)" +
                  (currRing->qideal != nullptr ? ", the ideal of the qring too" : ""));
}

// Fills in how the ring orders the plane.
Plane checked(const Job& job, Plane plane) {
  checkCommutative();
  for (const int v : {plane.x, plane.y}) {
    if (v != 0 && !exceeds(v, 0)) plane.isGlobal = false;
  }
  if (!plane.isGlobal && !job.takesLocalOrdering) refuseOrdering();
  // No answer has a higher power of x than this.
  const unsigned long highest = std::min(currRing->bitmask / 2, 1UL << 30);
  plane.isLex =
      plane.isGlobal && (plane.x == 0 || plane.y == 0 || exceeds(plane.y, plane.x, highest));
  return plane;
}

// A variable that occurs alone is y if it is the greatest of several in the ring.
bool isY(const Job& job, int variable) {
  const int count = rVar(currRing);
  if (job.eliminates && count != 2) return true;
  return count > 1 && std::ranges::none_of(allVariablesOf(currRing),
                                           [=](int v) { return exceeds(v, variable); });
}

}  // namespace

Input::Input(const Context& context, Options options, Polys given, Polys others)
    : context(context),
      options(options),
      numbers(context, currRing->cf),
      generators(withQuotient(given)),
      polys(generators) {
  polys.insert(polys.end(), others.begin(), others.end());
  variables = variablesOf(polys);
}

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

bool exceeds(int u, int v, unsigned long exponent) {
  return p_LmCmp(powerOf(u, 1).get(), powerOf(v, exponent).get(), currRing) > 0;
}

void checkCommutative() {
  if (rIsNCRing(currRing) != 0) {
    throw WrongRing("the basering is not commutative; use a polynomial ring");
  }
}

bool isOverField(const Input& input, const Job& job) {
  const Numbers& numbers = input.numbers;
  if (!numbers.isIntegers() || numbers.hasCharacteristicZero()) return !numbers.isIntegers();
  if (input.variables.size() >= 2 || job.named.x != 0) {
    if (job.purpose < Purpose::kFactors || numbers.hasPrimeCharacteristic()) return true;
    throw Unable(
        "the modulus is composite, and this needs its primes; compute modulo each of those");
  }
  if (job.purpose == Purpose::kBuildingBlock) return false;
  return job.purpose == Purpose::kBasis ? numbers.wordPrime() != 0
                                        : numbers.hasPrimeCharacteristic();
}

Plane planeOf(const std::vector<int>& variables, const Job& job) {
  if (variables.size() > 2) {
    throw OutOfScope("the input has more than two variables: " + namesOf(variables) +
                     "; subst numbers for all but two");
  }
  Plane plane = job.named;
  std::vector<int> open = variables;
  std::erase_if(open, [&](int v) { return v == plane.x || v == plane.y; });
  if (open.size() == 2) {
    plane = exceeds(open[0], open[1]) ? Plane{open[1], open[0]} : Plane{open[0], open[1]};
  } else if (open.size() == 1) {
    const bool greater = plane.y == 0 && (plane.x != 0 || isY(job, open[0]));
    (greater ? plane.y : plane.x) = open[0];
  }
  return checked(job, plane);
}

Plane lineOf(const std::vector<int>& variables, const Job& job) {
  if (variables.size() > 1) {
    throw WrongRing(
        "over the integers only one variable may occur, but the input has the variables " +
        namesOf(variables) + "; imap it to a ring over Q");
  }
  if (job.named.x != 0) {
    throw InputError(
        "over the integers or a composite modulus T must be an integer, as must "
        "every argument that is univariate over a field; subresStd takes any ideal");
  }
  return checked(job, {0, variables.empty() ? 0 : variables.front()});
}

void checkSpace(const Input& input, bool takesLocalOrdering) {
  checkCommutative();
  if (input.numbers.isIntegers() && !input.numbers.hasPrimeCharacteristic()) {
    throw WrongRing(
        "three or more variables need a field, and the coefficients are none; imap the input to a "
        "ring over Q or modulo a prime");
  }
  const auto isGlobal = [](int v) { return exceeds(v, 0); };
  if (!takesLocalOrdering && !std::ranges::all_of(input.variables, isGlobal)) refuseOrdering();
}

std::vector<int> ranked(std::vector<int> variables) {
  std::ranges::sort(variables, [](int u, int v) { return exceeds(u, v); });
  return variables;
}

}  // namespace subresgb
