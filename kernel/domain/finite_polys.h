// k[x] for a finite field k beyond the word-size primes.
//
// k may also be a ring that is taken for a field: Z/n, or F_p[a]/m for a large p. Each result then
// holds in that ring, unless the operation ends with ZeroDivisor.
#pragma once

#include "kernel/domain/domain.h"
#include "kernel/scalars/finite_poly.h"

namespace subresgb {

class FinitePolys {
 public:
  using Elem = FinitePoly;
  using Divisor = FiniteDivisor;
  using Poly = std::vector<Elem>;
  static constexpr bool kThreadSafe = true;

  // F_p[a] modulo the minimal polynomial, for p < 2^32. A linear one gives Z/p, for any p.
  FinitePolys(const Context& context, const Integer& p, const IntegerPoly& minpoly);
  // F_p[a] modulo a monic m.
  FinitePolys(const WordField& field, WordPoly m);
  // A field of characteristic p with at least that many elements.
  static FinitePolys withPoints(const WordField& field, Word count);

  const Context& context() const { return field_->context(); }
  const Scalars& field() const { return *field_; }
  const Integer& characteristic() const { return characteristic_; }

  Elem one() const { return {field(), field().one()}; }
  static bool isZero(const Elem& a) { return a.empty(); }
  static Degree size(const Elem& a) { return static_cast<Degree>(a.size()) - 1; }
  Elem add(Elem a, const Elem& b) const { return sum(field(), std::move(a), b); }
  Elem sub(Elem a, const Elem& b) const { return difference(field(), std::move(a), b); }
  Elem mul(const Elem& a, const Elem& b) const;
  Elem dot(std::span<const ElemPair<Elem>> pairs) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const {
    Divisor(field(), b).reduce(a, quotient);
  }
  Elem divideExactly(const Elem& a, const Elem& b) const { return Divisor(field(), b).quotient(a); }
  Elem gcd(const Elem& a, const Elem& b) const { return finiteGcd(field(), a, b); }
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
    return finiteGcd(field(), modulus, a, &inverse);
  }
  Elem normalizer(const Elem& a) const { return {field(), leadInverse(field(), a)}; }
  // Throws ZeroDivisor if the nonzero a is one.
  void checkRegular(const Elem& a) const;

  Elem coefficient(const Elem& a, Degree i) const {
    if (i > size(a)) return {};
    const Word* const c = a.data() + i * field().width();
    return {field(), {c, c + field().width()}};
  }
  Elem fromCoefficients(std::span<const Elem> constants) const;
  Elem constant(Word index) const { return {field(), scalar(index)}; }
  WordPoly scalar(Word index) const;
  Integer order() const {
    return resultOf<Integer>(fmpz_pow_ui, characteristic_,
                             minpoly_.empty() ? 1 : minpoly_.size() - 1);
  }
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;

  // From and to the digits of all coefficients, one after the other. Missing digits are zeros.
  Elem fromDigits(WordPoly digits) const;
  WordPoly digits(const Elem& a) const;
  // From and to coefficients that are polynomials in the generator, with entries in [0, p).
  Elem fromCoordinates(std::span<const IntegerPoly> coefficients) const;
  IntegerPoly coordinates(const Elem& a, Degree i) const;

 private:
  Integer characteristic_;
  WordPoly minpoly_;  // empty for Z/n on limbs
  OwnedScalars field_;
};

}  // namespace subresgb
