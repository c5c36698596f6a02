// Guesses polynomials over F_p(t_1, ..., t_r) from their images at points. The caller proves it.
//
// A polynomial with the coefficients c_i is the point (1 : c_0 : c_1 : ...) of projective space.
// One parameter after the other, that is interpolated and cleared of its denominator, so that it
// ends as a denominator with the leading coefficient 1, and the numerators.
#pragma once

#include "kernel/modular/images.h"

namespace subresgb {

class FunctionLift {
 public:
  // The input of the recipe is one dense array. Its first dimension holds the polynomials of all
  // lists, with these lengths, and the others belong to the parameters, with these extents.
  FunctionLift(const Recipe& recipe, std::vector<std::vector<std::size_t>> lengths,
               std::vector<std::size_t> extents)
      : recipe_(recipe),
        lengths_(std::move(lengths)),
        extents_(std::move(extents)),
        needed_(extents_.size()) {}

  // Returns the answer modulo the prime, with each polynomial as such an array. Behind the recipe's
  // shape come kShapeEntries numbers for each parameter and polynomial, the first being its stride.
  // Returns nothing if too many points were bad; a later call tries harder. Any thread may call it.
  std::optional<Image> guess(const WordPolys& d, WordPoly input) const;
  static constexpr std::size_t kShapeEntries = 3;

  // After a wrong guess: doubles the number of spare points that must confirm one.
  void distrust() { margin_ *= 2; }

 private:
  struct Fields {
    const WordPolys& prime;
    const FinitePolys& points;
  };

  std::optional<Image> atPoint(const Fields& fields, WordView input) const;
  std::optional<Image> lifted(const Fields& fields, std::size_t level, WordView input) const;

  const Recipe& recipe_;
  std::vector<std::vector<std::size_t>> lengths_;
  std::vector<std::size_t> extents_;
  std::size_t margin_ = 2;
  // These only save time: the points that each parameter needed last, and how many may fail.
  mutable std::vector<std::atomic<std::size_t>> needed_;
  mutable std::atomic<std::size_t> patience_ = 4;
  mutable std::atomic<Word> leastOrder_ = 1 << 14;
};

}  // namespace subresgb
