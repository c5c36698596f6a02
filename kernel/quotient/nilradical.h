// The radical of an ideal, from the nilpotent elements of its algebra.
#pragma once

#include "kernel/quotient/fglm.h"

namespace subresgb {

// Generators of the nilradical. By Seidenberg's lemma these are the squarefree parts of the
// variables' minimal polynomials, provided that those are separable.
template <class K, class Row = typename K::Row>
std::vector<Row> nilpotents(Quotient<K>& algebra) {
  const K& k = algebra.field();
  std::vector<Row> found;
  for (std::size_t v = algebra.variables(); v-- > 0;) {
    const auto t = algebra.matrix(v);
    if (const auto shape = quickUnivariate(algebra, t)) {
      if (k.squarefreePart(shape->minimal).size() == shape->minimal.size()) break;
    }
    const Krylov<K> krylov(k, t, algebra.one());
    const Row part = k.squarefreePart(krylov.minimal);
    if (part.size() < krylov.minimal.size()) found.push_back(krylov.at(k, part));
    if (krylov.powers.size() == algebra.degree()) break;
  }
  return found;
}

// The elements whose p-th power is zero.
template <class K, class Row = typename K::Row>
std::vector<Row> frobeniusKernel(Quotient<K>& algebra, Word p) {
  const K& k = algebra.field();
  std::vector<Row> rows{algebra.one()};
  for (std::size_t i = 1; i < algebra.degree(); ++i) {
    const auto& [variable, factor] = algebra.border()->origin(i);
    Row power = rows[factor];
    for (Word e = 0; e < p; ++e) power = algebra.times(*variable, power);
    rows.push_back(std::move(power));
  }
  rows = k.rootsOf(rows);
  Echelon<K> span(k, rows.front().size());
  std::vector<std::size_t> kept;
  std::vector<Row> kernel;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    k.context().report("inseparable part", i, rows.size());
    if (const std::optional<Row> relation = span.insert(rows[i])) {
      Row& a = kernel.emplace_back(k.unit(rows.size(), i));
      for (std::size_t j = 0; j < kept.size(); ++j) a[kept[j]] = k.neg((*relation)[j]);
    } else {
      kept.push_back(i);
    }
  }
  return kernel;
}

// The basis of the radical for a target with all variables. Nothing if the ideal is its own
// radical.
template <class K, class Row = typename K::Row>
std::optional<Presentation<Row>> radicalOf(Quotient<K>& algebra, const Target& target) {
  if constexpr (requires { algebra.field().rootsOf({}); }) {
    if (const Word p = algebra.field().imperfection(); p != 0 && p <= algebra.degree()) {
      const std::vector<Row> kernel = frobeniusKernel(algebra, p);
      if (kernel.empty()) return std::nullopt;
      const Presentation<Row> basis = fglm(algebra, target, kernel);
      Quotient<K> smaller(algebra.field(), basis);
      return radicalOf(smaller, target).value_or(basis);
    }
  }
  const std::vector<Row> found = nilpotents(algebra);
  if (found.empty()) return std::nullopt;
  return fglm(algebra, target, found);
}

}  // namespace subresgb
