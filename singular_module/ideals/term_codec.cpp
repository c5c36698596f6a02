#include "singular_module/ideals/term_codec.h"

namespace subresgb {

Outline outlineOf(const Plane& plane, Polys polys, NumberCosts costs, const Numbers* numbers) {
  const Frame frame(plane.variables());
  const auto summaryOf = [&](poly f) {
    Summary summary{f != nullptr && costs.limbProduct != 0 ? numbers->limbs(pGetCoeff(f)) : 1};
    frame.forCorners(f, [&](const Corner& m, number /*c*/) { summary.add(m); });
    return summary;
  };
  return {mapped(polys, summaryOf), costs};
}

// Short monomials make the engine a third faster. They leave ample room for generators of low
// degree, and std reports it if they should overflow.
ring engineRing(coeffs field, const Ordering& ordering, Word degree, std::vector<int>& variables) {
  constexpr Word kLowDegree = 64;
  constexpr Word kShortExponents = 0xFFFF;
  std::vector<std::string> names;
  variables.resize(ordering.variables());
  for (const std::size_t v : ordering.ranking()) {
    names.push_back("@" + std::to_string(v));
    variables[v] = static_cast<int>(names.size());
  }
  return newRing(
      field, std::move(names), ordering.isByDegree(true) ? ringorder_dp : ringorder_Dp,
      std::max(degree > kLowDegree ? kWideExponents : kShortExponents, currRing->bitmask));
}

}  // namespace subresgb
