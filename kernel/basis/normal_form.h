// Normal forms and reduced bases, on whole coefficients in D.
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

}  // namespace subresgb
