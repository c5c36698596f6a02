#include "kernel/primary/curve_factors.h"

#include <algorithm>
#include <random>

#include "kernel/domain/integer_polys.h"
#include "kernel/runtime/flint_factors.h"

namespace subresgb {
namespace {

using CurveFactors = std::vector<Power<CurveTerms>>;

// `read` fills in one term of a factor.
template <class Factors, class Read>
CurveFactors collected(int succeeded, const Factors& factors, Read read) {
  if (succeeded == 0) throw std::runtime_error("FLINT could not factor the common factor");
  CurveFactors result;
  for (slong i = 0; i < factors->num; ++i) {
    result.push_back({CurveTerms(factors->poly[i].length), fmpz_get_si(factors->exp + i)});
    for (slong k = 0; k < factors->poly[i].length; ++k)
      read(result[i].base[k], factors->poly + i, k);
  }
  return result;
}

CurveFactors factorsOverIntegers(const CurveTerms& terms) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t f;
  fmpz_mpoly_factor_t factors;
  fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
  fmpz_mpoly_init(f, ring);
  fmpz_mpoly_factor_init(factors, ring);
  const AtExit clear([&] {
    fmpz_mpoly_factor_clear(factors, ring);
    fmpz_mpoly_clear(f, ring);
    fmpz_mpoly_ctx_clear(ring);
  });
  for (const auto& [m, c] : terms) fmpz_mpoly_push_term_fmpz_ui(f, c->coeffs, m.data(), ring);
  fmpz_mpoly_sort_terms(f, ring);
  return collected(fmpz_mpoly_factor(factors, f, ring), factors, [&](auto& term, auto* g, slong k) {
    fmpz_mpoly_get_term_exp_ui(term.exponents.data(), g, k, ring);
    fmpz_poly_set_fmpz(term.coefficient, g->coeffs + k);
  });
}

CurveFactors factorsOverResidues(const Integer& p, const CurveTerms& terms) {
  fmpz_mod_mpoly_ctx_t ring;
  fmpz_mod_mpoly_t f;
  fmpz_mod_mpoly_factor_t factors;
  fmpz_mod_mpoly_ctx_init(ring, 2, ORD_LEX, p);
  fmpz_mod_mpoly_init(f, ring);
  fmpz_mod_mpoly_factor_init(factors, ring);
  const AtExit clear([&] {
    fmpz_mod_mpoly_factor_clear(factors, ring);
    fmpz_mod_mpoly_clear(f, ring);
    fmpz_mod_mpoly_ctx_clear(ring);
  });
  for (const auto& [m, c] : terms) fmpz_mod_mpoly_push_term_fmpz_ui(f, c->coeffs, m.data(), ring);
  fmpz_mod_mpoly_sort_terms(f, ring);
  return collected(fmpz_mod_mpoly_factor(factors, f, ring), factors,
                   [&](auto& term, auto* g, slong k) {
                     fmpz_mod_mpoly_get_term_exp_ui(term.exponents.data(), g, k, ring);
                     fmpz_poly_set_fmpz(term.coefficient, g->coeffs + k);
                   });
}

CurveFactors factorsOverExtension(Word p, const IntegerPoly& minpoly, const CurveTerms& terms) {
  NmodPoly c(p);
  fmpz_poly_get_nmod_poly(c, minpoly);
  nmod_poly_make_monic(c, c);
  fq_nmod_ctx_t field;
  fq_nmod_mpoly_ctx_t ring;
  fq_nmod_mpoly_t f;
  fq_nmod_mpoly_factor_t factors;
  fq_nmod_ctx_init_modulus(field, c, "a");
  fq_nmod_mpoly_ctx_init(ring, 2, ORD_LEX, field);
  fq_nmod_mpoly_init(f, ring);
  fq_nmod_mpoly_factor_init(factors, ring);
  const AtExit clear([&] {
    fq_nmod_mpoly_factor_clear(factors, ring);
    fq_nmod_mpoly_clear(f, ring);
    fq_nmod_mpoly_ctx_clear(ring);
    fq_nmod_ctx_clear(field);
  });
  for (const auto& [m, coordinates] : terms) {
    fmpz_poly_get_nmod_poly(c, coordinates);
    fq_nmod_mpoly_push_term_fq_nmod_ui(f, c, m.data(), ring);
  }
  fq_nmod_mpoly_sort_terms(f, ring);
  return collected(fq_nmod_mpoly_factor(factors, f, ring), factors,
                   [&](auto& term, auto* g, slong k) {
                     fq_nmod_mpoly_get_term_exp_ui(term.exponents.data(), g, k, ring);
                     fq_nmod_mpoly_get_term_coeff_fq_nmod(c, g, k, ring);
                     fmpz_poly_set_nmod_poly_unsigned(term.coefficient, c);
                   });
}

// Whether f is irreducible of full degree in `variable` on some line where the other is constant.
// By Hilbert's theorem nearly every line will do, unless f has two factors with that variable.
bool hasIrreducibleSection(const Context& context, const CurveTerms& f, std::size_t variable) {
  const auto exponent = [&](const CurveTerm& term) { return term.exponents[variable]; };
  const auto top = static_cast<Degree>(exponent(std::ranges::max(f, {}, exponent)));
  if (top <= 1) return true;
  std::mt19937_64 random;
  for (int bits = 4; bits < 64; bits += 4) {
    const Integer point = toInteger(static_cast<slong>(random() >> (64 - bits)));
    IntegerPoly section;
    for (const auto& [m, c] : f) {
      Integer value;
      Integer sum;
      fmpz_pow_ui(value, point, m[1 - variable]);
      fmpz_poly_get_coeff_fmpz(sum, section, static_cast<slong>(m[variable]));
      fmpz_addmul(sum, value, c->coeffs);
      fmpz_poly_set_coeff_fmpz(section, static_cast<slong>(m[variable]), sum);
    }
    if (IntegerPolys::size(section) < top) continue;
    if (IntegerPolys::size(IntegerPolys(context).factor(section).front().base) == top) return true;
  }
  return false;
}

}  // namespace

CurveFactors curveFactors(const Context& context, const Integer& p, const IntegerPoly& minpoly,
                          const CurveTerms& f) {
  context.report("factoring the curve");
  if (minpoly->length > 0) return factorsOverExtension(fmpz_get_ui(p), minpoly, f);
  if (fmpz_is_zero(p) == 0) return factorsOverResidues(p, f);
  // A wrong product inside FLINT could make it overlook a factor.
  CurveFactors factors = factorsOverIntegers(f);
  for (const auto& [g, exponent] : factors) {
    const auto hasY = [](const CurveTerm& term) { return term.exponents[0] > 0; };
    if (!hasIrreducibleSection(context, g, std::ranges::any_of(g, hasY) ? 0 : 1)) {
      throw std::runtime_error("FLINT's factor of the curve could not be proved irreducible");
    }
  }
  return factors;
}

}  // namespace subresgb
