#include "singular_module/space/space.h"

#include "singular_module/codec/corners.h"
#include "singular_module/request/plane.h"
#include "singular_module/space/repeated_factors.h"
#include "singular_module/space/system.h"

namespace subresgb {
namespace {

// Why the ring does not suit the procedure, if it does not.
std::optional<std::string> faultOfRing(const Frame& home, bool needsGlobal) {
  if (rIsNCRing(currRing) != 0) return "the basering is not commutative";
  const Integer& n = home.numbers.characteristic();
  if (home.numbers.isIntegers() && fmpz_is_probabprime(n) == 0) {
    return "three or more variables need a field, and the coefficients are none";
  }
  if (!needsGlobal || rHasGlobalOrdering(currRing) != 0) return std::nullopt;
  const MonomialOrder order = home.target().order;
  for (const Exponents& v : allVariables(home.variables.size())) {
    if (order.key(v) < order.one) {
      return "the ordering " + takeString(rOrdStr(currRing)) + " is not global";
    }
  }
  return std::nullopt;
}

// The greatest first: the first basis makes the multiplication by the last one cheap.
Frame byOrdering(const Frame& frame) {
  Frame sorted{frame.owner, frame.numbers, {}};
  for (const std::size_t v : frame.target().variables)
    sorted.variables.push_back(frame.variables[v]);
  return sorted;
}

Object outsideQuotient(std::vector<OwnedPoly> basis) {
  dropQuotientLeads(basis);
  return Object::ofIdeal(std::move(basis), true);
}

Object eliminated(const Arguments& arguments, Frame home, const Context& context) {
  const std::vector<poly> generators = idealOf(arguments);
  const std::vector<int> unknowns = variablesOf(generators);
  const auto goes = [&](int v) { return isEliminated(arguments, v); };
  std::erase_if(home.variables, [&](int v) { return std::ranges::count(unknowns, v) == 0; });
  if (unknowns.size() <= 2) {
    Exponents m;
    for (const int v : home.variables) m.push_back(goes(v) ? 1 : 0);
    return invoke(context, "subresEliminate", Object::copyOf(arguments[0].ideals.front()),
                  Object::ofPoly({home.term(n_Init(1, currRing->cf), m), {currRing}}));
  }
  const auto kept = std::stable_partition(home.variables.begin(), home.variables.end(), goes);
  const System system(home, generators, context, arguments);
  Target target = home.target();
  std::erase_if(target.variables, [&](std::size_t v) { return goes(home.variables[v]); });
  if (kept == home.variables.end() && system.degree() != 0) return Object::ofIdeal({}, true);
  return Object::ofIdeal(system.basis(target, false), true);
}

}  // namespace

std::vector<poly> idealOf(const Arguments& arguments) {
  std::vector<poly> generators = arguments[0].ideals.front();
  generators.insert(generators.end(), Arguments::quotient().begin(), Arguments::quotient().end());
  return generators;
}

bool isEliminated(const Arguments& arguments, int variable) {
  poly product = arguments[1].single();
  if (product == nullptr || pNext(product) != nullptr) {
    throw InputError("v must be a product of ring variables, those to eliminate");
  }
  return variable != 0 && p_GetExp(product, variable, currRing) != 0;
}

Object answerInSpace(const Arguments& arguments, const Context& context) {
  using enum Operation;
  const Operation operation = arguments.procedure().operation;
  const Numbers numbers(currRing->cf);
  const Frame unknowns{currRing, numbers, variablesOf(arguments.polys())};
  const bool solves = operation == kPoints || operation == kRUR;
  if (const auto fault = faultOfRing(unknowns, !solves && operation != kDegree)) {
    throw InputError(*fault + "; subresGroebner gives a standard basis in any ring");
  }
  const Frame home = solves || operation == kDegree ? unknowns : byOrdering(unknowns);
  if (operation == kNF) return normalFormsInSpace(arguments, home, context);
  if (operation == kEliminate) return eliminated(arguments, home, context);
  std::vector<poly> generators = idealOf(arguments);
  // Repeated factors would only make the first basis larger.
  std::vector<OwnedPoly> reduced;
  if (operation == kRadical && arguments.route() != Route::kDense) {
    std::erase(generators, nullptr);
    for (poly& f : generators)
      f = reduced.emplace_back(withFewerFactors(home, context, f).poly).get();
  }
  const System system(home, generators, context, arguments);
  switch (operation) {
    case kDegree:
      return Object::ofInteger(system.count().value_or(toInteger(-1)));
    case kRadical:
      return Object::ofIdeal(system.radical(), true);
    case kPoints:
      return system.points();
    case kRUR:
      return system.parametrization();
    default:
      return outsideQuotient(system.basis(home.target(), true));
  }
}

Object rurByLinearAlgebra(const Arguments& arguments, const Context& context) {
  const Numbers numbers(currRing->cf);
  const std::vector<poly> generators = idealOf(arguments);
  const Frame home{currRing, numbers, variablesOf(generators)};
  return System(home, generators, context, arguments).parametrization();
}

OwnedPoly eliminantInSpace(const Arguments& arguments, int variable, const Context& context) {
  const Numbers numbers(currRing->cf);
  const std::vector<poly> generators = idealOf(arguments);
  Frame home{currRing, numbers, variablesOf(generators)};
  std::erase(home.variables, variable);
  home.variables.push_back(variable);
  const std::size_t n = home.variables.size();
  const System system(home, generators, context, arguments);
  return std::move(system.basis({MonomialOrder::lex(n), {n - 1}}, false).at(0));
}

std::optional<Object> groebnerInSpace(const Arguments& arguments, const Context& context) {
  const Numbers numbers(currRing->cf);
  std::vector<poly> generators = idealOf(arguments);
  std::erase(generators, nullptr);
  const Frame home = byOrdering({currRing, numbers, variablesOf(generators)});
  // Fewer equations than unknowns have no solution, or infinitely many.
  if (generators.size() < home.variables.size() || faultOfRing(home, true)) return std::nullopt;
  const System system(home, generators, context, arguments);
  const Target target = home.target();
  if (system.degree() && *system.degree() <= kSpaceDegreeLimit) {
    return outsideQuotient(system.basis(target, true));
  }
  if (auto ready = system.readyBasis(target, true)) return outsideQuotient(std::move(*ready));
  return std::nullopt;
}

}  // namespace subresgb
