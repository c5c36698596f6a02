// What follows from a domain's basic operations. A domain may supply a faster `dot`, `Divisor`
// or `divideExactly` of its own.
#pragma once

#include "kernel/domain/domain.h"

namespace subresgb {

template <class D>
bool isUnit(const D& d, const ElemOf<D>& a) {
  return d.size(a) == 0;
}

template <class D>
bool isOne(const D& d, const ElemOf<D>& a) {
  return isUnit(d, a) && d.isZero(d.sub(a, d.one()));
}

// Throws if the nonzero a is a zero divisor, since Z/n[x] may be taken for a domain. An argument
// that cancels a, or needs its multiples to be nonzero, calls this first.
template <class D>
void checkRegular(const D& d, const ElemOf<D>& a) {
  if constexpr (requires { d.checkRegular(a); }) d.checkRegular(a);
}

template <class D>
ElemOf<D> negated(const D& d, const ElemOf<D>& a) {
  return d.sub({}, a);
}

template <class D>
ElemOf<D> normal(const D& d, const ElemOf<D>& a) {
  return d.isZero(a) ? a : d.mul(a, d.normalizer(a));
}

template <class D>
ElemOf<D> remainder(const D& d, ElemOf<D> a, const ElemOf<D>& b) {
  d.divide(a, b, nullptr);
  return a;
}

template <class D>
bool divides(const D& d, const ElemOf<D>& divisor, const ElemOf<D>& a) {
  return isUnit(d, divisor) || d.isZero(remainder(d, a, divisor));
}

// a / b, for b dividing a.
template <class D>
ElemOf<D> exactQuotient(const D& d, const ElemOf<D>& a, const ElemOf<D>& b) {
  if constexpr (requires { d.divideExactly(a, b); }) {
    return d.divideExactly(a, b);
  } else {
    ElemOf<D> rest = a;
    ElemOf<D> quotient;
    d.divide(rest, b, &quotient);
    return quotient;
  }
}

template <class D>
ElemOf<D> power(const D& d, const ElemOf<D>& a, Degree exponent) {
  if (exponent <= 1) return exponent == 0 ? d.one() : a;
  ElemOf<D> result = power(d, a, exponent / 2);
  result = d.mul(result, result);
  return exponent % 2 == 0 ? result : d.mul(result, a);
}

template <class D>
ElemOf<D> product(const D& d, std::span<const ElemOf<D>> factors) {
  if (factors.size() <= 1) return factors.empty() ? d.one() : factors.front();
  const std::size_t half = factors.size() / 2;
  return d.mul(product(d, factors.first(half)), product(d, factors.subspan(half)));
}

template <class D>
ElemOf<D> sumOfProducts(const D& d, std::span<const ElemPair<ElemOf<D>>> pairs) {
  if constexpr (requires { d.dot(pairs); }) {
    return d.dot(pairs);
  } else {
    ElemOf<D> sum;
    for (const auto& [a, b] : pairs) {
      d.context().poll();
      sum = d.add(sum, d.mul(*a, *b));
    }
    return sum;
  }
}

// Refuses a nonzero polynomial if one of its squarefree parts is too large to factor.
template <class D>
void checkFactoring(const D& d, const ElemOf<D>& a) {
  if (std::cmp_less_equal(d.size(a), kFactoringLimit.value)) return;
  for (const auto& part : d.squarefree(a)) kFactoringLimit.check(d.size(part.base));
}

// A divisor that is used many times. It refers to the element, which must outlive it.
template <class D>
class Divisor {
 public:
  Divisor(const D& d, const ElemOf<D>& value) : d_(&d), value_(&value) {}
  void reduce(ElemOf<D>& a, ElemOf<D>* quotient = nullptr) const {
    d_->divide(a, *value_, quotient);
  }
  ElemOf<D> quotient(const ElemOf<D>& multiple) const {
    return exactQuotient(*d_, multiple, *value_);
  }

 private:
  const D* d_;
  const ElemOf<D>* value_;
};

template <class D>
requires requires { typename D::Divisor; }
class Divisor<D> : public D::Divisor {
 public:
  Divisor(const D& d, const ElemOf<D>& value) : D::Divisor(d.field(), value) {}
};

// Context::forEach, on one thread for a domain that allows no more.
template <class D>
void forEach(const D& d, std::string_view stage, std::size_t count, std::size_t work,
             const std::function<void(std::size_t)>& task) {
  d.context().forEach(stage, count, D::kThreadSafe ? work : 0, task);
}

// The product of the distinct irreducible factors of a nonzero polynomial.
template <PolynomialDomain D>
ElemOf<D> squarefreePart(const D& d, const ElemOf<D>& a) {
  ElemOf<D> part = d.one();
  if (isUnit(d, a)) return part;
  for (const auto& [base, exponent] : d.squarefree(a)) part = d.mul(part, base);
  return part;
}

// The polynomial x.
template <PolynomialDomain D>
ElemOf<D> variableOf(const D& d) {
  return d.fromCoefficients(std::array{ElemOf<D>(), d.one()});
}

// Yun's squarefree decomposition sorts the separable factors of a normal f by multiplicity. In
// characteristic p it finds each multiplicity modulo p only, and misses those that p divides.
template <class D, class Derivative>
std::vector<Power<ElemOf<D>>> yun(const D& d, const ElemOf<D>& f, Derivative derivative) {
  std::vector<Power<ElemOf<D>>> parts;
  ElemOf<D> slope = derivative(f);
  ElemOf<D> common = d.gcd(f, slope);
  ElemOf<D> rest = exactQuotient(d, f, common);
  for (Degree exponent = 1; !isUnit(d, rest); ++exponent) {
    d.context().poll();
    slope = d.sub(exactQuotient(d, slope, common), derivative(rest));
    common = d.gcd(rest, slope);
    if (isUnit(d, common)) continue;
    rest = exactQuotient(d, rest, common);
    parts.push_back({common, exponent});
  }
  return parts;
}

// The same with the true multiplicities, over a perfect field. `root` takes a p-th root.
template <class D, class Derivative, class Root>
std::vector<Power<ElemOf<D>>> squarefreeParts(const D& d, const ElemOf<D>& f, Derivative derivative,
                                              Root root) {
  using Elem = ElemOf<D>;
  std::vector<Power<Elem>> parts = yun(d, f, derivative);
  Degree found = 0;
  for (const auto& [base, exponent] : parts) found += d.size(base) * exponent;
  if (found == d.size(f)) return parts;

  Elem rest = f;
  for (const auto& [base, exponent] : parts)
    rest = exactQuotient(d, rest, power(d, base, exponent));
  const Elem smaller = root(rest);
  const Degree p = d.size(rest) / d.size(smaller);
  std::vector<Power<Elem>> result;
  for (auto& [high, multiple] : squarefreeParts(d, smaller, derivative, root)) {
    for (auto& [low, exponent] : parts) {
      Elem common = d.gcd(high, low);
      if (isUnit(d, common)) continue;
      high = exactQuotient(d, high, common);
      low = exactQuotient(d, low, common);
      result.push_back({std::move(common), multiple * p + exponent});
    }
    result.push_back({std::move(high), multiple * p});
  }
  result.insert(result.end(), parts.begin(), parts.end());
  std::erase_if(result, [&](const Power<Elem>& part) { return isUnit(d, part.base); });
  return result;
}

}  // namespace subresgb
