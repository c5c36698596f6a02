#include "kernel/quotient/lifted_rur.h"

namespace subresgb {

Combination<WordPoly> formModulo(const Quotient<PrimeField>& modulo, WordPoly form) {
  for (Word& c : form) c = modulo.field().constant(c);
  return {allVariables(form.size()), std::move(form)};
}

std::optional<Image> imageOfRur(Quotient<PrimeField>& modulo, const WordPoly& form) {
  const WordPolys& d = modulo.field().polys();
  auto found = parametrizedBy(modulo, formModulo(modulo, form));
  if (!found) return std::nullopt;
  const WordPoly slope = d.derivative(found->m);
  if (!isUnit(d, d.gcd(found->m, slope))) return std::nullopt;
  Image image{{}, {found->m}};
  const WordDivisor divisor(d.field(), found->m);
  for (WordPoly& c : found->numerators) {
    trim(c);
    divisor.reduce(image.polys.emplace_back(d.mul(c, slope)));
  }
  return image;
}

bool solvesGenerators(const LiftedPolys& d, std::span<const Terms<Fraction>> generators,
                      const Parametrization<RationalPoly>& rur) {
  // The last variable is T itself if t is that variable.
  const bool isLast = fmpq_poly_equal(rur.t.coefficients,
                                      RationalField::unit(0, std::ssize(rur.numerators) - 1)) != 0;
  std::map<Exponents, RationalPoly> products{{Exponents(rur.numerators.size()), d.one()}};
  const std::function<const RationalPoly&(const Exponents&)> productOf =
      [&](const Exponents& m) -> const RationalPoly& {
    if (const auto known = products.find(m); known != products.end()) return known->second;
    // A high power is taken at once, so that the depth does not grow with the exponents.
    const std::size_t v = std::ranges::max_element(m) - m.begin();
    const Word step = totalDegree(m) > threshold::kStepwiseDegree ? m[v] : 1;
    Exponents factor = m;
    factor[v] -= step;
    RationalPoly product = d.mul(productOf(factor), power(d, rur.numerators[v], step));
    return products.emplace(m, std::move(product)).first->second;
  };
  const IntegerPoly m = RationalPolys::primitive(rur.m);
  return std::ranges::all_of(generators, [&](const Terms<Fraction>& generator) {
    const TermList f = withoutDenominators(generator);
    std::map<Word, RationalPoly> parts;
    for (std::size_t i = 0; i < f.size(); ++i) {
      Exponents monomial(f.monomial(i).begin(), f.monomial(i).end());
      const Degree shift = isLast ? std::exchange(monomial.back(), 0) : 0;
      auto term =
          resultOf<RationalPoly>(fmpq_poly_scalar_mul_fmpz, productOf(monomial), f.coefficients[i]);
      fmpq_poly_shift_left(term, term, shift);
      fmpq_poly_add(parts[totalDegree(monomial)], parts[totalDegree(monomial)], term);
    }
    RationalPoly sum;
    Word last = parts.empty() ? 0 : parts.begin()->first;
    for (const auto& [degree, part] : parts)
      sum = d.add(d.mul(sum, power(d, rur.d, degree - std::exchange(last, degree))), part);
    return IntegerPolys(d.context()).quotient(RationalPolys::numerator(sum), m).has_value();
  });
}

Parametrization<RationalPoly> rurOf(const LiftedPolys& d, const WordPoly& form,
                                    std::vector<RationalPoly> lifted) {
  Parametrization<RationalPoly> rur{
      {allVariables(form.size()), {}}, integral(lifted.front()), {}, {}};
  for (slong v = 0; v < std::ssize(form); ++v)
    fmpq_poly_set_coeff_ui(rur.t.coefficients, v, form[v]);
  lifted.front() = d.derivative(lifted.front());
  rur.numerators = mapped(RationalPolys::primitive(lifted),
                          [](IntegerPoly& f) { return RationalPolys::fromIntegers(std::move(f)); });
  rur.d = std::move(rur.numerators.front());
  rur.numerators.erase(rur.numerators.begin());
  return rur;
}

bool hasDistinctPoints(const RationalField& k, const Parametrization<RationalPoly>& rur,
                       std::size_t degree) {
  const LiftedPolys& d = k.polys();
  const auto isLong = [&](const RationalPoly& f) { return std::cmp_greater(f->length, degree); };
  if (std::cmp_not_equal(d.size(rur.m), degree) || std::ranges::any_of(rur.numerators, isLong) ||
      !isUnit(d, d.gcd(rur.m, rur.d))) {
    return false;
  }
  const RationalPoly value = k.apply(rur.t.coefficients, matrixOf(rur.numerators), degree);
  return fmpq_poly_equal(value, remainder(d, d.mul(rur.d, k.unit(0, 1)), rur.m)) != 0;
}

Presentation<RationalPoly> shapeBasisOf(const LiftedPolys& d, Parametrization<RationalPoly> rur,
                                        const Target& target) {
  const Degree degree = d.size(rur.m);
  const RationalPoly m = normal(d, rur.m);
  const auto others = std::span(target.variables).first(target.variables.size() - 1);
  auto wanted = mapped(others, [&](std::size_t v) { return std::move(rur.numerators[v]); });
  while (!wanted.empty() && d.isZero(wanted.back())) wanted.pop_back();
  if (!wanted.empty()) d.divideModulo(wanted, rur.d, m);
  std::vector<RationalPoly> coordinates(rur.numerators.size());
  for (std::size_t i = 0; i < wanted.size(); ++i) coordinates[others[i]] = std::move(wanted[i]);
  return shapeBasis(target, degree, d.sub(RationalField::unit(0, degree), m),
                    std::move(coordinates));
}

}  // namespace subresgb
