// Bases, normal forms and degrees: the choice between term lists and dense rows.
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

OwnedPolys denseBasis(const Input& input, Scaling scaling,
                      const Job& job = {Purpose::kBasis, true}) {
  return onDenseRows(input, job, [&]<class Io>(const Io& io) {
    if constexpr (PolynomialDomain<typename Io::D>) {
      return io.write(basisOf(io.d, decompose(io.d, io.laidOut()), Form::kReduced), scaling);
    } else {
      return io.write(standardBasis(io.d, io.generators()));
    }
  });
}

template <class K>
PlaneOrdering orderingOf(const Plane& plane, const TermCodec<K>& codec) {
  return plane.isLex ? PlaneOrdering::lex() : PlaneOrdering::of(codec.frame.ordering());
}

// What attempt(ideal, sink) delivers under lex, if it ends within the cost of the dense route.
template <class Run>
std::optional<OwnedPolys> onSparseRows(const Input& input, const Plane& plane,
                                       const Outline& outline, Scaling scaling, Run attempt) {
  if (!outline.budget(input.lexRoute())) return std::nullopt;
  OwnedPolys basis;
  const bool ends = onTerms(input, plane.variables(), [&]<class K>(TermCodec<K>& codec) {
    const PlaneIdeal<K> ideal{codec.k, codec.read(input.generators), input.lexRoute(), outline};
    return attempt(ideal, codec.writer(basis, scaling));
  });
  return ends ? std::optional(std::move(basis)) : std::nullopt;
}

std::optional<OwnedPolys> sparseLexBasis(const Input& input, const Plane& plane,
                                         const Outline& outline, Scaling scaling) {
  return onSparseRows(input, plane, outline, scaling,
                      [](const auto& ideal, const auto& sink) { return ideal.tryLexBasis(sink); });
}

OwnedPolys basisInPlane(const Input& input, Scaling scaling) {
  if (input.needsStrongBasis()) return denseBasis(input, scaling, {});
  const Plane plane = planeOf(input.variables);
  if (plane.isLex) {
    auto basis = sparseLexBasis(input, plane, outlineOf(input, plane, input.generators), scaling);
    return basis ? std::move(*basis) : denseBasis(input, scaling);
  }
  OwnedPolys basis;
  const Route route = input.options.generic ? Route::kSparse : input.options.route;
  onTerms(input, plane.variables(), [&]<class K>(TermCodec<K>& codec) {
    const PlaneIdeal<K> ideal{codec.k, codec.read(input.generators), route};
    if constexpr (std::same_as<K, HostField>) {
      auto found = basisOverExtension(input, ideal, orderingOf(plane, codec), codec, scaling);
      if (found) return static_cast<void>(basis = std::move(*found));
    }
    const auto lex = [&] { return codec.read(borrowed(denseBasis(input, Scaling::kMonic))); };
    weightedBasis<K>(ideal, orderingOf(plane, codec), lex, codec.writer(basis, scaling));
  });
  return basis;
}

// Unless it `must`, it gives nothing where the matrices would be infinite or too large.
std::optional<OwnedPolys> basisInSpace(const Input& input, Scaling scaling, bool must) {
  checkSpace(input);
  OwnedPolys basis;
  const bool found = onTerms(input, ranked(input.variables), [&]<class K>(TermCodec<K>& codec) {
    const Setting<K> setting = codec.setting(input.options.route);
    const Target target(setting.ordering);
    const Sink<K> sink = codec.writer(basis);
    if (!must) return tryAnyBasis(setting, codec.read(input.generators), target, scaling, sink);
    System<K>(setting, codec.read(input.generators), aimFor(target)).basis(target, scaling, sink);
    return true;
  });
  return found ? std::optional(std::move(basis)) : std::nullopt;
}

using Forms = std::vector<std::optional<OwnedPolys>>;

// Singular's own division is of no use here. It sees no Ctrl-C, lets exponents wrap around, and
// leaves tails unreduced if the ordering is local on some other variable.
Forms normalFormsInSpace(const Input& input, Polys polys,
                         std::span<const std::vector<poly>> bases) {
  checkSpace(input, rHasGlobalOrdering(currRing) != 0);
  return onTerms(input, ranked(input.variables), [&]<class K>(TermCodec<K>& codec) {
    codec.frame.allowAllExponents();
    const PolysOver<K> dividends = codec.read(polys);
    return mapped(bases, [&](const std::vector<poly>& member) -> std::optional<OwnedPolys> {
      const PolysOver<K> basis = codec.read(withQuotient(member));
      const Ordering own = codec.frame.ordering();
      auto forms = normalForms(codec.k, own, dividends, basis, withQuotient({}).size());
      if (!forms) forms = normalForms(codec.k, Ordering::lex(own.variables()), dividends, basis);
      return forms ? std::optional(codec.write(std::move(*forms))) : std::nullopt;
    });
  });
}

// Under lex, the dense route is the better one for a family, and waits behind a budget otherwise.
void tryNormalFormsOnTerms(const Input& input, const Plane& plane, Polys polys,
                           std::span<const std::vector<poly>> bases, Forms& results) {
  if (plane.isLex && bases.size() > 1) return;
  const std::optional budget =
      plane.isLex ? outlineOf(input, plane, input.polys).budget(input.lexRoute()) : kNoBudget;
  if (!budget) return;
  onTerms(input, plane.variables(), [&]<class K>(TermCodec<K>& codec) {
    const Attempt<K> attempt{codec.k, orderingOf(plane, codec), input.options.route, *budget};
    const PolysOver<K> dividends = codec.read(polys);
    for (std::size_t i = 0; i < bases.size(); ++i) {
      auto forms = attempt.normalForms(dividends, codec.read(withQuotient(bases[i])));
      if (forms) results[i] = codec.write(std::move(*forms));
    }
  });
}

}  // namespace

OwnedPolys reducedBasis(const Input& input, Scaling scaling) {
  return input.isInSpace() ? basisInSpace(input, scaling, true).value()
                           : basisInPlane(input, scaling);
}

std::optional<OwnedPolys> reducedBasisIfOurs(const Input& input, Scaling scaling) {
  return input.isInSpace() ? basisInSpace(input, scaling, false) : basisInPlane(input, scaling);
}

void preferLexBasis(Input& input, const Job& job) {
  if (variablesOf(input.generators).size() != 2 || input.needsStrongBasis()) return;
  const Plane plane = planeOf(input.variables, job);
  const Outline outline = outlineOf(input, plane, input.generators);
  if (!outline.invitesDetour(input.lexRoute())) return;
  std::optional<OwnedPolys> basis;
  try {
    basis = sparseLexBasis(input, plane, outline, Scaling::kMonic);
  } catch (const Unable&) {
    // The ring cannot hold that basis, which the answer may not need.
  }
  if (!basis && !outline.far().empty()) basis = denseBasis(input, Scaling::kMonic);
  if (basis) input.restart(std::move(*basis));
}

std::optional<OwnedPolys> sparseEliminant(const Input& input, const Plane& roles,
                                          const Outline& outline) {
  return onSparseRows(input, roles, outline, Scaling::kMonic,
                      [](const auto& ideal, const auto& sink) { return ideal.tryEliminant(sink); });
}

Forms normalForms(const Input& input, Polys polys, std::span<const std::vector<poly>> bases,
                  const Plane* roles) {
  if (input.isInSpace()) return normalFormsInSpace(input, polys, bases);
  Forms results(bases.size());
  Job job;
  if (!input.needsStrongBasis()) {
    if (roles != nullptr) job.named = {roles->x, roles->y};
    tryNormalFormsOnTerms(input, roles != nullptr ? job.named : planeOf(input.variables), polys,
                          bases, results);
  }
  if (std::ranges::all_of(results, [](const auto& forms) { return forms.has_value(); }))
    return results;
  onDenseRows(input, job, [&](const auto& io) {
    const auto dividends = io.read(polys);
    for (std::size_t i = 0; i < bases.size(); ++i) {
      if (results[i]) continue;
      const auto basis = asBasisModulo(io.d, io.ideal(withQuotient(bases[i])), io.relation());
      if (!basis) return;
      const Reducer reducer(io.d, *basis);
      results[i] =
          mapped(dividends, [&](const auto& f) { return io.write(reducer.normalForm(f)); });
    }
  });
  return results;
}

bool isStandardBasis(const Input& input) try {
  std::vector<int> variables = input.variables;
  variables.resize(std::max<std::size_t>(variables.size(), 2));
  return onTerms(input, variables, [&](auto& codec) {
    const auto basis = codec.read(input.generators);
    return normalForms(codec.k, codec.frame.ordering(), {}, basis, withQuotient({}).size(),
                       threshold::kWorkForFlag)
        .has_value();
  });
} catch (const Unable&) {
  // A leading coefficient is a zero divisor.
  return false;
}

Integer degreeOf(const Input& input) {
  if (input.isInSpace()) {
    checkSpace(input, true);
    return onSystem(input, Aim::kCount,
                    [](const auto& system) { return system.count().value_or(toInteger(-1)); });
  }
  if (input.needsStrongBasis() && !input.numbers.hasPrimeCharacteristic()) {
    throw Unable("the coefficients are no field; count the solutions over Q or modulo a prime");
  }
  const Job job{Purpose::kOverField, true};
  const Plane plane = planeOf(input.variables, job);
  auto corners = onTerms(input, plane.variables(), [&]<class K>(TermCodec<K>& codec) {
    const PlaneIdeal<K> ideal{codec.k, codec.read(input.generators), input.lexRoute()};
    return cheapCorners(ideal,
                        plane.isGlobal ? std::optional(orderingOf(plane, codec)) : std::nullopt);
  });
  if (!corners && input.variables.size() == 2) {
    return toInteger(
        onFieldRows(input, job, [](const auto& io) { return degreeOf(io.d, io.laidOut()); }));
  }
  if (!corners) corners = lexCorners(plane, borrowed(denseBasis(input, Scaling::kMonic)));
  if (rVar(currRing) > 1 || corners->empty()) return toInteger(solutionCount(*corners));
  return fromWord(corners->front().x + corners->front().y);
}

}  // namespace subresgb
