// subresDegree in the plane.
#include "singular_module/plane/bases.h"
#include "singular_module/plane/call.h"

namespace subresgb {
namespace {

// Leading forms are laid out up to this degree.
constexpr std::size_t kFormDegree = 4096;

// Two curves that do not meet at infinity have Bezout's number of points. Their leading forms are
// coprime if they alone have finitely many.
std::optional<std::vector<Corner>> cornersOfLeadingForms(const PlaneCall& call,
                                                         const Plane& plane) {
  std::vector<poly> curves = call.polys;
  std::erase(curves, nullptr);
  if (curves.size() != 2) return std::nullopt;
  const Exponent x(plane.x);
  const Exponent y(plane.y);
  const Word p = fmpz_is_zero(call.numbers.characteristic()) != 0 ? kLanePrimeBound - 1
                                                                  : n_GetChar(currRing->cf);
  if (nCoeff_is_Q(currRing->cf) == 0 && nCoeff_is_Zp(currRing->cf) == 0) return std::nullopt;
  NmodPoly forms[2] = {NmodPoly(p), NmodPoly(p)};
  std::size_t degrees[2] = {};
  bool hasPowerOfY = false;
  for (int k = 0; k < 2; ++k) {
    for (poly t = curves[k]; t != nullptr; t = pNext(t)) {
      degrees[k] = std::max(degrees[k], x(t) + y(t));
    }
    if (degrees[k] > kFormDegree) return std::nullopt;
    for (poly t = curves[k]; t != nullptr; t = pNext(t)) {
      if (x(t) + y(t) != degrees[k]) continue;
      const RationalPoly c = call.numbers.toRationals(pGetCoeff(t));
      const Word denominator = fmpz_fdiv_ui(c->den, p);
      if (denominator == 0) return std::nullopt;
      const Word residue = fmpz_fdiv_ui(c->coeffs, p) * n_invmod(denominator, p) % p;
      nmod_poly_set_coeff_ui(forms[k], static_cast<slong>(y(t)), residue);
      hasPowerOfY = hasPowerOfY || (x(t) == 0 && residue != 0);
    }
  }
  nmod_poly_gcd(forms[0], forms[0], forms[1]);
  if (!hasPowerOfY || nmod_poly_degree(forms[0]) != 0) return std::nullopt;
  return std::vector<Corner>{{0, degrees[0]}, {degrees[1], 0}};
}

// Any ordering gives the degree. The user's is tried first, as the input may be a basis for it.
std::optional<std::vector<Corner>> cheapCorners(const PlaneCall& call, const Plane& plane) {
  const Outline outline(plane, call.polys);
  const bool chosen = call.arguments.route() != Route::kAny || call.arguments.generic();
  if (!chosen && plane.x != 0 && plane.y != 0 && outline.denseCost() > kWorthADetour) {
    if (auto corners = cornersOfLeadingForms(call, plane)) return corners;
  }
  const std::optional<std::size_t> budget = call.budget(outline);
  if (!budget) return std::nullopt;
  if (plane.isGlobal) {
    const bool hasSecondTry = plane.isLex && !chosen && outline.denseCost() > kWorthADetour;
    auto corners = call.attempt(plane, hasSecondTry ? *budget / 4 : *budget).corners(call.polys);
    if (corners || !hasSecondTry) return corners;
  }
  PlaneRing graded(plane, ringorder_dp);
  return call.attempt(graded.plane(), *budget).corners(graded.import(call.polys));
}

}  // namespace

Object degreeInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  const Integer& n = call.numbers.characteristic();
  if (call.needsStrongBasis() && fmpz_is_probabprime(n) == 0) {
    throw InputError("the coefficients are no field; count the solutions over Q or modulo a prime");
  }
  const Plane plane = call.plane();
  std::optional<std::vector<Corner>> corners = cheapCorners(call, plane);
  if (!corners && call.variables.size() == 2) return call.dense();
  if (!corners) {
    const Object basis = call.denseLexBasis();
    corners = lexCorners(plane, basis.generators());
  }
  if (corners->empty()) return Object::ofInt(-1);
  const Corner& low = corners->front();
  if (rVar(currRing) == 1) return Object::ofInt(static_cast<long>(low.x + low.y));
  if (low.y != 0 || corners->back().x != 0) return Object::ofInt(-1);
  return Object::ofInt(static_cast<long>(colength(*corners)));
}

}  // namespace subresgb
