// subresTopology and subresPlot.
#include "kernel/curve/picture.h"
#include "singular_module/host/files.h"
#include "singular_module/host/rings.h"
#include "singular_module/request/answer.h"
#include "singular_module/solve/system.h"

namespace subresgb {
namespace {

constexpr slong kVertexBits = 53;

Axes curveAxes(Polys curves) {
  requireRationals();
  const std::vector<int> unknowns = unknownsOf(curves);
  if (std::ranges::any_of(Arguments::quotient(), [](poly f) { return f != nullptr; })) {
    throw InputError(
        "the basering is a qring, whose curves are not in the plane; imap the input to a "
        "polynomial ring");
  }
  if (unknowns.size() == 2) return {unknowns[0], unknowns[1]};
  if (unknowns.size() == 1)
    throw InputError("the basering has one variable; a plane curve needs a ring with two");
  throw InputError("the input has more than two variables; subst numbers for all but two");
}

// The sweep works on the curve's polynomials in that variable. A power of it that divides f is one
// line, and costs nothing.
void checkDegree(poly f, int variable) {
  long low = p_GetExp(f, variable, currRing);
  long high = low;
  for (; f != nullptr; f = pNext(f)) {
    low = std::min(low, p_GetExp(f, variable, currRing));
    high = std::max(high, p_GetExp(f, variable, currRing));
  }
  kCurveLimit.check(high - low);
}

Object topology(const Arguments& arguments, const LiftedPolys& q) {
  const Axes axes = curveAxes(arguments[0].ideals.front());
  if (arguments[0].single() == nullptr)
    throw InputError("f is zero, which is the whole plane; give a nonzero poly");
  checkDegree(arguments[0].single(), axes[1]);
  const Graph graph(q.context(), sweep(q, readPlane(arguments[0].single(), axes), kVertexBits));
  std::vector<Object> vertices;
  for (const auto& [position, kind] : graph.vertices) {
    const char* const name = std::array{"regular", "singular", "end"}[static_cast<int>(kind)];
    vertices.push_back(Object::listOf(Object::listOf(fractionObject(toFraction(position.x)),
                                                     fractionObject(toFraction(position.y))),
                                      Object::ofString(name)));
  }
  std::vector<Object> edges;
  for (const auto& [a, b] : graph.edges) edges.push_back(Object::ofInts(std::array{a + 1, b + 1}));
  return Object::listOf(Object::ofList(std::move(vertices)), Object::ofList(std::move(edges)));
}

std::optional<Window> givenWindow(const Arguments& arguments) {
  const std::string usage = "; call " + arguments.procedure().usage();
  std::vector<Fraction> bounds;
  for (leftv value : arguments[2].values) {
    void* const data = value->Data();
    Fraction& q = bounds.emplace_back();
    auto* const f = static_cast<poly>(data);
    if (value->Typ() == INT_CMD) {
      fmpq_set_si(q, reinterpret_cast<long>(data), 1);
    } else if (value->Typ() == BIGINT_CMD) {
      fmpz_set(&q->num, Numbers(coeffs_BIGINT).toInteger(static_cast<number>(data)));
    } else if (value->Typ() == NUMBER_CMD) {
      q = readFraction(static_cast<number>(data));
    } else if (value->Typ() != POLY_CMD || p_IsConstant(f, currRing) == 0) {
      throw InputError(std::string("the window takes numbers, not a ") + Tok2Cmdname(value->Typ()) +
                       usage);
    } else if (f != nullptr) {
      q = readFraction(pGetCoeff(f));
    }
  }
  if (bounds.empty()) return std::nullopt;
  if (bounds.size() != 4) throw InputError("the window needs four numbers" + usage);
  if (fmpq_cmp(bounds[0], bounds[1]) >= 0 || fmpq_cmp(bounds[2], bounds[3]) >= 0) {
    throw InputError("the window is empty: left must be below right, and bottom below top" + usage);
  }
  return Window{Range{bounds[0], bounds[1]}, Range{bounds[2], bounds[3]}};
}

void plot(const Arguments& arguments, const LiftedPolys& q) {
  Axes axes = curveAxes(arguments[0].ideals.front());
  if (variableName(axes[0]) == "y" && variableName(axes[1]) == "x") std::swap(axes[0], axes[1]);
  leftv file = arguments[1].values.front();
  if (file->Typ() != STRING_CMD) {
    throw InputError(std::string("file must be a string, not ") + Tok2Cmdname(file->Typ()) +
                     "; call " + arguments.procedure().usage());
  }
  std::vector<PlanePoly> curves;
  std::vector<std::string> labels;
  for (poly f : arguments[0].ideals.front()) {
    if (f == nullptr) continue;
    for (const int variable : axes) checkDegree(f, variable);
    curves.push_back(readPlane(f, axes));
    labels.push_back(longText(f));
  }
  if (curves.empty())
    throw InputError("the ideal is zero, which is the whole plane; give a nonzero poly");
  const std::string text = svg(picture(q, curves, givenWindow(arguments)),
                               {variableName(axes[0]), variableName(axes[1])}, labels);
  q.context().poll();
  replaceFile(static_cast<const char*>(file->Data()), text);
}

}  // namespace

Object answerCurves(const Arguments& arguments, const Context& context) {
  const LiftedPolys q(context);
  if (arguments.procedure().operation == Operation::kTopology) return topology(arguments, q);
  plot(arguments, q);
  return {};
}

}  // namespace subresgb
