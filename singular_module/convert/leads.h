// The two variables of a plane, and what the leading monomials of a basis there tell.
#pragma once

#include "singular_module/convert/frame.h"

namespace subresgb {

struct Plane {
  // Singular's indices, or 0 for a variable that does not occur.
  int x = 0;
  int y = 0;
  // Whether the ring orders their monomials lexicographically, with x < y.
  bool isLex = true;
  // Whether they are greater than 1.
  bool isGlobal = true;

  std::vector<int> variables() const { return {y, x}; }
};

// The greatest monomial of a nonzero f in the lexicographic ordering, whatever the ring's is.
Corner lexLead(const Plane& plane, poly f);

// The minimal ones among those of the nonzero polynomials.
std::vector<Corner> lexCorners(const Plane& plane, Polys basis);

// A lex basis as an ideal, with the flag isSB if it is a basis for the ring's own ordering too.
Object lexBasisObject(const Plane& plane, OwnedPolys basis);

// Leaves out what std leaves to a qring's own ideal.
void dropQuotientLeads(OwnedPolys& basis);

}  // namespace subresgb
