// subresgb as a C++ library: exact bases, resultants, radicals, solutions and topology.
//
// A polynomial is a TermList: integer coefficients, each with its exponents. The terms may come in
// any order, and like terms are added. The characteristic is 0 for Q, or else a prime below 2^64.
// A Context sets the threads, and a monitor for progress and cancellation.
//
// Every answer is proved. Bad input throws an InputError, whose message names the cause.
#pragma once

#include "kernel/curve/sweep.h"
#include "kernel/poly/ordering.h"

namespace subresgb {

// From terms such as {3, {2, 0}}, which is 3 times the square of variable 0.
TermList polynomial(std::initializer_list<std::pair<slong, Exponents>> terms);

// The reduced Groebner basis for a global ordering, sorted by increasing leading monomial. The
// terms of an element decrease. Over F_p it is monic, and over Q primitive with a positive first
// coefficient. In three or more variables, an ideal with infinitely many solutions gets no more
// than Buchberger's algorithm.
std::vector<TermList> groebnerBasis(const std::vector<TermList>& generators,
                                    const Ordering& ordering, Word characteristic = 0,
                                    const Context& context = Context());

// The same for the radical. In three or more variables the solutions must be finitely many.
std::vector<TermList> radical(const std::vector<TermList>& generators, const Ordering& ordering,
                              Word characteristic = 0, const Context& context = Context());

// The determinant of Sylvester's matrix with respect to variable 0, and zero if a or b is.
TermList resultant(const TermList& a, const TermList& b, Word characteristic = 0,
                   const Context& context = Context());

// The distinct solutions over Q, which must be finitely many, as balls with that relative accuracy.
// The real ones come first, sorted by their coordinates, and have no imaginary part. With
// Wanted::kReal there are no others.
std::vector<Point<Complex>> solutions(const std::vector<TermList>& generators, slong bits,
                                      Wanted wanted = Wanted::kAll,
                                      const Context& context = Context());

// A graph with straight edges that is isotopic to the real curve f = 0. Here variable 0 is x, and
// variable 1 is y.
Graph topology(const TermList& f, const Context& context = Context());

}  // namespace subresgb
