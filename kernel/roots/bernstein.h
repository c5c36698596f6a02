// A polynomial on an interval, in the Bernstein basis: balls whose midpoints and radii are doubles.
//
// By Descartes' rule, the sign changes of the coefficients exceed the number of roots inside the
// interval by an even number. Those of disjoint parts of it add up to no more.
#pragma once

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

inline constexpr slong kDoubleBits = 56;

// The Taylor coefficients of f on a segment of the positive axis:
// f(low + (high - low) u) = head(u) + a rest whose coefficients sum to at most `tail`.
struct Expansion {
  Balls head;
  Magnitude tail;
  Magnitude size;   // of the greatest coefficient, from below
  Magnitude error;  // the greatest radius

  // The tail is below 2^-bits times the greatest coefficient, or below the greatest radius.
  Expansion(const Context& context, Balls f, const Float& low, const Float& high, slong precision,
            slong bits = kDoubleBits);

  // Whether the greatest radius is below 2^-bits times the greatest coefficient.
  bool isAccurate(slong bits) const {
    return mag_cmp(resultOf<Magnitude>(mag_mul_2exp_si, error, bits), size) < 0;
  }
};

// An expansion with bits to spare. On a part of its segment it stands in for f, and is much shorter
// and free of most of f's cancellation.
class LocalPolynomial {
 public:
  // For the expansion on that segment.
  LocalPolynomial(const Expansion& e, Float low, const Float& high);

  Expansion expansion(const Context& context, const Float& low, const Float& high) const;

 private:
  Float origin_;
  Balls taylor_;  // in x - origin
  Magnitude tail_;
  slong precision_;
};

class Bernstein {
 public:
  Bernstein() = default;
  // The form with these coefficients, up to a positive factor. `tail` widens the first.
  explicit Bernstein(const Balls& coefficients, const Magnitude& tail = {});
  // The form on [0, 1], up to a positive factor, from the first coefficients in the usual basis.
  // `tail` bounds the sum of the absolute values of the others.
  Bernstein(const Context& context, std::size_t degree, const Balls& head, const Magnitude& tail);

  // Keeps the part right of sixteenths / 16, and returns the other.
  Bernstein splitOff(int sixteenths);

  // The signs of the values at the ends, or 0 if the ball contains zero.
  int firstSign() const { return signAt(0); }
  int lastSign() const { return signAt(coefficients_.size() - 1); }

  struct Changes {
    int least = 0;
    int most = 0;
  };
  // Bounds the number of sign changes, given the true signs at the ends.
  Changes changes(int first, int last) const;

 private:
  // The midpoint and the radius. Both go through the same convex combinations.
  using Pair [[gnu::vector_size(16)]] = double;

  int signAt(std::size_t i) const {
    const Pair c = coefficients_[i];
    return static_cast<int>(c[0] > c[1]) - static_cast<int>(-c[0] > c[1]);
  }
  void allowForRounding(std::size_t operations);

  std::vector<Pair> coefficients_;
};

}  // namespace subresgb
