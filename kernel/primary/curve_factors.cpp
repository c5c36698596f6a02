#include "kernel/primary/curve_factors.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "kernel/domain/integer_polys.h"
#include "kernel/runtime/candidates.h"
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

// By fmpz_mpoly_factor or fmpz_mpoly_factor_squarefree.
template <class Method>
CurveFactors factorsOverIntegers(const CurveTerms& terms, Method method) {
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
  return collected(method(factors, f, ring), factors, [&](auto& term, auto* g, slong k) {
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

Degree degreeIn(const CurveTerms& f, std::size_t variable) {
  const auto exponent = [&](const CurveTerm& term) { return term.exponents[variable]; };
  return static_cast<Degree>(exponent(std::ranges::max(f, {}, exponent)));
}

// Over Z: the coefficient of each power of the other variable, as a polynomial in this one.
std::map<ulong, IntegerPoly> rowsOf(const CurveTerms& f, std::size_t variable) {
  std::map<ulong, IntegerPoly> rows;
  for (const auto& [m, c] : f)
    fmpz_poly_set_coeff_fmpz(rows[m[1 - variable]], static_cast<slong>(m[variable]), c->coeffs);
  return rows;
}

using Section = std::vector<Power<IntegerPoly>>;

// Over Z: the factors of f in `variable`, on the line where the other has that value. None if the
// degree drops there, or a factor is repeated.
Section factorsOnLine(const Context& context, const CurveTerms& f, std::size_t variable,
                      slong point) {
  context.poll();
  IntegerPoly section;
  for (const auto& [m, c] : f) {
    Integer value;
    Integer sum;
    fmpz_pow_ui(value, toInteger(point), m[1 - variable]);
    fmpz_poly_get_coeff_fmpz(sum, section, static_cast<slong>(m[variable]));
    fmpz_addmul(sum, value, c->coeffs);
    fmpz_poly_set_coeff_fmpz(section, static_cast<slong>(m[variable]), sum);
  }
  const IntegerPolys z(context);
  if (z.size(section) < degreeIn(f, variable) || z.size(z.gcd(section, z.derivative(section))) > 0)
    return {};
  return z.factor(section);
}

// The first line that has such factors, for a squarefree f, and how many of them are not
// cyclotomic. The other lines lie at roots of the discriminant and of the leading coefficient.
template <class Points>
std::pair<slong, std::size_t> firstLine(const Context& context, const CurveTerms& f,
                                        std::size_t variable, Points points) {
  for (Word k = 0;; ++k) {
    const auto point = static_cast<slong>(points(k));
    const Section factors = factorsOnLine(context, f, variable, point);
    const auto counts = [](const auto& g) { return fmpz_poly_is_cyclotomic(g.base) == 0; };
    if (!factors.empty()) return {point, std::ranges::count_if(factors, counts)};
  }
}

// For a squarefree f without a factor that is free of `variable`. By Hilbert's theorem nearly every
// line proves it, if it is so.
bool isIrreducibleOnLine(const Context& context, const CurveTerms& f, std::size_t variable,
                         Word lines) {
  if (degreeIn(f, variable) <= 1) return true;
  for (Word k = 0; k < lines; ++k) {
    if (factorsOnLine(context, f, variable, static_cast<slong>(scattered(k))).size() == 1)
      return true;
  }
  return false;
}

// The variable of the lower degree, among those that occur.
std::size_t cheaperVariable(const CurveTerms& f) {
  const std::array degrees{degreeIn(f, 0), degreeIn(f, 1)};
  return degrees[0] == 0 || (degrees[1] > 0 && degrees[1] < degrees[0]) ? 1 : 0;
}

// Over Z: whether f has no factor that is free of the cheaper variable.
bool isPrimitive(const Context& context, const CurveTerms& f) {
  const IntegerPolys z(context);
  IntegerPoly content;
  for (const auto& [j, row] : rowsOf(f, 1 - cheaperVariable(f))) {
    if (z.size(content = z.gcd(content, row)) == 0) return true;
  }
  return false;
}

// Over Z, with each variable increased by its offset.
CurveTerms shifted(CurveTerms f, const std::array<slong, 2>& offsets) {
  for (std::size_t v = 0; v < 2; ++v) {
    if (offsets[v] == 0) continue;
    for (auto& [j, row] : rowsOf(std::exchange(f, {}), v)) {
      fmpz_poly_taylor_shift_horner(row, row, toInteger(offsets[v]));
      for (slong i = 0; i < row->length; ++i) {
        if (fmpz_is_zero(row->coeffs + i) != 0) continue;
        auto& [m, c] = f.emplace_back();
        m[v] = i;
        m[1 - v] = j;
        fmpz_poly_set_fmpz(c, row->coeffs + i);
      }
    }
  }
  return f;
}

// FLINT lifts the factors on the first of the lines at 0, 1, -1, 2, ... that suits it, and tries
// their subsets. That takes exponential time on a curve through many lattice points. Such a curve
// has a high degree in both variables, and about as many terms.
constexpr std::size_t kFewFactors = 5;

bool mayMeetLattice(const CurveTerms& f) {
  constexpr Degree kMostDegree = 1024;
  const auto [low, high] = std::minmax({degreeIn(f, 0), degreeIn(f, 1)});
  return std::cmp_greater(low, kFewFactors) && high <= std::min(kMostDegree, 4 * std::ssize(f));
}

// Where FLINT's line has many more factors than another, the other is to be moved to 0. That fills
// f with long coefficients, so it is not done without need.
std::array<slong, 2> offsetsFor(const Context& context, const CurveTerms& f) {
  std::array<slong, 2> offsets{};
  const auto small = [](Word k) { return static_cast<slong>(k + 1) / 2 * (k % 2 == 0 ? -1 : 1); };
  for (std::size_t v = 0; v < 2; ++v) {
    const std::size_t near = firstLine(context, f, v, small).second;
    if (near <= kFewFactors) continue;
    const auto [point, far] = firstLine(context, f, v, [](Word k) { return scattered(k); });
    if (near >= far + kFewFactors) offsets[1 - v] = point;
  }
  return offsets;
}

CurveFactors factorsOverRationals(const Context& context, const CurveTerms& f) {
  constexpr Word kLinesForProof = 24;
  CurveFactors result;
  for (auto& [part, exponent] : factorsOverIntegers(f, fmpz_mpoly_factor_squarefree)) {
    const bool isAtRisk = mayMeetLattice(part);
    if (isAtRisk && isPrimitive(context, part) &&
        isIrreducibleOnLine(context, part, cheaperVariable(part), 1)) {
      result.push_back({std::move(part), exponent});
      continue;
    }
    const auto offsets = isAtRisk ? offsetsFor(context, part) : std::array<slong, 2>{};
    for (auto& factor : factorsOverIntegers(shifted(std::move(part), offsets), fmpz_mpoly_factor)) {
      CurveTerms g = shifted(std::move(factor.base), {-offsets[0], -offsets[1]});
      // A wrong product inside FLINT could make it overlook a factor.
      if (!isIrreducibleOnLine(context, g, cheaperVariable(g), kLinesForProof))
        throw std::runtime_error("FLINT's factor of the curve could not be proved irreducible");
      result.push_back({std::move(g), exponent * factor.exponent});
    }
  }
  return result;
}

// The degree of the polynomials in one variable that factoring f comes down to. A monomial factor
// and a p-th power cost nothing, and a segment or a triangle of exponents splits only along the
// lattice points on its sides.
Word factoringDegree(const Integer& p, const CurveTerms& f) {
  std::array<Word, 2> widths{};
  Word step = 0;
  std::vector<std::array<slong, 2>> sides(f.size());
  for (std::size_t v = 0; v < 2; ++v) {
    for (std::size_t i = 0; i < f.size(); ++i) {
      sides[i][v] = static_cast<slong>(f[i].exponents[v] - f[0].exponents[v]);
      step = std::gcd(step, sides[i][v]);
    }
    const auto [low, high] = std::ranges::minmax(sides, {}, [v](auto& side) { return side[v]; });
    widths[v] = high[v] - low[v];
  }
  const bool isTriangle = f.size() == 3 && sides[1][0] * sides[2][1] != sides[1][1] * sides[2][0];
  const auto [narrow, wide] = std::ranges::minmax(widths);
  Word degree = f.size() == 2 || isTriangle ? step : narrow > 0 ? narrow : wide;
  const Word prime = fmpz_abs_fits_ui(p) != 0 ? fmpz_get_ui(p) : 0;
  for (; prime > 0 && step > 0 && step % prime == 0; step /= prime) degree /= prime;
  return degree;
}

// Whether the exponents alone show that f is a monomial times an irreducible polynomial.
bool hasIrreduciblePolygon(const CurveTerms& f) {
  std::array least = f.front().exponents;
  for (const CurveTerm& term : f)
    std::ranges::transform(least, term.exponents, least.begin(), std::ranges::min);
  std::vector<ulong> exponents;
  for (const auto& [m, c] : f)
    exponents.insert(exponents.end(), {m[0] - least[0], m[1] - least[1]});
  mpoly_ctx_t layout;
  mpoly_ctx_init(layout, 2, ORD_LEX);
  const AtExit clear([&] { mpoly_ctx_clear(layout); });
  return mpoly_test_irreducible(exponents.data(), FLINT_BITS, std::ssize(f), layout) != 0;
}

}  // namespace

void checkCurveDegrees(const Integer& p, const CurveTerms& f) {
  const Word degree = factoringDegree(p, f);
  if (degree > kFactoringLimit.value && !hasIrreduciblePolygon(f)) kFactoringLimit.check(degree);
}

CurveFactors curveFactors(const Context& context, const Integer& p, const IntegerPoly& minpoly,
                          const CurveTerms& f) {
  checkCurveDegrees(p, f);
  context.report("factoring the curve");
  if (minpoly->length > 0) return factorsOverExtension(fmpz_get_ui(p), minpoly, f);
  return fmpz_is_zero(p) == 0 ? factorsOverResidues(p, f) : factorsOverRationals(context, f);
}

}  // namespace subresgb
