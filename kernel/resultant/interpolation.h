// Interpolation at the points 1, q, ..., q^(n-1) of F_p, by two products (Bostan and Schost).
#pragma once

#include "kernel/word/cyclic.h"

namespace subresgb {

class Interpolator {
 public:
  // Takes the least q whose order exceeds n. Requires 2 <= n < p - 1.
  Interpolator(const WordField& field, std::size_t n);

  // The powers 1, q, ..., q^n. The last is no point of the interpolation.
  const WordPoly& points() const { return points_; }
  // The factors of Lagrange's formula.
  const WordPoly& weights() const { return weights_; }
  // Returns the polynomial with these values. The caller may multiply scales into the weights.
  WordPoly interpolate(WordView values, WordView weights) const;

 private:
  const WordField& field_;
  Cyclic cyclic_;
  WordPoly points_;
  WordPoly weights_;
  WordPoly inverseChirp_;
  Cyclic::Image chirp_;
  Cyclic::Image vanishing_;
};

}  // namespace subresgb
