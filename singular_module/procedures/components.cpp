#include "singular_module/procedures/components.h"

#include <numeric>

#include "kernel/primary/curve_factors.h"
#include "singular_module/host/arithmetic.h"
#include "singular_module/request/answer.h"
#include "singular_module/space/system.h"

namespace subresgb {
namespace {

std::vector<Power<OwnedPoly>> factorsBySingular(const Call& call, OwnedPoly curve) {
  if (fmpz_cmp_ui(call.numbers.characteristic(), kFactoryPrimeBound) >= 0) {
    throw InputError(
        "Singular cannot factor a curve with parameters modulo a prime above 2^29; "
        "use a smaller prime");
  }
  call.context.report("factoring the curve");
  intvec* raw = nullptr;
  ideal bases = singclap_factorize(p_Cleardenom(curve.release(), currRing), &raw, 2, currRing);
  const std::unique_ptr<intvec> exponents(raw);
  std::vector<Power<OwnedPoly>> factors;
  int i = 0;
  for (OwnedPoly& f : Engine::result(call.context, bases)) {
    const int exponent = (*exponents)[i++];
    if (p_IsConstant(f.get(), currRing) == 0) factors.push_back({std::move(f), exponent});
  }
  return factors;
}

}  // namespace

Object sortedComponents(std::vector<Component> components) {
  // Decides ties only, since printing large numbers takes time.
  std::vector<std::string> texts(components.size());
  const auto printed = [&](std::size_t i) -> const std::string& {
    if (!texts[i].empty()) return texts[i];
    for (poly f : components[i].prime.generators())
      texts[i] += takeString(p_String(f, currRing)) + ",";
    return texts[i];
  };
  std::vector<std::size_t> order(components.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](std::size_t i, std::size_t j) {
    return components[i].rank != components[j].rank ? components[i].rank < components[j].rank
                                                    : printed(i) < printed(j);
  });
  std::vector<Object> pairs;
  pairs.reserve(order.size());
  for (const std::size_t i : order) {
    pairs.push_back(
        Object::listOf(std::move(components[i].primary), std::move(components[i].prime)));
  }
  return Object::ofList(std::move(pairs));
}

std::vector<Power<OwnedPoly>> factorsOfCurve(const Call& call, OwnedPoly curve) {
  const Numbers& numbers = call.numbers;
  poly given = curve.get();
  const bool isPrime = (!numbers.isAlgebraic() || call.operation == Operation::kRadical) &&
                       numbers.inPrimeField(Polys(&given, 1));
  const bool isRational = fmpz_is_zero(numbers.characteristic()) != 0;
  const bool needsSingular = !isPrime && (isRational || numbers.hasParameters());
  const std::array variables{call.plane.y, call.plane.x};
  if (isRational && !needsSingular) curve.reset(p_Cleardenom(curve.release(), currRing));
  CurveTerms terms;
  for (poly t = curve.get(); t != nullptr; t = pNext(t)) {
    auto& [m, c] = terms.emplace_back();
    for (const int i : {0, 1}) m[i] = variables[i] != 0 ? p_GetExp(t, variables[i], currRing) : 0;
    if (needsSingular) continue;
    if (isRational) {
      fmpq_poly_get_numerator(c, numbers.toRationals(pGetCoeff(t)));
    } else if (numbers.hasParameters()) {
      fmpz_poly_set_ui(c, numbers.toWord(pGetCoeff(t)));
    } else {
      c = numbers.toCoordinates(pGetCoeff(t));
    }
  }
  if (needsSingular) {
    checkCurveDegrees(numbers.characteristic(), terms);
    return factorsBySingular(call, std::move(curve));
  }
  std::vector<Power<OwnedPoly>> factors;
  for (const auto& [base, exponent] :
       curveFactors(call.context, numbers.characteristic(),
                    isPrime ? IntegerPoly() : numbers.minpoly(), terms)) {
    OwnedPoly f(nullptr, {currRing});
    for (const auto& [m, c] : base) {
      poly t = p_NSet(isRational ? numbers.fromInteger(c->coeffs) : numbers.fromCoordinates(c),
                      currRing);
      for (const int i : {0, 1}) {
        if (m[i] != 0) p_SetExp(t, variables[i], m[i], currRing);
      }
      p_Setm(t, currRing);
      pNext(t) = f.release();
      f.reset(t);
    }
    factors.push_back({{p_SortMerge(f.release(), currRing), {currRing}}, exponent});
  }
  return factors;
}

// The primes belong to the factors of the minimal polynomial of an element t that generates.
std::vector<Object> imperfectRadical(const Call& call, std::vector<OwnedPoly> points, bool splits) {
  const Frame home{currRing, call.numbers, {call.plane.y, call.plane.x}};
  const Object given = Object::ofIdeal(std::move(points));
  std::vector<Object> ideals;
  ideals.push_back(
      Object::ofIdeal(System(home, given.generators(), call.context, call.arguments).radical()));
  if (!splits) return ideals;
  const Object radical = std::move(std::exchange(ideals, {}).front());
  Object rur = System(home, radical.generators(), call.context, call.arguments).parametrization();
  const auto entry = [&](int i) { return static_cast<poly>(entries(rur.get())[i].Data()); };
  const HostRows k(call.context, home);
  for (HostRow& factor : k.factors(k.rowOf(entry(1)))) {
    std::vector<OwnedPoly> prime(1);
    for (std::size_t i = factor.size(); i-- > 0;) {
      call.context.poll();
      poly product = pp_Mult_qq(prime[0].get(), entry(0), currRing);
      prime[0] = {p_Add_q(product, p_NSet(factor[i].release(currRing->cf), currRing), currRing),
                  {currRing}};
    }
    for (poly f : radical.generators()) prime.push_back(home.imported(home, f));
    ideals.push_back(Object::ofIdeal(std::move(prime)));
  }
  return ideals;
}

Object monicBasis(const Context& context, Object generators) {
  ideal quotient = std::exchange(currRing->qideal, nullptr);
  const auto options = std::exchange(si_opt_1, si_opt_1 & ~Sy_bit(OPT_INTSTRATEGY));
  const AtExit restore([&] {
    currRing->qideal = quotient;
    si_opt_1 = options;
  });
  return invoke(context, "subresStd", std::move(generators));
}

Object basisOfInput(const Call& call) {
  return monicBasis(call.context, Object::copyOf(idealOf(call.arguments)));
}

}  // namespace subresgb
