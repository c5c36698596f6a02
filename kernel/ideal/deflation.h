// Polynomials in y^k. D[y] is free over D[y^k], so y^k can stand for y in a basis and its gcd.
#pragma once

#include <numeric>

#include "kernel/domain/ypoly.h"

namespace subresgb {

// The gcd of the exponents of y that occur.
template <EuclideanDomain D>
std::size_t deflation(const D& d, const YPolys<D>& polys) {
  std::size_t k = 0;
  for (const YPoly<D>& f : polys) {
    for (std::size_t i = 1; i < f.size() && k != 1; ++i) {
      if (!d.isZero(f[i])) k = std::gcd(k, i);
    }
  }
  return k;
}

// f(y^(1/k)), for nonzero f.
template <class Poly>
void deflate(Poly& f, std::size_t k) {
  for (std::size_t i = 1; i * k < f.size(); ++i) std::swap(f[i], f[i * k]);
  f.resize(1 + (f.size() - 1) / k);
}

// f(y^k), for nonzero f.
template <class Poly>
void inflate(Poly& f, std::size_t k) {
  const std::size_t top = f.size() - 1;
  f.resize(1 + top * k);
  for (std::size_t i = top; i > 0; --i) std::swap(f[i], f[i * k]);
}

}  // namespace subresgb
