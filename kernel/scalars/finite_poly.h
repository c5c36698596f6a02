// Polynomials over Scalars: products, division and gcds.
#pragma once

#include "kernel/scalars/scalars.h"

namespace subresgb {

// The coefficients, one after the other from the constant term up. No zero is on top.
struct FinitePoly {
  WordPoly words;
  std::size_t length = 0;

  FinitePoly() = default;
  // Drops the zeros on top. The last scalar may be cut short.
  FinitePoly(const Scalars& field, WordPoly coefficients);
  FinitePoly(const FinitePoly&) = default;
  FinitePoly(FinitePoly&& other) noexcept
      : words(std::move(other.words)), length(std::exchange(other.length, 0)) {}
  FinitePoly& operator=(FinitePoly other) noexcept {
    words.swap(other.words);
    length = other.length;
    return *this;
  }
  ~FinitePoly() = default;

  std::size_t size() const { return length; }
  bool empty() const { return length == 0; }
  const Word* data() const { return words.data(); }
};

inline ScalarPair pairOf(const FinitePoly& a, const FinitePoly& b) {
  return {a.data(), a.size(), b.data(), b.size()};
}

// The coefficients [from, to) of the sum of the products, with zeros for what lies beyond it.
WordPoly dot(const Scalars& field, std::span<const ScalarPair> pairs, std::size_t from,
             std::size_t to);
FinitePoly dot(const Scalars& field, std::span<const ScalarPair> pairs);

// a + b x^shift, and a - b.
FinitePoly sum(const Scalars& field, FinitePoly a, const FinitePoly& b, std::size_t shift = 0);
FinitePoly difference(const Scalars& field, FinitePoly a, const FinitePoly& b);

// The inverse of the leading coefficient.
WordPoly leadInverse(const Scalars& field, const FinitePoly& a);

// The divisor must outlive this object. Only one thread may use it, since it fills a cache.
class FiniteDivisor {
 public:
  FiniteDivisor(const Scalars& field, const FinitePoly& divisor)
      : field_(&field), divisor_(&divisor), reciprocal_(leadInverse(field, divisor)) {}

  // Replaces a by its remainder.
  void reduce(FinitePoly& a, FinitePoly* quotient = nullptr) const;
  FinitePoly quotient(FinitePoly a) const {
    FinitePoly result;
    reduce(a, &result);
    return result;
  }

 private:
  void extendReciprocal(std::size_t length) const;

  const Scalars* field_;
  const FinitePoly* divisor_;
  mutable WordPoly reciprocal_;  // the quotient of a power of x
};

// Returns the monic gcd, or zero. If that is 1 and deg b < deg a, `inverse` receives 1/b mod a.
// Every remainder's leading coefficient is inverted, so the result holds in any ring.
FinitePoly finiteGcd(const Scalars& field, FinitePoly a, FinitePoly b,
                     FinitePoly* inverse = nullptr);

}  // namespace subresgb
