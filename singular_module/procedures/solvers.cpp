// The procedures that give solutions.
#include "singular_module/convert/decimals.h"
#include "singular_module/host/floats.h"
#include "singular_module/ideals/operations.h"
#include "singular_module/ideals/over_rationals.h"
#include "singular_module/procedures/procedures.h"

namespace subresgb {
namespace {

constexpr long kDefaultDigits = 20;
// Singular's complex numbers end at 32767.
constexpr long kMostDigits = 30000;
constexpr long kGuardDigits = 3;

long checkedDigits(long digits) {
  if (digits >= 1 && digits <= kMostDigits) return digits;
  throw InputError("digits is " + std::to_string(digits) +
                   ", but must be between 1 and the limit of " + std::to_string(kMostDigits));
}

slong bitsFor(long digits) { return digits * 3322 / 1000 + 1; }

// list(list(coordinates), multiplicity)
Object pointObject(std::vector<Object> coordinates, Degree multiplicity) {
  return Object::listOf(Object::ofList(std::move(coordinates)), Object::ofInt(multiplicity));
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

// A ring over the complex numbers that holds the lists SOL and MULT.
Object solutionRing(const std::vector<std::string>& names,
                    const std::vector<Point<Complex>>& solutions, long digits) {
  std::string unit = "i";
  while (std::ranges::count(names, unit) > 0) unit.assign(unit == "i" ? 1 : unit.size() + 1, 'I');
  const auto length = static_cast<short>(digits);
  LongComplexInfo precision{length, length, unit.c_str()};
  Basering scope(newRing(nInitChar(n_long_C, &precision), names, ringorder_lp, currRing->bitmask));
  std::vector<Object> points;
  std::vector<Object> multiplicities;
  for (const auto& [coordinates, multiplicity] : solutions) {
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
  return Object::ofRing(scope.release());
}

}  // namespace

Object callPoints(const Call& call) {
  const auto written = [](HostNumber& c) { return Object::ofNumber(c.release(currRing->cf)); };
  return Object::ofList(mapped(pointsOf(call.input()), [&](Point<HostNumber>& point) {
    return pointObject(mapped(point.coordinates, written), point.multiplicity);
  }));
}

Object callRUR(const Call& call) { return parametrizationOf(call.input()); }

Object callRealPoints(const Call& call) {
  const slong bits = bitsFor(checkedDigits(call.size() > 1 ? call[1].integer() : kDefaultDigits));
  requireRationals();
  std::vector<Object> boxes;
  solveOverRationals(
      call.context(), withQuotient(call[0].polys()), nullptr,
      [&](const RationalSystem& system, auto& codec) {
        const Pieces pieces = system.pieces(Wanted::kReal);
        const auto side = [&](const Interval& i) {
          return pairObject(codec.numbers, i.low, i.high);
        };
        for (const RealPoint& point : realPoints(call.context(), pieces, bits)) {
          boxes.push_back(pointObject(mapped(point.box(), side), point.piece().multiplicity));
        }
      });
  return Object::ofList(std::move(boxes));
}

Object callSigns(const Call& call) {
  requireRationals();
  std::vector<std::vector<int>> rows;
  solveOverRationals(
      call.context(), withQuotient(call[0].polys()), nullptr,
      [&](const RationalSystem& system, auto& codec) {
        const Pieces pieces = system.pieces(Wanted::kReal);
        for (const int v : variablesOf(call[1].polys())) {
          if (pieces.all.empty() || std::ranges::count(codec.frame.variables(), v) > 0) continue;
          throw InputError(
              "J has the variable " + variableName(v) +
              ", which is no unknown of I; subst a number for it, or add an equation to I");
        }
        rows = system.signs(pieces, codec.read(call[1].polys()));
      });
  return Object::ofList(mapped(rows, Object::ofInts));
}

Object callSolve(const Call& call) {
  std::optional<long> digits;
  Wanted wanted = Wanted::kAll;
  for (leftv value : call[1].values) {
    if (value->Typ() == INT_CMD && !digits) {
      digits = checkedDigits(reinterpret_cast<long>(value->Data()));
    } else if (value->Typ() == STRING_CMD &&
               std::string_view(static_cast<const char*>(value->Data())) == "real") {
      wanted = Wanted::kReal;
    } else {
      throw InputError("after I come only one int and the string \"real\"; call " +
                       call.signature().usage());
    }
  }
  if (!hasDecimals(currRing->cf) || rIsNCRing(currRing) != 0) requireRationals();
  const long shown = std::max<long>(digits.value_or(kDefaultDigits), SHORT_REAL_LENGTH);
  std::vector<std::string> names;
  std::vector<Point<Complex>> points;
  solveOverRationals(call.context(), withQuotient(call[0].polys()), nullptr,
                     [&](const RationalSystem& system, auto& codec) {
                       names = mapped(codec.frame.variables(), variableName);
                       points = system.numericPoints(bitsFor(shown + kGuardDigits), wanted);
                     });
  return solutionRing(names, points, shown);
}

}  // namespace subresgb
