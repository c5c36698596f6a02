// Systems over Q, for the procedures that know no other coefficients.
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {

void requireRationals() {
  coeffs field = currRing->cf;
  const auto refuse = [&](const std::string& fault, const std::string& advice) {
    return Unable("the coefficients " + takeString(rCharStr(currRing)) + " " + fault + "; " +
                  advice);
  };
  if (rIsNCRing(currRing) != 0)
    throw Unable("the basering is not commutative; use a polynomial ring");
  switch (getCoeffType(field)) {
    case n_Q:
      return;
    case n_transExt:
      throw refuse("have parameters",
                   "subst numbers for them, and imap the input to a ring over Q");
    case n_algExt:
      if (field->extRing->cf->ch != 0) break;
      throw refuse("are a number field with no real embedding given",
                   "use a ring over Q with its generator as a variable and add the minpoly to the "
                   "ideal, or call subresPoints");
    case n_R:
    case n_long_R:
    case n_long_C:
      throw refuse("are floating-point numbers",
                   "use a ring over Q, or for subresSolve one over real");
    case n_Z:
      throw refuse("are no field", "imap the input to a ring over Q");
    default:
      break;
  }
  throw refuse("have no real embedding",
               "use a ring over Q, or subresPoints for the solutions in a finite field");
}

std::vector<int> unknownsOf(Polys polys) {
  std::vector<int> unknowns = variablesOf(polys);
  for (int v = 1; unknowns.size() < 2 && v <= rVar(currRing); ++v) {
    if (unknowns.empty() || unknowns.front() != v) unknowns.push_back(v);
  }
  std::ranges::sort(unknowns);
  return unknowns;
}

InputError infinitelyMany(OwnedPoly curve) {
  constexpr std::size_t kLongestText = 100;
  if (!curve)
    return InputError{"the ideal is zero, so there are infinitely many solutions; add equations"};
  if (nCoeff_is_Q(currRing->cf) != 0) curve.reset(p_Cleardenom(curve.release(), currRing));
  std::string text = longText(curve.get());
  if (text.size() > kLongestText) text = text.substr(0, kLongestText) + "...";
  return InputError{
      "there are infinitely many solutions: all generators vanish on the curve " + text +
      " = 0, of degree " + std::to_string(totalDegree(curve.get())) +
      "; divide them by that factor or add an equation, or see subresPrimdec and subresTopology"};
}

void solveOverRationals(
    const Context& context, Polys generators, const Options* options,
    const std::function<void(const RationalSystem&, TermCodec<RationalField>&)>& solve) {
  const RationalField k(context);
  const std::vector<int> unknowns = unknownsOf(generators);
  PolysOver<RationalField> polys;
  std::optional<Basering> exact;
  if (hasDecimals(currRing->cf)) {
    Frame frame(unknowns);
    for (poly f : generators)
      polys.push_back(frame.read(f, [](number c) { return readDecimal(c, currRing->cf); }));
    exact.emplace(newRing(nInitChar(n_Q, nullptr), mapped(allVariablesOf(currRing), variableName),
                          ringorder_dp));
  }
  const Numbers numbers(context, currRing->cf);
  TermCodec<RationalField> codec{k, numbers, Frame(unknowns)};
  if (!exact) polys = codec.read(generators);
  const Setting<RationalField> setting =
      codec.setting(options != nullptr ? options->route : Route::kAny);
  try {
    solve(RationalSystem(setting, std::move(polys), options != nullptr), codec);
  } catch (CommonFactor<Terms<Fraction>>& common) {
    throw infinitelyMany(codec.write(common.curve));
  }
}

}  // namespace subresgb
