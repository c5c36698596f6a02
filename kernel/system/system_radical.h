// The radical of a system with finitely many solutions.
//
// Matrices cost the cube of the degree. So repeated factors of single polynomials are dropped
// first, for as long as that lowers the degree.
#pragma once

#include "kernel/domain/multivariate.h"
#include "kernel/system/finite_system.h"

namespace subresgb {

// Divides a nonzero f by repeated factors. It always finds those that are variables. It finds the
// others up to the degree that matrices could take, and in several variables only over the prime
// field. True if f is then known to have none, over any extension of the field either.
template <RowField K>
bool dropRepeatedFactors(const K& k, PolyOver<K>& f) {
  k.context().poll();
  const std::size_t n = f.variables;
  Exponents common = leadOf(f);
  for (std::size_t i = 0; i < f.exponents.size(); ++i)
    common[i % n] = std::min(common[i % n], f.exponents[i]);
  for (std::size_t i = 0; i < f.exponents.size(); ++i) f.exponents[i] -= common[i % n];

  const std::size_t v = (std::ranges::max_element(f.exponents) - f.exponents.begin()) % n;
  bool isSeparable = f.degree(v) <= 1;
  if (!isSeparable && f.degree(v) <= kSpaceDegreeLimit) {
    if (const std::optional<TermList> integral = k.lifted(f)) {
      const Multivariate ring(k.characteristic(), n);
      Multivariate::Poly part = ring.constant(1);
      for (const auto& g : ring.factors(ring.fromTerms(*integral), false))
        part = ring.mul(part, g.base);
      f = overField(k, ring.terms(part));
      isSeparable = true;
    } else if (f.hasOnly(v)) {
      std::vector<typename K::Scalar> row(f.degree() + 1);
      for (std::size_t t = 0; t < f.size(); ++t) row[f.monomial(t)[v]] = f.coefficients[t];
      row = k.scalars(k.squarefreePart(k.rowOf(std::move(row))));
      f.resize(0);
      for (Word e = 0; e < row.size(); ++e) {
        if (!k.isZero(row[e])) f.push(row[e], purePower(n, v, e));
      }
      isSeparable = k.imperfection() == 0;
    }
  }
  for (std::size_t i = 0; i < f.exponents.size(); ++i)
    f.exponents[i] += std::min<Word>(common[i % n], 1);
  return isSeparable;
}

// Generators of an ideal between that of a system and its radical.
template <RowField K>
struct Simpler {
  explicit Simpler(const System<K>& system) {
    std::vector<bool> hasSeparable(system.setting().ordering.variables());
    const auto add = [&](PolyOver<K> f, bool isNeeded) {
      const Word degree = f.degree();
      const bool isSeparable = dropRepeatedFactors(system.field(), f);
      for (std::size_t v = 0; v < f.variables && isSeparable; ++v) {
        if (f.hasOnly(v)) hasSeparable[v] = true;
      }
      differs = differs || f.degree() < degree;
      if (isNeeded || f.degree() < degree) generators.push_back(std::move(f));
    };
    for (const PolyOver<K>& f : system.generators()) add(f, true);
    for (const PolyOver<K>& f : system.first().polys) {
      if (static_cast<Degree>(f.size()) * threshold::kSparseElement <= system.degree())
        add(f, false);
    }
    isRadical = std::ranges::count(hasSeparable, false) == 0;
  }

  PolysOver<K> generators;
  bool differs = false;
  // By Seidenberg's lemma, if it has a separable polynomial in each variable alone.
  bool isRadical;
};

// Delivers the reduced basis of the radical for the user's ordering, monic and sorted.
template <RowField K>
void radicalOf(const Setting<K>& setting, PolysOver<K> generators, const Sink<K>& sink) {
  const K& k = setting.k;
  const Target target(setting.ordering);
  const bool simplifies = setting.route != Route::kDense;
  for (PolyOver<K>& f : generators) {
    if (simplifies && !f.empty()) dropRepeatedFactors(k, f);
  }
  System<K> system(setting, std::move(generators));
  while (system.degree() > threshold::kMatrixRadicalDegree && simplifies) {
    const auto isForm = [](const PolyOver<K>& f) { return leadingForm(f).size() == f.size(); };
    if (std::ranges::all_of(system.first().polys, isForm)) {
      // The one solution of forms is the origin.
      const auto variable = [&](Exponents& m) { return PolyOver<K>{m.size(), {k.one()}, m}; };
      return System<K>(setting, mapped(allVariables(target.variables.size()), variable))
          .basis(target, Scaling::kMonic, sink);
    }
    Simpler<K> simpler(system);
    if (simpler.differs) {
      System<K> next(setting, std::move(simpler.generators));
      if (!simpler.isRadical && next.degree() >= system.degree()) break;
      system = std::move(next);
    }
    if (simpler.isRadical) return system.basis(target, Scaling::kMonic, sink);
    if (!simpler.differs) break;
  }
  if (system.degree() == 0) return system.basis(target, Scaling::kMonic, sink);

  Quotient<K> algebra = system.algebraOver(k);
  std::optional radical = radicalOf(algebra, Target(system.first().ordering));
  if (!radical) {
    if (system.readyBasis(target, Scaling::kMonic, sink)) return;
    radical = reordered(algebra, target);
  } else if (system.first().ordering != setting.ordering) {
    Quotient<K> reduced(k, std::move(*radical));
    reduced.generators = algebra.generators;
    radical = reordered(reduced, target);
  }
  system.deliver(std::move(*radical), Scaling::kMonic, sink);
}

}  // namespace subresgb
