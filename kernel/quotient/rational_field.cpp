#include "kernel/quotient/rational_field.h"

namespace subresgb {

void RationalField::scale(std::span<Fraction> row, Scaling scaling) const {
  if (scaling == Scaling::kPrimitive) return static_cast<void>(clearFractions(row));
  if (isOne(row.front())) return;
  const Fraction unit = inverse(row.front());
  for (Fraction& c : row) {
    context().poll();
    c = mul(c, unit);
  }
}

// The content is the gcd of the numerators over the lcm of the denominators.
bool RationalField::clearFractions(std::span<Fraction> row) const {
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

RationalPoly RationalField::apply(const Row& a, std::span<const MatrixRow<Row>> matrix,
                                  std::size_t n) const {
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

}  // namespace subresgb
