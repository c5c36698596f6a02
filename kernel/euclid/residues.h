// Arithmetic in (D/T)[y]. T = 0 gives D[y] itself. Results are reduced; operands should be.
#pragma once

#include "kernel/domain/ypoly.h"

namespace subresgb {

template <EuclideanDomain D>
class Residues {
 public:
  using Elem = ElemOf<D>;
  using Poly = YPoly<D>;
  using View = std::span<const Elem>;
  static constexpr std::size_t kAll = ~std::size_t{0};

  Residues(const D& d, Elem modulus) : d_(d), modulus_(std::move(modulus)) {
    if (!d.isZero(modulus_)) divisor_.emplace(d, modulus_);
  }
  Residues(const Residues&) = delete;
  Residues& operator=(const Residues&) = delete;

  const D& domain() const { return d_; }
  const Elem& modulus() const { return modulus_; }

  Elem residue(Elem a) const {
    if (divisor_) divisor_->reduce(a);
    return a;
  }
  void reduce(Poly& f) const {
    if (divisor_) {
      for (Elem& c : f) {
        if (!d_.isZero(c)) divisor_->reduce(c);
      }
    }
    trim(d_, f);
  }
  Poly reduced(Poly f) const {
    reduce(f);
    return f;
  }

  Elem times(const Elem& a, const Elem& b) const { return residue(d_.mul(a, b)); }
  Elem power(const Elem& a, Degree exponent) const {
    if (exponent <= 1) return exponent == 0 ? d_.one() : a;
    Elem result = power(times(a, a), exponent / 2);
    return exponent % 2 == 0 ? result : times(result, a);
  }
  std::optional<Elem> inverse(const Elem& a) const {
    Elem result;
    if (d_.isZero(a) || !isUnit(d_, d_.invert(a, modulus_, result))) return std::nullopt;
    return result;
  }

  // The sum of the products, modulo y^to.
  Poly dot(Products<D> products, std::size_t to = kAll) const {
    return reduced(unreduced(products, 0, to));
  }
  Poly multiply(View f, View g) const {
    const Product<Elem> product{f, g};
    if (Poly result; addByTable(result, 1, product, kAll)) return result;
    return dot({&product, 1});
  }
  Poly scale(View f, const Elem& c) const { return multiply({&c, 1}, f); }

  // f - q g, modulo y^to.
  Poly subtractProduct(Poly f, View q, View g, std::size_t to = kAll) const {
    if (f.size() > to) f.resize(to);
    if (addByTable(f, -1, {q, g}, to)) return f;
    return reduced(subtract(d_, std::move(f), unreduced(std::array{Product<Elem>{q, g}}, 0, to)));
  }

  // Replaces f by its remainder and returns the quotient. g is monic unless its inverse leading
  // coefficient is given.
  Poly divide(Poly& f, const Poly& g, const Elem* leadInverse = nullptr) const {
    if (f.size() < g.size()) return {};
    const std::size_t n = g.size() - 1;
    Poly q(std::make_move_iterator(f.begin() + n), std::make_move_iterator(f.end()));
    std::size_t held = 0;
    topToQuotient(q, g, leadInverse, held);
    f = subtractProduct(std::move(f), q, g, n);
    return q;
  }
  Poly remainder(Poly f, const Poly& monic) const {
    divide(f, monic);
    return f;
  }

 private:
  // Adds sign times the product to f, modulo y^to, if the divisor has a faster way to.
  bool addByTable(Poly& f, int sign, Product<Elem> product, std::size_t to) const {
    if constexpr (requires { divisor_->addProduct(f, sign, product.a, product.b); }) {
      if (!divisor_) return false;
      f.resize(std::max(f.size(), std::min(product.length(), to)));
      const bool added = divisor_->addProduct(f, sign, product.a, product.b);
      trim(d_, f);
      return added;
    }
    return false;
  }

  // Returns an element that is congruent to the sum of the products, but need not be reduced.
  Elem sum(std::span<const ElemPair<Elem>> pairs) const {
    if constexpr (requires { divisor_->truncates(); }) {
      if (divisor_ && divisor_->truncates()) return d_.dot(pairs, d_.size(modulus_));
    }
    return sumOfProducts(d_, pairs);
  }
  Poly unreduced(Products<D> products, std::size_t from, std::size_t to) const {
    return convolve(d_, products, from, to, [this](const auto& pairs) { return sum(pairs); });
  }

  // Turns the coefficients of f from degree deg g on into those of the quotient, in place. `held`
  // counts the quotient's dense size, which can be the square of that of a sparse f.
  void topToQuotient(std::span<Elem> top, const Poly& g, const Elem* leadInverse,
                     std::size_t& held) const {
    const std::size_t n = g.size() - 1;
    if (std::min(top.size(), n) >= threshold::kHalvedDivision) {
      const std::size_t half = top.size() / 2;
      topToQuotient(top.subspan(half), g, leadInverse, held);
      const std::size_t reach = std::min(half, n);
      const std::size_t width = std::min(top.size() - 1, n);
      const View upper = top.subspan(half, std::min(n, top.size() - half));
      const Poly spill =
          unreduced(std::array{Product<Elem>{upper, View(g).subspan(n - width, width)}},
                    width - reach, width);
      for (std::size_t i = 0; i < spill.size(); ++i) {
        Elem& c = top[half - reach + i];
        c = d_.sub(std::move(c), spill[i]);
      }
      topToQuotient(top.first(half), g, leadInverse, held);
      return;
    }
    std::vector<ElemPair<Elem>> pairs;
    for (std::size_t i = top.size(); i-- > 0;) {
      d_.context().poll();
      pairs.clear();
      for (std::size_t k = 1; k <= n && i + k < top.size(); ++k) {
        if (!d_.isZero(top[i + k]) && !d_.isZero(g[n - k]))
          pairs.emplace_back(&top[i + k], &g[n - k]);
      }
      if (!pairs.empty()) top[i] = d_.sub(std::move(top[i]), sum(pairs));
      if (d_.isZero(top[i])) continue;
      top[i] = residue(std::move(top[i]));
      if (leadInverse != nullptr) top[i] = times(top[i], *leadInverse);
      if constexpr (PolynomialDomain<D>) kDenseSizeLimit.check(held += d_.size(top[i]) + 1);
    }
  }

  const D& d_;
  Elem modulus_;
  std::optional<Divisor<D>> divisor_;
};

// Returns gcd(c, T). If that is 1, f has become f / c modulo T.
template <EuclideanDomain D>
ElemOf<D> divideModulo(const D& d, YPoly<D>& f, const ElemOf<D>& c, const ElemOf<D>& modulus) {
  if constexpr (requires { d.divideModulo(f, c, modulus); }) {
    return d.divideModulo(f, c, modulus);
  } else {
    const Residues<D> ring(d, modulus);
    const ElemOf<D> divisor = ring.residue(c);
    if (d.isZero(divisor)) return modulus;
    ElemOf<D> inverse;
    ElemOf<D> common = d.invert(divisor, modulus, inverse);
    if (isUnit(d, common)) f = ring.scale(ring.reduced(std::move(f)), inverse);
    return common;
  }
}

// Returns gcd(lc f, T). If that is 1, f has become monic modulo T.
template <EuclideanDomain D>
ElemOf<D> makeMonic(const D& d, YPoly<D>& f, const ElemOf<D>& modulus) {
  YPoly<D> tail(f.begin(), f.end() - 1);
  ElemOf<D> common = divideModulo(d, tail, f.back(), modulus);
  if (isUnit(d, common)) f = add(d, std::move(tail), {d.one()}, f.size() - 1);
  return common;
}

}  // namespace subresgb
