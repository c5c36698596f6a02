// The parametrization over Q. Its coefficients are about as small as those of m, while the lex
// basis has them multiplied by the degree.
#include "kernel/modular/multiples.h"
#include "kernel/quotient/rational_images.h"

namespace subresgb {
namespace {

using RationalRur = Parametrization<RationalPoly>;

WordPoly slopeOf(const WordField& field, const WordPoly& f) {
  WordPoly slope;
  for (Word i = 1; i < f.size(); ++i) slope.push_back(field.mul(f[i], i));
  return slope;
}

Combination<WordPoly> formModulo(const Quotient<PrimeField>& modulo, WordPoly form) {
  for (Word& c : form) c = modulo.field().constant(c);
  return {allVariables(form.size()), std::move(form)};
}

// m and the numerators for d = m'. Nothing unless the form takes as many values as the degree is.
std::optional<Image> imageOfRur(Quotient<PrimeField>& modulo, const WordPoly& form) {
  const WordPolys& d = modulo.field().polys();
  auto found = parametrizedBy(modulo, formModulo(modulo, form));
  if (!found) return std::nullopt;
  const WordPoly slope = slopeOf(d.field(), found->m);
  if (!isUnit(d, d.gcd(found->m, slope))) return std::nullopt;
  Image image{{}, {found->m}};
  const WordDivisor divisor(d.field(), found->m);
  for (WordPoly& c : found->numerators) {
    trim(c);
    divisor.reduce(image.polys.emplace_back(d.mul(c, slope)));
  }
  return image;
}

// Whether m divides the numerator of each f(N / d). The last variable is T if t is that variable.
bool solvesGenerators(const RationalQuotient& algebra, const RationalRur& rur, bool isLast) {
  const LiftedPolys& d = algebra.field().polys();
  std::map<Exponents, RationalPoly> products{{Exponents(rur.numerators.size()), d.one()}};
  const std::function<const RationalPoly&(const Exponents&)> productOf =
      [&](const Exponents& m) -> const RationalPoly& {
    if (const auto known = products.find(m); known != products.end()) return known->second;
    Exponents factor = m;
    const std::size_t v = std::ranges::max_element(m) - m.begin();
    --factor[v];
    return products.emplace(m, d.mul(productOf(factor), rur.numerators[v])).first->second;
  };
  const IntegerPoly m = RationalPolys::primitive(rur.m);
  return std::ranges::all_of(algebra.generators, [&](const Terms<Fraction>& generator) {
    const TermList f = withoutDenominators(generator);
    std::vector<RationalPoly> parts;
    for (std::size_t i = 0; i < f.size(); ++i) {
      Exponents monomial(f.monomial(i).begin(), f.monomial(i).end());
      const Degree shift = isLast ? std::exchange(monomial.back(), 0) : 0;
      RationalPoly term;
      fmpq_poly_scalar_mul_fmpz(term, productOf(monomial), f.coefficients[i]);
      fmpq_poly_shift_left(term, term, shift);
      parts.resize(std::max<std::size_t>(parts.size(), totalDegree(monomial) + 1));
      fmpq_poly_add(parts[totalDegree(monomial)], parts[totalDegree(monomial)], term);
    }
    RationalPoly sum;
    for (const RationalPoly& part : parts) sum = d.add(d.mul(sum, rur.d), part);
    IntegerPoly numerator;
    fmpq_poly_get_numerator(numerator, sum);
    return d.isZero(sum) || isMultiple(d.context(), numerator, m);
  });
}

// Whether m(t) and each d(t) x_i - N_i(t) lie in the ideal. Horner's partial sums stay small.
bool liesInIdeal(RationalQuotient& algebra, const RationalRur& rur) {
  const RationalField& k = algebra.field();
  const LiftedPolys& d = k.polys();
  const auto vanishes = [&](const RationalPoly& x, const RationalPoly& f, const RationalPoly& g) {
    RationalPoly sum;
    for (Degree e = std::max(d.size(f), d.size(g)); e >= 0; --e) {
      std::vector<RationalPoly> products(algebra.variables());
      for (std::size_t v = 0; v < products.size(); ++v) {
        if (!k.isZeroAt(rur.t.coefficients, v)) products[v] = algebra.times(v, sum);
      }
      sum = k.apply(rur.t.coefficients, matrixOf(products), algebra.degree());
      sum = d.sub(d.add(sum, d.mul(d.coefficient(f, e), x)), d.coefficient(g, e));
    }
    return d.isZero(sum);
  };
  for (std::size_t v = 0; v < algebra.variables(); ++v) {
    k.context().report("proof", v, algebra.variables());
    if (!vanishes(algebra.times(v, algebra.one()), rur.d, rur.numerators[v])) return false;
  }
  return vanishes({}, {}, rur.m);
}

// If m is squarefree and t(N / d) = T, its roots give as many distinct points as the algebra's
// degree. Once those are solutions, they are all.
bool isProved(RationalQuotient& algebra, const RationalRur& rur) {
  const RationalField& k = algebra.field();
  const LiftedPolys& d = k.polys();
  const std::size_t degree = algebra.degree();
  const auto isLong = [&](const RationalPoly& f) { return std::cmp_greater(f->length, degree); };
  if (std::cmp_not_equal(d.size(rur.m), degree) || std::ranges::any_of(rur.numerators, isLong) ||
      !isUnit(d, d.gcd(rur.m, rur.d))) {
    return false;
  }
  const RationalPoly value = k.apply(rur.t.coefficients, matrixOf(rur.numerators), degree);
  if (fmpq_poly_equal(value, remainder(d, d.mul(rur.d, k.unit(0, 1)), rur.m)) == 0) return false;
  const auto isLow = [](const auto& f) { return f.degree() <= threshold::kSubstitutionDegree; };
  if (algebra.generators.empty() || !std::ranges::all_of(algebra.generators, isLow)) {
    return liesInIdeal(algebra, rur);
  }
  return solvesGenerators(
      algebra, rur, fmpq_poly_equal(rur.t.coefficients, k.unit(0, algebra.variables() - 1)) != 0);
}

RationalPoly integral(const RationalPoly& f) {
  return RationalPolys::fromIntegers(RationalPolys::primitive(f));
}

// The parametrization by a form that separates modulo some prime, and so modulo almost all.
RationalRur liftedRur(RationalQuotient& algebra, const WordPoly& form) {
  RationalRur rur{{allVariables(form.size()), {}}, {}, {}, {}};
  for (slong v = 0; v < std::ssize(form); ++v)
    fmpq_poly_set_coeff_ui(rur.t.coefficients, v, form[v]);
  searchByImages(
      algebra, "primes for the parametrization",
      [&](Quotient<PrimeField>& modulo) { return imageOfRur(modulo, form); },
      [&](const Shape& /*shape*/, std::vector<RationalPoly>& polys) {
        rur.m = integral(polys.front());
        polys.front() = algebra.field().polys().derivative(polys.front());
        rur.numerators.clear();
        for (IntegerPoly& f : RationalPolys::primitive(polys)) {
          rur.numerators.push_back(RationalPolys::fromIntegers(std::move(f)));
        }
        rur.d = std::move(rur.numerators.front());
        rur.numerators.erase(rur.numerators.begin());
        return isProved(algebra, rur);
      });
  return rur;
}

WordPoly separatingForm(const RationalQuotient& reduced) {
  WordPoly form;
  findImage(reduced, [&](Quotient<PrimeField>& modulo) {
    if (!nilpotents(modulo).empty()) return false;
    for (Word attempt = 0;; ++attempt) {
      form = linearForm(modulo.field(), reduced.variables(), attempt);
      if (imageOfRur(modulo, form)) return true;
    }
  });
  return form;
}

// The characteristic polynomial of the form has the roots of `part`. Modulo a prime that keeps
// those apart, its image shows their multiplicities.
RationalPoly withMultiplicities(const RationalQuotient& algebra, const WordPoly& form,
                                const RationalPoly& part) {
  const RationalField& k = algebra.field();
  const RationalPoly monic = normal(k.polys(), part);
  const auto image = [&](Quotient<PrimeField>& modulo) -> std::optional<Image> {
    const WordPolys& d = modulo.field().polys();
    const std::optional<WordPoly> f = rowModulo(d.field(), monic, monic->length);
    if (!f || !isUnit(d, d.gcd(*f, slopeOf(d.field(), *f)))) return std::nullopt;
    return Image{{}, {characteristicPolynomial(modulo, formModulo(modulo, form))}};
  };
  RationalPoly m;
  searchByImages(algebra, "primes for the multiplicities", image, [&](const Shape&, auto& polys) {
    m = std::move(polys.front());
    bool agrees = k.polys().size(m) > 0 && fmpq_poly_equal(k.squarefreePart(m), monic) != 0;
    findImage(algebra, [&](Quotient<PrimeField>& modulo) {
      const std::optional<Image> found = image(modulo);
      const WordField& field = modulo.field().field();
      agrees = agrees && (!found || rowModulo(field, m, m->length) == found->polys.front());
      return found.has_value();
    });
    return agrees;
  });
  return integral(m);
}

}  // namespace

std::optional<RationalRur> parametrizedByLast(RationalQuotient& algebra) {
  const WordPoly form = PrimeField::unit(algebra.variables(), algebra.variables() - 1);
  bool separates = false;
  findImage(algebra, [&](Quotient<PrimeField>& modulo) {
    separates = imageOfRur(modulo, form).has_value();
    return true;
  });
  if (!separates) return std::nullopt;
  return liftedRur(algebra, form);
}

std::optional<RationalRur> parametrized(RationalQuotient& algebra, const Target& source) {
  if (auto found = parametrizedByLast(algebra)) return found;
  std::optional<Presentation<RationalPoly>> radical = radicalOf(algebra, source);
  if (!radical) return liftedRur(algebra, separatingForm(algebra));
  RationalQuotient reduced(algebra.field(), std::move(*radical));
  reduced.generators = algebra.generators;
  const WordPoly form = separatingForm(reduced);
  RationalRur rur = liftedRur(reduced, form);
  rur.m = withMultiplicities(algebra, form, rur.m);
  return rur;
}

}  // namespace subresgb
