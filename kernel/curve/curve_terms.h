// From the term lists of curves over Q to their topology and their picture.
#pragma once

#include "kernel/curve/picture.h"
#include "kernel/quotient/rational_field.h"
#include "kernel/system/dense_route.h"

namespace subresgb {

// The sweep works on the curve's polynomials in that variable, so their degree has a limit. A power
// of the variable that divides f is one line, and costs nothing.
inline void checkCurveDegree(const Terms<Fraction>& f, std::size_t variable) {
  Word low = f.degree(variable);
  for (std::size_t k = 0; k < f.size(); ++k) low = std::min(low, f.monomial(k)[variable]);
  kCurveLimit.check(f.degree(variable) - low);
}

// Its vertices have the accuracy of a double.
inline Graph topologyOf(const RationalField& k, const Terms<Fraction>& f) {
  if (f.empty()) throw InputError("f is zero, which is the whole plane; give a nonzero poly");
  checkCurveDegree(f, 0);
  return {k.context(), sweep(k.polys(), rowsOf(k, f), std::numeric_limits<double>::digits)};
}

inline Picture pictureOf(const RationalField& k, const PolysOver<RationalField>& curves,
                         const std::optional<Window>& window) {
  if (curves.empty())
    throw InputError("the ideal is zero, which is the whole plane; give a nonzero poly");
  const auto checkedRows = [&](const Terms<Fraction>& f) {
    for (const std::size_t variable : {1, 0}) checkCurveDegree(f, variable);
    return rowsOf(k, f);
  };
  return picture(k.polys(), mapped(curves, checkedRows), window);
}

}  // namespace subresgb
