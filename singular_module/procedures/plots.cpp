// subresTopology and subresPlot.
#include "kernel/curve/curve_terms.h"
#include "singular_module/host/files.h"
#include "singular_module/ideals/over_rationals.h"
#include "singular_module/procedures/procedures.h"

namespace subresgb {
namespace {

// The vertical variable and the horizontal one.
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

std::optional<Window> givenWindow(const Call& call, const Numbers& numbers) {
  const std::string usage = "; call " + call.signature().usage();
  std::vector<Fraction> bounds;
  std::vector<Object> converted;
  for (leftv value : call[2].values) {
    const bool isScalar = value->Typ() == INT_CMD || value->Typ() == BIGINT_CMD ||
                          value->Typ() == NUMBER_CMD || value->Typ() == POLY_CMD;
    auto* const f =
        isScalar ? static_cast<poly>(asType(value, POLY_CMD, converted)->Data()) : nullptr;
    if (!isScalar || p_IsConstant(f, currRing) == 0) {
      throw InputError(std::string("the window takes numbers, not a ") + Tok2Cmdname(value->Typ()) +
                       usage);
    }
    bounds.push_back(f == nullptr ? Fraction() : numbers.toFraction(pGetCoeff(f)));
  }
  if (bounds.empty()) return std::nullopt;
  if (bounds.size() != 4) throw InputError("the window needs four numbers" + usage);
  if (fmpq_cmp(bounds[0], bounds[1]) >= 0 || fmpq_cmp(bounds[2], bounds[3]) >= 0) {
    throw InputError("the window is empty: left must be below right, and bottom below top" + usage);
  }
  return Window{Range{bounds[0], bounds[1]}, Range{bounds[2], bounds[3]}};
}

}  // namespace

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
    throw InputError(std::string("file must be a string, not ") + Tok2Cmdname(file->Typ()) +
                     "; call " + call.signature().usage());
  }
  const Numbers numbers(call.context(), currRing->cf);
  const RationalField k(call.context());
  const std::vector<poly> curves = withQuotient(call[0].polys());
  const Picture drawn = pictureOf(k, TermCodec<RationalField>{k, numbers, Frame(axes)}.read(curves),
                                  givenWindow(call, numbers));
  const std::string text =
      svg(drawn, {variableName(axes[1]), variableName(axes[0])}, mapped(curves, longText));
  call.context().poll();
  replaceFile(static_cast<const char*>(file->Data()), text);
  return {};
}

}  // namespace subresgb
