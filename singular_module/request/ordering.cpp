// Singular compares monomials word by word, and each word is affine in the exponents. So the words
// of x and y are the columns of the ordering's matrix, however it was declared.
#include "singular_module/request/ordering.h"

#include <numeric>

#include "kernel/runtime/errors.h"

namespace subresgb {

std::vector<unsigned long> wordsOfOne() {
  const OwnedPoly m(p_One(currRing), {currRing});
  const unsigned long* const words = m->exp;
  return {words, words + currRing->ExpL_Size};
}

std::vector<unsigned long> wordsOf(int variable) {
  std::vector<unsigned long> result = wordsOfOne();
  const OwnedPoly m(p_One(currRing), {currRing});
  if (variable != 0) p_SetExp(m.get(), variable, 1, currRing);
  p_Setm(m.get(), currRing);
  const unsigned long* const words = m->exp;
  for (std::size_t k = 0; k < result.size(); ++k) result[k] = words[k] - result[k];
  return result;
}

OrderedPlane orderingOn(const Plane& plane) {
  if (plane.isLex) return {plane.x, plane.y, {0, 1}};
  const std::vector<unsigned long> x = wordsOf(plane.x);
  const std::vector<unsigned long> y = wordsOf(plane.y);
  const auto entry = [](const std::vector<unsigned long>& words, int k) {
    return static_cast<long>(words[k]) * currRing->ordsgn[k];
  };
  int k = 0;
  while (x[k] == 0 && y[k] == 0) ++k;
  const long common = std::gcd(entry(x, k), entry(y, k));
  const std::size_t wx = entry(x, k) / common;
  const std::size_t wy = entry(y, k) / common;
  if (std::max(wx, wy) >> 31 != 0) {
    throw InputError("the weights of the ordering exceed 2^31; use smaller ones, or lp");
  }
  __int128 tie = 0;
  while (tie == 0 && ++k < currRing->CmpL_Size) {
    tie = __int128{entry(y, k)} * wx - __int128{entry(x, k)} * wy;
  }
  return tie > 0 ? OrderedPlane{plane.y, plane.x, {wy, wx}}
                 : OrderedPlane{plane.x, plane.y, {wx, wy}};
}

}  // namespace subresgb
