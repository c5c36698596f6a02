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
inline Corner lexLead(const Plane& plane, poly f) {
  const auto exponent = [&f](int v) -> Word { return v == 0 ? 0 : p_GetExp(f, v, currRing); };
  Corner lead{};
  do {
    lead = std::max(lead, Corner{exponent(plane.y), exponent(plane.x)});
  } while (!plane.isLex && (f = pNext(f)) != nullptr);
  return lead;
}

// The minimal ones among those of the nonzero polynomials.
inline std::vector<Corner> lexCorners(const Plane& plane, Polys basis) {
  std::vector<Corner> leads;
  for (poly f : basis) {
    if (f != nullptr) leads.push_back(lexLead(plane, f));
  }
  return minimalCorners(std::move(leads));
}

// Whether a nonzero lex basis is a basis for the ring's own ordering too.
//
// The basis is g times one of dimension 0, whose colength does not depend on the ordering. Its
// first element is g times a polynomial in x, which gives away the leading monomial of g.
inline bool suitsOwnOrdering(const Plane& plane, Polys basis) {
  const std::vector<Corner> lex = lexCorners(plane, basis);
  const Plane leading{plane.x, plane.y, true};
  Corner common = lexLead(leading, basis.front());
  common.x -= lex.front().x - lex.back().x;
  const std::vector<Corner> own = lexCorners(leading, withQuotient(basis));
  return Corner{own.front().y, own.back().x} == common && colength(own) == colength(lex);
}

}  // namespace subresgb
