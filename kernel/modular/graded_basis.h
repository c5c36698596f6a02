// The reduced basis of two curves that do not meet at infinity, under a degree ordering, over Q, a
// number field or Q(t). It comes from as many images as a bound asks for, and needs no check.
#pragma once

#include <optional>

#include "kernel/lifting/places.h"
#include "kernel/poly/corners.h"

namespace subresgb {

class GradedBasis {
 public:
  // The variables are y and x, and y breaks the ties. The terms decrease, and their coefficients
  // lie in Z[t].
  using Curve = Terms<IntegerPoly>;

  // The curves must have positive degrees. t is a root of the monic and irreducible `minpoly`,
  // which many primes must split into linear factors. If that is zero, t is a parameter.
  GradedBasis(const Context& context, IntegerPoly minpoly, std::vector<Curve> curves);

  // The expected time in about nanoseconds, or infinity beyond the limits.
  double cost() const;
  // Returns the sorted basis, or nothing if the curves seem to meet at infinity. Its elements are
  // primitive and start with a positive number. In a number field that one is an integer.
  std::optional<std::vector<Curve>> compute() const;

 private:
  // A prime, some values of t, and for each value the minors D_0, D_1, ...
  struct Site {
    Word prime;
    WordPoly points{};
    std::vector<WordPoly> minors{};
  };

  bool hasParameter() const { return minpoly_->length == 0; }
  std::size_t topDegree() const { return degrees_[0] + degrees_[1] - 1; }
  double sumOverRows(std::size_t degree, const std::array<double, 2>& each) const;
  std::size_t primesFor(std::size_t degree) const;
  std::size_t pointCount() const;
  std::optional<std::vector<Site>> goodSites() const;
  std::vector<WordPoly> imageAt(const Site& site, std::span<const Corner> leads,
                                std::size_t fromDegree) const;
  Curve primitiveElement(IntegerPoly coordinates, Corner lead) const;

  const Context& context_;
  IntegerPoly minpoly_;
  std::vector<Curve> curves_;
  std::array<std::size_t, 2> degrees_{};
  std::array<double, 2> bits_{};   // that a row adds to a minor
  std::array<double, 2> spans_{};  // the degrees in t
  // A term that is j degrees below the top has a degree in t of at most topSpans_ + j slope_.
  std::array<double, 2> topSpans_{};
  double slope_ = 0;
};

}  // namespace subresgb
