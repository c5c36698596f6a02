// The parametrization, the points and the primes of a system with finitely many solutions.
//
// The system may be over a subfield K of the user's field L, where all is far cheaper. But L has
// more linear forms to separate the solutions, and may hold more of them.
#pragma once

#include "kernel/system/finite_system.h"

namespace subresgb {

template <RowField L, RowField K>
Parametrization<typename L::Row> embedded(const L& l, const K& k,
                                          const Parametrization<typename K::Row>& rur) {
  return withRows(rur, [&](const typename K::Row& row) { return embedded(l, k, row); });
}

// Where numbers grow, the derivative of m's squarefree part as d makes the numerators far smaller.
template <Field K, class Row>
void scaleByDerivative(const K& k, Parametrization<Row>& rur) {
  const Row part = k.squarefreePart(rur.m);
  rur.d.clear();
  for (Word e = 1; e < part.size(); ++e) rur.d.push_back(k.mul(k.constant(e), part[e]));
  for (Row& f : rur.numerators) {
    f = productOf(k, f, rur.d);
    divideRows(k, f, part);
  }
}

// Its t is linear if a short search finds such a form. It refuses a field that has no t at all.
template <Field L, RowField K, class Row = typename L::Row>
Parametrization<Row> parametrizationOver(const L& l, const System<K>& system) {
  const K& k = system.field();
  if (system.traced()) return embedded(l, k, *system.traced());
  const Target source(system.first().ordering);
  const std::size_t n = source.variables.size();
  if (system.degree() == 0) {
    return {{allVariables(n), linearForm(l, n, 0)}, {l.one()}, {l.one()}, std::vector<Row>(n)};
  }
  Quotient<K> algebra = system.algebraOver(k);
  std::optional<Parametrization<Row>> found;
  if (const auto own = parametrized(algebra, source)) found = embedded(l, k, *own);
  if constexpr (std::same_as<K, PrimeField>) {
    if (l.order() > k.order() && (!found || found->t.monomials != allVariables(n))) {
      Quotient<L> larger = system.algebraOver(l);
      found = parametrized(larger, source);
    }
  } else if constexpr (std::same_as<K, L>) {
    if (found && l.characteristic() == 0) scaleByDerivative(l, *found);
  }
  if (found) return std::move(*found);
  throw InputError(l.imperfection() != 0
                       ? "the solutions are inseparable, and no one element generates their field; "
                         "subresRadical and subresStd describe them"
                       : "no polynomial over this field takes a different value at each solution, "
                         "since the field is too small; use an extension of it, or subresPoints");
}

// The solutions with coordinates in L, in no particular order.
template <Field L, RowField K, class Scalar = typename L::Scalar>
std::vector<Point<Scalar>> pointsOver(const L& l, const System<K>& system) {
  const K& k = system.field();
  if (system.degree() == 0) return {};
  if constexpr (std::same_as<K, RationalField>) {
    return pointsOf(l, parametrizationOver(l, system));
  } else if constexpr (std::same_as<K, PrimeField>) {
    Quotient<K> algebra = system.algebraOver(k);
    if (auto shape = quickUnivariate(algebra, algebra.matrix(algebra.variables() - 1))) {
      return pointsOf(l, embedded(l, k, *shape));
    }
    if (l.order() == k.order()) {
      return mapped(pointsOf(algebra), [&](const Point<Word>& p) {
        return Point<Scalar>{l.scalars(embedded(l, k, k.rowOf(p.coordinates))), p.multiplicity};
      });
    }
  }
  Quotient<L> algebra = system.algebraOver(l);
  return pointsOf(algebra);
}

// Generators of each prime of a radical ideal. The primes belong to the factors of the minimal
// polynomial of an element t that generates the algebra.
template <Field K>
std::vector<PolysOver<K>> primesOfRadical(const System<K>& system) {
  const K& k = system.field();
  const auto rur = parametrizationOver(k, system);
  const auto factors = k.factors(rur.m);
  if (factors.size() == 1) return {system.generators()};
  Quotient<K> algebra = system.algebraOver(k);
  const Krylov<K> powers(k, Multiplier<K>(algebra, rur.t).matrix, algebra.one());
  return mapped(factors, [&](const auto& factor) {
    PolysOver<K> prime;
    system.deliver(fglm(algebra, Target(system.setting().ordering), {powers.at(k, factor)}),
                   Scaling::kMonic, appendTo(prime));
    return prime;
  });
}

}  // namespace subresgb
