// Lazard's form of a minimal lexicographic basis that has an element in D:
//
//   h_0,  h_1 g_1,  ...,  h_s g_s.
//
// Each h_i is normal and a proper divisor of the one before. Each g_i is monic in y, of greater
// degree than the one before, and matters modulo h_0 / h_i only; g_0 = 1. The ideal has dimension
// 0 exactly if h_s = 1.
#pragma once

#include "kernel/euclid/residues.h"

namespace subresgb {

template <class D>
struct Step {
  ElemOf<D> h;
  YPoly<D> g;
};

template <class D>
using Lazard = std::vector<Step<D>>;

// Ideals other than the unit ideal, with pairwise coprime h_0. It stands for their product.
template <class D>
using Family = std::vector<Lazard<D>>;

// A basis, by increasing degree in y, with normal leading coefficients. Empty for the zero ideal.
template <class D>
using Basis = YPolys<D>;

// The number of monomials under the staircase, for dimension 0.
template <PolynomialDomain D>
Degree colength(const D& d, const Basis<D>& basis) {
  Degree count = 0;
  for (std::size_t i = 1; i < basis.size(); ++i) {
    count += (degree(basis[i]) - degree(basis[i - 1])) * d.size(basis[i - 1].back());
  }
  return count;
}

// The steps modulo a factor of h_0 that is prime to its cofactor.
template <EuclideanDomain D>
Lazard<D> restricted(const D& d, const Lazard<D>& steps, const ElemOf<D>& part) {
  Lazard<D> result;
  for (const auto& [h, g] : steps) {
    ElemOf<D> share = d.gcd(result.empty() ? part : result.back().h, h);
    if (!result.empty() && d.size(share) == d.size(result.back().h)) continue;
    const ElemOf<D> precision = exactQuotient(d, part, share);
    YPoly<D> monic = isUnit(d, precision) ? g : Residues<D>(d, precision).reduced(g);
    result.push_back({std::move(share), std::move(monic)});
  }
  return result;
}

template <EuclideanDomain D>
Basis<D> expanded(const D& d, Lazard<D> steps) {
  return mapped(steps, [&](Step<D>& step) { return scaled(d, std::move(step.g), step.h); });
}

// For a minimal basis with an element in D.
template <EuclideanDomain D>
Lazard<D> lazardForm(const D& d, Basis<D> basis) {
  return mapped(basis, [&](YPoly<D>& f) {
    ElemOf<D> h = f.back();
    divideCoefficients(d, f, h);
    return Step<D>{std::move(h), std::move(f)};
  });
}

}  // namespace subresgb
