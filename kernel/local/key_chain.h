// MacLane's valuations on k[x][y] above an irreducible p(x).
//
// A chain starts from the p-adic value on k[x]. Each link adds a monic polynomial, its key, and
// gives it a value. A polynomial is expanded in powers of the key, and takes the least value of its
// terms. The terms with that value form its residual polynomial. The link also fixes an irreducible
// residual polynomial psi, whose root extends the residue field and whose lift is the next key.
//
// Values are integers, in the unit that gives p the value `ramification()`. Each value is that of
// exactly one standard monomial p^u key_1^s_1 key_2^s_2 ..., with 0 <= s_i < e_i. The residue of a
// polynomial is that of its quotient by the standard monomial of the same value.
#pragma once

#include <deque>
#include <memory>

#include "kernel/local/residue_field.h"

namespace subresgb {

template <class D>
struct Leading {
  Degree value;
  ElemOf<D> residue;
};

// The rings modulo p^(2^k), made on demand.
template <PolynomialDomain D>
class PrimePowers {
 public:
  PrimePowers(const D& d, ElemOf<D> p) { rings_.emplace_back(d, std::move(p)); }

  const Residues<D>& operator[](std::size_t k) const {
    while (rings_.size() <= k) {
      const Residues<D>& last = rings_.back();
      rings_.emplace_back(last.domain(), power(last.domain(), last.modulus(), 2));
    }
    return rings_[k];
  }

  // The exponent of p in c, and the first p-adic digit. c is a nonzero element of one of the rings.
  Leading<D> leading(ElemOf<D> c) const {
    const D& d = rings_.front().domain();
    Degree value = 0;
    for (std::size_t k = rings_.size(); k-- > 0;) {
      if (d.size(c) < d.size(rings_[k].modulus())) continue;
      ElemOf<D> quotient;
      d.divide(c, rings_[k].modulus(), &quotient);
      if (!d.isZero(c)) continue;
      c = std::move(quotient);
      value += Degree{1} << k;
    }
    return {value, std::move(c)};
  }

 private:
  mutable std::deque<Residues<D>> rings_;
};

// A key with the value h / e, in lowest terms and in the unit of the chain below it.
template <class D>
struct ValuedKey {
  std::shared_ptr<const YPoly<D>> key;
  Degree h;
  Degree e;

  // The u and s with e u + h s = value and 0 <= s < e.
  std::pair<Degree, Degree> split(Degree value) const {
    const auto inverse = e == 1 ? Degree{0} : static_cast<Degree>(n_invmod(h % e, e));
    const Degree s = (value % e + e) * inverse % e;
    return {(value - h * s) / e, s};
  }
};

// All arithmetic is in a ring modulo some p^N. That changes no value below that of p^N.
template <PolynomialDomain D>
class KeyChain {
 public:
  using Elem = ElemOf<D>;
  using Poly = YPoly<D>;
  // The leading term of each coefficient of an expansion, unless that is zero.
  using Expansion = std::vector<std::optional<Leading<D>>>;

  explicit KeyChain(const PrimePowers<D>& prime) : prime_(prime), d_(prime[0].domain()) {}
  KeyChain(const std::shared_ptr<const KeyChain>& below, ValuedKey<D> link, const Poly& psi)
      : prime_(below->prime_),
        d_(below->d_),
        below_(below),
        link_(std::move(link)),
        ramification_(below->ramification_ * link_.e),
        top_(std::in_place, below->field(), psi) {}

  const Residues<D>& field() const { return top_ ? top_->field() : prime_[0]; }
  Degree ramification() const { return ramification_; }

  // The first `count` coefficients of f in powers of a next key.
  Expansion expand(const Residues<D>& ring, Poly f, const Poly& key, std::size_t count) const {
    Expansion terms;
    if (degree(key) == 1 && d_.isZero(key.front())) {
      f.resize(std::min(f.size(), count));
      for (Elem& c : f) terms.push_back(leading(ring, constantPoly(d_, std::move(c))));
      return terms;
    }
    while (!f.empty() && terms.size() < count) {
      Poly quotient = ring.divide(f, key);
      terms.push_back(leading(ring, std::exchange(f, std::move(quotient))));
    }
    return terms;
  }

  // The terms of that value as a polynomial in z, the residue of key^e.
  Poly residual(const ValuedKey<D>& next, Degree value, const Expansion& terms) const {
    Poly result;
    Elem scale = d_.one();
    for (auto [u, s] = next.split(value); s < std::ssize(terms); s += next.e, u -= next.h) {
      const std::optional<Leading<D>>& term = terms[s];
      result.push_back(term && term->value == u ? field().times(term->residue, scale) : Elem());
      scale = field().times(scale, carry(u - next.h, next.h));
    }
    trim(d_, result);
    return result;
  }

  // A monic polynomial whose residual polynomial is a multiple of the monic psi.
  Poly nextKey(const Residues<D>& ring, const ValuedKey<D>& next, const Poly& psi) const {
    Elem scale = d_.one();
    for (Degree t = 0; t < degree(psi); ++t)
      scale = field().times(scale, carry(t * next.h, next.h));
    return lift(ring, next, next.e * next.h * degree(psi), field().scale(psi, scale));
  }

 private:
  // For a polynomial of lower degree than the next key.
  std::optional<Leading<D>> leading(const Residues<D>& ring, Poly f) const {
    d_.context().poll();
    if (f.empty()) return std::nullopt;
    if (!top_) return prime_.leading(std::move(f.front()));
    const Expansion terms = below_->expand(ring, std::move(f), *link_.key, Residues<D>::kAll);
    Degree value = WORD_MAX;
    for (Degree s = 0; const auto& term : terms) {
      if (term) value = std::min(value, link_.e * term->value + link_.h * s);
      ++s;
    }
    return Leading<D>{value, top_->value(below_->residual(link_, value, terms))};
  }

  // The residue of the product of the standard monomials with the values a and b.
  Elem carry(Degree a, Degree b) const {
    if (!top_ || ramification_ == 1) return d_.one();
    const auto [u, s] = link_.split(a);
    const auto [v, t] = link_.split(b);
    const Elem c = below_->carry(u, v);
    if (s + t < link_.e) return top_->value({c});
    return top_->value({{}, below_->field().times(c, below_->carry(u + v, link_.h))});
  }

  // The inverse of `residual`: a polynomial of that value with that residual polynomial.
  Poly lift(const Residues<D>& ring, const ValuedKey<D>& next, Degree value, const Poly& r) const {
    auto [u, s] = next.split(value);
    YPolys<D> coefficients(s + next.e * degree(r) + 1);
    Elem scale = d_.one();
    for (const Elem& c : r) {
      if (!d_.isZero(c)) {
        Poly residue{c};
        if (!isOne(d_, scale)) divideModulo(d_, residue, scale, field().modulus());
        coefficients[s] = top_ ? below_->lift(ring, link_, u, top_->coordinates(residue.front()))
                               : ring.scale(residue, ring.power(prime_[0].modulus(), u));
      }
      s += next.e;
      u -= next.h;
      scale = field().times(scale, carry(u, next.h));
    }
    Poly sum;
    for (auto c = coefficients.rbegin(); c != coefficients.rend(); ++c)
      sum = add(d_, ring.multiply(sum, *next.key), *c);
    return sum;
  }

  const PrimePowers<D>& prime_;
  const D& d_;
  std::shared_ptr<const KeyChain> below_;
  ValuedKey<D> link_{};
  Degree ramification_ = 1;
  std::optional<ResidueField<D>> top_;
};

}  // namespace subresgb
