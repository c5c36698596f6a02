// Points for a field that has too few: irreducible polynomials.
#pragma once

#include "kernel/word/word_field.h"

namespace subresgb {

// That many different monic irreducibles of the given degree, for a prime below 2^24.
std::vector<WordPoly> irreducibles(const WordField& field, std::size_t degree, std::size_t count);

}  // namespace subresgb
