// Products of polynomials: the coefficient k of a b is the sum of the a[i] b[j] with i + j = k.
// Sums of products in F_p[x] go by the schoolbook or by transforms, whichever costs less.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>

#include "kernel/word/word_field.h"

namespace subresgb {

// The two factors of a product of polynomials, as views of their coefficients.
template <class Elem>
struct Product {
  std::span<const Elem> a;
  std::span<const Elem> b;

  std::size_t length() const { return a.empty() || b.empty() ? 0 : a.size() + b.size() - 1; }
  std::size_t shorter() const { return std::min(a.size(), b.size()); }

  // Calls visit(i, j) for the coefficients a[i] and b[j] that meet in degree k.
  template <class Visit>
  void forTerms(std::size_t k, Visit visit) const {
    const std::size_t end = std::min(k + 1, a.size());
    for (std::size_t i = k < b.size() ? 0 : k + 1 - b.size(); i < end; ++i) visit(i, k - i);
  }
};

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

// Returns the coefficients [from, to) of a sum of products in F_p[x][y], as one long product
// in F_p[x]. Returns nothing if it is cheaper to compute each coefficient by itself.
std::optional<std::vector<WordPoly>> convolveWords(const WordField& field,
                                                   std::span<const Product<WordPoly>> products,
                                                   std::size_t from, std::size_t to);

}  // namespace subresgb
