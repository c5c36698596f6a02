// Tests for membership in an ideal of D[y], and for being a Groebner basis.
#pragma once

#include "kernel/basis/normal_form.h"

namespace subresgb {

template <EuclideanDomain D>
bool containsAll(const D& d, const Basis<D>& basis, const YPolys<D>& polys) {
  const Reducer<D> reducer(d, basis);
  return std::all_of(polys.begin(), polys.end(),
                     [&](const YPoly<D>& f) { return reducer.normalForm(f).empty(); });
}

// Whether these are a basis, by Buchberger's criterion. Their degrees must rise while the leading
// coefficients shrink; then the pairs of neighbours suffice.
template <EuclideanDomain D>
bool isBasis(const D& d, const Basis<D>& basis) {
  const Reducer<D> reducer(d, basis);
  for (std::size_t i = 1; i < basis.size(); ++i) {
    const YPoly<D>& low = basis[i - 1];
    const YPoly<D>& high = basis[i];
    if (degree(low) == 0 && isUnit(d, high.back())) continue;
    if (!divides(d, high.back(), low.back())) return false;
    YPoly<D> pair = subtract(d, scaled(d, high, exactQuotient(d, low.back(), high.back())),
                             shifted(low, high.size() - low.size()));
    reducer.reduce(pair, i);
    trim(d, pair);
    if (!pair.empty()) return false;
  }
  return true;
}

// Takes out of `polys` those whose leading terms no other's divides, and returns them normalised.
template <EuclideanDomain D>
Basis<D> takeCorners(const D& d, YPolys<D>& polys) {
  std::erase_if(polys, [](const YPoly<D>& f) { return f.empty(); });
  std::stable_sort(polys.begin(), polys.end(), [&](const YPoly<D>& f, const YPoly<D>& g) {
    return std::pair(f.size(), d.size(f.back())) < std::pair(g.size(), d.size(g.back()));
  });
  Basis<D> corners;
  YPolys<D> others;
  for (YPoly<D>& f : polys) {
    if (corners.empty() || d.size(f.back()) < d.size(corners.back().back())) {
      corners.push_back(normalized(d, std::move(f)));
    } else {
      others.push_back(std::move(f));
    }
  }
  polys = std::move(others);
  return corners;
}

// Returns a minimal basis among the polynomials if they are a basis, in any order and scaling.
template <EuclideanDomain D>
std::optional<Basis<D>> asBasis(const D& d, YPolys<D> polys) {
  Basis<D> corners = takeCorners(d, polys);
  if (!isBasis(d, corners) || !containsAll(d, corners, polys)) return std::nullopt;
  return corners;
}

}  // namespace subresgb
