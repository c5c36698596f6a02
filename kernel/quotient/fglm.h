// New bases from a finite algebra: for another ordering, for fewer variables, and of the radical.
//
// Faugere, Gianni, Lazard and Mora's algorithm takes the monomials in increasing order. One whose
// normal form depends on the earlier ones is a corner, and the dependence is its tail.
#pragma once

#include "kernel/poly/ordering.h"
#include "kernel/quotient/echelon.h"

namespace subresgb {

// The basis that is wanted: of the ideal's part in some of the variables, the greatest first.
struct Target {
  explicit Target(const Ordering& order) : Target(order, order.ranking()) {}
  Target(Ordering order, std::vector<std::size_t> variables)
      : order(std::move(order)), variables(std::move(variables)) {}

  Ordering order;
  std::vector<std::size_t> variables;

  // Whether it has the corners x_i and t^degree, should the last variable t generate the algebra.
  bool suitsShape(std::size_t degree) const {
    const std::size_t n = order.variables();
    return variables.size() == 1 || order.key(purePower(n, variables.end()[-2], 1)) >
                                        order.key(purePower(n, variables.back(), degree));
  }
};

// The basis for a target that suits the shape, from the tails of t^degree and of all variables.
template <class Row>
Presentation<Row> shapeBasis(const Target& target, std::size_t degree, Row power,
                             std::vector<Row> coordinates) {
  const std::size_t n = coordinates.size();
  const std::size_t t = target.variables.back();
  Presentation<Row> basis{{}, {purePower(n, t, degree)}, {std::move(power)}};
  for (std::size_t e = 0; e < degree; ++e) basis.standard.push_back(purePower(n, t, e));
  for (auto v = target.variables.rbegin() + 1; v != target.variables.rend(); ++v) {
    basis.corners.push_back(purePower(n, *v, 1));
    basis.tails.push_back(std::move(coordinates[*v]));
  }
  return basis;
}

// The basis for the target, of the ideal enlarged by the elements `added`. That must not be the
// unit ideal. The standard monomials and the corners come in increasing order.
template <class K, class Row = typename K::Row>
Presentation<Row> fglm(Quotient<K>& algebra, const Target& target,
                       const std::vector<Row>& added = {}) {
  Echelon<K> span(algebra.field(), algebra.degree());
  const std::size_t ignored = spanIdeal(algebra, added, span).size();
  struct Candidate {
    Exponents monomial;
    std::size_t variable;
    std::size_t factor;
    std::ptrdiff_t standardFactors;
  };
  const Exponents one(algebra.variables());
  std::map<Ordering::Key, Candidate> open{{target.order.key(one), {one, 0, 0, 0}}};
  Presentation<Row> basis;
  std::vector<Row> forms;
  while (!open.empty()) {
    auto [m, variable, factor, standardFactors] = std::move(open.extract(open.begin()).mapped());
    if (standardFactors < std::ssize(m) - std::ranges::count(m, Word{0})) continue;
    algebra.field().context().report("change of ordering", span.rank(), algebra.degree());
    Row form = forms.empty() ? algebra.one() : algebra.times(variable, forms[factor]);
    if (const std::optional<Row> tail = span.insert(form)) {
      basis.corners.push_back(std::move(m));
      basis.tails.emplace_back(tail->begin() + ignored, tail->end());
      continue;
    }
    for (const std::size_t v : target.variables) {
      ++m[v];
      ++open.try_emplace(target.order.key(m), Candidate{m, v, forms.size(), 0})
            .first->second.standardFactors;
      --m[v];
    }
    basis.standard.push_back(std::move(m));
    forms.push_back(std::move(form));
  }
  for (Row& tail : basis.tails) tail.resize(forms.size());
  return basis;
}

// The parametrization with d = 1, by the field's own fast way, if the element with the matrix t
// generates the algebra. That element is not filled in. Nothing if it does not generate, if the
// field has no such way, or if that misses.
template <class K, class Row>
std::optional<Parametrization<Row>> quickUnivariate(Quotient<K>& algebra,
                                                    const std::vector<MatrixRow<Row>>& t) {
  if constexpr (requires { algebra.field().univariate(algebra, t); }) {
    return algebra.field().univariate(algebra, t);
  }
  return std::nullopt;
}

// The reduced basis for the target.
template <Field K, class Row = typename K::Row>
Presentation<Row> reordered(Quotient<K>& algebra, const Target& target) {
  if (!target.suitsShape(algebra.degree())) return fglm(algebra, target);
  auto shape = quickUnivariate(algebra, algebra.matrix(target.variables.back()));
  if (!shape) return fglm(algebra, target);
  Row& tail = shape->m;
  tail.pop_back();
  for (auto& c : tail) c = algebra.field().neg(c);
  return shapeBasis(target, algebra.degree(), std::move(tail), std::move(shape->numerators));
}

// Generators of the nilradical. By Seidenberg's lemma these are the squarefree parts of the
// variables' minimal polynomials, provided that those are separable.
template <class K, class Row = typename K::Row>
std::vector<Row> nilpotents(Quotient<K>& algebra) {
  const K& k = algebra.field();
  std::vector<Row> found;
  for (std::size_t v = algebra.variables(); v-- > 0;) {
    const auto t = algebra.matrix(v);
    if (const auto shape = quickUnivariate(algebra, t)) {
      if (k.squarefreePart(shape->m).size() == shape->m.size()) break;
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
