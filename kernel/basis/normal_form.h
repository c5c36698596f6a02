// Normal forms, on whole coefficients in D. They give reduced bases, and the tests for membership
// in an ideal of D[y] and for being a Groebner basis.
//
// f is in normal form if its coefficient of y^j is a remainder modulo the leading coefficient of
// the last basis element of degree at most j.
#pragma once

#include <deque>

#include "kernel/euclid/lazard.h"

namespace subresgb {

// Reduces by a basis, which must outlive it. The tails of the basis may be reduced meanwhile.
template <EuclideanDomain D>
class Reducer {
  using Elem = ElemOf<D>;

 public:
  Reducer(const D& d, const Basis<D>& basis) : d_(d), basis_(basis) {
    for (const YPoly<D>& g : basis) leads_.emplace_back(d, g.back());
  }

  YPoly<D> normalForm(YPoly<D> f) const {
    if (hasModulus() && isUnit(d_, basis_.back().back()) && f.size() >= basis_.back().size()) {
      f = leads_.front().ring.remainder(leads_.front().ring.reduced(std::move(f)), basis_.back());
    }
    reduce(f, basis_.size());
    trim(d_, f);
    return f;
  }

  // Reduces f by the first `count` elements. From the top down, each coefficient collects what the
  // quotients above it contribute, so that it is reduced once.
  void reduce(std::span<Elem> f, std::size_t count) const {
    struct Multiple {
      Elem quotient;
      const YPoly<D>* g;
      std::size_t shift;
    };
    std::vector<Multiple> multiples;
    std::vector<ElemPair<Elem>> pairs;
    for (std::size_t j = f.size(); j-- > 0;) {
      d_.context().poll();
      while (count > 0 && basis_[count - 1].size() > j + 1) --count;
      std::erase_if(multiples, [j](const Multiple& m) { return m.shift > j; });
      pairs.clear();
      for (const Multiple& m : multiples) {
        const Elem& c = (*m.g)[j - m.shift];
        if (!d_.isZero(c)) pairs.emplace_back(&m.quotient, &c);
      }
      if (!pairs.empty()) f[j] = d_.sub(std::move(f[j]), sumOfProducts(d_, pairs));
      if (count == 0 || d_.isZero(f[j])) continue;
      if (hasModulus()) f[j] = leads_.front().ring.residue(std::move(f[j]));
      const YPoly<D>& g = basis_[count - 1];
      if (degree(g) == 0) continue;
      Elem quotient;
      leads_[count - 1].divisor.reduce(f[j], &quotient);
      if (!d_.isZero(quotient)) multiples.push_back({std::move(quotient), &g, j + 1 - g.size()});
    }
  }

 private:
  struct Lead {
    Lead(const D& d, const Elem& value) : ring(d, value), divisor(d, ring.modulus()) {}
    Residues<D> ring;
    Divisor<D> divisor;
  };

  bool hasModulus() const { return !basis_.empty() && degree(basis_.front()) == 0; }

  const D& d_;
  const Basis<D>& basis_;
  std::deque<Lead> leads_;
};

// Returns the reduced basis of a minimal one.
template <EuclideanDomain D>
Basis<D> reducedBasis(const D& d, Basis<D> basis) {
  const Reducer<D> reducer(d, basis);
  for (std::size_t i = 1; i < basis.size(); ++i) {
    d.context().report("reduction", i, basis.size());
    reducer.reduce(std::span(basis[i]).first(basis[i].size() - 1), i);
  }
  return basis;
}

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
