// The choice of a route under an ordering that is not lexicographic.
#include <cmath>

#include "kernel/modular/graded_basis.h"
#include "singular_module/codec/term_lists.h"
#include "singular_module/plane/call.h"

namespace subresgb {
namespace {

// An ordering is nearly lexicographic if the ratio of its weights is this share of the degree.
constexpr double kSteepShare = 0.25;
constexpr double kSteepRatio = 16;
// Its way back from the lex basis is not free, so the sparse route gets this multiple of that cost.
constexpr double kSteepPatience = 4;
// Other ideals over Q do so after this multiple of the dense cost, with up to so many solutions.
constexpr double kPatienceOverQ = 4;
constexpr long kMostSolutions = 20000;
// The degree of more than two generators takes a family, which is cheap for so many only.
constexpr std::size_t kMostInFamily = 32;
// Curves with more terms may go through primes, after a sparse attempt with this budget.
constexpr int kShortCurve = 12;
constexpr double kSetUpOfPrimes = 500e3;
constexpr double kShareBeforePrimes = 0.04;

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

// Over Q the numbers can swell without bound on the way to a small answer. A guess G from primes is
// proved if G and I together are a basis, whose staircase has the exact degree of I: then they
// generate I.
std::optional<OwnedPolys> basisByPrimes(const PlaneCall& call, const Plane& plane) {
  if (nCoeff_is_Q(currRing->cf) == 0) return std::nullopt;
  const Outline outline(plane, call.polys);
  if (call.arguments.route() != Route::kDense) {
    const double budget = kSetUpOfPrimes + kPatienceOverQ * outline.denseCost();
    auto basis = call.attempt(plane, static_cast<std::size_t>(std::min(1e18, budget)))
                     .reducedBasis(call.polys);
    if (basis) return basis;
  }
  const OrderedPlane ordered = orderingOn(plane);
  const TermListCodec codec(call.context, call.numbers, {ordered.y, ordered.x});
  std::vector<TermList> generators;
  OwnedPoly scale;
  for (poly f : call.polys) generators.push_back(codec.read(f, scale));
  std::erase_if(generators, [](const TermList& f) { return f.size() == 0; });
  if (outline.degree() > static_cast<double>(kResultantLimit.value) ||
      (generators.size() > 2 && !seemsSmall(call.context, generators, kMostInFamily))) {
    return std::nullopt;
  }
  long count = -1;
  try {
    Object degree =
        answerInDomain(call.arguments.first(procedureNamed("subresDegree")), call.context);
    if (degree.get()->Typ() == INT_CMD) count = reinterpret_cast<long>(degree.get()->Data());
  } catch (const InputError&) {
    // Past a limit of the dense route, only sparse rows are left.
  }
  if (count < 0 || count > kMostSolutions) return std::nullopt;
  OwnedPolys basis;
  guessBasis(call.context, generators, ordered.weights, count,
             [&](const std::vector<TermList>& guess) {
               basis.clear();
               std::vector<poly> both = call.polys;
               for (const TermList& f : guess)
                 both.push_back(basis.emplace_back(codec.write(f)).get());
               const auto corners = call.attempt(plane, kNoBudget).corners(both, true);
               return corners && corners->front().y == 0 && corners->back().x == 0 &&
                      colength(*corners) == static_cast<std::size_t>(count);
             });
  return basis;
}

// Far generators and steep weights make the lex basis the better start.
std::optional<OwnedPolys> basisThroughLex(const PlaneCall& call, const Plane& plane) {
  const Weights weights = orderingOn(plane).weights;
  const auto [light, heavy] = std::minmax(weights.x, weights.y);
  const double ratio = static_cast<double>(heavy) / static_cast<double>(light);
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

}  // namespace

OwnedPolys basisForWeights(const PlaneCall& call, const Plane& plane) {
  std::optional<OwnedPolys> basis;
  if (call.arguments.route() != Route::kSparse && !call.arguments.generic()) {
    basis = basisOfCurves(call, plane);
    if (!basis) basis = basisThroughLex(call, plane);
    if (!basis) basis = basisByPrimes(call, plane);
  }
  if (!basis) basis = call.attempt(plane, kNoBudget).reducedBasis(call.polys);
  return std::move(basis).value_or(OwnedPolys());
}

}  // namespace subresgb
