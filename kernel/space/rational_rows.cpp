#include "kernel/space/rational_rows.h"

namespace subresgb {

RationalPoly RationalRows::unit(std::size_t /*n*/, std::size_t i) {
  Row a;
  fmpq_poly_set_coeff_ui(a, static_cast<slong>(i), 1);
  return a;
}

RationalPoly RationalRows::apply(const Row& a, std::span<const MatrixRow<Row>> matrix,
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

RationalPoly RationalRows::squarefreePart(const Row& f) const {
  return normal(d_, d_.divideExactly(f, d_.gcd(f, d_.derivative(f))));
}

std::optional<WordPoly> rowModulo(const WordField& field, const RationalPoly& a, std::size_t n) {
  const Word denominator = fmpz_fdiv_ui(a->den, field.prime());
  if (denominator == 0) return std::nullopt;
  WordPoly row(n);
  for (slong i = 0; i < a->length; ++i) row[i] = fmpz_fdiv_ui(a->coeffs + i, field.prime());
  return field.scaled(row, field.inverse(denominator));
}

std::optional<Quotient<WordRows>> algebraModulo(const WordRows& k,
                                                const RationalQuotient& algebra) {
  std::vector<WordPoly> tails;
  for (const RationalPoly& tail : algebra.tails()) {
    k.context().poll();
    std::optional<WordPoly> image = rowModulo(k.polys().field(), tail, algebra.degree());
    if (!image) return std::nullopt;
    tails.push_back(std::move(*image));
  }
  return Quotient<WordRows>(k, algebra.border(), std::move(tails));
}

}  // namespace subresgb
