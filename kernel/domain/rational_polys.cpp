#include "kernel/domain/rational_polys.h"

namespace subresgb {
namespace {

std::vector<Power<RationalPoly>> monicFactors(const std::vector<Power<IntegerPoly>>& factors) {
  return mapped(factors, [](const Power<IntegerPoly>& f) {
    return Power<RationalPoly>{RationalPolys::monic(f.base), f.exponent};
  });
}

// The primitive part of b's numerator, and its content.
std::pair<IntegerPoly, Integer> primitiveAndContent(const RationalPoly& b) {
  std::pair result(RationalPolys::numerator(b), Integer());
  fmpz_poly_content(result.second, result.first);
  fmpz_poly_scalar_divexact_fmpz(result.first, result.first, result.second);
  return result;
}

}  // namespace

RationalPoly RationalPolys::mul(const Elem& a, const Elem& b) const {
  context_->poll();
  Elem result;
  if (isZero(a) || isZero(b)) return result;
  const slong length = a->length + b->length - 1;
  fmpq_poly_fit_length(result, length);
  _fmpq_poly_set_length(result, length);
  IntegerPolys::mul(result->coeffs, std::span(a->coeffs, a->length),
                    std::span(b->coeffs, b->length));
  fmpz_mul(result->den, a->den, b->den);
  for (const auto& [f, g] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    Integer common;
    _fmpz_vec_content_chained(common, (*f)->coeffs, (*f)->length, (*g)->den);
    if (fmpz_is_one(common) != 0) continue;
    _fmpz_vec_scalar_divexact_fmpz(result->coeffs, result->coeffs, length, common);
    fmpz_divexact(result->den, result->den, common);
  }
  return result;
}

void RationalPolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  if (a->length < b->length) {
    if (quotient != nullptr) *quotient = {};
    return;
  }
  auto [divisor, content] = primitiveAndContent(b);
  IntegerPoly rest = numerator(a);
  IntegerPoly high;
  Word exponent = 0;
  if (!IntegerPolys(*context_).divide(rest, divisor, high)) {
    // Both multiply by the schoolbook, so FLINT's faulty product plays no part.
    if (quotient == nullptr) {
      fmpz_poly_pseudo_rem(rest, &exponent, numerator(a), divisor);
    } else {
      fmpz_poly_pseudo_divrem_basecase(high, rest, &exponent, numerator(a), divisor);
    }
  }
  auto denominator = resultOf<Integer>(fmpz_pow_ui, fmpz_poly_lead(divisor.get()), exponent);
  fmpz_mul(denominator, denominator, a->den);
  a = fromIntegers(std::move(rest), denominator);
  if (quotient == nullptr) return;
  fmpz_poly_scalar_mul_fmpz(high, high, b->den);
  fmpz_mul(denominator, denominator, content);
  *quotient = fromIntegers(std::move(high), denominator);
}

// By Gauss's lemma the quotient by the primitive part is integral, so no pseudo-division is needed.
RationalPoly RationalPolys::divideExactly(const Elem& a, const Elem& b) const {
  context_->poll();
  auto [divisor, content] = primitiveAndContent(b);
  IntegerPoly quotient = IntegerPolys(*context_).divideExactly(numerator(a), divisor);
  _fmpz_poly_normalise(quotient);
  fmpz_poly_scalar_mul_fmpz(quotient, quotient, b->den);
  fmpz_mul(content, content, a->den);
  return fromIntegers(std::move(quotient), content);
}

// Euclid's algorithm with monic remainders, which suits the degrees of number fields.
RationalPoly RationalPolys::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  Elem f = modulus;
  Elem g = a;
  Elem cofactor = one();
  inverse = {};
  while (!isZero(g)) {
    const Elem unit = normalizer(g);
    g = mul(g, unit);
    cofactor = mul(cofactor, unit);
    Elem quotient;
    divide(f, g, &quotient);
    inverse = sub(inverse, mul(quotient, cofactor));
    std::swap(f, g);
    std::swap(inverse, cofactor);
  }
  return mul(f, normalizer(f));
}

RationalPoly RationalPolys::monic(IntegerPoly a) {
  if (a->length == 0) return {};
  const Integer lead = integerAt(fmpz_poly_lead(a.get()));
  return fromIntegers(std::move(a), lead);
}

RationalPoly RationalPolys::coefficient(const Elem& a, Degree i, Degree n) {
  IntegerPoly result;
  for (slong k = std::min(n, a->length - i * n); k-- > 0;) {
    fmpz_poly_set_coeff_fmpz(result, k, a->coeffs + i * n + k);
  }
  return fromIntegers(std::move(result), integerAt(a->den));
}

RationalPoly RationalPolys::fromCoefficients(std::span<const Elem> constants, Degree n) {
  std::vector<Fraction> coefficients(constants.size() * n);
  for (slong i = 0; i < std::ssize(coefficients); ++i) {
    fmpq_poly_get_coeff_fmpq(coefficients[i], constants[i / n], i % n);
  }
  return fromFractions(coefficients);
}

RationalPoly RationalPolys::fromFractions(std::span<const Fraction> coefficients) {
  const auto [numerators, denominator] = overOneDenominator(coefficients);
  return fromIntegers(IntegerPolys::fromCoefficients(numerators), denominator);
}

// All that cancels divides the product of the numerators, so one large gcd serves them all.
std::vector<Fraction> RationalPolys::fractions(const Elem& a) const {
  Integer common = toInteger(1);
  for (slong i = 0; i + 1 < a->length && fmpz_is_one(a->den) == 0; ++i) {
    context_->poll();
    if (fmpz_is_zero(a->coeffs + i) == 0) fmpz_mul(common, common, a->coeffs + i);
    fmpz_mod(common, common, a->den);
  }
  fmpz_gcd(common, common, a->den);
  std::vector<Fraction> result(a->length);
  Integer g;
  for (slong i = 0; i < a->length; ++i) {
    context_->poll();
    if (fmpz_is_zero(a->coeffs + i) != 0) continue;
    fmpz_gcd(g, a->coeffs + i, i + 1 < a->length ? common.get() : a->den);
    fmpz_divexact(&result[i]->num, a->coeffs + i, g);
    fmpz_divexact(&result[i]->den, a->den, g);
  }
  return result;
}

std::vector<Power<RationalPoly>> RationalPolys::squarefree(const Elem& a) const {
  return monicFactors(IntegerPolys(*context_).squarefree(numerator(a)));
}

std::vector<Power<RationalPoly>> RationalPolys::factor(const Elem& a) const {
  return monicFactors(IntegerPolys(*context_).factor(numerator(a)));
}

std::vector<IntegerPoly> RationalPolys::primitive(std::span<const Elem> f) {
  Integer denominator = toInteger(1);
  for (const Elem& c : f) fmpz_lcm(denominator, denominator, c->den);
  std::vector<IntegerPoly> rows(f.size());
  Integer content;
  Integer factor;
  for (std::size_t j = f.size(); j-- > 0;) {
    fmpz_divexact(factor, denominator, f[j]->den);
    fmpz_poly_scalar_mul_fmpz(rows[j], numerator(f[j]), factor);
    for (slong i = rows[j]->length; i-- > 0 && fmpz_is_one(content) == 0;) {
      fmpz_gcd(content, content, rows[j]->coeffs + i);
    }
  }
  if (fmpz_cmp_ui(content, 1) > 0) {
    for (IntegerPoly& row : rows) fmpz_poly_scalar_divexact_fmpz(row, row, content);
  }
  return rows;
}

RationalPoly RationalPolys::fromIntegers(IntegerPoly numerator, const Integer& denominator) {
  Elem result;
  fmpq_poly_fit_length(result, numerator->length);
  _fmpz_vec_swap(result->coeffs, numerator->coeffs, numerator->length);
  _fmpq_poly_set_length(result, numerator->length);
  fmpz_set(result->den, denominator);
  fmpq_poly_canonicalise(result);
  return result;
}

}  // namespace subresgb
