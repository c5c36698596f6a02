// k(t_1, ..., t_r)[x] for k = Q or F_p, with the expensive operations done at points, and over Q
// modulo primes. Each result is proved, so the generic algorithms on top of them are exact.
#pragma once

#include "kernel/domain/multivariate.h"
#include "kernel/modular/lifted_polys.h"

namespace subresgb {

class ParameterPolys {
 public:
  using Integral = Multivariate::Poly;
  // In lowest terms, with a normal denominator that is free of x. Both are null for zero.
  struct Elem {
    Integral numerator;
    Integral denominator;
  };
  using Poly = std::vector<Elem>;
  static constexpr bool kThreadSafe = true;

  // p is 0, or a prime below 2^31.
  ParameterPolys(const Context& context, Word p, std::size_t parameters)
      : rationals_(context), parameters_(parameters), ring_(p, parameters + 2) {}

  const Context& context() const { return rationals_.context(); }
  // Its variables are x, the parameters, and y.
  const Multivariate& ring() const { return ring_; }
  Elem fraction(Integral numerator, Integral denominator) const;
  // f times the lcm of its denominators, which is stored if asked for.
  std::vector<Integral> cleared(std::span<const Elem> f, Integral* multiple = nullptr) const;

  Elem one() const { return constant(1); }
  static bool isZero(const Elem& a) { return a.numerator == nullptr; }
  Degree size(const Elem& a) const { return isZero(a) ? -1 : ring_.degree(a.numerator, 0); }
  Elem add(const Elem& a, const Elem& b) const { return combined(&Multivariate::add, a, b); }
  Elem sub(const Elem& a, const Elem& b) const { return combined(&Multivariate::sub, a, b); }
  Elem mul(const Elem& a, const Elem& b) const;
  Elem dot(std::span<const ElemPair<Elem>> pairs) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  Elem divideExactly(const Elem& a, const Elem& b) const;
  Elem gcd(const Elem& a, const Elem& b) const;
  Elem normalizer(const Elem& a) const { return fraction(a.denominator, lead(a.numerator)); }

  Elem coefficient(const Elem& a, Degree i) const {
    return isZero(a) ? a : fraction(ring_.coefficient(a.numerator, 0, i), a.denominator);
  }
  Elem fromCoefficients(std::span<const Elem> constants) const;
  Elem constant(Word index) const { return fraction(ring_.constant(index), ring_.constant(1)); }
  static Integer order() { return {}; }
  std::vector<Power<Elem>> squarefree(const Elem& a) const { return factors(a, false); }
  std::vector<Power<Elem>> factor(const Elem& a) const { return factors(a, true); }
  Poly commonFactor(const Poly& a, const Poly& b) const;

  // Division modulo a polynomial, checked by a multiplication.
  Elem divideModulo(Poly& f, const Elem& c, const Elem& modulus) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
    return invertByDivision(*this, a, modulus, inverse);
  }
  // S_0, ..., S_(count-1). The parameters become powers of x that keep all their terms apart.
  std::vector<Poly> subresultants(const Poly& a, const Poly& b, Degree count) const;
  // The canonical family of <generators, modulus>. family.cpp has the proof.
  Family<ParameterPolys> familyModulo(std::vector<Poly> generators, const Elem& modulus) const;

  // Adds points and primes until `prove` accepts the lift of the recipe's images.
  void search(std::string_view stage, const std::vector<Poly>& input, const Recipe& recipe,
              const std::function<bool(const Shape&, Poly&)>& prove) const;

 private:
  using Sum = Integral (Multivariate::*)(const Integral&, const Integral&) const;

  Elem combined(Sum sum, const Elem& a, const Elem& b) const;
  Integral lead(const Integral& a) const { return ring_.coefficient(a, 0, ring_.degree(a, 0)); }
  Elem monic(const Integral& a) const { return fraction(a, lead(a)); }
  std::vector<Power<Elem>> factors(const Elem& a, bool irreducible) const;

  LiftedPolys rationals_;
  std::size_t parameters_;
  Multivariate ring_;
};

}  // namespace subresgb
