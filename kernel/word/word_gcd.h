// Greatest common divisors and inverses in F_p[x].
#pragma once

#include "kernel/word/word_field.h"

namespace subresgb {

// Monic, or zero. If `inverse` is given, deg b < deg a, and the gcd is 1, it receives 1/b mod a.
WordPoly wordGcd(const WordField& field, WordPoly a, WordPoly b, WordPoly* inverse = nullptr);

}  // namespace subresgb
