// Q, as the coefficients of term lists and as a RowField.
//
// In an algebra it only multiplies, for proofs: whatever has to be solved is solved modulo primes.
// A row is a rational polynomial, so its entries share one denominator.
#pragma once

#include "kernel/modular/lifted_polys.h"
#include "kernel/quotient/prime_field.h"
#include "kernel/quotient/separation.h"

namespace subresgb {

class RationalField {
 public:
  using Scalar = Fraction;
  using Row = RationalPoly;

  explicit RationalField(const Context& context) : d_(context) {}

  const Context& context() const { return d_.context(); }
  const LiftedPolys& polys() const { return d_; }
  static Word characteristic() { return 0; }
  static Word imperfection() { return 0; }
  static NumberCosts costs() { return {threshold::kRationalTermCost, 1, true}; }
  static std::size_t limbs(const Fraction& a) {
    return fmpz_size(&a->num) + (isIntegral(a) ? 0 : fmpz_size(&a->den));
  }

  static Fraction one() { return scalar(toInteger(1)); }
  static Fraction scalar(Integer n) {
    Fraction q;
    fmpz_swap(&q->num, n);
    return q;
  }
  static bool isZero(const Fraction& a) { return fmpq_is_zero(a) != 0; }
  static bool isOne(const Fraction& a) { return fmpq_is_one(a) != 0; }
  static Fraction neg(Fraction a) {
    fmpz_neg(&a->num, &a->num);
    return a;
  }
  static Fraction add(Fraction a, const Fraction& b) {
    fmpq_add(a, a, b);
    return a;
  }
  static Fraction mul(const Fraction& a, const Fraction& b) {
    Fraction product;
    isIntegral(a) && isIntegral(b) ? fmpz_mul(&product->num, &a->num, &b->num)
                                   : fmpq_mul(product, a, b);
    return product;
  }
  static void addProduct(Fraction& out, const Fraction& a, const Fraction& b) {
    const bool areIntegers = isIntegral(out) && isIntegral(a) && isIntegral(b);
    areIntegers ? fmpz_addmul(&out->num, &a->num, &b->num) : fmpq_addmul(out, a, b);
  }
  static Fraction inverse(const Fraction& a) { return resultOf<Fraction>(fmpq_inv, a); }
  void scale(std::span<Fraction> row, Scaling scaling) const;
  // Scales the row to coprime integers, of which the first is positive.
  bool clearFractions(std::span<Fraction> row) const;
  static void cancel(Fraction& a, Fraction& b) {
    const auto common = resultOf<Integer>(fmpz_gcd, &a->num, &b->num);
    for (Fraction* c : {&a, &b}) fmpz_divexact(&(*c)->num, &(*c)->num, common);
  }
  static std::optional<TermList> lifted(const Terms<Fraction>& f) { return withoutDenominators(f); }

  static Row rowOf(const std::vector<Fraction>& all) { return RationalPolys::fromFractions(all); }
  std::vector<Fraction> scalars(const Row& row) const { return d_.rationals().fractions(row); }
  static Row unit(std::size_t /*n*/, slong i) {
    return resultOf<Row>(fmpq_poly_set_coeff_ui, i, 1);
  }
  static bool isZeroAt(const Row& a, slong i) { return i >= a->length || a->coeffs[i] == 0; }
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const;
  Row squarefreePart(const Row& f) const { return subresgb::squarefreePart(d_, f); }

 private:
  static bool isIntegral(const Fraction& a) { return fmpz_is_one(&a->den) != 0; }

  LiftedPolys d_;
};

using RationalQuotient = Quotient<RationalField>;

// What the templates of these names do, proved over Q. Here d is the derivative of the squarefree
// part of m up to a constant, and m, d and the numerators have integer coefficients.
Presentation<RationalPoly> reordered(RationalQuotient& algebra, const Target& target);
std::optional<Presentation<RationalPoly>> radicalOf(RationalQuotient& algebra,
                                                    const Target& target);
std::optional<Parametrization<RationalPoly>> parametrized(RationalQuotient& algebra,
                                                          const Target& source);

}  // namespace subresgb
