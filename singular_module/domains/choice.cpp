#include "singular_module/codec/call.h"

#include <algorithm>

#include "singular_module/codec/host_polys.h"
#include "singular_module/domains/parameters.h"

namespace subresgb {
namespace {

bool isPrime(const Integer& n) { return fmpz_cmp_ui(n, 1) > 0 && fmpz_is_probabprime(n) != 0; }

bool needsRoots(Operation operation) {
  using enum Operation;
  return operation == kPrimdec || operation == kRadical || operation == kPoints ||
         operation == kRUR;
}

// Whether Z/n is to be taken for a field. With two variables it is, until an inverse fails. With
// one most answers do not depend on that, and then a large n is not tested.
bool isField(const Arguments& arguments, const Numbers& numbers, std::size_t variables) {
  if (!numbers.isIntegers()) return true;
  const auto hasVariable = [](const Argument& a) {
    return a.parameter.kind == Kind::kElement && !variablesOf(a.ideals.front()).empty();
  };
  const Integer& n = numbers.characteristic();
  using enum Operation;
  const Operation operation = arguments.procedure().operation;
  if (variables >= 2 || std::ranges::any_of(arguments.all(), hasVariable)) {
    if (needsRoots(operation) && fmpz_cmp_ui(n, 1) > 0 && !isPrime(n)) {
      throw InputError(
          "the modulus is composite, and this needs its primes; compute modulo each of "
          "those, or use subresStd");
    }
    return fmpz_cmp_ui(n, 1) > 0;
  }
  if (arguments.procedure().isBuildingBlock()) return false;
  const bool matters = operation == kSplit || operation == kMerge || operation == kDegree ||
                       operation == kEliminate || needsRoots(operation);
  return (matters || fmpz_abs_fits_ui(n) != 0) && isPrime(n);
}

Object overPrimeField(const Call& call) {
  const Integer& p = call.numbers.characteristic();
  if (fmpz_is_zero(p) != 0) return overRationals(call);
  const bool isWord = fmpz_abs_fits_ui(p) != 0 && (!call.numbers.isIntegers() || isPrime(p));
  return isWord ? overWords(call) : overFiniteField(call);
}

// Evaluation is dense in the parameters that occur, so it takes up to two, and no great gaps.
Object overFunctionField(const Call& call) {
  constexpr double kFreeBox = 100;
  constexpr double kBoxPerTerm = 8;
  ring base = call.numbers.field()->extRing;
  std::vector<long> degrees(rVar(base));
  int longest = 0;
  for (poly f : call.arguments.polys()) {
    for (; f != nullptr; f = pNext(f)) {
      auto* const c = reinterpret_cast<fraction>(pGetCoeff(f));
      for (poly part : {NUM(c), DEN(c)}) {
        for (int terms = 1; part != nullptr; part = pNext(part), ++terms) {
          longest = std::max(longest, terms);
          for (int v = 0; v < rVar(base); ++v) {
            degrees[v] = std::max(degrees[v], p_GetExp(part, v + 1, base));
          }
        }
      }
    }
  }
  std::vector<int> parameters;
  double box = 1;
  for (int v = 0; v < rVar(base); ++v) {
    if (degrees[v] > 0) parameters.push_back(v + 1);
    box *= static_cast<double>(degrees[v] + 1);
  }
  const bool isDense = parameters.size() <= 2 && box <= kFreeBox + kBoxPerTerm * longest;
  if (parameters.empty()) return overPrimeField(call);
  const bool hostFails = fmpz_cmp_ui(call.numbers.characteristic(), kFactoryPrimeBound) >= 0;
  return isDense || hostFails ? overParameters(call, parameters) : overHostField(call);
}

Object overExtension(const Call& call) {
  if (!call.numbers.isAlgebraic()) return overFunctionField(call);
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
  if (!numbers.inPrimeField(polys)) return overExtension(call);
  if (call.operation == Operation::kPrimdec && numbers.isAlgebraic()) {
    return primdecFromPrimeField(call);
  }
  const bool needsElements =
      call.operation == Operation::kPoints || call.operation == Operation::kRUR;
  return needsElements && numbers.isAlgebraic() ? overExtension(call) : overPrimeField(call);
}

}  // namespace subresgb
