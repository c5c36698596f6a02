#include "singular_module/space/repeated_factors.h"

#include <numeric>

#include "kernel/domain/multivariate.h"
#include "kernel/space/thresholds.h"
#include "singular_module/space/models.h"

namespace subresgb {
namespace {

// A multiple of the numbers, which lie in a prime field that Multivariate has.
std::vector<Integer> integersOf(const Frame& home, const Context& context, const HostRow& row) {
  NumberRow numbers;
  for (const HostNumber& c : row) numbers.emplace_back(c.get());
  std::vector<Integer> result(row.size());
  if (fmpz_is_zero(home.numbers.characteristic()) != 0) {
    const RationalPoly all = tailOf(RationalRows(context), home.numbers, numbers, row[0].get());
    for (std::size_t i = 0; i < row.size(); ++i) fmpz_set(result[i], all->coeffs + i);
  } else {
    for (std::size_t i = 0; i < row.size(); ++i)
      fmpz_set_ui(result[i], home.numbers.toWord(row[i].get()));
  }
  return result;
}

// This and the next replace the terms by those of their squarefree part.
void reduceOverPrimeField(const Frame& home, const Context& context, SparsePoly<HostRow>& f) {
  const std::size_t n = home.variables.size();
  const Multivariate ring(fmpz_get_ui(home.numbers.characteristic()), n);
  std::vector<Word> exponents;
  for (const Exponents& m : f.monomials) exponents.insert(exponents.end(), m.begin(), m.end());
  const auto factors =
      ring.factors(ring.fromTerms(integersOf(home, context, f.coefficients), exponents), false);
  if (std::ranges::all_of(factors, [](const auto& g) { return g.exponent == 1; })) return;
  Multivariate::Poly part = ring.constant(1);
  for (const auto& g : factors) part = ring.mul(part, g.base);
  f = {};
  exponents.resize(n);
  for (slong i = 0; i < Multivariate::length(part); ++i) {
    const Integer c = ring.term(part, i, exponents.data());
    f.coefficients.emplace_back(home.numbers.fromInteger(c), home.numbers.field());
    f.monomials.emplace_back(exponents.begin(), exponents.end());
  }
}

void reduceOnLine(const Frame& home, const Context& context, std::size_t variable, Degree degree,
                  SparsePoly<HostRow>& f) {
  HostRow row(degree + 1);
  for (std::size_t i = 0; i < f.monomials.size(); ++i)
    row[f.monomials[i][variable]] = std::move(f.coefficients[i]);
  f = {{}, HostRows(context, home).squarefreePart(row)};
  for (Degree e = 0; e < std::ssize(f.coefficients); ++e)
    f.monomials.push_back(purePower(home.variables.size(), variable, e));
}

// The least or the greatest exponent of each variable.
template <class Choose>
Exponents extremes(const Monomials& monomials, Choose choose) {
  Exponents result = monomials.front();
  for (const Exponents& m : monomials) std::ranges::transform(result, m, result.begin(), choose);
  return result;
}

}  // namespace

FewerFactors withFewerFactors(const Frame& home, const Context& context, poly f) {
  context.poll();
  coeffs field = home.numbers.field();
  SparsePoly<HostRow> terms;
  for (poly t = f; t != nullptr; t = pNext(t)) {
    terms.monomials.push_back(home.exponents(t));
    terms.coefficients.emplace_back(n_Copy(pGetCoeff(t), field), field);
  }
  const Exponents lead = terms.monomials.front();
  const Exponents common = extremes(terms.monomials, std::ranges::min);
  for (Exponents& m : terms.monomials) std::ranges::transform(m, common, m.begin(), std::minus());
  const Exponents degrees = extremes(terms.monomials, std::ranges::max);
  const auto highest = std::ranges::max_element(degrees);

  bool isSeparable = *highest <= 1;
  if (!isSeparable && *highest <= kSpaceDegreeLimit) {
    if (fmpz_abs_fits_ui(home.numbers.characteristic()) != 0 &&
        home.numbers.inPrimeField(Polys(&f, 1))) {
      reduceOverPrimeField(home, context, terms);
      isSeparable = true;
    } else if (std::reduce(degrees.begin(), degrees.end()) == *highest) {
      reduceOnLine(home, context, highest - degrees.begin(), *highest, terms);
      isSeparable = HostRows(context, home).imperfection() == 0;
    }
  }
  for (Exponents& m : terms.monomials) {
    for (std::size_t v = 0; v < m.size(); ++v) m[v] += std::min<Degree>(common[v], 1);
  }
  OwnedPoly result = polyOf(home, terms.monomials, std::move(terms.coefficients));
  const bool isShorter = home.exponents(result.get()) != lead;
  return {std::move(result), isShorter, isSeparable};
}

}  // namespace subresgb
