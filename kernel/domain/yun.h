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

// The same with the true multiplicities, over a perfect field. `root` takes a p-th root.
template <class D, class Derivative, class Root>
std::vector<Power<ElemOf<D>>> squarefreeParts(const D& d, const ElemOf<D>& f, Derivative derivative,
                                              Root root) {
  using Elem = ElemOf<D>;
  std::vector<Power<Elem>> parts = yun(d, f, derivative);
  Degree found = 0;
  for (const auto& [base, exponent] : parts) found += d.size(base) * exponent;
  if (found == d.size(f)) return parts;

  Elem rest = f;
  for (const auto& [base, exponent] : parts)
    rest = exactQuotient(d, rest, power(d, base, exponent));
  const Elem smaller = root(rest);
  const Degree p = d.size(rest) / d.size(smaller);
  std::vector<Power<Elem>> result;
  for (auto& [high, multiple] : squarefreeParts(d, smaller, derivative, root)) {
    for (auto& [low, exponent] : parts) {
      Elem common = d.gcd(high, low);
      if (isUnit(d, common)) continue;
      high = exactQuotient(d, high, common);
      low = exactQuotient(d, low, common);
      result.push_back({std::move(common), multiple * p + exponent});
    }
    result.push_back({std::move(high), multiple * p});
  }
  result.insert(result.end(), parts.begin(), parts.end());
  std::erase_if(result, [&](const Power<Elem>& part) { return isUnit(d, part.base); });
  return result;
}

}  // namespace subresgb
