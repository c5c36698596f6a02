// The ring operations of K[x], for K = Q or a number field Q[a]/m of degree n.
//
// An element is one rational polynomial: its coefficient i n + k belongs to a^k x^i. So there is
// one denominator, and whatever is Q-linear does not depend on n. modular/lifted_polys.h adds the
// gcds that make this a domain.
#pragma once

#include "kernel/domain/rational_polys.h"

namespace subresgb {

class NumberFieldPolys {
 public:
  using Elem = RationalPoly;
  static constexpr bool kThreadSafe = true;

  // The minimal polynomial m must be monic and irreducible.
  NumberFieldPolys(const Context& context, IntegerPoly minpoly)
      : rationals_(context), minpoly_(std::move(minpoly)) {}

  const Context& context() const { return rationals_.context(); }
  const RationalPolys& rationals() const { return rationals_; }
  const IntegerPoly& minpoly() const { return minpoly_; }
  Degree fieldDegree() const { return minpoly_->length - 1; }

  static Elem one() { return constant(1); }
  static bool isZero(const Elem& a) { return a->length == 0; }
  Degree size(const Elem& a) const { return (a->length + fieldDegree() - 1) / fieldDegree() - 1; }
  Elem add(const Elem& a, const Elem& b) const { return rationals_.add(a, b); }
  Elem sub(const Elem& a, const Elem& b) const { return rationals_.sub(a, b); }
  Elem mul(const Elem& a, const Elem& b) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  Elem divideExactly(const Elem& a, const Elem& b) const;
  Elem normalizer(const Elem& a) const;
  Elem derivative(const Elem& a) const;

  // A constant is a polynomial in a.
  Elem coefficient(const Elem& a, Degree i) const {
    return RationalPolys::coefficient(a, i, fieldDegree());
  }
  Elem fromCoefficients(std::span<const Elem> constants) const {
    return RationalPolys::fromCoefficients(constants, fieldDegree());
  }
  static Elem constant(Word index) { return RationalPolys::constant(index); }
  static Integer order() { return {}; }

 private:
  // Returns a x^exponent. A negative exponent drops the lowest terms.
  Elem timesPowerOfX(Elem a, Degree exponent) const {
    (exponent < 0 ? fmpq_poly_shift_right : fmpq_poly_shift_left)(
        a, a, std::abs(exponent) * fieldDegree());
    return a;
  }
  Elem monicQuotient(const Elem& a, const Elem& monic) const;

  RationalPolys rationals_;
  IntegerPoly minpoly_;
};

}  // namespace subresgb
