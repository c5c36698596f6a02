// Greatest common divisors, inverses, linear recurrences and irreducibles in F_p[x].
#pragma once

#include "kernel/word/word_field.h"

namespace subresgb {

// Returns the monic gcd, or zero. If that is 1 and deg b < deg a, `inverse` receives 1/b mod a.
WordPoly wordGcd(const WordField& field, WordPoly a, WordPoly b, WordPoly* inverse = nullptr);

// Returns the least monic recurrence of a sequence that has one of at most half its length.
WordPoly recurrenceOf(const WordField& field, WordView sequence);

// Replaces a monic f of degree above 1 by the next irreducible of that degree, counting upwards in
// the number whose digits are the lower coefficients.
void nextIrreducible(const WordField& field, WordPoly& f);

}  // namespace subresgb
