// What can be done with a system that may have infinitely many solutions.
#pragma once

#include "kernel/system/finite_system.h"

namespace subresgb {

// The aim for a basis with that target.
inline Aim aimFor(const Target& target) {
  const bool isShape = !target.variables.empty() &&
                       target.variables.back() + 1 == target.order.variables() &&
                       target.suitsShape(kSpaceDegreeLimit);
  return isShape ? Aim::kShape : Aim::kFirstBasis;
}

// Delivers the reduced basis for a target in any dimension, where we have a method for that: always
// modulo a prime, and elsewhere if there are few enough solutions or the basis is at hand. The
// variables that the target drops must be the first. Fewer equations than unknowns have no
// solution, or infinitely many.
template <RowField K>
bool tryAnyBasis(const Setting<K>& setting, PolysOver<K> generators, const Target& target,
                 Scaling scaling, const Sink<K>& sink) {
  constexpr bool kIsPrime = std::same_as<K, PrimeField>;
  const std::size_t n = setting.ordering.variables();
  const std::size_t dropped = n - target.variables.size();
  const bool isDirect =
      kIsPrime && dropped == 0 && target.order.isGraded() && !target.order.isByDegree();
  std::optional<System<K>> system;
  if (generators.size() >= n && !isDirect) {
    try {
      system.emplace(setting, generators, aimFor(target));
    } catch (const OutOfScope&) {
      // The solutions are known to be too many.
    }
  }
  if (system && system->fitsMatrices() && dropped < n) {
    system->basis(target, scaling, sink);
    return true;
  }
  if (system && system->readyBasis(target, scaling, sink)) return true;
  if constexpr (kIsPrime) {
    const bool isKnown = system && system->first().ordering.isByDegree();
    for (PolyOver<K>& f : basisModulo(setting.k, target.order, generators, dropped,
                                      isKnown ? &system->first().polys : nullptr)) {
      sink(f);
    }
  }
  return kIsPrime;
}

// Generators of the solutions where a nonzero h is not 0, with their multiplicities. They must be
// finitely many. A further variable z with z h = 1 singles them out, and is then eliminated.
template <RowField K>
PolysOver<K> saturated(Setting<K> setting, PolysOver<K> generators, PolyOver<K> h) {
  const std::size_t n = setting.ordering.variables();
  std::vector<std::size_t> places = firstIndices(n + 1);
  std::rotate(places.begin(), places.end() - 1, places.end());
  generators.push_back(std::move(h));
  for (PolyOver<K>& f : generators) f = rearranged(std::move(f), places);
  PolyOver<K>& inverse = generators.back();
  for (std::size_t t = 0; t < inverse.size(); ++t) inverse.exponents[t * (n + 1)] = 1;
  inverse.push(setting.k.neg(setting.k.one()), Exponents(n + 1));
  setting.ordering = Ordering::byDegree(n + 1);
  if (n <= 2) setting.engine = nullptr;
  Target target(setting.ordering);
  std::erase(target.variables, 0);
  PolysOver<K> basis;
  System<K>(setting, std::move(generators)).basis(target, Scaling::kPrimitive, [&](PolyOver<K>& f) {
    basis.push_back(rearranged(std::move(f), target.variables));
  });
  return basis;
}

}  // namespace subresgb
