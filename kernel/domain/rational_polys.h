// Q[x] in exact arithmetic. An element is an integer polynomial over one denominator.
#pragma once

#include "kernel/domain/integer_polys.h"

namespace subresgb {

class RationalPolys {
 public:
  using Elem = RationalPoly;
  static constexpr bool kThreadSafe = true;

  explicit RationalPolys(const Context& context) : context_(&context) {}

  const Context& context() const { return *context_; }

  static Elem one() { return constant(1); }
  static bool isZero(const Elem& a) { return a->length == 0; }
  static Degree size(const Elem& a) { return a->length - 1; }
  Elem add(const Elem& a, const Elem& b) const { return apply(fmpq_poly_add, a, b); }
  Elem sub(const Elem& a, const Elem& b) const { return apply(fmpq_poly_sub, a, b); }
  Elem mul(const Elem& a, const Elem& b) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  Elem divideExactly(const Elem& a, const Elem& b) const;
  Elem gcd(const Elem& a, const Elem& b) const {
    context_->poll();
    return monic(IntegerPolys(*context_).gcd(numerator(a), numerator(b)));
  }
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const;
  static Elem normalizer(const Elem& a) {
    return resultOf<Elem>(fmpq_poly_inv, coefficient(a, size(a)));
  }

  // With n > 1, a coefficient is a run of n adjacent ones, as in NumberFieldPolys.
  static Elem coefficient(const Elem& a, Degree i, Degree n = 1);
  static Elem fromCoefficients(std::span<const Elem> constants, Degree n = 1);
  static Elem constant(Word index) { return resultOf<Elem>(fmpq_poly_set_ui, index); }
  static Integer order() { return {}; }
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;

  static IntegerPoly numerator(const Elem& a) {
    return resultOf<IntegerPoly>(fmpq_poly_get_numerator, a);
  }
  // The multiple of f with coprime integer coefficients and the same signs.
  static std::vector<IntegerPoly> primitive(std::span<const Elem> f);
  static IntegerPoly primitive(const Elem& a) { return std::move(primitive({&a, 1}).front()); }
  static Elem monic(IntegerPoly a);
  static Elem fromFractions(std::span<const Fraction> coefficients);
  // The coefficients, each in lowest terms.
  std::vector<Fraction> fractions(const Elem& a) const;
  static Elem fromIntegers(IntegerPoly numerator, const Integer& denominator = toInteger(1));

 private:
  template <class Operation>
  Elem apply(Operation operation, const Elem& a, const Elem& b) const {
    context_->poll();
    return resultOf<Elem>(operation, a, b);
  }

  const Context* context_;
};

}  // namespace subresgb
