// The family of an ideal from the subresultants of two of its generators.
//
// Where the principal coefficient of S_j is a unit, S_j and S_(j-1) generate <a, b>: the
// determinant of their cofactors is that coefficient's square. So most of the resultant costs one
// inversion, and Euclid's algorithm is left with the few primes that have crowded fibres.
#pragma once

#include "kernel/ideal/precision.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {

// S_0, ..., S_(count-1), for deg a >= deg b >= 1. If they reach deg b, then b itself ends the list.
template <EuclideanDomain D>
YPolys<D> lowChain(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  YPolys<D> chain = subresultants(d, a, b, std::min(count, degree(b)));
  if (chain.size() + 1 == b.size()) chain.push_back(b);
  return chain;
}

template <EuclideanDomain D>
class Fibres {
  using Elem = ElemOf<D>;

 public:
  // For at least two generators of positive degree, sorted by degree.
  Fibres(const D& d, const YPolys<D>& generators) : d_(d), generators_(generators) { extend(2); }

  // The resultant of the first two generators.
  Elem resultant() const { return chain_.front().empty() ? Elem() : chain_.front().front(); }

  // The family of the generators and a normal divisor of the resultant.
  Family<D> family(Elem rest) {
    Family<D> result;
    for (std::size_t j = 1; !isUnit(d_, rest); ++j) {
      if (j == chain_.size()) {
        const bool stuck = degree(chain_.back()) < degree(chain_) && result.empty();
        if (!isWorthExtending(rest, stuck)) break;
        extend(2 * j - 1);
      }
      if (chain_[j].size() == j + 1) settle(j, rest, result);
    }
    std::ranges::move(familyModulo(d_, generators_, rest), std::back_inserter(result));
    return result;
  }

 private:
  const YPoly<D>& b() const { return generators_[0]; }
  void extend(Degree count) { chain_ = lowChain(d_, generators_[1], b(), count); }

  // Whether Euclid's algorithm on the rest would cost more than further subresultants. Doubling
  // their number j makes 2 j^2 coefficients, each as large as the resultant.
  bool isWorthExtending(const Elem& rest, bool stuck) const {
    const std::size_t j = chain_.size();
    if (j == b().size()) return false;
    if (stuck && j < threshold::kBlindChain) return true;
    if (j * j > threshold::kChainRows * b().size()) return false;
    const Degree least = stuck ? 0 : d_.size(chain_.front().front()) / threshold::kRadicalShare;
    Degree width = d_.size(rest);
    if constexpr (PolynomialDomain<D>) {
      if (width < least) return false;
      width = 0;
      for (const auto& [base, exponent] : d_.squarefree(rest)) width += d_.size(base);
    }
    return width >= least && width > degree(b());
  }

  // Takes from `rest` the primes at which the principal coefficient of S_j is a unit.
  void settle(std::size_t j, Elem& rest, Family<D>& result) const {
    d_.context().report("fibres");
    YPolys<D> local(generators_.begin() + 2, generators_.end());
    if (j > 1) local.push_back(chain_[j - 1]);
    rest = absorbConstants(d_, local, std::move(rest));
    YPoly<D> top = chain_[j];
    if (!local.empty()) {
      Parts<D> parts = isolFactor(d_, rest, top.back());
      local.push_back(std::move(top));
      std::ranges::move(familyModulo(d_, std::move(local), parts.unit), std::back_inserter(result));
      rest = std::move(parts.nil);
      return;
    }
    Parts<D> parts{d_.one(), std::move(rest)};
    if (!isUnit(d_, parts.unit)) {
      if (const Elem common = makeMonic(d_, top, parts.unit); !isUnit(d_, common)) {
        parts = isolFactor(d_, parts.unit, common);
        if (!isUnit(d_, parts.unit)) makeMonic(d_, top, parts.unit);
      }
    }
    rest = std::move(parts.nil);
    if (isUnit(d_, parts.unit)) return;
    Lazard<D>& member = result.emplace_back();
    member.push_back({std::move(parts.unit), {d_.one()}});
    member.push_back({d_.one(), std::move(top)});
  }

  const D& d_;
  const YPolys<D>& generators_;
  YPolys<D> chain_;
};

}  // namespace subresgb
