// Subresultants over k[x], for a finite ring k, by evaluation and interpolation.
#pragma once

#include "kernel/domain/finite_polys.h"
#include "kernel/domain/word_polys.h"

namespace subresgb {

// Returns S_0, ..., S_(count-1), given a bound on their degrees in x. A field with too few points
// is evaluated modulo irreducible polynomials. Requires deg a >= deg b >= count.
YPolys<WordPolys> subresultantsByEvaluation(const WordPolys& d, const YPoly<WordPolys>& a,
                                            const YPoly<WordPolys>& b, Degree count, Degree bound);
YPolys<FinitePolys> subresultantsByEvaluation(const FinitePolys& d, const YPoly<FinitePolys>& a,
                                              const YPoly<FinitePolys>& b, Degree count,
                                              Degree bound);

// Returns the same from their values at `length` points of F_p, for 2 <= length < p - 2. Entry i of
// a coefficient of a or b belongs to x^exponents[i]. The exponents must increase.
YPolys<WordPolys> subresultantsAtPoints(const WordField& field, const YPoly<WordPolys>& a,
                                        const YPoly<WordPolys>& b, Degree count, std::size_t length,
                                        WordView exponents);

}  // namespace subresgb
