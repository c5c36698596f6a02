// Interpolation at the points 1, q, ..., q^(n-1) of F_p, by two products (Bostan and Schost).
#pragma once

#include <optional>

#include "kernel/word/cyclic.h"

namespace subresgb {

// The first n powers of the least q whose order exceeds n. Needs n < p - 1.
WordPoly geometricPoints(const WordField& field, std::size_t n);

class Interpolator {
 public:
  // For at least two points from geometricPoints.
  Interpolator(const WordField& field, WordView points);

  // The factors of Lagrange's formula, by which the caller multiplies the values.
  const WordPoly& weights() const { return weights_; }
  WordPoly interpolate(WordPoly weightedValues) const;

 private:
  const WordField& field_;
  Cyclic cyclic_;
  WordPoly weights_;
  WordPoly inverseChirp_;
  Cyclic::Image chirp_;
  Cyclic::Image vanishing_;
};

}  // namespace subresgb
