#include "kernel/domain/multivariate.h"

#include "kernel/runtime/flint_factors.h"

namespace subresgb {
namespace {

// The product over Z. FLINT's own choice of a method can reach its wrong product of polynomials.
void sparseProduct(fmpz_mpoly_struct* out, const fmpz_mpoly_struct* a, const fmpz_mpoly_struct* b,
                   const fmpz_mpoly_ctx_struct* ring) {
  if (a->length * b->length >= threshold::kArrayProducts &&
      fmpz_mpoly_mul_array(out, a, b, ring) != 0)
    return;
  fmpz_mpoly_mul_johnson(out, a, b, ring);
}

}  // namespace

Multivariate::Multivariate(Word p, std::size_t variables) : p_(p), variables_(variables) {
  fmpz_mpoly_ctx_init(integers_, static_cast<slong>(variables), ORD_LEX);
  nmod_mpoly_ctx_init(residues_, static_cast<slong>(variables), ORD_LEX, std::max<Word>(p, 2));
}

Multivariate::~Multivariate() {
  fmpz_mpoly_ctx_clear(integers_);
  nmod_mpoly_ctx_clear(residues_);
}

Multivariate::Poly Multivariate::mul(const Poly& a, const Poly& b) const {
  if (isOne(a) || isOne(b)) return isOne(a) ? b : a;
  return make(sparseProduct, nmod_mpoly_mul, *a, *b);
}

Multivariate::Poly Multivariate::gcd(const Poly& a, const Poly& b) const {
  if (isOne(a) || isOne(b)) return constant(1);
  Poly result = constant(0);
  const int succeeded = call(fmpz_mpoly_gcd, nmod_mpoly_gcd, *result, *a, *b);
  if (succeeded == 0) throw Unable("FLINT's gcd gave up; subst numbers for some parameters");
  return result;
}

std::vector<Power<Multivariate::Poly>> Multivariate::factors(const Poly& a,
                                                             bool irreducible) const {
  std::vector<Power<Poly>> result;
  const auto collect = [&](auto factors, auto init, auto clear, auto method, auto swap,
                           const auto* ring) {
    init(&factors, ring);
    const AtExit release([&] { clear(&factors, ring); });
    if (method(&factors, *a, ring) == 0)
      throw Unable("FLINT's factoring gave up; subst numbers for some parameters");
    for (slong i = 0; i < factors.num; ++i) {
      result.push_back({constant(0), fmpz_get_si(factors.exp + i)});
      swap(*result.back().base, factors.poly + i, ring);
    }
  };
  if (p_ == 0) {
    collect(fmpz_mpoly_factor_struct{}, fmpz_mpoly_factor_init, fmpz_mpoly_factor_clear,
            irreducible ? fmpz_mpoly_factor : fmpz_mpoly_factor_squarefree, fmpz_mpoly_swap,
            &integers_[0]);
  } else {
    collect(nmod_mpoly_factor_struct{}, nmod_mpoly_factor_init, nmod_mpoly_factor_clear,
            irreducible ? nmod_mpoly_factor : nmod_mpoly_factor_squarefree, nmod_mpoly_swap,
            &residues_[0]);
  }
  Poly rest = a;
  for (const auto& [base, exponent] : result) rest = exactQuotient(rest, power(base, exponent));
  for (std::size_t v = 0; v < variables_; ++v) {
    if (degree(rest, v) > 0) throw std::runtime_error("FLINT's factoring lost a factor");
  }
  return result;
}

TermList Multivariate::terms(const Poly& a) const {
  TermList f{variables_};
  f.resize(length(a));
  for (slong i = 0; i < length(a); ++i) {
    call(fmpz_mpoly_get_term_exp_ui, nmod_mpoly_get_term_exp_ui, &f.exponents[i * variables_], *a,
         i);
    Integer& c = f.coefficients[i];
    p_ == 0 ? fmpz_set(c, a->integers.coeffs + i) : fmpz_set_ui(c, a->residues.coeffs[i]);
  }
  return f;
}

Multivariate::Poly Multivariate::fromTerms(const TermList& f) const {
  Poly result = constant(0);
  for (std::size_t i = 0; i < f.size(); ++i) {
    const Word* const m = f.monomial(i).data();
    if (p_ == 0) {
      fmpz_mpoly_push_term_fmpz_ui(*result, f.coefficients[i], m, integers_);
    } else {
      nmod_mpoly_push_term_ui_ui(*result, fmpz_fdiv_ui(f.coefficients[i], p_), m, residues_);
    }
  }
  call(fmpz_mpoly_sort_terms, nmod_mpoly_sort_terms, *result);
  call(fmpz_mpoly_combine_like_terms, nmod_mpoly_combine_like_terms, *result);
  return result;
}

void Multivariate::pack(IntegerPoly& out, const Poly& a, const Strides& strides, Word shift) const {
  const TermList f = terms(a);
  for (std::size_t i = 0; i < f.size(); ++i) {
    const Word index =
        std::inner_product(strides.begin(), strides.end(), f.monomial(i).begin(), shift);
    fmpz_poly_set_coeff_fmpz(out, static_cast<slong>(index), f.coefficients[i]);
  }
}

Multivariate::Poly Multivariate::unpack(const fmpz* coefficients, slong length,
                                        const Strides& strides) const {
  TermList f{variables_};
  Exponents m(variables_);
  for (slong i = 0; i < length; ++i) {
    if (fmpz_is_zero(coefficients + i) != 0) continue;
    for (Word v = strides.size(), rest = i; v-- > 0; rest %= strides[v]) m[v] = rest / strides[v];
    f.push(integerAt(coefficients + i), m);
  }
  return fromTerms(f);
}

}  // namespace subresgb
