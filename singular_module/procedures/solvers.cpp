// The procedures that give solutions.
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/question.h"
#include "singular_module/procedures/call.h"

namespace subresgb {
namespace {

constexpr long kDefaultDigits = 20;
constexpr long kGuardDigits = 3;

slong bitsFor(long digits) { return digits * 3322 / 1000 + 1; }

// Returns list(list(coordinates), multiplicity).
Object pointObject(std::vector<Object> coordinates, Degree multiplicity) {
  return Object::listOf(Object::ofList(std::move(coordinates)), Object::ofInt(multiplicity));
}

// Returns the midpoint, or 0 if the ball contains 0: such a part is far below the last digit.
gmp_float hostFloat(arb_srcptr x) {
  gmp_float result;
  if (arb_contains_zero(x) != 0) return result;
  Integer mantissa;
  Integer exponent;
  arf_get_fmpz_2exp(mantissa, exponent, arb_midref(x));
  fmpz_get_mpf(*result._mpfp(), mantissa);
  const slong shift = fmpz_get_si(exponent);
  (shift < 0 ? mpf_div_2exp : mpf_mul_2exp)(*result._mpfp(), *result._mpfp(), std::abs(shift));
  return result;
}

// Returns a ring over the complex numbers that holds the lists SOL and MULT.
Object solutionRing(const std::vector<std::string>& names,
                    const std::vector<Point<Complex>>& solutions, long digits) {
  std::string unit = "i";
  while (std::ranges::count(names, unit) > 0) unit.assign(unit == "i" ? 1 : unit.size() + 1, 'I');
  const auto length = static_cast<short>(digits);
  LongComplexInfo precision{length, length, unit.c_str()};
  Basering scope(newRing(nInitChar(n_long_C, &precision), names, ringorder_lp, currRing->bitmask));
  const auto written = [](const Complex& z) {
    auto* const value =
        new gmp_complex(hostFloat(acb_realref(z.get())), hostFloat(acb_imagref(z.get())));
    return Object::ofNumber(reinterpret_cast<number>(value));
  };
  const auto enter = [&](const char* name, auto entry) {
    sleftv list{};
    Object::ofList(mapped(solutions, entry)).releaseTo(list);
    IDLIST(enterid(name, 0, LIST_CMD, &currRing->idroot, FALSE, FALSE)) = dataOf<lists>(&list);
  };
  enter("SOL",
        [&](const auto& point) { return Object::ofList(mapped(point.coordinates, written)); });
  enter("MULT", [](const auto& point) { return Object::ofInt(point.multiplicity); });
  return Object::ofRing(scope.release());
}

// The arguments of a solver after its ideals.
struct Extras {
  std::optional<long> digits;
  Wanted wanted = Wanted::kAll;
  std::optional<std::string> embedding;
  std::optional<poly> condition;
  std::vector<Object> converted;
  Wording wording;

  // Of all ints only 0 and 1 count as a condition, since any other is a slip.
  Extras(const Call& call, bool takesDigits, bool takesStrings = false) : wording{call.name()} {
    if (call.size() > 2) wording.arguments = ", J";
    for (leftv value : call[call.size() - 1].values) {
      const int type = value->Typ();
      const std::string text = type == STRING_CMD ? dataOf<const char*>(value) : "";
      if (type == INT_CMD && takesDigits && !digits) {
        digits = checkedDigits(dataOf<long>(value));
        wording.arguments += ", " + std::to_string(*digits);
      } else if (takesStrings && (text == "real" || (text.find('=') != text.npos && !embedding))) {
        text == "real" ? static_cast<void>(wanted = Wanted::kReal)
                       : static_cast<void>(embedding = text);
        wording.arguments += ", \"" + text + '"';
      } else if (type == STRING_CMD) {
        throw call.unknownString(text);
      } else if (takesDigits && !digits && (type == BIGINT_CMD || type == NUMBER_CMD)) {
        throw call.misuse(std::string("digits must be an int, not ") + Tok2Cmdname(type));
      } else if (condition || (type == INT_CMD && dataOf<unsigned long>(value) > 1)) {
        throw call.misuse("too many arguments");
      } else if (leftv h = asType(value, POLY_CMD, converted)) {
        condition = dataOf<poly>(h);
      } else {
        throw call.misuse(std::string("h must be a poly, not ") + Tok2Cmdname(type),
                          "; for several conditions, give their product");
      }
    }
  }

  // The polynomials of the call.
  std::vector<poly> polys(const Call& call) const {
    std::vector<poly> all{condition.value_or(nullptr)};
    for (std::size_t i = 0; i + 1 < call.size(); ++i)
      std::ranges::copy(call[i].polys(), std::back_inserter(all));
    return all;
  }

  // Returns answer(question), for generators and a condition that may be an exact ring's copies.
  template <class Answer>
  auto ask(const Call& call, ExactRing* exact, Answer answer) const try {
    Question question(call.context(), call.options(),
                      exact != nullptr ? exact->generators(call[0].polys()) : call[0].ideals[0],
                      exact != nullptr && condition ? (*exact)(*condition) : condition, wording);
    return answer(question);
  } catch (const InfinitelyMany& refusal) {
    throw InputError(refusal.what() + (", or call " + wording.call("I", "h")) +
                     " to leave out those on a hypersurface h = 0, such as that of the "
                     "denominators that were cleared");
  }

  // The advice for a number field, whose generator can be a variable.
  std::string overRationals(const Call& call, const Numbers& numbers) const {
    const std::vector<std::string> embeddings = embeddingsOf(call.context(), numbers);
    const std::size_t reals = realRoots(call.context(), numbers.minpoly()).size();
    const Wording solve{"subresSolve", ", " + embeddings[std::max<std::size_t>(reals, 1) - 1]};
    std::string digits = "for digits call " + solve.call("I", condition ? "h" : "");
    if (reals == 0) return digits;
    ring base = numbers.field()->extRing;
    std::vector<std::string> relations =
        mapped(withQuotient({}), [](poly f) { return longText(f); });
    relations.push_back(longText(base->qideal->m[0], base));
    const std::string map = "imap(" + baseringName() + ", ";
    const Wording moved{wording.name, call.size() > 2 ? ", " + map + "J)" : wording.arguments};
    return "for the solutions under all real ones, declare ring " + freshName("overQ") + " = 0,(" +
           takeString(rVarStr(currRing)) + "," + base->names[0] + "),dp; and call " +
           moved.call(map + "I) + ideal(" + withCommas(relations) + ")",
                      condition ? map + "h)" : "") +
           ", or " + digits;
  }

  void requireRationals(const Call& call, const char* forDecimals = "call subresSolve") const {
    subresgb::requireRationals(
        call.context(), polys(call),
        {forDecimals, "call subresRUR for formulas",
         [&](const Numbers& numbers) { return overRationals(call, numbers); }});
  }
};

Object callPoints(const Call& call) {
  const auto written = [](HostNumber& c) { return Object::ofNumber(c.release(currRing->cf)); };
  const Extras extras(call, false);
  if (hasDecimals(currRing->cf)) extras.requireRationals(call);
  return extras.ask(call, nullptr, [&](Question& question) {
    return Object::ofList(mapped(pointsOf(question), [&](Point<HostNumber>& point) {
      return pointObject(mapped(point.coordinates, written), point.multiplicity);
    }));
  });
}

Object callRUR(const Call& call) {
  const Extras extras(call, false);
  if (hasDecimals(currRing->cf)) extras.requireRationals(call);
  return extras.ask(call, nullptr, [](Question& q) { return parametrizationOf(q); });
}

Object callRealPoints(const Call& call) {
  const Extras extras(call, true);
  extras.requireRationals(call);
  const slong bits = bitsFor(extras.digits.value_or(kDefaultDigits));
  std::vector<Object> boxes;
  const auto solve = [&](const RationalSystem& system, auto& codec) {
    const auto side = [&](const Interval& i) { return pairObject(codec.numbers, i.low, i.high); };
    for (const auto& [box, multiplicity] : system.realBoxes(bits))
      boxes.push_back(pointObject(mapped(box, side), multiplicity));
  };
  extras.ask(call, nullptr, [&](const Question& q) { solveOverRationals(q, false, solve); });
  return Object::ofList(std::move(boxes));
}

Object callSigns(const Call& call) {
  const Extras extras(call, false);
  if (!hasRealDecimals(currRing->cf) || rIsNCRing(currRing) != 0)
    extras.requireRationals(call, "use a ring over real");
  std::vector<std::vector<int>> rows;
  {
    ExactRing exact(call.context(), {});
    const std::vector<poly> polys = mapped(call[1].polys(), std::ref(exact));
    const auto solve = [&](const RationalSystem& system, auto& codec) {
      for (const int v : variablesOf(polys)) {
        if (std::ranges::count(codec.frame.variables(), v) > 0) continue;
        if (system.signs({}).empty()) return;
        throw InputError(
            "J has the variable " + variableName(v) +
            ", which is no unknown of I; subst a number for it, or add an equation to I");
      }
      rows = system.signs(codec.read(polys));
    };
    extras.ask(call, &exact, [&](const Question& q) { solveOverRationals(q, false, solve); });
  }
  return Object::ofList(mapped(rows, Object::ofInts));
}

Object callSolve(const Call& call) {
  const Extras extras(call, true, true);
  const long shown = std::max<long>(extras.digits.value_or(kDefaultDigits), SHORT_REAL_LENGTH);
  std::vector<std::string> names;
  std::vector<Point<Complex>> points;
  checkCommutative();
  if (extras.embedding && (nCoeff_is_algExt(currRing->cf) == 0 || rChar(currRing) != 0)) {
    throw InputError("the embedding \"" + *extras.embedding +
                     "\" needs a number field, but the ring has none; leave it out, and subst "
                     "numbers for any parameters");
  }
  {
    ExactRing exact(call.context(), extras.polys(call));
    const std::optional<std::string> embedding =
        exact.isGaussian() ? rParameter(currRing)[0] + std::string("=i") : extras.embedding;
    points = extras.ask(call, &exact, [&](const Question& question) {
      names = mapped(question.unknowns, variableName);
      return numericPoints(question, embedding, bitsFor(shown + kGuardDigits), extras.wanted);
    });
  }
  return solutionRing(names, points, shown);
}

}  // namespace

std::span<const Procedure> solverProcedures() {
  using enum Kind;
  constexpr Parameter kCondition{"h", kRest, true};
  static constexpr Procedure kTable[]{
      {"subresPoints", {kI, kCondition}, callPoints},
      {"subresRUR", {kI, kCondition}, callRUR},
      {"subresRealPoints", {kI, {"digits] [, h", kRest, true}}, callRealPoints},
      {"subresSolve", {kI, {R"(digits] [, "real"] [, "a=1.41"] [, h)", kRest, true}}, callSolve},
      {"subresSigns", {kI, {"J", kIdeal}, kCondition}, callSigns},
  };
  return kTable;
}

}  // namespace subresgb
