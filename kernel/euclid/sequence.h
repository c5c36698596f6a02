// The subresultant sequence by pseudo-division, with the signs of the Sylvester minors.
//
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

// Over D[y], or modulo T while the leading coefficients are units.
template <EuclideanDomain D>
class SubresultantSequence {
  using Elem = ElemOf<D>;
  using Poly = YPoly<D>;

 public:
  // For deg a >= deg b >= 1.
  SubresultantSequence(const Residues<D>& ring, const Poly& a, Poly b)
      : ring_(ring), d_(ring.domain()), previous_(std::move(b)) {
    principal_ = ring_.power(previous_.back(), degree(a) - degree(previous_));
    current_ = pseudoRemainder(ring_, a, previous_);
    checkGap();
  }

  // The current term is S_index. Its degree e may be smaller; then S_e is a multiple of it, and
  // all between the two vanish.
  Degree index() const { return degree(previous_) - 1; }
  const Poly& current() const { return current_; }

  // S_e, for a nonzero term. Each partial power of Lazard's formula is exact.
  Poly regular() const {
    const Degree gap = index() - degree(current_);
    if (gap == 0) return current_;
    Poly factor{current_.back()};
    for (Degree i = 1; i < gap; ++i)
      factor = divided(ring_.scale(factor, current_.back()), principal_);
    return divided(ring_.scale(current_, factor.front()), principal_);
  }

  // For a term of positive degree.
  void advance() {
    checkRegular(d_, previous_.back());
    const Degree drop = degree(previous_) - degree(current_);
    Poly next = divided(pseudoRemainder(ring_, previous_, current_),
                        ring_.times(ring_.power(principal_, drop), previous_.back()));
    previous_ = drop == 1 ? std::move(current_) : regular();
    principal_ = previous_.back();
    current_ = std::move(next);
    checkGap();
  }

 private:
  // What a gap says about the terms below it rests on cancelling both leading coefficients.
  void checkGap() const {
    if (degree(current_) == index()) return;
    checkRegular(d_, previous_.back());
    if (!current_.empty()) checkRegular(d_, current_.back());
  }

  Poly divided(Poly f, const Elem& c) const {
    if (d_.isZero(ring_.modulus())) {
      divideCoefficients(d_, f, c);
    } else {
      divideModulo(d_, f, c, ring_.modulus());
    }
    return f;
  }

  const Residues<D>& ring_;
  const D& d_;
  Poly previous_;
  Elem principal_;
  Poly current_;
};

// a, b and the terms of their sequence modulo T, up to the first whose leading coefficient is no
// unit. For reduced a and b with deg a >= deg b. A zero at the end is left out.
template <EuclideanDomain D>
YPolys<D> subresPRS(const Residues<D>& ring, const YPoly<D>& a, const YPoly<D>& b) {
  YPolys<D> terms;
  const auto append = [&](const YPoly<D>& f) {
    if (f.empty()) return false;
    terms.push_back(f);
    return ring.inverse(f.back()).has_value();
  };
  if (!append(a) || !append(b) || degree(b) == 0) return terms;
  SubresultantSequence<D> sequence(ring, a, b);
  while (append(sequence.current()) && degree(sequence.current()) > 0) sequence.advance();
  return terms;
}

// a, b and all terms of their sequence, for deg a >= deg b. A zero at the end is left out.
template <EuclideanDomain D>
YPolys<D> wholeSequence(const D& d, const YPoly<D>& a, const YPoly<D>& b) {
  YPolys<D> terms{a, b};
  if (degree(b) > 0) {
    const Residues<D> ring(d, {});
    for (SubresultantSequence<D> sequence(ring, a, b);; sequence.advance()) {
      d.context().report("subresultants", degree(b) - sequence.index(), degree(b));
      if (degree(terms.emplace_back(sequence.current())) <= 0) break;
    }
  }
  if (terms.back().empty()) terms.pop_back();
  return terms;
}

}  // namespace subresgb
