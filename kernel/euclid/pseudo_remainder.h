// The pseudo-remainder R(a): the remainder of l^(length a - n) a by b, with n = deg b, l = -lc(b).
// Zeros on top of a count towards its length, which must be at least n.
#pragma once

#include "kernel/euclid/residues.h"

namespace subresgb {

// Returns R(a) term by term. It is that multiple of a plus q b, where q_i = l^i t_i and
// t_i = l^(deg q - i) a_(n+i) + sum of t_(i+k) l^(k-1) b_(n-k).
template <EuclideanDomain D>
YPoly<D> pseudoRemainderByTerms(const Residues<D>& ring, std::span<const ElemOf<D>> a,
                                const YPoly<D>& b) {
  using Elem = ElemOf<D>;
  const D& d = ring.domain();
  const std::size_t n = b.size() - 1;
  const Elem lead = ring.residue(negated(d, b.back()));
  YPoly<D> q(a.size() - n);
  YPoly<D> powers{d.one()};
  YPoly<D> weights;
  while (powers.size() < std::min(n, q.size())) powers.push_back(ring.times(powers.back(), lead));
  for (std::size_t k = 1; k <= n && k < q.size(); ++k) {
    weights.push_back(ring.times(powers[k - 1], b[n - k]));
  }
  Elem scale = d.one();
  std::vector<ElemPair<Elem>> pairs;
  for (std::size_t i = q.size(); i-- > 0; scale = ring.times(scale, lead)) {
    d.context().poll();
    pairs.assign(1, {&scale, &a[n + i]});
    for (std::size_t k = 1; k <= n && i + k < q.size(); ++k) {
      if (!d.isZero(weights[k - 1])) pairs.emplace_back(&q[i + k], &weights[k - 1]);
    }
    q[i] = ring.residue(sumOfProducts(d, pairs));
    if (i + n < q.size()) q[i + n] = {};
  }
  q.resize(powers.size());
  for (std::size_t i = 1; i < q.size(); ++i) q[i] = ring.times(q[i], powers[i]);
  const std::array products{Product<Elem>{{&scale, 1}, a.first(n)},
                            Product<Elem>{q, std::span(b).first(n)}};
  return ring.dot(products, n);
}

// Coefficients grow with each term of the quotient, so a long one is found by halves:
// R(u + y^h v) = l^(length v) R(u) + R(R(v) R(y^h)), where the product has length 2n - 1.
template <EuclideanDomain D>
class HalvedPseudoDivision {
  using Poly = YPoly<D>;
  using View = std::span<const ElemOf<D>>;

 public:
  HalvedPseudoDivision(const Residues<D>& ring, const Poly& b)
      : ring_(ring), d_(ring.domain()), b_(b), n_(b.size() - 1) {}

  Poly remainder(View a) {
    std::size_t h = threshold::kPseudoBlock * n_;
    if (a.size() < h + n_) return pseudoRemainderByTerms(ring_, a, b_);
    if (std::ranges::all_of(a, [&](const auto& c) { return d_.isZero(c); })) return {};
    std::size_t level = 0;
    for (; 2 * h + n_ <= a.size(); h *= 2) ++level;
    Poly low = remainder(a.first(h));
    if (!low.empty()) {
      low = ring_.scale(low, ring_.power(ring_.residue(negated(d_, b_.back())), a.size() - h));
    }
    const Poly high = remainder(a.subspan(h));
    return ring_.reduced(add(d_, std::move(low), times(high, shift(level))));
  }

 private:
  Poly times(const Poly& f, const Poly& g) const {
    Poly product = ring_.multiply(f, g);
    product.resize(2 * n_ - 1);
    return pseudoRemainderByTerms(ring_, product, b_);
  }

  // R(y^h), for the h of that level.
  const Poly& shift(std::size_t level) {
    if (shifts_.empty()) {
      const Poly monomial = shifted(Poly{d_.one()}, threshold::kPseudoBlock * n_);
      shifts_.push_back(pseudoRemainderByTerms(ring_, monomial, b_));
    }
    while (shifts_.size() <= level) shifts_.push_back(times(shifts_.back(), shifts_.back()));
    return shifts_[level];
  }

  const Residues<D>& ring_;
  const D& d_;
  const Poly& b_;
  std::size_t n_;
  YPolys<D> shifts_;
};

template <EuclideanDomain D>
YPoly<D> pseudoRemainder(const Residues<D>& ring, const YPoly<D>& a, const YPoly<D>& b) {
  return HalvedPseudoDivision<D>(ring, b).remainder(a);
}

}  // namespace subresgb
