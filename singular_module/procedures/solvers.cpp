// The procedures that give solutions, and the topology and pictures of curves.
#include "kernel/curve/curve_terms.h"
#include "kernel/runtime/files.h"
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/operations.h"
#include "singular_module/procedures/call.h"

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
  const auto solve = [&](const RationalSystem& system, auto& codec) {
    const auto side = [&](const Interval& i) { return pairObject(codec.numbers, i.low, i.high); };
    for (const auto& [box, multiplicity] : system.realBoxes(bits))
      boxes.push_back(pointObject(mapped(box, side), multiplicity));
  };
  solveOverRationals(call.context(), withQuotient(call[0].polys()), nullptr, solve);
  return Object::ofList(std::move(boxes));
}

Object callSigns(const Call& call) {
  requireRationals();
  std::vector<std::vector<int>> rows;
  const auto solve = [&](const RationalSystem& system, auto& codec) {
    for (const int v : variablesOf(call[1].polys())) {
      if (std::ranges::count(codec.frame.variables(), v) > 0) continue;
      if (system.pieces(Wanted::kReal).all.empty()) return;
      throw InputError(
          "J has the variable " + variableName(v) +
          ", which is no unknown of I; subst a number for it, or add an equation to I");
    }
    rows = system.signs(codec.read(call[1].polys()));
  };
  solveOverRationals(call.context(), withQuotient(call[0].polys()), nullptr, solve);
  return Object::ofList(mapped(rows, Object::ofInts));
}

Object callSolve(const Call& call) {
  std::optional<long> digits;
  Wanted wanted = Wanted::kAll;
  for (leftv value : call[1].values) {
    if (value->Typ() == INT_CMD && !digits) {
      digits = checkedDigits(dataOf<long>(value));
    } else if (value->Typ() == STRING_CMD &&
               dataOf<const char*>(value) == std::string_view("real")) {
      wanted = Wanted::kReal;
    } else {
      throw call.misuse("after I come only one int and the string \"real\"");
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

// Returns the vertical variable and the horizontal one, for curves in a plane over Q.
std::vector<int> curveAxes(Polys curves) {
  requireRationals();
  const std::vector<int> unknowns = unknownsOf(curves);
  if (!withQuotient({}).empty()) {
    throw InputError(
        "the basering is a qring, whose curves are not in the plane; imap the input to a "
        "polynomial ring");
  }
  if (unknowns.size() == 2) return {unknowns[1], unknowns[0]};
  if (unknowns.size() == 1)
    throw InputError("the basering has one variable; a plane curve needs a ring with two");
  throw InputError("the input has more than two variables; subst numbers for all but two");
}

// Returns the window of subresPlot, or nothing if the call names none.
std::optional<Window> givenWindow(const Call& call, const Numbers& numbers) {
  const auto bound = [&](leftv value) {
    std::vector<Object> converted;
    const int type = value->Typ();
    if (type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD || type == POLY_CMD) {
      auto* const f = dataOf<poly>(asType(value, POLY_CMD, converted));
      if (f == nullptr) return Fraction();
      if (p_IsConstant(f, currRing) != 0) return numbers.toFraction(pGetCoeff(f));
    }
    throw call.misuse(std::string("the window takes numbers, not a ") + Tok2Cmdname(type));
  };
  const std::vector<Fraction> bounds = mapped(call[2].values, bound);
  if (bounds.empty()) return std::nullopt;
  if (bounds.size() != 4) throw call.misuse("the window needs four numbers");
  if (fmpq_cmp(bounds[0], bounds[1]) >= 0 || fmpq_cmp(bounds[2], bounds[3]) >= 0) {
    throw call.misuse("the window is empty: left must be below right, and bottom below top");
  }
  return Window{Range{bounds[0], bounds[1]}, Range{bounds[2], bounds[3]}};
}

Object callTopology(const Call& call) {
  const std::vector<int> axes = curveAxes(call[0].polys());
  const Numbers numbers(call.context(), currRing->cf);
  const RationalField k(call.context());
  const Graph graph =
      topologyOf(k, TermCodec<RationalField>{k, numbers, Frame(axes)}.read(call[0].single()));
  const auto vertex = [&](const Vertex& v) {
    const char* const name = std::array{"regular", "singular", "end"}[static_cast<int>(v.kind)];
    return Object::listOf(pairObject(numbers, v.position.x, v.position.y), Object::ofString(name));
  };
  const auto edge = [](const Edge& e) { return Object::ofInts(std::array{e[0] + 1, e[1] + 1}); };
  return Object::listOf(Object::ofList(mapped(graph.vertices, vertex)),
                        Object::ofList(mapped(graph.edges, edge)));
}

Object callPlot(const Call& call) {
  std::vector<int> axes = curveAxes(call[0].polys());
  if (variableName(axes[0]) == "x" && variableName(axes[1]) == "y") std::swap(axes[0], axes[1]);
  leftv file = call[1].values.front();
  if (file->Typ() != STRING_CMD) {
    throw call.misuse(std::string("file must be a string, not ") + Tok2Cmdname(file->Typ()));
  }
  const Numbers numbers(call.context(), currRing->cf);
  const RationalField k(call.context());
  const std::vector<poly> curves = withQuotient(call[0].polys());
  const Picture drawn = pictureOf(k, TermCodec<RationalField>{k, numbers, Frame(axes)}.read(curves),
                                  givenWindow(call, numbers));
  const std::string text =
      svg(drawn, {variableName(axes[1]), variableName(axes[0])}, mapped(curves, longText));
  call.context().poll();
  replaceFile(dataOf<const char*>(file), text);
  return {};
}

}  // namespace

std::span<const Procedure> solverProcedures() {
  using enum Kind;
  static constexpr Procedure kTable[]{
      {"subresPoints", {kI}, callPoints},
      {"subresRUR", {kI}, callRUR},
      {"subresRealPoints", {kI, {"digits", kInt, true}}, callRealPoints},
      {"subresSolve", {kI, {"digits] [, \"real\"", kRest, true}}, callSolve},
      {"subresSigns", {kI, {"J", kIdeal}}, callSigns},
      {"subresTopology", {{"f", kPoly}}, callTopology},
      {"subresPlot", {kI, {"file", kAny}, {"left, right, bottom, top", kRest, true}}, callPlot},
  };
  return kTable;
}

}  // namespace subresgb
