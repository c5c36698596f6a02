// The reduced basis over Q, under a degree ordering, of two curves that do not meet at infinity.
#pragma once

#include <array>

#include "kernel/resultant/term_lists.h"

namespace subresgb {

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

}  // namespace subresgb
