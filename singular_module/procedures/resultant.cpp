// subresResultant: on dense rows for two variables over a field, and on term lists for all else.
#include "kernel/modular/kronecker.h"
#include "singular_module/codec/call.h"
#include "singular_module/codec/outline.h"
#include "singular_module/codec/term_lists.h"
#include "singular_module/request/answer.h"

namespace subresgb {
namespace {

// In two variables, term lists are tried for so few terms, and a dense cost of so many nanoseconds.
constexpr long kFewTerms = 64;
constexpr double kCostlyResultant = 100e3;

Word topExponent(const TermList& f) {
  Word result = 0;
  for (std::size_t k = 0; k < f.size(); ++k) result = std::max(result, f.monomial(k)[0]);
  return result;
}

// The first variable is eliminated. `compute` may give up.
template <class Compute>
std::optional<Object> byTermLists(const Arguments& arguments, const TermListCodec& codec,
                                  Compute compute) {
  OwnedPoly scales[2];
  const TermList a = codec.read(arguments[0].single(), scales[0]);
  const TermList b = codec.read(arguments[1].single(), scales[1]);
  if (a.size() == 0 || b.size() == 0) return Object::ofPoly(nullptr);
  const std::optional<TermList> terms = compute(a, b);
  if (!terms) return std::nullopt;
  OwnedPoly result = codec.write(*terms);
  for (int k = 0; k < 2; ++k) {
    if (p_IsOne(scales[k].get(), currRing) != 0) continue;
    p_SetCoeff(scales[k].get(), n_Invers(pGetCoeff(scales[k].get()), currRing->cf), currRing);
    poly factor = p_Power(scales[k].release(), topExponent(k == 0 ? b : a), currRing);
    result.reset(p_Mult_q(result.release(), factor, currRing));
    p_Normalize(result.get(), currRing);
  }
  return Object::ofPoly(std::move(result));
}

}  // namespace

Object answerResultant(const Arguments& arguments, const Context& context) {
  const Numbers numbers(currRing->cf);
  const std::vector<poly> pair{arguments[0].single(), arguments[1].single()};
  std::vector<int> variables = variablesOf(arguments.polys());
  const bool hasRows =
      variables.size() <= 1 ||
      (variables.size() == 2 &&
       (!numbers.isIntegers() || fmpz_is_probabprime(numbers.characteristic()) != 0));
  const Route route = arguments.route();
  if (variables.empty() || (hasRows && (route == Route::kDense || arguments.generic())) ||
      (variables.size() == 1 && numbers.isIntegers())) {
    return answerInDomain(arguments, context);
  }
  std::optional<std::size_t> budget;
  int v = 0;
  if (hasRows) {
    const Plane plane = planeOf(arguments, variables);
    v = plane.y;
    if (v == 0 ||
        (route != Route::kSparse && long{pLength(pair[0])} + pLength(pair[1]) > kFewTerms)) {
      return answerInDomain(arguments, context);
    }
    const Outline outline(plane, pair);
    if (outline.denseCost() > kCostlyResultant) budget = outline.sparseBudget();
    if (route == Route::kSparse) budget = ~std::size_t{0};
    if (!budget) return answerInDomain(arguments, context);
  } else {
    v = eliminatedVariable(arguments, variables);
  }

  std::erase(variables, v);
  variables.insert(variables.begin(), v);
  const TermListCodec codec(context, numbers, std::move(variables));
  const auto compute = [&](const TermList& a, const TermList& b) -> std::optional<TermList> {
    if (budget) return sparseResultant(context, a, b, codec.prime(), static_cast<double>(*budget));
    using enum Layout;
    const Layout layout = route == Route::kAny ? kAny : route == Route::kSparse ? kSparse : kDense;
    return resultantOfTerms(context, a, b, codec.prime(), layout);
  };
  std::optional<Object> result = byTermLists(arguments, codec, compute);
  return result ? std::move(*result) : answerInDomain(arguments, context);
}

}  // namespace subresgb
