// Reduced bases over Q for orderings by weight, from their images on dense rows.
#pragma once

#include "kernel/poly/corners.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {

// The reduced basis of two curves that do not meet at infinity, under a degree ordering.
// The variables are y and x, and y breaks the ties. The curves must have integer coefficients,
// positive degrees, and their terms in decreasing order.
class GradedBasis {
 public:
  GradedBasis(const Context& context, TermList f, TermList g);

  // The expected time in about nanoseconds, or infinity beyond the limits.
  double cost() const;
  // Returns the sorted basis, with primitive elements and positive leading coefficients, or nothing
  // if the curves meet at infinity.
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

// Guesses the reduced basis under any positive weights, in the same form, until `prove` accepts it.
// The ideal must have that finite number of solutions, and each guess has a staircase of that size.
void guessBasis(const Context& context, std::span<const TermList> generators, Weights weights,
                std::size_t solutions, const std::function<bool(std::vector<TermList>)>& prove);

}  // namespace subresgb
