// Newton's method for a simple common zero of two polynomials in two variables, with its proof.
//
// Distances are measured in units s_0 and s_1, which bound the coordinates of the point z. Let Y be
// the inverse of the Jacobian at z. Within the distance r of z, the derivative of w - Y f(w) has a
// norm of at most L r, where L comes from the absolute values of the terms of f at s. If Newton's
// step has the length e and 8 L e < 1, that map contracts within the distance 1 / (2 L). So there
// is exactly one zero there, it is simple, and it lies within 2 L e^2 of where the step ends.
#pragma once

#include <optional>

#include "kernel/poly/terms.h"
#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// A point of the plane, or a number for each of two polynomials.
using ComplexPair = std::array<Complex, 2>;

class CurvePair {
 public:
  CurvePair(const Context& context, const std::array<TermList, 2>& curves);

  const Context& context() const { return context_; }
  Word degree() const { return degree_; }

  // For each polynomial its value, and if asked for its two derivatives, to half the precision.
  std::array<std::array<Complex, 3>, 2> jet(const ComplexPair& z, slong precision,
                                            bool hasSlopes = true) const;
  // For each polynomial, a bound on the sum of the absolute values of its terms there.
  std::array<Magnitude, 2> majorants(const std::array<Magnitude, 2>& point) const;

 private:
  const Context& context_;
  std::array<std::vector<Balls>, 2> rows_;  // by the exponent of variable 1, and then of variable 0
  std::array<std::size_t, 2> extents_{};
  Word degree_ = 1;
};

// If its guess is real, so is the zero, since its conjugate is a zero in the same region.
class SimpleZero {
 public:
  // The zero to which a few steps from the guess lead, if they prove one. No unit is less than the
  // given one, which must be positive for a coordinate that may be zero. The steps start at that
  // precision.
  static std::optional<SimpleZero> near(const CurvePair& curves, ComplexPair guess, slong precision,
                                        const std::array<Magnitude, 2>& leastUnits = {});

  const ComplexPair& box() const { return box_; }
  // Contains the box, and no other zero.
  const ComplexPair& region() const { return region_; }

  // Shrinks the box to a radius of 2^-bits units.
  void refine(slong bits);

 private:
  SimpleZero(const CurvePair& curves, ComplexPair guess, std::array<Magnitude, 2> leastUnits)
      : curves_(&curves), box_(std::move(guess)), units_(std::move(leastUnits)) {}

  void growUnits(const ComplexPair& z);
  bool step(slong precision);

  const CurvePair* curves_;
  ComplexPair box_;
  ComplexPair region_;
  std::array<Magnitude, 2> units_;
  std::array<Magnitude, 2> majorants_;
  slong accuracy_ = 0;  // the radius is at most 2^-accuracy units, once there is a proof
  slong loss_ = 0;      // about log2 L
};

}  // namespace subresgb
