// F_q[x] on FLINT's arithmetic, for extension fields and for primes of any size.
#pragma once

#include <memory>

#include "kernel/domain/domain.h"

namespace subresgb {

class FinitePolys {
  struct Poly;

 public:
  // Immutable, and null for zero. No element may outlive its domain.
  using Elem = std::shared_ptr<const Poly>;
  static constexpr bool kThreadSafe = true;

  // F_p[a] modulo the minimal polynomial; a linear one gives F_p. Refuses a reducible one.
  FinitePolys(const Context& context, const Integer& p, const IntegerPoly& minpoly);
  FinitePolys(const FinitePolys&) = delete;
  FinitePolys& operator=(const FinitePolys&) = delete;
  ~FinitePolys();

  const Context& context() const { return *context_; }

  Elem one() const { return constant(1); }
  static bool isZero(const Elem& a) { return a == nullptr; }
  Degree size(const Elem& a) const;
  Elem add(const Elem& a, const Elem& b) const;
  Elem sub(const Elem& a, const Elem& b) const;
  Elem mul(const Elem& a, const Elem& b) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  Elem gcd(const Elem& a, const Elem& b) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const;
  Elem normalizer(const Elem& a) const;

  Elem coefficient(const Elem& a, Degree i) const;
  Elem fromCoefficients(std::span<const Elem> constants) const;
  Elem constant(Word index) const;
  Integer order() const;
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;

  // Coefficients as polynomials in the generator; they come back with entries in [0, p).
  Elem fromCoordinates(std::span<const IntegerPoly> coefficients) const;
  IntegerPoly coordinates(const Elem& a, Degree i) const;

 private:
  struct Scalar;

  template <class Fill>
  Elem make(Fill fill) const;
  template <class Method>
  std::vector<Power<Elem>> factorsBy(Method method) const;
  const fq_default_poly_struct* raw(const Elem& a) const;

  const Context* context_;
  Integer prime_;
  fq_default_ctx_t field_;
  Elem zero_;
};

}  // namespace subresgb
