#include "kernel/domain/finite_polys.h"

namespace subresgb {

struct FinitePolys::Poly {
  explicit Poly(const fq_default_ctx_struct* ctx) : field(ctx) { fq_default_poly_init(raw, field); }
  Poly(const Poly&) = delete;
  Poly& operator=(const Poly&) = delete;
  ~Poly() { fq_default_poly_clear(raw, field); }

  const fq_default_ctx_struct* field;
  fq_default_poly_t raw;
};

struct FinitePolys::Scalar {
  explicit Scalar(const fq_default_ctx_struct* ctx) : field(ctx) { fq_default_init(raw, field); }
  Scalar(const Scalar&) = delete;
  Scalar& operator=(const Scalar&) = delete;
  ~Scalar() { fq_default_clear(raw, field); }

  const fq_default_ctx_struct* field;
  fq_default_t raw;
};

FinitePolys::FinitePolys(const Context& context, const Integer& p, const IntegerPoly& minpoly)
    : context_(&context), prime_(p) {
  fmpz_mod_ctx_t base;
  fmpz_mod_poly_t modulus;
  fmpz_mod_ctx_init(base, p);
  fmpz_mod_poly_init(modulus, base);
  const AtExit clear([&] {
    fmpz_mod_poly_clear(modulus, base);
    fmpz_mod_ctx_clear(base);
  });
  fmpz_mod_poly_set_fmpz_poly(modulus, minpoly, base);
  fmpz_mod_poly_make_monic(modulus, modulus, base);
  if (fmpz_mod_poly_is_irreducible(modulus, base) == 0) throw reducibleMinpoly();
  fq_default_ctx_init_modulus(field_, modulus, base, "a");
  zero_ = std::make_shared<Poly>(field_);
}

FinitePolys::~FinitePolys() {
  zero_.reset();
  fq_default_ctx_clear(field_);
}

template <class Fill>
FinitePolys::Elem FinitePolys::make(Fill fill) const {
  context_->poll();
  auto result = std::make_shared<Poly>(field_);
  fill(result->raw);
  return fq_default_poly_is_zero(result->raw, field_) != 0 ? nullptr : result;
}

const fq_default_poly_struct* FinitePolys::raw(const Elem& a) const {
  return (isZero(a) ? zero_ : a)->raw;
}

Degree FinitePolys::size(const Elem& a) const { return fq_default_poly_degree(raw(a), field_); }

FinitePolys::Elem FinitePolys::add(const Elem& a, const Elem& b) const {
  if (isZero(a)) return b;
  return make([&](auto* out) { fq_default_poly_add(out, raw(a), raw(b), field_); });
}

FinitePolys::Elem FinitePolys::sub(const Elem& a, const Elem& b) const {
  return make([&](auto* out) { fq_default_poly_sub(out, raw(a), raw(b), field_); });
}

FinitePolys::Elem FinitePolys::mul(const Elem& a, const Elem& b) const {
  return make([&](auto* out) { fq_default_poly_mul(out, raw(a), raw(b), field_); });
}

void FinitePolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  Elem q;
  if (size(a) >= size(b)) {
    q = make([&](auto* high) {
      a = make([&](auto* low) { fq_default_poly_divrem(high, low, raw(a), raw(b), field_); });
    });
  }
  if (quotient != nullptr) *quotient = q;
}

FinitePolys::Elem FinitePolys::gcd(const Elem& a, const Elem& b) const {
  return make([&](auto* out) { fq_default_poly_gcd(out, raw(a), raw(b), field_); });
}

FinitePolys::Elem FinitePolys::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  Poly cofactor(field_);
  return make([&](auto* g) {
    inverse = make([&](auto* out) {
      fq_default_poly_xgcd(g, out, cofactor.raw, raw(a), raw(modulus), field_);
    });
  });
}

FinitePolys::Elem FinitePolys::normalizer(const Elem& a) const {
  Scalar c(field_);
  fq_default_poly_get_coeff(c.raw, raw(a), size(a), field_);
  fq_default_inv(c.raw, c.raw, field_);
  return make([&](auto* out) { fq_default_poly_set_coeff(out, 0, c.raw, field_); });
}

FinitePolys::Elem FinitePolys::coefficient(const Elem& a, Degree i) const {
  Scalar c(field_);
  fq_default_poly_get_coeff(c.raw, raw(a), i, field_);
  return make([&](auto* out) { fq_default_poly_set_coeff(out, 0, c.raw, field_); });
}

FinitePolys::Elem FinitePolys::fromCoefficients(std::span<const Elem> constants) const {
  Scalar c(field_);
  return make([&](auto* out) {
    for (slong i = std::ssize(constants); i-- > 0;) {
      fq_default_poly_get_coeff(c.raw, raw(constants[i]), 0, field_);
      fq_default_poly_set_coeff(out, i, c.raw, field_);
    }
  });
}

FinitePolys::Elem FinitePolys::fromCoordinates(std::span<const IntegerPoly> coefficients) const {
  Scalar c(field_);
  return make([&](auto* out) {
    for (slong i = std::ssize(coefficients); i-- > 0;) {
      fq_default_set_fmpz_poly(c.raw, coefficients[i], field_);
      fq_default_poly_set_coeff(out, i, c.raw, field_);
    }
  });
}

IntegerPoly FinitePolys::coordinates(const Elem& a, Degree i) const {
  Scalar c(field_);
  fq_default_poly_get_coeff(c.raw, raw(a), i, field_);
  IntegerPoly result;
  fq_default_get_fmpz_poly(result, c.raw, field_);
  fmpz_poly_scalar_mod_fmpz(result, result, prime_);
  return result;
}

FinitePolys::Elem FinitePolys::constant(Word index) const {
  IntegerPoly digits;
  Integer rest;
  Integer digit;
  fmpz_set_ui(rest, index);
  for (slong i = 0; i < fq_default_ctx_degree(field_) && fmpz_is_zero(rest) == 0; ++i) {
    fmpz_fdiv_qr(rest, digit, rest, prime_);
    fmpz_poly_set_coeff_fmpz(digits, i, digit);
  }
  return fromCoordinates({&digits, 1});
}

Integer FinitePolys::order() const {
  Integer q;
  fmpz_pow_ui(q, prime_, fq_default_ctx_degree(field_));
  return q;
}

template <class Method>
std::vector<Power<FinitePolys::Elem>> FinitePolys::factorsBy(Method method) const {
  fq_default_poly_factor_t factors;
  fq_default_poly_factor_init(factors, field_);
  const AtExit clear([&] { clearFactors(factors, field_); });
  method(factors);
  std::vector<Power<Elem>> result;
  for (slong i = 0; i < fq_default_poly_factor_length(factors, field_); ++i) {
    const Elem base =
        make([&](auto* out) { fq_default_poly_factor_get_poly(out, factors, i, field_); });
    result.push_back({mul(base, normalizer(base)), fq_default_poly_factor_exp(factors, i, field_)});
  }
  return result;
}

std::vector<Power<FinitePolys::Elem>> FinitePolys::squarefree(const Elem& a) const {
  const Elem f = mul(a, normalizer(a));
  return factorsBy([&](auto* out) { fq_default_poly_factor_squarefree(out, raw(f), field_); });
}

std::vector<Power<FinitePolys::Elem>> FinitePolys::factor(const Elem& a) const {
  Scalar lead(field_);
  return factorsBy([&](auto* out) { fq_default_poly_factor(out, lead.raw, raw(a), field_); });
}

}  // namespace subresgb
