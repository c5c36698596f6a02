#include "singular_module/call.h"

#include <algorithm>

#include "singular_module/show.h"

namespace subresgb {
namespace {

// Z/n is taken for a field only if that is needed or free, since n may be too large to test.
bool isField(const Arguments& arguments, const Numbers& numbers, std::size_t variables) {
  if (!numbers.isIntegers()) return true;
  const Procedure& procedure = arguments.procedure();
  const bool needed = variables > 1 || procedure.operation == Operation::kPrimdec ||
                      std::any_of(arguments.all().begin(), arguments.all().end(), [](const auto& a) {
                        return a.parameter.kind == Kind::kElement && !variablesOf(a.ideals[0]).empty();
                      });
  const Integer& n = numbers.characteristic();
  if (!needed && (procedure.isBuildingBlock() || fmpz_abs_fits_ui(n) == 0)) return false;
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
  const bool finite = call.numbers.isAlgebraic() && fmpz_is_zero(call.numbers.characteristic()) == 0;
  return finite ? overFiniteField(call) : overHostField(call);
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

Object answer(const Arguments& arguments, const Context& context) {
  const Numbers numbers(currRing->cf);
  const std::vector<poly> polys = arguments.polys();
  const std::vector<int> variables = variablesOf(polys);
  const bool field = isField(arguments, numbers, variables.size());
  const Call call{arguments, numbers, context,
                  field ? planeOf(arguments, variables) : lineOf(arguments, variables)};
  if (call.operation == Operation::kShow) {
    PrintS(summary(arguments[0], call.plane, numbers).c_str());
    return {};
  }
  if (!field) return overIntegers(call);
  if (arguments.generic()) return overHostField(call);
  if (!inPrimeField(numbers, polys)) return overExtension(call);
  if (call.operation == Operation::kPrimdec && numbers.isAlgebraic()) {
    return primdecFromPrimeField(call);
  }
  return overPrimeField(call);
}

}  // namespace subresgb
