// Reduced bases over Q for orderings by weight, from their images on dense rows.
#pragma once

#include <array>

#include "kernel/poly/corners.h"
#include "kernel/resultant/sparse_resultant.h"

namespace subresgb {

// For two curves that do not meet at infinity, under a degree ordering.
// The variables are y and x, and y breaks the ties. The curves have integer coefficients, positive
// degrees, and their terms in decreasing order.
class GradedBasis {
 public:
  GradedBasis(const Context& context, TermList f, TermList g);

  // In about nanoseconds; infinite past the limits.
  double cost() const;
  // Primitive, with positive leading coefficients, and sorted. Nothing if the curves meet at
  // infinity.
  std::optional<std::vector<TermList>> compute() const;

 private:
  std::size_t primesFor(std::size_t degree) const;
  std::optional<std::vector<Integer>> minors() const;

  const Context& context_;
  std::array<TermList, 2> curves_;
  std::array<std::size_t, 2> degrees_{};
  std::array<double, 2> bits_{};  // of their Euclidean lengths
};

// Whether at most so many solutions are left modulo one prime.
bool seemsSmall(const Context& context, std::span<const TermList> generators, std::size_t most);

// The reduced basis under any positive weights, in the same form, for an ideal with that finite
// number of solutions. `prove` gets guesses whose staircases have that many monomials, until it
// accepts one.
void guessBasis(const Context& context, std::span<const TermList> generators, Weights weights,
                std::size_t solutions, const std::function<bool(std::vector<TermList>)>& prove);

}  // namespace subresgb
