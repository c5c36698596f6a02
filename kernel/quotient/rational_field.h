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
  void scale(std::span<Fraction> row, Scaling scaling) const {
    if (scaling == Scaling::kPrimitive) return static_cast<void>(clearFractions(row));
    if (isOne(row.front())) return;
    if (limbs(row.front()) > 2 && std::ranges::all_of(row, isIntegral)) return divideByFirst(row);
    const Fraction unit = inverse(row.front());
    for (Fraction& c : row) {
      context().poll();
      c = mul(c, unit);
    }
  }
  // Scales the row to coprime integers, of which the first is positive.
  // The content is the gcd of the numerators over the lcm of the denominators.
  bool clearFractions(std::span<Fraction> row) const {
    Integer common;
    Integer multiple = toInteger(1);
    for (const Fraction& c : row) {
      if (fmpz_is_one(common) == 0) {
        context().poll();
        if (fmpz_is_zero(common) != 0 || fmpz_divisible(&c->num, common) == 0)
          fmpz_gcd(common, common, &c->num);
      }
      if (!isIntegral(c) && fmpz_divisible(multiple, &c->den) == 0)
        fmpz_lcm(multiple, multiple, &c->den);
    }
    if (fmpq_sgn(row.front()) < 0) fmpz_neg(common, common);
    for (Fraction& c : row) {
      if (fmpz_is_one(common) == 0) fmpz_divexact(&c->num, &c->num, common);
      if (fmpz_is_one(multiple) != 0) continue;
      fmpz_divexact(&c->den, multiple, &c->den);
      fmpz_mul(&c->num, &c->num, &c->den);
      fmpz_one(&c->den);
    }
    return true;
  }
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
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const {
    Integer common = toInteger(1);
    for (slong i = 0; i < a->length; ++i) {
      if (a->coeffs[i] != 0 && matrix[i].dense != nullptr) {
        fmpz_lcm(common, common, (*matrix[i].dense)->den);
      }
    }
    Row result;
    fmpq_poly_fit_length(result, static_cast<slong>(n));
    _fmpq_poly_set_length(result, static_cast<slong>(n));
    Integer factor;
    for (slong i = 0; i < a->length; ++i) {
      if (a->coeffs[i] == 0) continue;
      if (matrix[i].dense == nullptr) {
        fmpz_addmul(result->coeffs + matrix[i].column, a->coeffs + i, common);
        continue;
      }
      context().poll();
      const Row& row = *matrix[i].dense;
      fmpz_divexact(factor, common, row->den);
      fmpz_mul(factor, factor, a->coeffs + i);
      _fmpz_vec_scalar_addmul_fmpz(result->coeffs, row->coeffs, row->length, factor);
    }
    fmpz_mul(result->den, common, a->den);
    fmpq_poly_canonicalise(result);
    return result;
  }
  Row squarefreePart(const Row& f) const { return subresgb::squarefreePart(d_, f); }

 private:
  static bool isIntegral(const Fraction& a) { return fmpz_is_one(&a->den) != 0; }

  // Divides integers by the first. In a basis, what they share with it shrinks in a few large steps
  // from the top. Between two steps little is left to cancel, and one gcd serves the whole run.
  void divideByFirst(std::span<Fraction> row) const {
    const Integer lead = integerAt(&row.front()->num);
    Integer common = lead;
    for (auto next = row.begin(); next != row.end();) {
      const auto first = next;
      fmpz_gcd(common, common, &(*first)->num);
      IntegerPoly run;
      for (Integer q, r; next != row.end(); ++next) {
        fmpz_tdiv_qr(q, r, &(*next)->num, common);
        if (fmpz_is_zero(r) == 0) break;
        fmpz_poly_set_coeff_fmpz(run, next - first, q);
      }
      const auto denominator = resultOf<Integer>(fmpz_divexact, lead, common);
      std::ranges::move(scalars(RationalPolys::fromIntegers(std::move(run), denominator)), first);
    }
  }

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
