// The procedures that give the topology, the picture and the invariants of curves.
#include "kernel/curve/curve_terms.h"
#include "kernel/runtime/files.h"
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/operations.h"
#include "singular_module/ideals/question.h"
#include "singular_module/procedures/call.h"

namespace subresgb {
namespace {

// The advice for a number field: a call with a fraction that is close to its greatest real root.
std::string withCloseFraction(const Call& call, const Numbers& numbers) {
  std::vector<RealRoot> roots = realRoots(call.context(), numbers.minpoly());
  const std::string name = rParameter(currRing)[0];
  if (roots.empty())
    return "no value of " + name +
           " is real, so subresSolve with an embedding is the way to real points";
  const Fraction close = toFraction(midpointOf(roots.back().ball(64)));
  const slong places = std::max<slong>(9 - decimalExponent(close), 0);
  const Fraction scaled = close * powerOfTen(places);
  Object top = Object::ofInteger(resultOf<Integer>(fmpz_tdiv_q, &scaled->num, &scaled->den));
  const bool isPlot = call.size() > 1;
  return "a close fraction gives nearly the same curve, though its singular points may open: "
         "call " +
         call.name() + "(subst(" + (isPlot ? "I, " : "f, ") + name + ", " +
         takeString(top.get()->String()) + "/number(10)^" + std::to_string(places) +
         (isPlot ? "), file)" : "))");
}

void checkPlaneRing() {
  checkCommutative();
  if (!withQuotient({}).empty()) {
    throw InputError(
        "the basering is a qring, whose curves are not in the plane; imap the input to a "
        "polynomial ring");
  }
  if (rVar(currRing) == 1)
    throw InputError("the basering has one variable; a plane curve needs a ring with two");
}

// Returns the vertical variable and the horizontal one, for curves in a plane over Q.
std::vector<int> curveAxes(const Call& call, bool takesDecimals) {
  checkCommutative();
  if (!takesDecimals || !hasRealDecimals(currRing->cf)) {
    requireRationals(call.context(), call[0].polys(),
                     {takesDecimals ? "use a ring over real" : "call subresPlot", nullptr,
                      [&](const Numbers& numbers) { return withCloseFraction(call, numbers); }});
  }
  checkPlaneRing();
  const std::vector<int> unknowns = unknownsOf(call[0].polys());
  if (unknowns.size() == 2) return {unknowns[1], unknowns[0]};
  throw InputError("the input has more than two variables; subst numbers for all but two");
}

// Returns the window of subresPlot, or nothing if the call names none.
std::optional<Window> givenWindow(const Call& call) {
  const auto bound = [&](leftv value) {
    std::vector<Object> converted;
    const int type = value->Typ();
    if (type == INT_CMD || type == BIGINT_CMD || type == NUMBER_CMD || type == POLY_CMD) {
      auto* const f = dataOf<poly>(asType(value, POLY_CMD, converted));
      if (f == nullptr) return Fraction();
      if (p_IsConstant(f, currRing) != 0) {
        if (hasDecimals(currRing->cf)) return readDecimal(pGetCoeff(f), currRing->cf);
        const Numbers numbers(call.context(), currRing->cf);
        if (numbers.inPrimeField(pGetCoeff(f))) return numbers.toFraction(pGetCoeff(f));
        throw call.misuse("the window takes rational numbers, not " + longText(f));
      }
    }
    throw call.misuse(std::string("the window takes numbers, not a ") + Tok2Cmdname(type));
  };
  const std::vector<Fraction> bounds = mapped(call[2].values, bound);
  if (bounds.empty()) return std::nullopt;
  if (bounds.size() != 4) throw call.misuse("the window needs four numbers");
  if (bounds[0] >= bounds[1] || bounds[2] >= bounds[3]) {
    throw call.misuse("the window is empty: left must be below right, and bottom below top");
  }
  return Window{Range{bounds[0], bounds[1]}, Range{bounds[2], bounds[3]}};
}

Object callTopology(const Call& call) {
  const std::vector<int> axes = curveAxes(call, false);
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
  std::vector<int> axes = curveAxes(call, true);
  if (variableName(axes[0]) == "x" && variableName(axes[1]) == "y") std::swap(axes[0], axes[1]);
  leftv file = call[1].values.front();
  if (file->Typ() != STRING_CMD) {
    throw call.misuse(std::string("file must be a string, not ") + Tok2Cmdname(file->Typ()));
  }
  const std::string name = dataOf<const char*>(file);
  if (const std::size_t dot = name.rfind('.');
      dot != name.npos && strcasecmp(&name[dot], ".png") == 0) {
    const std::string stem = name.substr(0, dot);
    throw InputError("the picture is an SVG file, and no PNG; write it to \"" + stem +
                     ".svg\", and convert that with: rsvg-convert -o \"" + name + "\" \"" + stem +
                     ".svg\"");
  }
  const std::vector<poly> curves = withQuotient(call[0].polys());
  const std::vector<std::string> labels = mapped(curves, typedText);
  const std::optional<Window> window = givenWindow(call);
  ExactRing exact(call.context(), {});
  const Numbers numbers(call.context(), currRing->cf);
  const RationalField k(call.context());
  TermCodec<RationalField> codec{k, numbers, Frame(axes)};
  const Picture drawn = pictureOf(k, codec.read(exact.generators(curves)), window);
  const std::string text = svg(drawn, {variableName(axes[1]), variableName(axes[0])}, labels);
  call.context().poll();
  replaceFile(name, text);
  return {};
}

// The first argument as the equation of a curve.
Input curveInput(const Call& call) {
  checkPlaneRing();
  Input input(call.context(), {}, call[0].polys());
  if (input.variables.empty()) {
    throw InputError(
        "f is a constant, which defines no curve; give a poly in which a variable occurs");
  }
  if (input.numbers.hasParameters() && !input.numbers.inPrimeField(input.polys)) {
    throw InputError(
        "f has parameters, and the answer depends on their values; subst numbers for them, or "
        "declare a minpoly");
  }
  return input;
}

Object callGenus(const Call& call) { return Object::ofInt(genusOfCurve(curveInput(call))); }

Object callSingularities(const Call& call) { return singularitiesOfCurve(curveInput(call)); }

Object callIntegralBasis(const Call& call) {
  return integralBasisOfCurve(curveInput(call), call.namedRoles().y);
}

}  // namespace

std::span<const Procedure> curveProcedures() {
  using enum Kind;
  static constexpr Procedure kTable[]{
      {"subresTopology", {{"f", kPoly}}, callTopology},
      {"subresPlot", {kI, {"file", kAny}, {"left, right, bottom, top", kRest, true}}, callPlot},
      {"subresGenus", {{"f", kPoly}}, callGenus},
      {"subresSingularities", {{"f", kPoly}}, callSingularities},
      {"subresIntegralBasis", {{"f", kPoly}, {"v", kVariable, true}}, callIntegralBasis},
  };
  return kTable;
}

}  // namespace subresgb
