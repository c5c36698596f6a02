#include "singular_module/codec/corners.h"

#include <algorithm>

namespace subresgb {

Corner lexLead(const Plane& plane, poly f) {
  const Exponent x(plane.x);
  const Exponent y(plane.y);
  Corner lead{y(f), x(f)};
  for (; f != nullptr && !plane.isLex; f = pNext(f)) lead = std::max(lead, Corner{y(f), x(f)});
  return lead;
}

std::vector<Corner> minimalCorners(std::vector<Corner> corners) {
  std::sort(corners.begin(), corners.end());
  std::vector<Corner> minimal;
  for (const Corner& corner : corners) {
    if (minimal.empty() || corner.x < minimal.back().x) minimal.push_back(corner);
  }
  return minimal;
}

std::vector<Corner> lexCorners(const Plane& plane, Polys basis) {
  std::vector<Corner> leads;
  for (poly f : basis) {
    if (f != nullptr) leads.push_back(lexLead(plane, f));
  }
  return minimalCorners(std::move(leads));
}

std::size_t colength(const std::vector<Corner>& corners) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    count += (corners[i].y - corners[i - 1].y) * (corners[i - 1].x - corners.back().x);
  }
  return count;
}

// The basis is g times one of dimension 0, whose colength does not depend on the ordering. Its
// first element is g times a polynomial in x, which gives away the leading monomial of g.
bool isStandard(const Plane& plane, Polys basis) {
  if (plane.isLex || basis.empty()) return true;
  const std::vector<Corner> lex = lexCorners(plane, basis);
  const Plane leading{plane.x, plane.y, true};
  Corner common = lexLead(leading, basis.front());
  common.x -= lex.front().x - lex.back().x;
  std::vector<poly> all(basis.begin(), basis.end());
  all.insert(all.end(), Arguments::quotient().begin(), Arguments::quotient().end());
  const std::vector<Corner> own = lexCorners(leading, all);
  return Corner{own.front().y, own.back().x} == common && colength(own) == colength(lex);
}

void dropQuotientLeads(std::vector<OwnedPoly>& basis) {
  std::erase_if(basis, [](const OwnedPoly& f) {
    return !f || std::ranges::any_of(Arguments::quotient(), [&](poly g) {
      return g != nullptr && p_LmDivisibleBy(g, f.get(), currRing) != 0 &&
             n_DivBy(pGetCoeff(f.get()), pGetCoeff(g), currRing->cf) != 0;
    });
  });
}

}  // namespace subresgb
