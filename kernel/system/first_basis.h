// The first step for a system in any number of variables: a reduced basis for some ordering.
//
// That is the user's ordering if Buchberger's algorithm gets there cheaply. Otherwise it is a
// degree ordering, and in three or more variables the basis may come from the host's engine.
#pragma once

#include <climits>

#include "kernel/system/plane_routes.h"

namespace subresgb {

// Gives the reduced basis for Singular's dp or Dp, with the variables in any order of rank. Its
// terms are in decreasing order. For homogeneous generators it may be told the numerator of their
// Hilbert series, followed by a 0.
template <class K>
using Engine = std::function<PolysOver<K>(const K&, const PolysOver<K>&, const Ordering&,
                                          std::span<const int> series)>;

// Where a system is to be solved, and with what help.
template <RowField K>
struct Setting {
  const K& k;
  Ordering ordering;  // the user's, which need not be global
  Route route = Route::kAny;
  Engine<K> engine{};                  // without one, Buchberger's algorithm does its work
  Engine<PrimeField> modularEngine{};  // over Q, the same for an image
  bool takesSeries = false;
};

template <class K>
struct FirstBasis {
  Ordering ordering;
  PolysOver<K> polys;  // each with its leading term first

  Monomials corners() const {
    return mapped(polys, [](const PolyOver<K>& f) { return leadOf(f); });
  }
};

// Whether no two leading monomials share a variable. Then the generators are a basis.
template <class C>
bool hasCoprimeLeads(const std::vector<Terms<C>>& generators, const Ordering& ordering) {
  const Monomials leads = mapped(generators, [&](const auto& f) { return leadOf(f, ordering); });
  return std::ranges::all_of(firstIndices(ordering.variables()), [&](std::size_t v) {
    return std::ranges::count_if(leads, [v](const Exponents& m) { return m[v] != 0; }) <= 1;
  });
}

// The work of so many steps on short terms, which cost more where numbers can be long.
inline double workOfSteps(const NumberCosts& costs, double steps) {
  return steps * (costs.limbProduct == 0 ? threshold::kShortStepCost : threshold::kLongStepCost);
}

// The work that Buchberger's algorithm gets in the user's ordering: about the least that the other
// route costs. Generators whose leading monomials leave finitely many may be a basis already.
template <RowField K>
double firstBudget(const K& k, const PolysOver<K>& generators, const Monomials& leads) {
  using namespace threshold;
  const NumberCosts costs = k.costs();
  double bezout = 1;
  std::size_t pass = 0;
  for (const PolyOver<K>& f : generators) {
    bezout *= static_cast<double>(std::max<Word>(f.degree(), 1));
    for (const auto& c : f.coefficients)
      pass += costs.term + costs.limbProduct * k.limbs(c) * k.limbs(c);
  }
  const double least = costs.limbProduct == 0 ? kLeastSteps : 4 * kLeastSteps;
  return workOfSteps(costs, least + std::min(bezout * bezout, kMostBezoutSteps)) +
         static_cast<double>(pass) * (hasPurePowers(leads) ? kPassesOverBasis : kPassesOverInput);
}

// Whether the leading forms have no common zero. Over Q it is enough that they have none modulo a
// prime.
template <RowField K>
bool missesInfinity(const Setting<K>& setting, const PolysOver<K>& generators, const Ordering& dp) {
  const PolysOver<K> forms = mapped(generators, [](const auto& f) { return leadingForm(f); });
  if constexpr (std::same_as<K, RationalField>) {
    constexpr Word kTestPrime = 2147483629;
    const PrimeField image(WordPolys(setting.k.context(), kTestPrime));
    const auto images =
        mapped(forms, [&](const auto& f) { return overField(image, withoutDenominators(f)); });
    return hasPurePowers(
        FirstBasis<PrimeField>{dp, setting.modularEngine(image, images, dp, {})}.corners());
  } else {
    return hasPurePowers(FirstBasis<K>{dp, setting.engine(setting.k, forms, dp, {})}.corners());
  }
}

// As many equations as unknowns, with no solution at infinity, have Bezout's number of solutions.
// Once they are homogenised their Hilbert series is known, which spares the engine every reduction
// to zero. Nothing for other generators.
template <RowField K>
std::optional<FirstBasis<K>> basisOfCompleteIntersection(const Setting<K>& setting,
                                                         const PolysOver<K>& generators) {
  // Singular keeps a series in ints.
  constexpr std::size_t kSeriesVariables = 20;
  constexpr std::size_t kSeriesDegree = 4096;
  const std::size_t n = setting.ordering.variables();
  if (!setting.takesSeries || generators.size() != n || n > kSeriesVariables) return {};
  std::vector<int> series{1, 0};
  Word bezout = 1;
  PolysOver<K> forms;
  for (const PolyOver<K>& f : generators) {
    const Word d = f.degree();
    if (d == 0 || series.size() + d > kSeriesDegree || (bezout *= d) > INT_MAX) return {};
    series.resize(series.size() + d);
    for (std::size_t i = series.size() - 2; i >= d; --i) series[i] -= series[i - d];
    PolyOver<K>& form = forms.emplace_back(rearranged(f, firstIndices(n + 1)));
    for (std::size_t t = 0; t < f.size(); ++t) {
      form.exponents[t * (n + 1) + n] = d - totalDegree(f.monomial(t));
    }
  }
  FirstBasis<K> basis{Ordering::byDegree(n), {}};
  if (!missesInfinity(setting, generators, basis.ordering)) return {};
  basis.polys = setting.engine(setting.k, forms, Ordering::byDegree(n + 1), series);
  for (PolyOver<K>& f : basis.polys) f = rearranged(std::move(f), firstIndices(n));
  const std::optional<Integer> count = countStandard(setting.k.context(), basis.corners());
  if (!count || fmpz_equal_ui(*count, bezout) == 0) return {};
  return basis;
}

// For nonzero generators. `budget` receives the work that the user's ordering was given.
template <RowField K>
FirstBasis<K> firstBasis(const Setting<K>& setting, const PolysOver<K>& generators,
                         double& budget) {
  const auto& [k, own, route, engine, modularEngine, takesSeries] = setting;
  const std::size_t n = own.variables();
  const Monomials leads =
      mapped(generators, [&](const auto& f) { return leadOf(f, setting.ordering); });
  budget = route == Route::kDense ? 0 : firstBudget(k, generators, leads);
  if (own.isGlobal()) {
    const bool isFree = !own.isByDegree() && hasCoprimeLeads(generators, own);
    if (isFree || budget > 0) {
      auto basis =
          basisWithin(k, own, generators, isFree ? kNoBudget : static_cast<std::size_t>(budget));
      if (basis) return {own, std::move(*basis)};
    }
  }
  FirstBasis<K> basis{own.isByDegree() ? own : Ordering::byDegree(n), {}};
  if (n == 2) {
    Attempt<K>{k, PlaneOrdering::of(basis.ordering)}.reducedBasis(generators,
                                                                  appendTo(basis.polys));
  } else if (!engine) {
    basis.polys = basisWithin(k, basis.ordering, generators, kNoBudget).value();
  } else {
    k.context().report("first basis, by Singular's std");
    if (!own.isByDegree(false)) {
      if (auto found = basisOfCompleteIntersection(setting, generators)) return std::move(*found);
    }
    basis.polys = engine(k, generators, basis.ordering, {});
  }
  return basis;
}

}  // namespace subresgb
