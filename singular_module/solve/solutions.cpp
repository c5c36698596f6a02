// The procedures for solutions over Q.
#include <algorithm>

#include "kernel/solve/complex_points.h"
#include "singular_module/codec/decimals.h"
#include "singular_module/host/floats.h"
#include "singular_module/host/rings.h"
#include "singular_module/request/answer.h"
#include "singular_module/solve/system.h"

namespace subresgb {
namespace {

constexpr long kDefaultDigits = 20;
// Singular's complex numbers end at 32767.
constexpr long kMostDigits = 30000;
constexpr long kGuardDigits = 3;
constexpr slong kSignBits = 32;

long checkedDigits(long digits) {
  if (digits >= 1 && digits <= kMostDigits) return digits;
  throw InputError("digits is " + std::to_string(digits) +
                   ", but must be between 1 and the limit of " + std::to_string(kMostDigits));
}

slong bitsFor(long digits) { return digits * 3322 / 1000 + 1; }

Object realBoxes(const Arguments& arguments, const Context& context) {
  const long digits =
      checkedDigits(arguments.all().size() > 1 ? arguments[1].integer : kDefaultDigits);
  RationalSystem system(context, arguments[0].ideals.front());
  system.preferCheapBasis();
  const Pieces pieces = system.pieces(Wanted::kReal);
  std::vector<Object> result;
  for (const RealPoint& point : realPoints(context, pieces, bitsFor(digits))) {
    std::vector<Object> box;
    for (const auto& [low, high] : point.box()) {
      box.push_back(
          Object::listOf(fractionObject(toFraction(low)), fractionObject(toFraction(high))));
    }
    result.push_back(
        Object::listOf(Object::ofList(std::move(box)), Object::ofInt(point.piece().multiplicity)));
  }
  return Object::ofList(std::move(result));
}

Object realSigns(const Arguments& arguments, const Context& context) {
  RationalSystem system(context, arguments[0].ideals.front());
  system.preferCheapBasis();
  const Polys tested = arguments[1].ideals.front();
  const Pieces pieces = system.pieces(Wanted::kReal);
  for (const int v : variablesOf(tested)) {
    if (pieces.all.empty() || std::ranges::count(system.unknowns(), v) > 0) continue;
    throw InputError("J has the variable " + variableName(v) +
                     ", which is no unknown of I; subst a number for it, or add an equation to I");
  }
  std::vector<RealPoint> points = realPoints(context, pieces, kSignBits);
  std::vector<std::vector<int>> rows(points.size());
  for (poly f : tested) {
    const std::vector<int> signs = signsAt(context, points, readTerms(f, system.unknowns()),
                                           [&] { return system.piecesWith(f, Wanted::kReal); });
    for (std::size_t k = 0; k < rows.size(); ++k) rows[k].push_back(signs[k]);
  }
  std::vector<Object> result;
  result.reserve(rows.size());
  for (const std::vector<int>& row : rows) result.push_back(Object::ofInts(row));
  return Object::ofList(std::move(result));
}

struct NumericSolutions {
  std::vector<std::string> names;
  std::vector<ComplexPoint> points;

  NumericSolutions(const Context& context, Polys generators, slong bits, Wanted wanted) {
    RationalSystem system(context, generators);
    system.preferCheapBasis();
    for (const int v : system.unknowns()) names.push_back(variableName(v));
    const Pieces pieces = system.pieces(wanted);
    if (wanted == Wanted::kAll) checkComplexCount(pieces);
    for (const RealPoint& point : realPoints(context, pieces, bits)) {
      points.push_back({{}, point.piece().multiplicity});
      for (const Interval& side : point.box())
        acb_set_arb(points.back().coordinates.emplace_back(), side.ball());
    }
    if (wanted == Wanted::kAll)
      std::ranges::move(nonrealPoints(context, pieces, bits), std::back_inserter(points));
  }
};

// Floating-point input is solved in a ring over Q.
NumericSolutions numericSolutions(const Arguments& arguments, const Context& context, slong bits,
                                  Wanted wanted) {
  const n_coeffType type = getCoeffType(currRing->cf);
  if ((type != n_R && type != n_long_R) || rIsNCRing(currRing) != 0)
    return {context, arguments[0].ideals.front(), bits, wanted};
  const std::vector<poly> given = arguments.polys();
  std::vector<std::string> names;
  std::vector<int> variables;
  for (int v = 1; v <= rVar(currRing); ++v)
    names.push_back(variableName(variables.emplace_back(v)));
  const auto convert = [reals = currRing->cf](number c) {
    const Fraction q = readDecimal(c, reals);
    return Numbers(currRing->cf).fromRationals({&q, 1});
  };
  const RingVisit visit(newRing(nInitChar(n_Q, nullptr), names, ringorder_dp));
  std::vector<OwnedPoly> exact;
  exact.reserve(given.size());
  for (poly f : given) exact.push_back(visit.fetch(f, variables, convert));
  return {context, Object::ofIdeal(std::move(exact)).generators(), bits, wanted};
}

// A part that the ball cannot tell from zero is far below the last digit.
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

Object solutionRing(const NumericSolutions& solutions, long digits) {
  std::string unit = "i";
  while (std::ranges::count(solutions.names, unit) > 0)
    unit.assign(unit == "i" ? 1 : unit.size() + 1, 'I');
  const auto length = static_cast<short>(digits);
  LongComplexInfo precision{length, length, unit.c_str()};
  RingVisit visit(
      newRing(nInitChar(n_long_C, &precision), solutions.names, ringorder_lp, currRing->bitmask));
  std::vector<Object> points;
  std::vector<Object> multiplicities;
  for (const auto& [coordinates, multiplicity] : solutions.points) {
    std::vector<Object> numbers;
    for (const Complex& z : coordinates) {
      auto* const value =
          new gmp_complex(hostFloat(acb_realref(z.get())), hostFloat(acb_imagref(z.get())));
      numbers.push_back(Object::ofNumber(reinterpret_cast<number>(value)));
    }
    points.push_back(Object::ofList(std::move(numbers)));
    multiplicities.push_back(Object::ofInt(multiplicity));
  }
  for (auto [name, list] : {std::pair("SOL", &points), std::pair("MULT", &multiplicities)}) {
    sleftv value{};
    Object::ofList(std::move(*list)).releaseTo(value);
    IDLIST(enterid(name, 0, LIST_CMD, &currRing->idroot, FALSE, FALSE)) =
        static_cast<lists>(value.data);
  }
  return Object::ofRing(visit.release());
}

Object numericRing(const Arguments& arguments, const Context& context) {
  std::optional<long> digits;
  Wanted wanted = Wanted::kAll;
  for (leftv value : arguments[1].values) {
    if (value->Typ() == INT_CMD && !digits) {
      digits = checkedDigits(reinterpret_cast<long>(value->Data()));
    } else if (value->Typ() == STRING_CMD &&
               std::string_view(static_cast<const char*>(value->Data())) == "real") {
      wanted = Wanted::kReal;
    } else {
      throw InputError("after I come only one int and the string \"real\"; call " +
                       arguments.procedure().usage());
    }
  }
  const long shown = std::max<long>(digits.value_or(kDefaultDigits), SHORT_REAL_LENGTH);
  return solutionRing(numericSolutions(arguments, context, bitsFor(shown + kGuardDigits), wanted),
                      shown);
}

}  // namespace

Object answerSolutions(const Arguments& arguments, const Context& context) {
  switch (arguments.procedure().operation) {
    case Operation::kRealPoints:
      return realBoxes(arguments, context);
    case Operation::kSigns:
      return realSigns(arguments, context);
    default:
      return numericRing(arguments, context);
  }
}

}  // namespace subresgb
