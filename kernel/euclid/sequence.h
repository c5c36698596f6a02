// The subresultant sequence by pseudo-division, with the signs of the Sylvester minors.
#pragma once

#include "kernel/euclid/pseudo_remainder.h"

namespace subresgb {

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
