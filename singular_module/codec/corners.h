// The leading monomials of a basis, and what they tell.
#pragma once

#include "kernel/ordering/staircase.h"
#include "singular_module/codec/terms.h"

namespace subresgb {

// The greatest monomial of a nonzero f in the lexicographic ordering, whatever the ring's is.
Corner lexLead(const Plane& plane, poly f);

// The monomials that no other divides, by increasing degree in y.
std::vector<Corner> minimalCorners(std::vector<Corner> corners);
std::vector<Corner> lexCorners(const Plane& plane, Polys basis);

// The number of monomials under minimal corners, once their common factor is taken out.
std::size_t colength(const std::vector<Corner>& corners);

// Whether a lexicographic basis is a standard basis for the ring's own ordering too.
bool isStandard(const Plane& plane, Polys basis);

// Leaves out zeros, and what std leaves to a qring's own ideal.
void dropQuotientLeads(std::vector<OwnedPoly>& basis);

}  // namespace subresgb
