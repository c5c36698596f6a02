// Monomial orderings. Each is a matrix of weights: monomials are compared by their weight under the
// first row, ties are broken by the second row, and so on.
#pragma once

#include <utility>

#include "kernel/poly/terms.h"

namespace subresgb {

class Ordering {
 public:
  using Key = std::vector<Degree>;
  struct Weight {
    std::size_t variable;
    Degree value;

    bool operator==(const Weight&) const = default;
  };
  // The entries that are not zero, by increasing variable.
  using Row = std::vector<Weight>;

  // The rows must tell all monomials apart.
  Ordering(std::size_t variables, std::span<const Key> matrix) : variables_(variables) {
    for (const Key& weights : matrix) {
      Row row;
      for (std::size_t v = 0; v < variables; ++v) {
        if (weights[v] != 0) row.push_back({v, weights[v]});
      }
      if (!row.empty()) rows_.push_back(std::move(row));
    }
  }
  // In both, variable 0 is the greatest. The second is Singular's dp if `isReverse`, and else Dp.
  static Ordering lex(std::size_t variables) {
    Ordering result(variables);
    for (std::size_t v = 0; v < variables; ++v) result.rows_.push_back({{v, 1}});
    return result;
  }
  static Ordering byDegree(std::size_t variables, bool isReverse = true) {
    Ordering result(variables);
    result.rows_.emplace_back();
    for (std::size_t v = 0; v < variables; ++v) {
      result.rows_.front().push_back({v, 1});
      result.rows_.push_back({isReverse ? Weight{variables - 1 - v, -1} : Weight{v, 1}});
    }
    return result;
  }

  std::size_t variables() const { return variables_; }
  const std::vector<Row>& rows() const { return rows_; }
  bool operator==(const Ordering&) const = default;

  // The weights of m under all rows. Monomials compare as their keys do.
  Key key(Monomial m) const {
    return mapped(rows_, [m](const Row& row) {
      Degree sum = 0;
      for (const auto& [v, weight] : row) sum += weight * static_cast<Degree>(m[v]);
      return sum;
    });
  }
  bool less(Monomial a, Monomial b) const {
    for (const Row& row : rows_) {
      __int128 gap = 0;
      for (const auto& [v, weight] : row)
        gap += __int128{weight} * static_cast<Degree>(b[v] - a[v]);
      if (gap != 0) return gap > 0;
    }
    return false;
  }
  // Whether each variable is greater than 1.
  bool isGlobal() const {
    const Exponents one(variables_);
    return std::ranges::all_of(firstIndices(variables_), [&](std::size_t v) {
      return less(one, purePower(variables_, v, 1));
    });
  }
  // Whether it is byDegree with the variables in some order of rank, of that kind or of either.
  bool isByDegree(bool isReverse) const {
    return rearranged(ranking()) == byDegree(variables_, isReverse);
  }
  bool isByDegree() const { return isByDegree(true) || isByDegree(false); }
  // Whether it goes first by a degree in which each variable has a positive weight.
  bool isGraded() const {
    return std::cmp_equal(
        std::ranges::count_if(rows_.front(), [](const Weight& w) { return w.value > 0; }),
        variables_);
  }
  // The ordering by these weights, which may be for more variables. This one breaks the ties.
  Ordering after(const Key& weights) const {
    Ordering result(weights.size(), {&weights, 1});
    result.rows_.insert(result.rows_.end(), rows_.begin(), rows_.end());
    return result;
  }
  // The variables, from the greatest to the least.
  std::vector<std::size_t> ranking() const {
    std::vector<std::size_t> all = firstIndices(variables_);
    const auto keys = mapped(all, [&](std::size_t v) { return key(purePower(variables_, v, 1)); });
    std::ranges::sort(all, [&](std::size_t u, std::size_t v) { return keys[v] < keys[u]; });
    return all;
  }
  // The same ordering for polynomials that were rearranged in that way.
  Ordering rearranged(std::span<const std::size_t> variables) const {
    const auto moved = [&](const Row& row) {
      Key weights(variables_);
      for (const auto& [v, weight] : row) weights[v] = weight;
      return mapped(variables, [&](std::size_t v) { return weights[v]; });
    };
    return {variables.size(), mapped(rows_, moved)};
  }

 private:
  explicit Ordering(std::size_t variables) : variables_(variables) {}

  std::size_t variables_;
  std::vector<Row> rows_;
};

// The greatest monomial of a nonzero f.
template <class C>
Exponents leadOf(const Terms<C>& f, const Ordering& ordering) {
  Monomial lead = f.monomial(0);
  for (std::size_t t = 1; t < f.size(); ++t) {
    if (ordering.less(lead, f.monomial(t))) lead = f.monomial(t);
  }
  return {lead.begin(), lead.end()};
}

// f with its terms in decreasing order.
template <class C>
Terms<C> sorted(Terms<C> f, const Ordering& ordering) {
  const auto isAbove = [&](std::size_t i, std::size_t j) {
    return ordering.less(f.monomial(j), f.monomial(i));
  };
  std::size_t run = 1;
  while (run < f.size() && isAbove(run - 1, run)) ++run;
  if (run >= f.size()) return f;
  std::vector<std::size_t> order = firstIndices(f.size());
  std::ranges::sort(order, isAbove);
  Terms<C> result{f.variables};
  for (const std::size_t k : order) result.push(std::move(f.coefficients[k]), f.monomial(k));
  return result;
}

template <class C>
std::vector<Terms<C>> sorted(std::vector<Terms<C>> polys, const Ordering& ordering) {
  for (Terms<C>& f : polys) f = sorted(std::move(f), ordering);
  return polys;
}

}  // namespace subresgb
