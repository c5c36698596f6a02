#include "singular_module/codec/call.h"

#include <algorithm>

namespace subresgb {
namespace {

// Whether Z/n is to be taken for a field. With one variable most answers do not depend on that,
// and then a large n is not tested.
bool isField(const Arguments& arguments, const Numbers& numbers, std::size_t variables) {
  if (!numbers.isIntegers()) return true;
  const auto hasVariable = [](const Argument& a) {
    return a.parameter.kind == Kind::kElement && !variablesOf(a.ideals.front()).empty();
  };
  const Integer& n = numbers.characteristic();
  if (variables < 2 && std::ranges::none_of(arguments.all(), hasVariable)) {
    using enum Operation;
    const Operation operation = arguments.procedure().operation;
    const bool matters = operation == kSplit || operation == kMerge || operation == kPrimdec;
    if (arguments.procedure().isBuildingBlock()) return false;
    if (!matters && fmpz_abs_fits_ui(n) == 0) return false;
  }
  return fmpz_cmp_ui(n, 1) > 0 && fmpz_is_probabprime(n) != 0;
}

bool inPrimeField(const Numbers& numbers, Polys polys) {
  if (!numbers.isAlgebraic() && !numbers.hasParameters()) return true;
  for (poly f : polys) {
    for (; f != nullptr; f = pNext(f)) {
      if (!numbers.inPrimeField(pGetCoeff(f))) return false;
    }
  }
  return true;
}

Object overPrimeField(const Call& call) {
  const Integer& p = call.numbers.characteristic();
  if (fmpz_is_zero(p) != 0) return overRationals(call);
  return fmpz_abs_fits_ui(p) != 0 ? overWords(call) : overFiniteField(call);
}

Object overExtension(const Call& call) {
  if (!call.numbers.isAlgebraic()) return overHostField(call);
  return fmpz_is_zero(call.numbers.characteristic()) != 0 ? overNumberField(call)
                                                          : overFiniteField(call);
}

// An algebraic extension splits more, so only the family can come from the prime field.
Object primdecFromPrimeField(Call call) {
  Call first = call;
  first.operation = Operation::kSplit;
  Object bases = overPrimeField(first);
  Object options = Object::ofList({});
  bases.get()->next = options.get();
  const AtExit unlink([&] { bases.get()->next = nullptr; });
  const Arguments family(procedureNamed("subresMerge"), bases.get());
  call.family = &family[0];
  return overExtension(call);
}

}  // namespace

Object answerInDomain(const Arguments& arguments, const Context& context) {
  const Numbers numbers(currRing->cf);
  const std::vector<poly> polys = arguments.polys();
  const std::vector<int> variables = variablesOf(polys);
  const bool field = isField(arguments, numbers, variables.size());
  const Call call{arguments, numbers, context,
                  field ? planeOf(arguments, variables) : lineOf(arguments, variables)};
  if (!field) return overIntegers(call);
  if (arguments.generic()) return overHostField(call);
  if (!inPrimeField(numbers, polys)) return overExtension(call);
  if (call.operation == Operation::kPrimdec && numbers.isAlgebraic()) {
    return primdecFromPrimeField(call);
  }
  return overPrimeField(call);
}

}  // namespace subresgb
