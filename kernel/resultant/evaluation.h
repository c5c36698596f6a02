// Subresultants over F_p[x] by evaluation and interpolation.
#pragma once

#include "kernel/domain/word_polys.h"

namespace subresgb {

// S_0, ..., S_(count-1), for deg a >= deg b >= count and degrees in x up to bound. A field with too
// few points is evaluated modulo irreducible polynomials.
YPolys<WordPolys> subresultantsByEvaluation(const WordPolys& d, const YPoly<WordPolys>& a,
                                            const YPoly<WordPolys>& b, Degree count, Degree bound);

}  // namespace subresgb
