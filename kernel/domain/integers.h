// The integers as a Euclidean domain. An ideal of (Z/n)[y] is an ideal of Z[y] that contains n.
#pragma once

#include "kernel/domain/domain.h"
#include "kernel/word/word_product.h"

namespace subresgb {

class Integers {
 public:
  using Elem = Integer;
  static constexpr bool kThreadSafe = true;
  // The remainders modulo h: (-|h|/2, |h|/2] or [0, |h|).
  enum class Range { kSymmetric, kNonNegative };

  Integers(const Context& context, Range range) : context_(&context), range_(range) {}

  const Context& context() const { return *context_; }

  static Elem one() { return toInteger(1); }
  static bool isZero(const Elem& a) { return fmpz_is_zero(a) != 0; }
  static Degree size(const Elem& a) { return static_cast<Degree>(fmpz_bits(a)) - 1; }
  static Elem add(const Elem& a, const Elem& b) { return resultOf<Elem>(fmpz_add, a, b); }
  static Elem sub(const Elem& a, const Elem& b) { return resultOf<Elem>(fmpz_sub, a, b); }
  static Elem mul(const Elem& a, const Elem& b) { return resultOf<Elem>(fmpz_mul, a, b); }
  static Elem dot(std::span<const ElemPair<Elem>> pairs) {
    Elem sum;
    for (const auto& [a, b] : pairs) fmpz_addmul(sum, *a, *b);
    return sum;
  }
  static std::optional<std::vector<Elem>> convolve(std::span<const Product<Elem>> products,
                                                   std::size_t from, std::size_t to);
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  static Elem divideExactly(const Elem& a, const Elem& b) {
    return resultOf<Elem>(fmpz_divexact, a, b);
  }
  static Elem gcd(const Elem& a, const Elem& b) { return resultOf<Elem>(fmpz_gcd, a, b); }
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
    if (fmpz_invmod(inverse, a, modulus) == 0) return gcd(a, modulus);
    divide(inverse, modulus, nullptr);
    return one();
  }
  static Elem normalizer(const Elem& a) { return toInteger(fmpz_sgn(a)); }

  // A gcd in Z[y].
  std::vector<Elem> commonFactor(const std::vector<Elem>& a, const std::vector<Elem>& b) const;

 private:
  const Context* context_;
  Range range_;
};

}  // namespace subresgb
