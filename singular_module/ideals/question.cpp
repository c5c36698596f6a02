#include "singular_module/ideals/question.h"

#include "singular_module/convert/decimals.h"

namespace subresgb {

Question::Question(const Context& context, Options options, Polys generators, std::optional<poly> h,
                   Wording wording)
    : input(context, options, generators),
      unknowns(unknownsOf(input.generators)),
      wording(std::move(wording)) {
  const auto isConstant = [](poly f) { return p_IsConstant(f, currRing) != 0; };
  if (h == nullptr) {
    OwnedPolys unit;
    unit.push_back(powerOf(0, 0));
    input.restart(std::move(unit));
  }
  if (!h || isConstant(*h) || std::ranges::any_of(input.generators, isConstant)) return;
  input.polys.push_back(condition = *h);
  input.variables = variablesOf(input.polys);
  for (const int v : input.variables) {
    if (std::ranges::count(unknowns, v) > 0) continue;
    throw InputError("h has the variable " + variableName(v) +
                     ", which is no unknown of I; subst a number for it, or add an equation to I");
  }
}

InputError Question::infinitelyMany(OwnedPoly curve) const {
  constexpr std::size_t kLongestCurve = 100;
  constexpr std::size_t kLongestCall = 2000;
  if (!curve || unknowns.size() == 1)
    return InputError{"the ideal is zero, so there are infinitely many solutions; add equations"};
  if (input.numbers.hasCharacteristicZero()) curve.reset(p_Cleardenom(curve.release(), currRing));
  const std::string text = longText(curve.get());
  const std::string given = condition != nullptr ? longText(condition) : "";
  const std::string h = given.empty() ? text : "(" + given + ")*(" + text + ")";
  std::string advice = "for the solutions off it, call " + wording.call("I", h);
  if (h.size() > kLongestCall) {
    advice = "for the solutions off it, call " + wording.call("I", "h") +
             " with a multiple h of the gcd of the generators";
  }
  if (const std::vector<int> own = variablesOf(input.polys); own.size() == 1) {
    const std::string other = variableName(unknowns[unknowns[0] == own[0] ? 1 : 0]);
    advice = "for the roots in " + namesOf(own) + ", give " + other + " the value 0: call " +
             wording.call("ideal(I) + " + other, given);
  }
  return InputError{"there are infinitely many solutions: all generators vanish on the curve " +
                    text.substr(0, kLongestCurve) + (text.size() > kLongestCurve ? "..." : "") +
                    " = 0, of degree " + std::to_string(totalDegree(curve.get())) + "; " + advice};
}

std::vector<int> unknownsOf(Polys polys) {
  std::vector<int> unknowns = variablesOf(polys);
  for (int v = 1; unknowns.size() < 2 && v <= rVar(currRing); ++v) {
    if (unknowns.empty() || unknowns.front() != v) unknowns.push_back(v);
  }
  std::ranges::sort(unknowns);
  return unknowns;
}

void requireRationals(const Context& context, Polys polys, const OtherWays& ways) {
  checkCommutative();
  const auto refuse = [&](const std::string& fault) {
    return Unable("the coefficients " + takeString(rCharStr(currRing)) + " " + fault);
  };
  if (hasDecimals(currRing->cf)) {
    throw refuse(
        std::string("are floating-point numbers; write them as fractions in a ring over Q, or ") +
        ways.decimals);
  }
  const Numbers numbers(context, currRing->cf);
  if (!numbers.hasCharacteristicZero()) {
    throw refuse(
        "have no real embedding; use a ring over Q, or subresPoints for the solutions in a finite "
        "field");
  }
  if (numbers.isIntegers()) throw refuse("are no field; imap the input to a ring over Q");
  if (numbers.inPrimeField(withQuotient(polys))) return;
  if (numbers.isAlgebraic())
    throw refuse("are a number field with no real embedding given; " + ways.numberField(numbers));
  throw refuse("have parameters; subst numbers for them" +
               (ways.parameters != nullptr ? std::string(", or ") + ways.parameters : ""));
}

void solveOverRationals(
    const Question& question, bool alwaysLooks,
    const std::function<void(const RationalSystem&, TermCodec<RationalField>&)>& solve) {
  const Input& input = question.input;
  const RationalField k(input.context);
  TermCodec<RationalField> codec{k, input.numbers, Frame(question.unknowns)};
  const Route route = input.isInSpace() ? input.options.route : input.lexRoute();
  const Setting<RationalField> setting = codec.setting(alwaysLooks ? route : Route::kAny);
  const RationalSystem system(setting, codec.read(input.generators), alwaysLooks,
                              codec.read(question.condition));
  try {
    solve(system, codec);
  } catch (CommonFactor<Terms<Fraction>>& common) {
    throw question.infinitelyMany(codec.write(common.curve));
  }
}

}  // namespace subresgb
