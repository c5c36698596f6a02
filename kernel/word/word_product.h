// Sums of products in F_p[x], by the schoolbook or by transforms, whichever costs less.
#pragma once

#include <limits>
#include <optional>

#include "kernel/word/convolution.h"
#include "kernel/word/word_field.h"

namespace subresgb {

using WordPair = Product<Word>;

inline constexpr std::size_t kWhole = std::numeric_limits<std::size_t>::max();

// Returns the coefficients [from, to) of the sum of the products, untrimmed. `to` is cut
// down to the length of the longest product.
WordPoly dot(const WordField& field, std::span<const WordPair> pairs, std::size_t from = 0,
             std::size_t to = kWhole);

inline WordPoly multiply(const WordField& field, WordView a, WordView b, std::size_t from = 0,
                         std::size_t to = kWhole) {
  const WordPair pair{a, b};
  return dot(field, {&pair, 1}, from, to);
}

// The cost of `width` coefficients that each sum `terms` products, in the unit of thresholds.h.
std::size_t schoolbookCost(const WordField& field, std::size_t terms, std::size_t width);

// Returns the coefficients [from, to) of a sum of products in F_p[x][y], with each operand
// transformed once. Returns nothing if it is cheaper to compute each coefficient by itself.
std::optional<std::vector<WordPoly>> convolveWords(const WordField& field,
                                                   std::span<const Product<WordPoly>> products,
                                                   std::size_t from, std::size_t to);

}  // namespace subresgb
