// Arithmetic in D[y] for a domain D. A polynomial lists its coefficients from y^0 up.
#pragma once

#include "kernel/domain/elements.h"
#include "kernel/word/half_gcd.h"
#include "kernel/word/word_product.h"

namespace subresgb {

template <class D>
using Products = std::span<const Product<ElemOf<D>>>;

template <class D>
void trim(const D& d, YPoly<D>& f) {
  while (!f.empty() && d.isZero(f.back())) f.pop_back();
}

template <class D>
YPoly<D> constantPoly(const D& d, ElemOf<D> c) {
  YPoly<D> f;
  if (!d.isZero(c)) f.push_back(std::move(c));
  return f;
}

// f * y^k
template <class Poly>
Poly shifted(Poly f, std::size_t k) {
  if (!f.empty()) f.insert(f.begin(), k, {});
  return f;
}

// The greatest size of a coefficient.
template <class D>
Degree height(const D& d, const YPoly<D>& f) {
  Degree result = -1;
  for (const auto& c : f) result = std::max(result, d.size(c));
  return result;
}

template <class Poly>
void sortByDegree(std::vector<Poly>& polys) {
  std::stable_sort(polys.begin(), polys.end(),
                   [](const Poly& f, const Poly& g) { return f.size() < g.size(); });
}

template <class D>
YPoly<D> add(const D& d, YPoly<D> f, const YPoly<D>& g, std::size_t shift = 0) {
  f.resize(std::max(f.size(), g.size() + shift));
  for (std::size_t i = 0; i < g.size(); ++i) f[i + shift] = d.add(std::move(f[i + shift]), g[i]);
  trim(d, f);
  return f;
}

template <class D>
YPoly<D> subtract(const D& d, YPoly<D> f, const YPoly<D>& g) {
  f.resize(std::max(f.size(), g.size()));
  for (std::size_t i = 0; i < g.size(); ++i) {
    if (!d.isZero(g[i])) f[i] = d.sub(std::move(f[i]), g[i]);
  }
  trim(d, f);
  return f;
}

// The coefficients [from, to) of a sum of products, untrimmed. `sum` adds up the products of
// elements in one degree, unless the domain has a better way to do all degrees at once.
template <class D, class Sum>
YPoly<D> convolve(const D& d, Products<D> products, std::size_t from, std::size_t to, Sum sum) {
  std::size_t length = 0;
  for (const auto& p : products) length = std::max(length, p.length());
  to = std::min(to, length);
  if (from >= to) return {};
  if constexpr (requires { d.convolve(products, from, to); }) {
    if (auto result = d.convolve(products, from, to)) return std::move(*result);
  }
  YPoly<D> result(to - from);
  std::vector<ElemPair<ElemOf<D>>> pairs;
  for (std::size_t k = from; k < to; ++k) {
    pairs.clear();
    for (const auto& p : products) {
      p.forTerms(k, [&](std::size_t i, std::size_t j) {
        if (!d.isZero(p.a[i]) && !d.isZero(p.b[j])) pairs.emplace_back(&p.a[i], &p.b[j]);
      });
    }
    if (pairs.empty()) continue;
    d.context().poll();
    result[k - from] = sum(pairs);
  }
  return result;
}

template <class D>
YPoly<D> multiply(const D& d, std::span<const ElemOf<D>> f, std::span<const ElemOf<D>> g) {
  const Product<ElemOf<D>> product{f, g};
  return convolve(d, Products<D>(&product, 1), 0, product.length(),
                  [&](const auto& pairs) { return sumOfProducts(d, pairs); });
}

template <class D>
YPoly<D> scaled(const D& d, YPoly<D> f, const ElemOf<D>& c) {
  if (isOne(d, c)) return f;
  return multiply(d, std::span(&c, 1), f);
}

// The multiple of f by a unit whose leading coefficient is normal.
template <class D>
YPoly<D> normalized(const D& d, YPoly<D> f) {
  if (f.empty()) return f;
  const ElemOf<D> unit = d.normalizer(f.back());
  return scaled(d, std::move(f), unit);
}

// The gcd of a normal `start`, which may be zero, and the coefficients of f.
template <class D>
ElemOf<D> content(const D& d, const YPoly<D>& f, ElemOf<D> start = {}) {
  for (auto c = f.rbegin(); c != f.rend() && !isUnit(d, start); ++c) {
    d.context().poll();
    if (!d.isZero(*c)) start = d.gcd(start, *c);
  }
  return start;
}

// Divides by an element that divides every coefficient.
template <class D>
void divideCoefficients(const D& d, YPoly<D>& f, const ElemOf<D>& c) {
  if (isOne(d, c)) return;
  const Divisor<D> divisor(d, c);
  for (auto& coefficient : f) {
    if (!d.isZero(coefficient)) coefficient = divisor.quotient(coefficient);
  }
}

// f / g, for g dividing f.
template <class D>
YPoly<D> exactYQuotient(const D& d, const YPoly<D>& f, const YPoly<D>& g) {
  const std::size_t n = g.size() - 1;
  const Divisor<D> lead(d, g.back());
  YPoly<D> q(f.size() - n);
  const Product<ElemOf<D>> product{q, g};
  std::vector<ElemPair<ElemOf<D>>> pairs;
  for (std::size_t k = q.size(); k-- > 0;) {
    d.context().poll();
    pairs.clear();
    product.forTerms(k + n, [&](std::size_t i, std::size_t j) {
      if (!d.isZero(q[i]) && !d.isZero(g[j])) pairs.emplace_back(&q[i], &g[j]);
    });
    q[k] = lead.quotient(d.sub(f[k + n], sumOfProducts(d, pairs)));
  }
  return q;
}

// f with x and y exchanged.
template <PolynomialDomain D>
YPoly<D> transposed(const D& d, const YPoly<D>& f) {
  YPoly<D> result(height(d, f) + 1);
  std::vector<std::size_t> rows;
  for (std::size_t j = 0; j < f.size(); ++j) {
    if (!d.isZero(f[j])) rows.push_back(j);
  }
  YPoly<D> constants;
  for (Degree i = 0; i < std::ssize(result); ++i, constants.clear()) {
    d.context().poll();
    std::erase_if(rows, [&](std::size_t j) { return d.size(f[j]) < i; });
    for (const std::size_t j : rows) {
      ElemOf<D> c = d.coefficient(f[j], i);
      if (d.isZero(c)) continue;
      constants.resize(j);
      constants.push_back(std::move(c));
    }
    if (!constants.empty()) result[i] = d.fromCoefficients(constants);
  }
  return result;
}

template <PolynomialDomain D>
YPoly<D> derivativeInY(const D& d, const YPoly<D>& f) {
  YPoly<D> result;
  ElemOf<D> factor;
  for (std::size_t j = 1; j < f.size(); ++j) {
    factor = d.add(std::move(factor), d.one());
    result.push_back(d.mul(f[j], factor));
  }
  trim(d, result);
  return result;
}

}  // namespace subresgb
