// Elimination ideals.
#include "kernel/system/principal.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

// Singular's own eliminate, in a copy of the basering that is no qring.
OwnedPolys eliminationBySingular(const Input& input, const std::vector<int>& dropped) {
  input.context.report("elimination, by Singular's eliminate");
  ring home = currRing;
  ring copy = rCopy0(home, FALSE);
  rComplete(copy);
  OwnedPolys basis;
  const Basering scope(copy);
  const OwnedPoly product = powerOf(0, 0);
  for (const int v : dropped) p_SetExp(product.get(), v, 1, copy);
  p_Setm(product.get(), copy);
  const auto moved = [](poly f, ring from, ring to) {
    return OwnedPoly(prCopyR(f, from, to), {to});
  };
  OwnedPolys generators = mapped(input.generators, [&](poly f) { return moved(f, home, copy); });
  for (const OwnedPoly& f : basisBySingular(input.context, std::move(generators), product.get()))
    basis.push_back(moved(f.get(), copy, home));
  return basis;
}

OwnedPolys eliminationInSpace(const Input& input, const std::vector<int>& dropped) {
  const auto goes = [&](int v) { return std::ranges::count(dropped, v) > 0; };
  std::vector<int> variables = ranked(input.variables);
  std::stable_partition(variables.begin(), variables.end(), goes);
  OwnedPolys basis;
  onTerms(input, variables, [&]<class K>(TermCodec<K>& codec) {
    const Setting<K> setting = codec.setting(input.options.route);
    PolysOver<K> generators = codec.read(input.generators);
    const Sink<K> monic = codec.writer(basis, Scaling::kMonic);
    Target target(setting.ordering);
    std::erase_if(target.variables, [&](std::size_t v) { return goes(variables[v]); });
    const std::size_t count = variables.size() - target.variables.size();
    simplifyElimination(generators, count);
    // What is left may lie in fewer variables, and have a far better route.
    if (generators.size() < input.generators.size()) {
      const OwnedPolys rest = codec.write(std::move(generators));
      Input smaller(input.context, input.options, {});
      smaller.polys = smaller.generators = borrowed(rest);
      smaller.variables = variablesOf(smaller.polys);
      if (!rest.empty()) basis = eliminationIdeal(std::move(smaller), dropped);
      return;
    }
    const double budget = workOfSteps(
        codec.k.costs(), threshold::kStepsBeforeEngine +
                             threshold::kStepsPerTerm * static_cast<double>(termCount(generators)));
    if (setting.route != Route::kDense &&
        trySparseBasis(codec.k, generators, target, budget, Scaling::kMonic, codec.writer(basis))) {
      return;
    }
    if constexpr (!std::same_as<K, HostField>) {
      if (count == 1 && generators.size() == 2) {
        if (auto f = principalEliminant(codec.k, generators[0], generators[1]))
          return monic(*f = sorted(std::move(*f), setting.ordering));
      }
    }
    if (tryAnyBasis(setting, generators, target, Scaling::kMonic, codec.writer(basis))) return;
    PolysOver<K> found = codec.read(borrowed(eliminationBySingular(input, dropped)));
    std::ranges::sort(found, [&](const auto& f, const auto& g) {
      return setting.ordering.less(f.monomial(0), g.monomial(0));
    });
    std::ranges::for_each(found, monic);
  });
  return basis;
}

}  // namespace

OwnedPolys eliminationIdeal(Input input, const std::vector<int>& dropped) {
  if (input.isInSpace()) {
    checkSpace(input);
    input.variables = variablesOf(input.generators);
    if (input.isInSpace()) return eliminationInSpace(input, dropped);
    input.options.generic = false;
  }
  const Job job{Purpose::kOverField};
  const auto goes = [&](int v) { return std::ranges::count(dropped, v) > 0; };
  bool wantsLex = true;
  if (input.variables.size() == 2 && !input.needsStrongBasis()) {
    const Plane own = planeOf(input.variables, job);
    if (goes(own.x) != goes(own.y)) {
      const Plane roles = goes(own.y) ? own : Plane{own.y, own.x};
      const Outline outline = outlineOf(input, roles, input.generators);
      if (auto found = sparseEliminant(input, roles, outline)) return std::move(*found);
      if (outline.far().empty()) {
        // A lex basis for the other variable may well be the worse start.
        Input lex(input.context, input.options, input.generators);
        if (!goes(own.y)) preferLexBasis(lex, job);
        const double cost = std::min(outline.denseCost(), threshold::kHopelessBudget);
        if (!lex.owned.empty() && (cost == threshold::kHopelessBudget ||
                                   outlineOf(lex, roles, lex.generators).denseCost() < cost)) {
          input.restart(std::move(lex.owned));
        }
        wantsLex = false;
      }
    }
  }
  if (wantsLex) preferLexBasis(input, job);
  return onFieldRows(input, job, [&](const auto& io) {
    const bool dropsX = goes(io.plane.x);
    const bool dropsY = goes(io.plane.y);
    if (!dropsX && !dropsY) return reducedBasis(input, Scaling::kMonic);
    const auto turned = [&](auto f) { return dropsY ? f : transposed(io.d, f); };
    const auto f = constantPoly(io.d, eliminant(io.d, mapped(io.generators(), turned)));
    if (f.empty() || (dropsX && dropsY && !isUnit(io.d, f.front()))) return OwnedPolys();
    return io.write(std::vector(1, turned(f)));
  });
}

}  // namespace subresgb
