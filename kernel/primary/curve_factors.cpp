#include "kernel/primary/curve_factors.h"

#include <map>

#include "kernel/domain/integer_polys.h"
#include "kernel/domain/multivariate.h"
#include "kernel/runtime/candidates.h"
#include "kernel/runtime/flint_factors.h"
#include "kernel/runtime/thresholds.h"

namespace subresgb {
namespace {

using CurveFactors = std::vector<Power<TermList>>;

// FLINT's list of factors. read(c, m, g, k) fetches the coefficient and the exponents of a term.
template <class C, class Factors, class Read>
std::vector<Power<Terms<C>>> collected(int succeeded, const Factors& factors, Read read) {
  if (succeeded == 0) throw std::runtime_error("FLINT could not factor the common factor");
  return mapped(firstIndices(factors->num), [&](std::size_t i) {
    Terms<C> g{2};
    g.resize(factors->poly[i].length);
    for (std::size_t k = 0; k < g.size(); ++k)
      read(g.coefficients[k], &g.exponents[2 * k], factors->poly + i, k);
    return Power<Terms<C>>{std::move(g), fmpz_get_si(factors->exp + i)};
  });
}

// Irreducible factors, or just squarefree and coprime ones.
CurveFactors factorsOverIntegers(const TermList& f, bool irreducible) {
  const Multivariate ring(0, 2);
  return mapped(ring.factors(ring.fromTerms(f), irreducible), [&](const auto& g) {
    return Power<TermList>{ring.terms(g.base), g.exponent};
  });
}

CurveFactors factorsOverResidues(const Integer& p, const TermList& terms) {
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
  for (std::size_t k = 0; k < terms.size(); ++k) {
    fmpz_mod_mpoly_push_term_fmpz_ui(f, terms.coefficients[k], terms.monomial(k).data(), ring);
  }
  fmpz_mod_mpoly_sort_terms(f, ring);
  return collected<Integer>(fmpz_mod_mpoly_factor(factors, f, ring), factors,
                            [&](Integer& c, Word* m, auto* g, slong k) {
                              fmpz_mod_mpoly_get_term_exp_ui(m, g, k, ring);
                              fmpz_set(c, g->coeffs + k);
                            });
}

// Over Z: the coefficient of each power of the other variable, as a polynomial in this one.
std::map<Word, IntegerPoly> rowsAlong(const TermList& f, std::size_t variable) {
  std::map<Word, IntegerPoly> rows;
  for (std::size_t k = 0; k < f.size(); ++k) {
    fmpz_poly_set_coeff_fmpz(rows[f.monomial(k)[1 - variable]], f.monomial(k)[variable],
                             f.coefficients[k]);
  }
  return rows;
}

// Over Z: the factors of f in `variable`, on the line where the other has that value. None if the
// degree drops there, or a factor is repeated.
std::vector<Power<IntegerPoly>> factorsOnLine(const Context& context, const TermList& f,
                                              std::size_t variable, slong point) {
  context.poll();
  IntegerPoly section;
  for (const auto& [j, row] : rowsAlong(f, variable)) {
    fmpz_poly_scalar_addmul_fmpz(section, row, resultOf<Integer>(fmpz_pow_ui, toInteger(point), j));
  }
  const IntegerPolys z(context);
  if (std::cmp_less(z.size(section), f.degree(variable)) ||
      z.size(z.gcd(section, z.derivative(section))) > 0)
    return {};
  return z.factor(section);
}

// The first line that has such factors, for a squarefree f, and how many of them are not
// cyclotomic. The other lines lie at roots of the discriminant and of the leading coefficient.
std::pair<slong, std::size_t> firstLine(const Context& context, const TermList& f,
                                        std::size_t variable, slong (*points)(Word)) {
  for (Word k = 0;; ++k) {
    const slong point = points(k);
    const auto factors = factorsOnLine(context, f, variable, point);
    const auto counts = [](const auto& g) { return fmpz_poly_is_cyclotomic(g.base) == 0; };
    if (!factors.empty()) return {point, std::ranges::count_if(factors, counts)};
  }
}

// The variable of the lower degree, among those that occur.
std::size_t cheaperVariable(const TermList& f) {
  const std::array degrees{f.degree(0), f.degree(1)};
  return degrees[0] == 0 || (degrees[1] > 0 && degrees[1] < degrees[0]) ? 1 : 0;
}

// Whether one of so many lines proves f irreducible; by Hilbert's theorem nearly every line does if
// it is. It must be squarefree, and have no factor that is free of the cheaper variable.
bool isIrreducibleOnLine(const Context& context, const TermList& f, Word lines) {
  const std::size_t variable = cheaperVariable(f);
  if (f.degree(variable) <= 1) return true;
  for (Word k = 0; k < lines; ++k) {
    if (factorsOnLine(context, f, variable, static_cast<slong>(scattered(k))).size() == 1)
      return true;
  }
  return false;
}

// Over Z: whether f has no factor that is free of the cheaper variable.
bool isPrimitive(const Context& context, const TermList& f) {
  const IntegerPolys z(context);
  IntegerPoly content;
  for (const auto& [j, row] : rowsAlong(f, 1 - cheaperVariable(f))) {
    if (z.size(content = z.gcd(content, row)) == 0) return true;
  }
  return false;
}

// Over Z, with each variable increased by its offset.
TermList shifted(TermList f, const std::array<slong, 2>& offsets) {
  for (std::size_t v = 0; v < 2; ++v) {
    if (offsets[v] == 0) continue;
    for (auto& [j, row] : rowsAlong(std::exchange(f, {2}), v)) {
      fmpz_poly_taylor_shift_horner(row, row, toInteger(offsets[v]));
      for (slong i = 0; i < row->length; ++i) {
        if (fmpz_is_zero(row->coeffs + i) != 0) continue;
        const auto e = static_cast<Word>(i);
        f.push(integerAt(row->coeffs + i), v == 0 ? std::array{e, j} : std::array{j, e});
      }
    }
  }
  return f;
}

// Whether f may pass through many lattice points: it has a high degree in both variables, and about
// as many terms. FLINT then takes exponential time, since it lifts the factors on the first of the
// lines at 0, 1, -1, 2, ... that suits it, and tries their subsets.
bool mayMeetLattice(const TermList& f) {
  const auto [low, high] = std::minmax({f.degree(0), f.degree(1)});
  return low > threshold::kFewFactors &&
         high <= std::min(threshold::kMostLatticeDegree, 4 * f.size());
}

// The shift that moves a line to 0 if that has far fewer factors than FLINT's own line. It fills f
// with long coefficients, so it is zero otherwise.
std::array<slong, 2> offsetsFor(const Context& context, const TermList& f) {
  std::array<slong, 2> offsets{};
  const auto small = [](Word k) { return static_cast<slong>(k + 1) / 2 * (k % 2 == 0 ? -1 : 1); };
  const auto large = [](Word k) { return static_cast<slong>(scattered(k)); };
  for (std::size_t v = 0; v < 2; ++v) {
    const std::size_t near = firstLine(context, f, v, small).second;
    if (near <= threshold::kFewFactors) continue;
    const auto [point, far] = firstLine(context, f, v, large);
    if (near >= far + threshold::kFewFactors) offsets[1 - v] = point;
  }
  return offsets;
}

CurveFactors factorsOverRationals(const Context& context, const TermList& f) {
  CurveFactors result;
  for (auto& [part, exponent] : factorsOverIntegers(f, false)) {
    const bool isAtRisk = mayMeetLattice(part);
    if (isAtRisk && isPrimitive(context, part) && isIrreducibleOnLine(context, part, 1)) {
      result.push_back({std::move(part), exponent});
      continue;
    }
    const auto offsets = isAtRisk ? offsetsFor(context, part) : std::array<slong, 2>{};
    for (auto& factor : factorsOverIntegers(shifted(std::move(part), offsets), true)) {
      TermList g = shifted(std::move(factor.base), {-offsets[0], -offsets[1]});
      // A wrong product inside FLINT could make it overlook a factor.
      if (!isIrreducibleOnLine(context, g, threshold::kLinesForProof))
        throw std::runtime_error("FLINT's factor of the curve could not be proved irreducible");
      result.push_back({std::move(g), exponent * factor.exponent});
    }
  }
  return result;
}

// The degree of the polynomials in one variable that factoring f comes down to. A monomial factor
// and a p-th power cost nothing, and a segment or a triangle of exponents splits only along the
// lattice points on its sides.
Word factoringDegree(const Integer& p, std::span<const Word> exponents) {
  const std::size_t terms = exponents.size() / 2;
  std::array<Word, 2> widths{};
  Word step = 0;
  std::vector<std::array<slong, 2>> sides(terms);
  for (std::size_t v = 0; v < 2; ++v) {
    for (std::size_t i = 0; i < terms; ++i) {
      sides[i][v] = static_cast<slong>(exponents[2 * i + v] - exponents[v]);
      step = std::gcd(step, sides[i][v]);
    }
    const auto [low, high] = std::ranges::minmax(sides, {}, [v](auto& side) { return side[v]; });
    widths[v] = high[v] - low[v];
  }
  const bool isTriangle = terms == 3 && sides[1][0] * sides[2][1] != sides[1][1] * sides[2][0];
  const auto [narrow, wide] = std::ranges::minmax(widths);
  Word degree = terms == 2 || isTriangle ? step : narrow > 0 ? narrow : wide;
  const Word prime = fmpz_abs_fits_ui(p) != 0 ? fmpz_get_ui(p) : 0;
  for (; prime > 0 && step > 0 && step % prime == 0; step /= prime) degree /= prime;
  return degree;
}

// Whether the exponents alone show that f is a monomial times an irreducible polynomial.
bool hasIrreduciblePolygon(std::span<const Word> given) {
  std::array least{given[0], given[1]};
  for (std::size_t i = 0; i < given.size(); ++i) least[i % 2] = std::min(least[i % 2], given[i]);
  auto exponents =
      mapped(firstIndices(given.size()), [&](std::size_t i) { return given[i] - least[i % 2]; });
  mpoly_ctx_t layout;
  mpoly_ctx_init(layout, 2, ORD_LEX);
  const AtExit clear([&] { mpoly_ctx_clear(layout); });
  return mpoly_test_irreducible(exponents.data(), FLINT_BITS, std::ssize(given) / 2, layout) != 0;
}

}  // namespace

void checkCurveDegrees(const Integer& p, std::span<const Word> exponents) {
  const Word degree = factoringDegree(p, exponents);
  if (degree > kFactoringLimit.value && !hasIrreduciblePolygon(exponents))
    kFactoringLimit.check(degree);
}

CurveFactors curveFactors(const Context& context, const Integer& p, const TermList& f) {
  checkCurveDegrees(p, f.exponents);
  context.report("factoring the curve");
  return fmpz_is_zero(p) == 0 ? factorsOverResidues(p, f) : factorsOverRationals(context, f);
}

std::vector<Power<Terms<IntegerPoly>>> curveFactors(const Context& context, Word p,
                                                    const IntegerPoly& minpoly,
                                                    const Terms<IntegerPoly>& terms) {
  checkCurveDegrees(fromWord(p), terms.exponents);
  context.report("factoring the curve");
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
  for (std::size_t k = 0; k < terms.size(); ++k) {
    fmpz_poly_get_nmod_poly(c, terms.coefficients[k]);
    fq_nmod_mpoly_push_term_fq_nmod_ui(f, c, terms.monomial(k).data(), ring);
  }
  fq_nmod_mpoly_sort_terms(f, ring);
  return collected<IntegerPoly>(fq_nmod_mpoly_factor(factors, f, ring), factors,
                                [&](IntegerPoly& coordinates, Word* m, auto* g, slong k) {
                                  fq_nmod_mpoly_get_term_exp_ui(m, g, k, ring);
                                  fq_nmod_mpoly_get_term_coeff_fq_nmod(c, g, k, ring);
                                  fmpz_poly_set_nmod_poly_unsigned(coordinates, c);
                                });
}

}  // namespace subresgb
