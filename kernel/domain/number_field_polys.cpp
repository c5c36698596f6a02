#include "kernel/domain/number_field_polys.h"

namespace subresgb {

// Kronecker's substitution, with room for the 2n - 1 powers of a in each coefficient.
RationalPoly NumberFieldPolys::mul(const Elem& a, const Elem& b) const {
  const Degree n = fieldDegree();
  if (n == 1 || a->length <= 1 || b->length <= 1) return rationals_.mul(a, b);
  context().poll();
  const Degree room = 2 * n - 1;
  const auto spread = [&](const Elem& f) {
    IntegerPoly result;
    for (slong i = f->length; i-- > 0;) {
      fmpz_poly_set_coeff_fmpz(result, i / n * room + i % n, f->coeffs + i);
    }
    return result;
  };
  IntegerPoly wide = IntegerPolys::mul(spread(a), spread(b));
  IntegerPoly result;
  for (slong i = wide->length; i-- > 0;) {
    const slong k = i % room;
    if (k < n) {
      fmpz_poly_set_coeff_fmpz(result, i / room * n + k, wide->coeffs + i);
    } else {
      _fmpz_vec_scalar_submul_fmpz(wide->coeffs + i - n, minpoly_->coeffs, n, wide->coeffs + i);
    }
  }
  return RationalPolys::fromIntegers(std::move(result),
                                     resultOf<Integer>(fmpz_mul, a->den, b->den));
}

// Returns the quotient, which it finds by halves. Newton's iteration would meet far larger numbers.
RationalPoly NumberFieldPolys::monicQuotient(const Elem& a, const Elem& monic) const {
  const Degree gap = size(a) - size(monic);
  if (gap < 0) return {};
  if (size(monic) == 0) return a;
  if (const Degree excess = size(monic) - gap; excess > 0) {
    return monicQuotient(timesPowerOfX(a, -excess), timesPowerOfX(monic, -excess));
  }
  const Degree half = (gap + 1) / 2;
  const Elem high = monicQuotient(timesPowerOfX(a, -half), monic);
  return add(timesPowerOfX(high, half),
             monicQuotient(sub(a, timesPowerOfX(mul(high, monic), half)), monic));
}

void NumberFieldPolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  if (fieldDegree() == 1) return rationals_.divide(a, b, quotient);
  Elem q = divideExactly(a, b);
  a = sub(a, mul(q, b));
  if (quotient != nullptr) *quotient = std::move(q);
}

RationalPoly NumberFieldPolys::divideExactly(const Elem& a, const Elem& b) const {
  if (fieldDegree() == 1) return rationals_.divideExactly(a, b);
  if (size(a) < size(b)) return {};
  const Elem unit = normalizer(b);
  return mul(unit, monicQuotient(a, mul(unit, b)));
}

RationalPoly NumberFieldPolys::normalizer(const Elem& a) const {
  const Elem lead = coefficient(a, size(a));
  if (lead->length == 1) return RationalPolys::normalizer(lead);
  Elem inverse;
  rationals_.invert(lead, RationalPolys::fromIntegers(minpoly_), inverse);
  return inverse;
}

RationalPoly NumberFieldPolys::derivative(const Elem& a) const {
  Elem result = a;
  for (slong i = 0; i < a->length; ++i) {
    fmpz_mul_si(result->coeffs + i, a->coeffs + i, i / fieldDegree());
  }
  fmpq_poly_canonicalise(result);
  return timesPowerOfX(std::move(result), -1);
}

}  // namespace subresgb
