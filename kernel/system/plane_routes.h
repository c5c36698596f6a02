// The choice of a route to a basis, or to its corners, for an ideal in the plane.
//
// Variable 0 is the greater one. Every route first lets Buchberger's algorithm try for a share of
// its own cost, since many ideals are nearly a basis as they stand.
#pragma once

#include <cmath>

#include "kernel/groebner/outline.h"
#include "kernel/modular/graded_basis.h"
#include "kernel/quotient/rational_field.h"
#include "kernel/system/attempt.h"

namespace subresgb {

template <RowField K>
struct PlaneIdeal;

// The work that Buchberger's algorithm deserves for a second try under lex, or 0.
std::size_t secondLexBudget(const PlaneIdeal<RationalField>& ideal);

template <RowField K>
struct PlaneIdeal {
  const K& k;
  PolysOver<K> generators;
  Route route = Route::kAny;
  Outline outline = outlineOf(k, generators);

  // Delivers the reduced basis if Buchberger's algorithm finds it within about that much work.
  bool tryBasis(PlaneOrdering ordering, double budget, const Sink<K>& sink) const {
    if (route == Route::kDense) return false;
    const Attempt<K> attempt{k, ordering, route, static_cast<std::size_t>(std::min(budget, 1e18))};
    return attempt.reducedBasis(generators, sink);
  }

  // The same for the lex basis, within the cost of the dense route.
  bool tryLexBasis(const Sink<K>& sink) const {
    return tryUnderLex(
        [&](const Attempt<K>& attempt) { return attempt.reducedBasis(generators, sink); });
  }

  // The same for the generator of the ideal's part in variable 1. Zero is not delivered.
  bool tryEliminant(const Sink<K>& sink) const {
    const Sink<K> ifFree = [&](PolyOver<K>& f) {
      if (!f.empty() && f.degree(0) == 0) sink(f);
    };
    return tryUnderLex(
        [&](const Attempt<K>& attempt) { return attempt.leastElement(generators, ifFree); });
  }

 private:
  template <class Run>
  bool tryUnderLex(Run run) const {
    const std::optional<std::size_t> budget = outline.budget(route);
    if (!budget) return false;
    if (run(Attempt<K>{k, PlaneOrdering::lex(), route, *budget})) return true;
    if constexpr (std::same_as<K, RationalField>) {
      const std::size_t second = secondLexBudget(*this);
      return second > *budget && run(Attempt<K>{k, PlaneOrdering::lex(), route, second});
    }
    return false;
  }
};

// Whether the ideal is two curves under a degree ordering, with enough terms to repay a
// GradedBasis.
template <RowField K>
bool areTwoCurves(const PlaneIdeal<K>& ideal, PlaneOrdering ordering) {
  const PolysOver<K>& given = ideal.generators;
  return ordering.weights.x == ordering.weights.y && given.size() == 2 &&
         std::min(given[0].degree(), given[1].degree()) > 0 &&
         (ideal.route == Route::kDense ||
          std::max(given[0].size(), given[1].size()) > threshold::kShortCurve);
}

// Delivers the reduced basis of such curves: to the sink if Buchberger's algorithm finds it soon,
// and else to `deliver` from the images. Says false if those do not apply.
template <RowField K>
bool basisOfCurves(const PlaneIdeal<K>& ideal, PlaneOrdering ordering, const GradedBasis& modular,
                   const Sink<K>& sink, const std::function<void(GradedBasis::Curve)>& deliver) {
  using namespace threshold;
  if (!std::isfinite(modular.cost())) return false;
  if (ideal.tryBasis(ordering, kSetUpOfPrimes + kShareBeforePrimes * modular.cost(), sink))
    return true;
  std::optional<std::vector<GradedBasis::Curve>> basis = modular.compute();
  if (!basis) return false;
  for (GradedBasis::Curve& f : *basis) deliver(std::move(f));
  return true;
}

// Two routes over Q through primes. Each delivers the reduced basis, or says false if it does not
// apply. The first is for two curves that do not meet at infinity, under a degree ordering.
bool basisOfCurves(const PlaneIdeal<RationalField>& ideal, PlaneOrdering ordering,
                   const Sink<RationalField>& sink);
// The second is for any ideal with a moderate number of solutions.
bool basisByPrimes(const PlaneIdeal<RationalField>& ideal, PlaneOrdering ordering,
                   const Sink<RationalField>& sink);

// Far generators and steep weights make the lex basis the better start. Says false if it is not.
template <RowField K>
bool basisThroughLex(const PlaneIdeal<K>& ideal, PlaneOrdering ordering,
                     const std::function<PolysOver<K>()>& lexBasis, const Sink<K>& sink) {
  using namespace threshold;
  const auto [light, heavy] = std::minmax(ordering.weights.x, ordering.weights.y);
  const bool isSteep = static_cast<double>(heavy) / static_cast<double>(light) >=
                       std::max(kSteepRatio, kSteepShare * ideal.outline.degree());
  if (!isSteep && ideal.outline.far().empty()) return false;
  const double budget = ideal.outline.denseCost() * (isSteep ? kSteepPatience : 1);
  if (ideal.tryBasis(ordering, budget, sink)) return true;
  PolysOver<K> start;
  try {
    start = lexBasis();
  } catch (const Unable&) {
    return false;
  }
  return Attempt<K>{ideal.k, ordering, ideal.route}.reducedBasis(start, sink);
}

// Delivers the reduced basis for an ordering that is not lexicographic: sorted, and either monic or
// free of fractions. `lexBasis` is the dense route to the ideal's lex basis.
template <RowField K>
void weightedBasis(const PlaneIdeal<K>& ideal, PlaneOrdering ordering,
                   const std::function<PolysOver<K>()>& lexBasis, const Sink<K>& sink) {
  if (ideal.route != Route::kSparse) {
    if constexpr (std::same_as<K, RationalField>) {
      if (basisOfCurves(ideal, ordering, sink)) return;
    }
    if (basisThroughLex(ideal, ordering, lexBasis, sink)) return;
    if constexpr (std::same_as<K, RationalField>) {
      if (basisByPrimes(ideal, ordering, sink)) return;
    }
  }
  Attempt<K>{ideal.k, ordering, ideal.route}.reducedBasis(ideal.generators, sink);
}

// Whether two forms over Z or F_p have no common zero. Over Z it may fail to see that.
bool areCoprimeForms(const TermList& f, const TermList& g, Word p);

// Corners with as many monomials under them as the ideal's have, if they are cheap to find. Any
// ordering will do, but the input may be a basis for the user's `own`.
template <RowField K>
std::optional<std::vector<Corner>> cheapCorners(const PlaneIdeal<K>& ideal,
                                                std::optional<PlaneOrdering> own) {
  const auto& [k, generators, route, outline] = ideal;
  const bool isCostly = route == Route::kAny && outline.denseCost() > threshold::kWorthADetour;
  if (isCostly && generators.size() == 2) {
    // Two curves that do not meet at infinity have Bezout's number of points.
    const std::optional<TermList> f = k.lifted(leadingForm(generators[0]));
    const std::optional<TermList> g = k.lifted(leadingForm(generators[1]));
    if (f && g && areCoprimeForms(*f, *g, k.characteristic())) {
      return minimalCorners({{0, f->degree()}, {g->degree(), 0}});
    }
  }
  const std::optional<std::size_t> budget = outline.budget(route);
  if (!budget) return std::nullopt;
  if (own) {
    const bool hasSecondTry = own->isLex() && isCostly;
    auto corners = Attempt<K>{k, *own, route, *budget / (hasSecondTry ? 4 : 1)}.corners(generators);
    if (corners || !hasSecondTry) return corners;
  }
  return Attempt<K>{k, {false, {1, 1}}, route, *budget}.corners(generators);
}

}  // namespace subresgb
