// A polynomial on an interval, in the Bernstein basis: balls whose midpoints and radii are doubles.
//
// By Descartes' rule, the sign changes of the coefficients exceed the number of roots inside the
// interval by an even number. Those of disjoint parts of it add up to no more.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

class Bernstein {
 public:
  Bernstein() = default;
  // On [0, 1], up to a positive factor, from the first coefficients in the powers of the variable.
  // `tail` bounds the sum of the absolute values of the others.
  Bernstein(const Context& context, std::size_t degree, const Balls& head, const Magnitude& tail);

  // Keeps the part right of sixteenths / 16, and returns the other.
  Bernstein splitOff(int sixteenths);

  // Of the values at the ends; 0 if the ball does not tell.
  int firstSign() const { return signAt(0); }
  int lastSign() const { return signAt(coefficients_.size() - 1); }

  struct Changes {
    int least = 0;
    int most = 0;
  };
  // Given the true signs at the ends.
  Changes changes(int first, int last) const;

 private:
  // The midpoint and the radius. Both go through the same convex combinations.
  using Pair [[gnu::vector_size(16)]] = double;

  int signAt(std::size_t i) const;
  void allowForRounding(std::size_t operations);

  std::vector<Pair> coefficients_;
};

}  // namespace subresgb
