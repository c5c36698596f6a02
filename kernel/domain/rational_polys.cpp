#include "kernel/domain/rational_polys.h"

#include <array>

namespace subresgb {
namespace {

IntegerPoly numerator(const RationalPoly& a) {
  IntegerPoly result;
  fmpq_poly_get_numerator(result, a);
  return result;
}

template <class Method>
std::vector<Power<RationalPoly>> factorsBy(Method method, const RationalPoly& a) {
  IntegerFactors factors;
  method(factors, numerator(a));
  std::vector<Power<RationalPoly>> result(factors->num);
  for (slong i = 0; i < factors->num; ++i) {
    fmpq_poly_set_fmpz_poly(result[i].base, factors->p + i);
    fmpq_poly_make_monic(result[i].base, result[i].base);
    result[i].exponent = factors->exp[i];
  }
  return result;
}

}  // namespace

void RationalPolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  context_->poll();
  if (quotient != nullptr) {
    fmpq_poly_divrem(*quotient, a, a, b);
  } else {
    fmpq_poly_rem(a, a, b);
  }
}

// By Gauss's lemma the quotient by the primitive part is integral, so no pseudo-division is needed.
RationalPoly RationalPolys::divideExactly(const Elem& a, const Elem& b) const {
  context_->poll();
  IntegerPoly divisor = numerator(b);
  Integer content;
  fmpz_poly_content(content, divisor);
  fmpz_poly_scalar_divexact_fmpz(divisor, divisor, content);
  IntegerPoly quotient;
  fmpz_poly_div(quotient, numerator(a), divisor);
  fmpz_poly_scalar_mul_fmpz(quotient, quotient, b->den);
  fmpz_mul(content, content, a->den);
  return fromIntegers(std::move(quotient), content);
}

RationalPoly RationalPolys::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  Elem g = gcd(a, modulus);
  Elem cofactor;
  if (size(g) == 0) fmpq_poly_xgcd(g, inverse, cofactor, a, modulus);
  return g;
}

RationalPoly RationalPolys::normalizer(const Elem& a) {
  Elem unit = coefficient(a, size(a));
  fmpq_poly_inv(unit, unit);
  return unit;
}

RationalPoly RationalPolys::coefficient(const Elem& a, Degree i) {
  Fraction c;
  fmpq_poly_get_coeff_fmpq(c, a, i);
  Elem result;
  fmpq_poly_set_fmpq(result, c);
  return result;
}

RationalPoly RationalPolys::fromCoefficients(std::span<const Elem> constants) {
  std::vector<Fraction> coefficients(constants.size());
  for (std::size_t i = 0; i < constants.size(); ++i) {
    fmpq_poly_get_coeff_fmpq(coefficients[i], constants[i], 0);
  }
  return fromFractions(coefficients);
}

RationalPoly RationalPolys::fromFractions(std::span<const Fraction> coefficients) {
  Integer denominator = toInteger(1);
  for (const Fraction& q : coefficients) {
    if (fmpz_divisible(denominator, &q->den) == 0) fmpz_lcm(denominator, denominator, &q->den);
  }
  IntegerPoly result;
  Integer c;
  for (slong i = std::ssize(coefficients); i-- > 0;) {
    fmpz_divexact(c, denominator, &coefficients[i]->den);
    fmpz_mul(c, c, &coefficients[i]->num);
    fmpz_poly_set_coeff_fmpz(result, i, c);
  }
  return fromIntegers(std::move(result), denominator);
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

RationalPoly RationalPolys::constant(Word index) {
  Elem result;
  fmpq_poly_set_ui(result, index);
  return result;
}

std::vector<Power<RationalPoly>> RationalPolys::squarefree(const Elem& a) {
  return factorsBy(fmpz_poly_factor_squarefree, a);
}

std::vector<Power<RationalPoly>> RationalPolys::factor(const Elem& a) {
  return factorsBy(fmpz_poly_factor, a);
}

Integer RationalPolys::commonDenominator(std::span<const Elem> f) {
  Integer denominator = toInteger(1);
  for (const Elem& c : f) fmpz_lcm(denominator, denominator, c->den);
  return denominator;
}

std::vector<IntegerPoly> RationalPolys::primitive(std::span<const Elem> f) {
  const Integer denominator = commonDenominator(f);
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

std::vector<RationalPoly> RationalPolys::commonFactor(const std::vector<Elem>& a,
                                                      const std::vector<Elem>& b) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
  std::array<fmpz_mpoly_struct, 2> polys{};
  for (fmpz_mpoly_struct& f : polys) fmpz_mpoly_init(&f, ring);
  const AtExit clear([&] {
    for (fmpz_mpoly_struct& f : polys) fmpz_mpoly_clear(&f, ring);
    fmpz_mpoly_ctx_clear(ring);
  });
  const auto load = [&](fmpz_mpoly_struct& out, const std::vector<IntegerPoly>& f) {
    for (Word j = f.size(); j-- > 0;) {
      for (Word i = f[j]->length; i-- > 0;) {
        const fmpz* const c = f[j]->coeffs + i;
        if (*c != 0) fmpz_mpoly_push_term_fmpz_ui(&out, c, std::array{j, i}.data(), ring);
      }
    }
  };
  auto& [g, other] = polys;
  load(g, primitive(a));
  load(other, primitive(b));
  if (fmpz_mpoly_gcd(&g, &g, &other, ring) == 0) throw InputError("FLINT's gcd gave up");
  std::vector<Elem> result(fmpz_mpoly_degree_si(&g, 0, ring) + 1);
  for (slong t = 0; t < g.length; ++t) {
    std::array<slong, 2> exponents{};
    fmpz_mpoly_get_term_exp_si(exponents.data(), &g, t, ring);
    fmpq_poly_set_coeff_fmpz(result[exponents[0]], exponents[1], g.coeffs + t);
  }
  return result;
}

}  // namespace subresgb
