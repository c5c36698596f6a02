#include "singular_module/procedures/plane.h"

#include <climits>
#include <cmath>

#include "kernel/modular/graded_basis.h"
#include "singular_module/codec/call.h"
#include "singular_module/codec/outline.h"
#include "singular_module/codec/term_lists.h"
#include "singular_module/procedures/sparse.h"

namespace subresgb {
namespace {

// Below this dense cost, in nanoseconds, a second ring or a second start would not repay itself.
constexpr double kWorthADetour = 100e3;
// An ordering is nearly lexicographic if the ratio of its weights is this share of the degree.
constexpr double kSteepShare = 0.25;
constexpr double kSteepRatio = 16;
// Its way back from the lex basis is not free, so the sparse route gets this multiple of that cost.
constexpr double kSteepPatience = 4;
// Curves with more terms may go through primes, after a sparse attempt with this budget.
constexpr int kShortCurve = 12;
constexpr double kSetUpOfPrimes = 500e3;
constexpr double kShareBeforePrimes = 0.08;

using OwnedPolys = std::vector<OwnedPoly>;

// One call, with the checks that the dense route would make.
struct PlaneCall {
  const Arguments& arguments;
  const Context& context;
  Numbers numbers{currRing->cf};
  std::vector<poly> polys = arguments.polys();
  std::vector<int> variables = variablesOf(polys);

  // Over Z, and over Z/n with one variable, the strong bases of the dense route are the only ones.
  bool needsStrongBasis() const {
    return numbers.isIntegers() &&
           (variables.size() < 2 || fmpz_is_zero(numbers.characteristic()) != 0);
  }
  Plane plane() const { return planeOf(arguments, variables); }
  std::optional<std::size_t> budget(const Outline& outline) const {
    if (arguments.route() == Route::kDense || arguments.generic()) return std::nullopt;
    return arguments.route() == Route::kSparse ? kNoBudget : outline.sparseBudget();
  }
  Attempt attempt(const Plane& plane, std::size_t budget) const {
    return {context, numbers, plane, arguments.route(), budget};
  }
  Object dense() const { return answerInDomain(arguments, context); }
  Object denseLexBasis() const {
    return answerInDomain(arguments.first(procedureNamed("lex basis")), context);
  }
};

// Scaled as std scales, and without what std leaves to a qring's own ideal.
Object likeStd(OwnedPolys basis, const Numbers& numbers) {
  std::erase_if(basis, [](const OwnedPoly& f) {
    return std::ranges::any_of(Arguments::quotient(), [&](poly g) {
      return g != nullptr && p_LmDivisibleBy(g, f.get(), currRing) != 0;
    });
  });
  const bool clears = TEST_OPT_INTSTRATEGY &&
                      (numbers.hasParameters() || fmpz_is_zero(numbers.characteristic()) != 0);
  for (OwnedPoly& f : basis) {
    if (!clears || numbers.isAlgebraic() || fmpz_is_zero(numbers.characteristic()) == 0) {
      makeMonic(f);
      if (clears) f.reset(p_Cleardenom(f.release(), currRing));
    } else if (numbers.hasParameters()) {
      // A primitive row is unique up to its sign.
      poly lead = NUM(reinterpret_cast<fraction>(pGetCoeff(f.get())));
      if (n_GreaterZero(pGetCoeff(lead), numbers.field()->extRing->cf) == 0)
        f.reset(p_Neg(f.release(), currRing));
    }
  }
  return Object::ofIdeal(std::move(basis), true);
}

// Two curves over Q under a degree ordering go through primes, unless they are cheap as they stand.
std::optional<OwnedPolys> basisOfCurves(const PlaneCall& call, const Plane& plane) {
  const OrderedPlane ordered = orderingOn(plane);
  std::vector<poly> curves = call.polys;
  std::erase(curves, nullptr);
  const auto isLong = [](poly f) { return long{pLength(f)} > kShortCurve; };
  const bool isForced = call.arguments.route() == Route::kDense;
  if (nCoeff_is_Q(currRing->cf) == 0 || ordered.weights.x != ordered.weights.y ||
      curves.size() != 2 || p_IsConstant(curves[0], currRing) != 0 ||
      p_IsConstant(curves[1], currRing) != 0 ||
      (!isForced && std::ranges::none_of(curves, isLong))) {
    return std::nullopt;
  }
  const TermListCodec codec(call.context, call.numbers, {ordered.y, ordered.x});
  OwnedPoly scale;
  const GradedBasis modular(call.context, codec.read(curves[0], scale),
                            codec.read(curves[1], scale));
  if (!std::isfinite(modular.cost())) return std::nullopt;
  if (!isForced) {
    const auto budget =
        static_cast<std::size_t>(kSetUpOfPrimes + kShareBeforePrimes * modular.cost());
    if (auto basis = call.attempt(plane, budget).reducedBasis(curves)) return basis;
  }
  std::optional<std::vector<TermList>> basis = modular.compute();
  if (!basis) return std::nullopt;
  OwnedPolys result;
  for (TermList& f : *basis) result.push_back(codec.write(std::exchange(f, {})));
  return result;
}

// Far generators and steep weights make the lex basis a better start than the input.
std::optional<OwnedPolys> basisThroughLex(const PlaneCall& call, const Plane& plane) {
  const Weights weights = orderingOn(plane).weights;
  const auto ratio =
      static_cast<double>(std::max(weights.x, weights.y) / std::min(weights.x, weights.y));
  if (ratio < kSteepRatio && call.polys.size() < 3) return std::nullopt;
  const Outline outline(plane, call.polys);
  const bool isSteep = ratio >= std::max(kSteepRatio, kSteepShare * outline.degree());
  if (!isSteep && outline.far().empty()) return std::nullopt;
  if (call.arguments.route() != Route::kDense) {
    const double budget = std::min(1e18, outline.denseCost() * (isSteep ? kSteepPatience : 1));
    auto basis = call.attempt(plane, static_cast<std::size_t>(budget)).reducedBasis(call.polys);
    if (basis) return basis;
  }
  try {
    return call.attempt(plane, kNoBudget).reducedBasis(call.denseLexBasis().generators());
  } catch (const InputError&) {
    // Past a limit of the dense route, the input itself is still a start.
    return std::nullopt;
  }
}

OwnedPolys basisForWeights(const PlaneCall& call, const Plane& plane) {
  std::optional<OwnedPolys> basis;
  if (call.arguments.route() != Route::kSparse && !call.arguments.generic()) {
    basis = basisOfCurves(call, plane);
    if (!basis) basis = basisThroughLex(call, plane);
  }
  if (!basis) basis = call.attempt(plane, kNoBudget).reducedBasis(call.polys);
  return std::move(basis).value_or(OwnedPolys());
}

std::optional<OwnedPolys> sparseLexBasis(const PlaneCall& call, const Plane& plane,
                                         std::size_t budget) try {
  if (plane.isLex) {
    return call.attempt(plane, budget).reducedBasis(call.polys);
  }
  PlaneRing lex(plane, ringorder_lp);
  const auto basis = call.attempt(lex.plane(), budget).reducedBasis(lex.import(call.polys));
  if (!basis) return std::nullopt;
  OwnedPolys result;
  for (const OwnedPoly& f : *basis) result.push_back(lex.exported(f.get()));
  return result;
} catch (const Obstacle&) {
  return std::nullopt;
}

// Two curves that do not meet at infinity have Bezout's number of points. Their leading forms are
// coprime if they alone have finitely many.
std::optional<std::vector<Corner>> cornersOfLeadingForms(const PlaneCall& call,
                                                         const Plane& plane) {
  std::vector<poly> curves = call.polys;
  std::erase(curves, nullptr);
  if (curves.size() != 2) return std::nullopt;
  const Exponent x(plane.x);
  const Exponent y(plane.y);
  const Word p = fmpz_is_zero(call.numbers.characteristic()) != 0 ? kLanePrimeBound - 1
                                                                  : n_GetChar(currRing->cf);
  if (nCoeff_is_Q(currRing->cf) == 0 && nCoeff_is_Zp(currRing->cf) == 0) return std::nullopt;
  NmodPoly forms[2] = {NmodPoly(p), NmodPoly(p)};
  std::size_t degrees[2] = {};
  bool hasPowerOfY = false;
  for (int k = 0; k < 2; ++k) {
    for (poly t = curves[k]; t != nullptr; t = pNext(t)) {
      degrees[k] = std::max(degrees[k], x(t) + y(t));
    }
    if (degrees[k] > kDegreeLimit.value) return std::nullopt;
    for (poly t = curves[k]; t != nullptr; t = pNext(t)) {
      if (x(t) + y(t) != degrees[k]) continue;
      const RationalPoly c = call.numbers.toRationals(pGetCoeff(t));
      const Word denominator = fmpz_fdiv_ui(c->den, p);
      if (denominator == 0) return std::nullopt;
      const Word residue = fmpz_fdiv_ui(c->coeffs, p) * n_invmod(denominator, p) % p;
      nmod_poly_set_coeff_ui(forms[k], static_cast<slong>(y(t)), residue);
      hasPowerOfY = hasPowerOfY || (x(t) == 0 && residue != 0);
    }
  }
  nmod_poly_gcd(forms[0], forms[0], forms[1]);
  if (!hasPowerOfY || nmod_poly_degree(forms[0]) != 0) return std::nullopt;
  return std::vector<Corner>{{0, degrees[0]}, {degrees[1], 0}};
}

// Any ordering gives the degree. The user's is tried first, as the input may be a basis for it.
std::optional<std::vector<Corner>> cheapCorners(const PlaneCall& call, const Plane& plane) {
  const Outline outline(plane, call.polys);
  const bool chosen = call.arguments.route() != Route::kAny || call.arguments.generic();
  if (!chosen && plane.x != 0 && plane.y != 0 && outline.denseCost() > kWorthADetour) {
    if (auto corners = cornersOfLeadingForms(call, plane)) return corners;
  }
  const std::optional<std::size_t> budget = call.budget(outline);
  if (!budget) return std::nullopt;
  if (plane.isGlobal) {
    const bool hasSecondTry = plane.isLex && !chosen && outline.denseCost() > kWorthADetour;
    auto corners = call.attempt(plane, hasSecondTry ? *budget / 4 : *budget).corners(call.polys);
    if (corners || !hasSecondTry) return corners;
  }
  PlaneRing graded(plane, ringorder_dp);
  return call.attempt(graded.plane(), *budget).corners(graded.import(call.polys));
}

Object integerObject(long n) {
  if (n <= INT_MAX) return Object::ofInt(n);
  Object result;
  result.get()->rtyp = BIGINT_CMD;
  result.get()->data = n_Init(n, coeffs_BIGINT);
  return result;
}

}  // namespace

Object stdInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  if (call.needsStrongBasis()) return call.dense();
  const Plane plane = call.plane();
  if (!plane.isLex) return likeStd(basisForWeights(call, plane), call.numbers);
  if (const auto budget = call.budget(Outline(plane, call.polys))) {
    if (auto basis = call.attempt(plane, *budget).reducedBasis(call.polys)) {
      return likeStd(std::move(*basis), call.numbers);
    }
  }
  return call.dense();
}

Object normalFormsInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  if (call.needsStrongBasis()) return call.dense();
  const Plane plane = call.plane();
  const Argument& input = arguments[0];
  const Argument& bases = arguments[1];
  const bool isFamily = bases.shape == Argument::Shape::kFamily;
  if (plane.isLex && isFamily) return call.dense();
  std::vector<Object> results;
  for (const std::vector<poly>& member : bases.ideals) {
    std::vector<poly> basis = member;
    basis.insert(basis.end(), Arguments::quotient().begin(), Arguments::quotient().end());
    const auto budget = plane.isLex ? call.budget(Outline(plane, call.polys)) : kNoBudget;
    auto forms = budget ? call.attempt(plane, *budget).normalForms(input.ideals.front(), basis)
                        : std::nullopt;
    if (!forms) {
      results.push_back(answerInDomain(arguments.with(1, member), context));
    } else if (input.shape == Argument::Shape::kPoly) {
      results.push_back(Object::ofPoly(std::move(forms->front())));
    } else {
      results.push_back(Object::ofIdeal(std::move(*forms)));
    }
  }
  return isFamily ? Object::ofList(std::move(results)) : std::move(results.front());
}

Object degreeInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  const Integer& n = call.numbers.characteristic();
  if (call.needsStrongBasis() && fmpz_is_probabprime(n) == 0) {
    throw InputError("the coefficients are no field; count the solutions over Q or modulo a prime");
  }
  const Plane plane = call.plane();
  std::optional<std::vector<Corner>> corners = cheapCorners(call, plane);
  if (!corners && call.variables.size() == 2) return call.dense();
  if (!corners) {
    const Object basis = call.denseLexBasis();
    corners = lexCorners(plane, basis.generators());
  }
  if (corners->empty()) return Object::ofInt(-1);
  const Corner& low = corners->front();
  if (rVar(currRing) == 1) return integerObject(static_cast<long>(low.x + low.y));
  if (low.y != 0 || corners->back().x != 0) return Object::ofInt(-1);
  return integerObject(static_cast<long>(colength(*corners)));
}

std::optional<Object> cheapLexBasis(const Arguments& arguments, const Context& context) {
  const Arguments ideal = arguments.first(procedureNamed("lex basis"));
  const PlaneCall call{ideal, context};
  if (call.variables.size() != 2 || call.needsStrongBasis()) return std::nullopt;
  const Plane plane = call.plane();
  const Outline outline(plane, call.polys);
  if (outline.denseCost() < kWorthADetour && outline.far().empty() &&
      arguments.route() != Route::kSparse) {
    return std::nullopt;
  }
  const std::optional<std::size_t> budget = call.budget(outline);
  std::optional<OwnedPolys> basis = budget ? sparseLexBasis(call, plane, *budget) : std::nullopt;
  if (!basis && outline.far().empty()) return std::nullopt;
  if (!basis) {
    const Object lex = call.denseLexBasis();
    basis.emplace();
    for (poly f : lex.generators()) basis->emplace_back(p_Copy(f, currRing), PolyDeleter{currRing});
  }
  std::vector<poly> view;
  for (const OwnedPoly& f : *basis) view.push_back(f.get());
  if (!view.empty() && variablesOf(view).size() < 2) {
    const OwnedPoly both(p_One(currRing), {currRing});
    for (const int v : call.variables) p_SetExp(both.get(), v, 1, currRing);
    p_Setm(both.get(), currRing);
    basis->emplace_back(pp_Mult_mm(view.front(), both.get(), currRing), PolyDeleter{currRing});
  }
  return Object::ofIdeal(std::move(*basis));
}

}  // namespace subresgb
