// Products of polynomials in y over F_p[x], with each coefficient transformed once.
#pragma once

#include <optional>

#include "kernel/word/convolution.h"
#include "kernel/word/word_field.h"

namespace subresgb {

// The coefficients [from, to) in y of the sum of the products, or nothing if it is cheaper to
// compute each of them by itself.
std::optional<std::vector<WordPoly>> convolveWords(const WordField& field,
                                                   std::span<const Product<WordPoly>> products,
                                                   std::size_t from, std::size_t to);

}  // namespace subresgb
