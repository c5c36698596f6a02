// The change of ordering, and elimination: Faugere, Gianni, Lazard and Mora's algorithm, and the
// short cut for an ideal in shape position.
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

// The algebra as k[t]/(minimal), where variable i is coordinates[i].
template <class Row>
struct Univariate {
  Row minimal;
  std::vector<Row> coordinates;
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
  std::map<Ordering::Key, Candidate> open{{target.order.key(Exponents(algebra.variables())),
                                           {Exponents(algebra.variables()), 0, 0, 0}}};
  Presentation<Row> basis;
  std::vector<Row> forms;
  while (!open.empty()) {
    auto [m, variable, factor, standardFactors] = std::move(open.extract(open.begin()).mapped());
    if (standardFactors < std::ranges::count_if(
                              m, [](Word e) { return e > 0; }))
      continue;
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

// The next function by the field's own faster way, if it has one. That may miss.
template <class K, class Row>
std::optional<Univariate<Row>> quickUnivariate(Quotient<K>& algebra,
                                               const std::vector<MatrixRow<Row>>& t) {
  if constexpr (requires { algebra.field().univariate(algebra, t); }) {
    return algebra.field().univariate(algebra, t);
  }
  return std::nullopt;
}

// The algebra as a quotient of k[t]. Nothing unless the element with the matrix t generates it.
template <class K, class Row>
std::optional<Univariate<Row>> univariate(Quotient<K>& algebra,
                                          const std::vector<MatrixRow<Row>>& t) {
  if (auto quick = quickUnivariate(algebra, t)) return quick;
  Echelon<K> span(algebra.field(), algebra.degree());
  Univariate<Row> result{Krylov<K>(algebra.field(), t, algebra.one(), span).minimal, {}};
  if (span.rank() < algebra.degree()) return std::nullopt;
  for (std::size_t v = 0; v < algebra.variables(); ++v) {
    result.coordinates.push_back(*span.insert(algebra.times(v, algebra.one())));
  }
  return result;
}

// The reduced basis for the target.
template <Field K, class Row = typename K::Row>
Presentation<Row> reordered(Quotient<K>& algebra, const Target& target) {
  if (target.suitsShape(algebra.degree())) {
    if (auto shape = quickUnivariate(algebra, algebra.matrix(target.variables.back()))) {
      shape->minimal.pop_back();
      for (auto& c : shape->minimal) c = algebra.field().neg(c);
      return shapeBasis(target, algebra.degree(), std::move(shape->minimal),
                        std::move(shape->coordinates));
    }
  }
  return fglm(algebra, target);
}

}  // namespace subresgb
