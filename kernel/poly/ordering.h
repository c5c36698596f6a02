// Monomial orderings. Each is a matrix of weights: monomials are compared by their weight under the
// first row, ties are broken by the second row, and so on.
#pragma once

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
  Ordering(std::size_t variables, std::span<const Key> matrix);
  // In both, variable 0 is the greatest. The second is Singular's dp if `isReverse`, and else Dp.
  static Ordering lex(std::size_t variables);
  static Ordering byDegree(std::size_t variables, bool isReverse = true);

  std::size_t variables() const { return variables_; }
  const std::vector<Row>& rows() const { return rows_; }
  bool operator==(const Ordering&) const = default;

  // The weights of m under all rows. Monomials compare as their keys do.
  Key key(Monomial m) const;
  bool less(Monomial a, Monomial b) const;
  // Whether each variable is greater than 1.
  bool isGlobal() const;
  // Whether it is byDegree with the variables in some order of rank, of that kind or of either.
  bool isByDegree(bool isReverse) const {
    return rearranged(ranking()) == byDegree(variables_, isReverse);
  }
  bool isByDegree() const { return isByDegree(true) || isByDegree(false); }
  // The variables, from the greatest to the least.
  std::vector<std::size_t> ranking() const;
  // The same ordering for polynomials that were rearranged in that way.
  Ordering rearranged(std::span<const std::size_t> variables) const;

 private:
  explicit Ordering(std::size_t variables) : variables_(variables) {}

  std::size_t variables_;
  std::vector<Row> rows_;
};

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
