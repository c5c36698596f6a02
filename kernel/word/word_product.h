// Sums of products in F_p[x], by the schoolbook or by transforms, whichever costs less.
#pragma once

#include <limits>

#include "kernel/word/word_field.h"

namespace subresgb {

struct WordPair {
  WordView a;
  WordView b;
};

inline constexpr std::size_t kWhole = std::numeric_limits<std::size_t>::max();

// Each returns the coefficients [from, to) of the sum of the products, untrimmed. `to` is cut
// down to the length of the longest product.
WordPoly dot(const WordField& field, std::span<const WordPair> pairs, std::size_t from = 0,
             std::size_t to = kWhole);
WordPoly dotBySchoolbook(const WordField& field, std::span<const WordPair> pairs, std::size_t from,
                         std::size_t to);
WordPoly dotByTransform(const WordField& field, std::span<const WordPair> pairs, std::size_t from,
                        std::size_t to);

inline WordPoly multiply(const WordField& field, WordView a, WordView b, std::size_t from = 0,
                         std::size_t to = kWhole) {
  const WordPair pair{a, b};
  return dot(field, {&pair, 1}, from, to);
}

// Of `width` coefficients that each sum up to `terms` products, in the unit of thresholds.h.
std::size_t schoolbookCost(const WordField& field, std::size_t terms, std::size_t width);

}  // namespace subresgb
