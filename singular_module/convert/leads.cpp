#include "singular_module/convert/leads.h"

namespace subresgb {
namespace {

// The basis is g times one of dimension 0, whose colength does not depend on the ordering. Its
// first element is g times a polynomial in x, which gives away the leading monomial of g.
bool isStandard(const Plane& plane, Polys basis) {
  const std::vector<Corner> lex = lexCorners(plane, basis);
  const Plane leading{plane.x, plane.y, true};
  Corner common = lexLead(leading, basis.front());
  common.x -= lex.front().x - lex.back().x;
  const std::vector<Corner> own = lexCorners(leading, withQuotient(basis));
  return Corner{own.front().y, own.back().x} == common && colength(own) == colength(lex);
}

}  // namespace

Corner lexLead(const Plane& plane, poly f) {
  const auto exponent = [&f](int v) -> Word { return v == 0 ? 0 : p_GetExp(f, v, currRing); };
  Corner lead{};
  do {
    lead = std::max(lead, Corner{exponent(plane.y), exponent(plane.x)});
  } while (!plane.isLex && (f = pNext(f)) != nullptr);
  return lead;
}

std::vector<Corner> lexCorners(const Plane& plane, Polys basis) {
  std::vector<Corner> leads;
  for (poly f : basis) {
    if (f != nullptr) leads.push_back(lexLead(plane, f));
  }
  return minimalCorners(std::move(leads));
}

Object lexBasisObject(const Plane& plane, OwnedPolys basis) {
  std::erase(basis, nullptr);
  const bool standard = plane.isLex || basis.empty() || isStandard(plane, borrowed(basis));
  return Object::ofIdeal(std::move(basis), standard);
}

void dropQuotientLeads(OwnedPolys& basis) {
  std::erase_if(basis, [](const OwnedPoly& f) {
    return !f || std::ranges::any_of(quotientIdeal(), [&](poly g) {
      return g != nullptr && p_LmDivisibleBy(g, f.get(), currRing) != 0 &&
             n_DivBy(pGetCoeff(f.get()), pGetCoeff(g), currRing->cf) != 0;
    });
  });
}

}  // namespace subresgb
