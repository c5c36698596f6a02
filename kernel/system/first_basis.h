// The first step for a system in any number of variables: a reduced basis for some ordering.
//
// That is the user's ordering if Buchberger's algorithm gets there cheaply, or a lexicographic one
// in which the generators are triangular. Otherwise it is a degree ordering. In three or more
// variables that basis comes from F4 modulo a prime, from its trace for a complete intersection
// over Q, and else from the host's engine.
#pragma once

#include "kernel/quotient/traced.h"
#include "kernel/system/plane_routes.h"
#include "kernel/system/prime_bases.h"

namespace subresgb {

// Gives the reduced basis for Singular's dp or Dp, with the variables in any order of rank. Its
// terms are in decreasing order.
template <class K>
using Engine = std::function<PolysOver<K>(const K&, const PolysOver<K>&, const Ordering&)>;

// Where a system is to be solved, and with what help.
template <RowField K>
struct Setting {
  const K& k;
  Ordering ordering;  // the user's, which need not be global
  Route route = Route::kAny;
  Engine<K> engine{};  // without one, Buchberger's algorithm does its work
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

// The work that Buchberger's algorithm gets in an ordering: about the least that the other route
// costs. Generators whose leading monomials leave finitely many may be a basis already. Unless the
// ordering is by degree, they then bound all further work.
template <RowField K>
double firstBudget(const Setting<K>& setting, const PolysOver<K>& generators,
                   const Ordering& ordering) {
  using namespace threshold;
  const K& k = setting.k;
  const NumberCosts costs = k.costs();
  double bezout = 1;
  double pass = 0;
  bool startsCheaply = ordering.variables() > 2 && ordering.isByDegree() &&
                       (std::same_as<K, PrimeField> || setting.engine);
  for (const PolyOver<K>& f : generators) {
    bezout *= static_cast<double>(std::max<Word>(f.degree(), 1));
    startsCheaply = startsCheaply && f.degree() <= kLowDegree;
    for (const auto& c : f.coefficients)
      pass += static_cast<double>(costs.term + costs.limbProduct * k.limbs(c) * k.limbs(c));
  }
  const Monomials leads = mapped(generators, [&](const auto& f) { return leadOf(f, ordering); });
  double passes = kPassesOverInput;
  if (const std::optional<Integer> count = countStandard(k.context(), leads)) {
    const double degree = std::min<double>(fmpz_get_d(*count), kSpaceDegreeLimit);
    passes = kPassesOverBasis + (ordering.isGraded() ? 0 : degree * degree);
  }
  const double least = costs.limbProduct == 0 ? kLeastSteps : 4 * kLeastSteps;
  const double steps = least + std::min(bezout * bezout, kMostBezoutSteps);
  return workOfSteps(costs, startsCheaply ? kStepsBeforeEngine : steps) + pass * passes;
}

// The lexicographic ordering in which each variable has a generator that is monic in it, and has
// only smaller variables besides. Nothing if there is none.
template <class C>
std::optional<Ordering> triangularOrdering(const std::vector<Terms<C>>& generators, std::size_t n) {
  std::vector<bool> isRanked(n);
  std::vector<Ordering::Key> rows;
  const auto rankNext = [&](const Terms<C>& f) {
    std::optional<std::size_t> next;
    for (std::size_t i = 0; i < f.exponents.size(); ++i) {
      if (f.exponents[i] != 0 && !isRanked[i % n] &&
          std::exchange(next, i % n).value_or(i % n) != i % n)
        return false;
    }
    if (!next || !f.isMonicIn(*next)) return false;
    isRanked[*next] = true;
    rows.emplace(rows.begin(), n)->at(*next) = 1;
    return true;
  };
  while (rows.size() < n) {
    if (std::ranges::none_of(generators, rankNext)) return std::nullopt;
  }
  return Ordering(n, rows);
}

// Takes out, one after the other, each generator that is monic in a variable that no other one has.
// Only the first `count` variables are tried, and those that went are returned.
template <class C>
std::vector<std::size_t> setAside(std::vector<Terms<C>>& generators, std::size_t count) {
  std::vector<std::size_t> gone;
  for (std::size_t v = 0; v < count;) {
    const auto hasIt = [v](const Terms<C>& f) { return f.degree(v) > 0; };
    const auto f = std::ranges::find_if(generators, hasIt);
    if (f == generators.end() || !f->isMonicIn(v) || std::any_of(f + 1, generators.end(), hasIt)) {
      ++v;
      continue;
    }
    generators.erase(f);
    gone.push_back(std::exchange(v, 0));
  }
  return gone;
}

// An ordering in which the generators are triangular, or else one that goes first by the variables
// that can be set aside, and then by degree.
template <class C>
std::optional<Ordering> suggestedOrdering(std::vector<Terms<C>> generators, std::size_t n) {
  if (hasCoprimeLeads(generators, Ordering::byDegree(n))) return std::nullopt;
  if (auto lex = triangularOrdering(generators, n)) return lex;
  std::optional<Ordering> ordering;
  for (auto gone = setAside(generators, n); !gone.empty(); gone.pop_back()) {
    Ordering::Key weights(n);
    weights[gone.back()] = 1;
    ordering = ordering.value_or(Ordering::byDegree(n)).after(weights);
  }
  return ordering;
}

// A first basis of nonzero generators, if there is a cheap one. Where one for a degree ordering is
// the goal anyway, another ordering helps only if it shows far fewer solutions than Bezout's
// number. `budget` receives the work that the user's ordering was given.
template <RowField K>
std::optional<FirstBasis<K>> cheapBasis(const Setting<K>& setting, const PolysOver<K>& generators,
                                        bool isDegreeTheGoal, double& budget) {
  const auto attempt = [&](const Ordering& ordering, double& work) -> std::optional<FirstBasis<K>> {
    work = setting.route == Route::kDense
               ? 0
               : std::min(firstBudget(setting, generators, ordering), 1e18);
    const bool isFree = !ordering.isByDegree() && hasCoprimeLeads(generators, ordering);
    if (!ordering.isGlobal() || (!isFree && work == 0)) return std::nullopt;
    auto basis = basisWithin(setting.k, ordering, generators,
                             isFree ? kNoBudget : static_cast<std::size_t>(work));
    return basis ? std::optional(FirstBasis<K>{ordering, std::move(*basis)}) : std::nullopt;
  };
  if (auto found = attempt(setting.ordering, budget)) return found;
  const std::optional<Ordering> other = suggestedOrdering(generators, setting.ordering.variables());
  if (!other || *other == setting.ordering) return std::nullopt;
  const std::optional<Integer> count = countStandard(
      setting.k.context(), mapped(generators, [&](const auto& f) { return leadOf(f, *other); }));
  double bezout = 1;
  for (const PolyOver<K>& f : generators) bezout *= static_cast<double>(f.degree());
  if (!count || (isDegreeTheGoal && (fmpz_cmp_si(*count, kSpaceDegreeLimit) > 0 ||
                                     threshold::kBezoutExcess * fmpz_get_d(*count) > bezout))) {
    return std::nullopt;
  }
  double work = 0;
  return attempt(*other, work);
}

template <RowField K>
FirstBasis<K> basisByDegree(const Setting<K>& setting, const PolysOver<K>& generators) {
  const auto& [k, own, route, engine] = setting;
  const std::size_t n = own.variables();
  FirstBasis<K> basis{own.isByDegree() ? own : Ordering::byDegree(n), {}};
  if (n == 2) {
    Attempt<K>{k, PlaneOrdering::of(basis.ordering)}.reducedBasis(generators,
                                                                  appendTo(basis.polys));
  } else if constexpr (std::same_as<K, PrimeField>) {
    basis.polys = basisModulo(k, basis.ordering, generators);
  } else {
    if constexpr (std::same_as<K, RationalField>) {
      if (auto found = tracedBasis(k, generators, basis.ordering))
        return {basis.ordering, std::move(*found)};
    }
    if (engine) k.context().report("first basis, by Singular's std");
    basis.polys = engine ? engine(k, generators, basis.ordering)
                         : basisWithin(k, basis.ordering, generators, kNoBudget).value();
  }
  return basis;
}

}  // namespace subresgb
