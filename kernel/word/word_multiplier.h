// A short polynomial that multiplies many others. Its shifted copies are laid out once, so that
// each product is a combination of them, written straight to its place.
#pragma once

#include "kernel/word/word_field.h"

namespace subresgb {

class WordMultiplier {
 public:
  // For a nonzero c.
  WordMultiplier(const WordField& field, WordView c);
  WordMultiplier(const WordMultiplier&) = delete;
  WordMultiplier& operator=(const WordMultiplier&) = delete;

  // The coefficients [from, to) of c f. `out` overlaps neither.
  void product(WordView f, std::size_t from, std::size_t to, Word* out) const;
  WordPoly product(WordView f) const;

 private:
  // Products come in windows of about this width, which skip the zeros in their corners.
  static constexpr std::size_t kWindow = 32;

  const WordField& field_;
  std::size_t valuation_;
  std::size_t length_;  // without the zeros at the low end
  WordPoly padded_;
  std::vector<const Word*, Recycled<const Word*>> rows_;
};

}  // namespace subresgb
