// Yun's squarefree decomposition.
#pragma once

#include "kernel/domain/elements.h"

namespace subresgb {

// Sorts the separable factors of a normal f by multiplicity. In characteristic p it finds each
// multiplicity modulo p only, and misses the factors for which that is 0.
template <class D, class Derivative>
std::vector<Power<ElemOf<D>>> yun(const D& d, const ElemOf<D>& f, Derivative derivative) {
  std::vector<Power<ElemOf<D>>> parts;
  ElemOf<D> slope = derivative(f);
  ElemOf<D> common = d.gcd(f, slope);
  ElemOf<D> rest = exactQuotient(d, f, common);
  for (Degree exponent = 1; !isUnit(d, rest); ++exponent) {
    d.context().poll();
    slope = d.sub(exactQuotient(d, slope, common), derivative(rest));
    common = d.gcd(rest, slope);
    if (isUnit(d, common)) continue;
    rest = exactQuotient(d, rest, common);
    parts.push_back({common, exponent});
  }
  return parts;
}

}  // namespace subresgb
