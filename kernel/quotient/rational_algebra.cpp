// Bases, radicals and parametrizations over Q, lifted from the algebra's images modulo primes.
//
// Modulo a prime that divides no denominator of the basis, the basis stays one, and every normal
// form is the image of the true one. Ranks can only fall there, so an image bounds the truth from
// one side, and exact normal forms settle the other. The coefficients of a parametrization are
// about as small as those of m, while the lex basis has them multiplied by the degree.
#include "kernel/quotient/lifted_rur.h"

namespace subresgb {
namespace {

using RationalBasis = Presentation<RationalPoly>;
using RationalRur = Parametrization<RationalPoly>;
using ModularQuotient = Quotient<PrimeField>;
// A computation in an image. It gives nothing if the prime does not suit it.
template <class Answer>
using Question = std::function<std::optional<Answer>(ModularQuotient&)>;

// The first n entries of a row modulo a prime. Nothing if that divides the denominator.
std::optional<WordPoly> rowModulo(const WordField& field, const RationalPoly& a, std::size_t n) {
  const Word denominator = fmpz_fdiv_ui(a->den, field.prime());
  if (denominator == 0) return std::nullopt;
  WordPoly row(n);
  for (slong i = 0; i < a->length; ++i) row[i] = fmpz_fdiv_ui(a->coeffs + i, field.prime());
  return field.scaled(row, field.inverse(denominator));
}

// The answer in the image at that prime. Nothing if the prime divides a denominator.
template <class Answer>
std::optional<Answer> answerAt(const RationalQuotient& algebra, const Embedding& prime,
                               const Question<Answer>& ask) {
  const PrimeField k(prime.d);
  std::vector<WordPoly> tails;
  for (const RationalPoly& tail : algebra.tails()) {
    k.context().poll();
    std::optional<WordPoly> image = rowModulo(k.field(), tail, algebra.degree());
    if (!image) return std::nullopt;
    tails.push_back(std::move(*image));
  }
  ModularQuotient modulo(k, algebra.border(), std::move(tails));
  return ask(modulo);
}

// The answer at the first prime that gives one.
template <class Answer>
Answer firstAnswer(const RationalQuotient& algebra, const Question<Answer>& ask) {
  const Places& places = algebra.field().polys().places();
  for (std::size_t i = 0;; ++i) {
    if (auto answer = answerAt(algebra, places[i][0], ask)) return std::move(*answer);
  }
}

// Lifts the answers at more and more primes, until `prove` accepts the result.
void searchByImages(const RationalQuotient& algebra, std::string_view stage,
                    const Question<Image>& ask, const GuessProof& prove) {
  const auto atPrime = [&](const Embedding& prime) { return answerAt(algebra, prime, ask); };
  algebra.field().polys().search(stage, atPrime, prove);
}

// Lifts the bases that `compute` gives modulo primes, until `prove` accepts the result. The shape
// of an image lists the exponents of its corners, and then those of its standard monomials.
RationalBasis liftedBasis(const RationalQuotient& algebra,
                          const std::function<Presentation<WordPoly>(ModularQuotient&)>& compute,
                          const std::function<bool(const RationalBasis&)>& prove) {
  const auto imageOf = [&](ModularQuotient& modulo) {
    auto [standard, corners, tails] = compute(modulo);
    Shape shape;
    for (const Exponents& m : corners) shape.insert(shape.end(), m.begin(), m.end());
    for (const Exponents& m : standard) shape.insert(shape.end(), m.begin(), m.end());
    for (WordPoly& tail : tails) trim(tail);
    return Image{std::move(shape), std::move(tails)};
  };
  const std::size_t n = algebra.variables();
  RationalBasis basis;
  searchByImages(algebra, "primes for a basis", imageOf, [&](const Shape& shape, auto& tails) {
    basis = {{}, {}, std::move(tails)};
    for (auto m = shape.begin(); m != shape.end(); m += n) {
      const bool isCorner = basis.corners.size() < basis.tails.size();
      (isCorner ? basis.corners : basis.standard).emplace_back(m, m + n);
    }
    return prove(basis);
  });
  return basis;
}

// Whether each corner minus its tail lies in the ideal of the algebra.
bool containsBasis(RationalQuotient& algebra, const Monomials& standard, const Monomials& corners,
                   const std::vector<RationalPoly>& tails) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    algebra.field().context().report("proof", i, corners.size());
    const RationalPoly form = algebra.normalForm(standard, tails[i]);
    if (fmpq_poly_equal(form, algebra.normalForm(corners[i])) == 0) return false;
  }
  return true;
}

// Whether the presentation is a basis: whether the multiplications by the variables commute.
bool commutes(RationalQuotient& algebra) {
  const Border& border = *algebra.border();
  for (std::size_t i = 0; i < border.degree(); ++i) {
    algebra.field().context().report("proof", i, border.degree());
    const RationalPoly m = RationalField::unit(border.degree(), i);
    for (std::size_t u = 0; u < border.variables(); ++u) {
      for (std::size_t v = 0; v < u; ++v) {
        if (std::max(border.product(u, i), border.product(v, i)) < border.degree()) continue;
        const RationalPoly first = algebra.times(u, algebra.times(v, m));
        if (fmpq_poly_equal(first, algebra.times(v, algebra.times(u, m))) == 0) return false;
      }
    }
  }
  return true;
}

// For each variable whose minimal polynomial is not squarefree, a multiple of its squarefree part.
std::vector<Combination<RationalPoly>> squarefreeEliminants(RationalQuotient& algebra) {
  const std::size_t n = algebra.variables();
  const RationalField& k = algebra.field();
  std::vector<Combination<RationalPoly>> parts;
  for (std::size_t v = 0; v < n; ++v) {
    auto [powers, corners, tails] = reordered(algebra, {Ordering::lex(n), {v}});
    const RationalPoly f = k.polys().sub(k.unit(0, powers.size()), tails.front());
    const RationalPoly part = k.squarefreePart(f);
    if (part->length == f->length) continue;
    powers.resize(part->length);
    parts.push_back({powers, integral(part)});
  }
  return parts;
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

// Whether the parametrization is right. Once its points are solutions, they are all.
bool isProved(RationalQuotient& algebra, const RationalRur& rur) {
  if (!hasDistinctPoints(algebra.field(), rur, algebra.degree())) return false;
  const auto isLow = [](const auto& f) { return f.degree() <= threshold::kSubstitutionDegree; };
  if (algebra.generators.empty() || !std::ranges::all_of(algebra.generators, isLow)) {
    return liesInIdeal(algebra, rur);
  }
  return solvesGenerators(algebra.field().polys(), algebra.generators, rur);
}

// The parametrization by a form that separates modulo some prime, and so modulo almost all.
RationalRur liftedRur(RationalQuotient& algebra, const WordPoly& form) {
  RationalRur rur;
  const auto image = [&](ModularQuotient& modulo) { return imageOfRur(modulo, form); };
  searchByImages(algebra, "primes for the parametrization", image, [&](const Shape&, auto& polys) {
    return isProved(algebra, rur = rurOf(algebra.field().polys(), form, polys));
  });
  return rur;
}

// The first linear form that separates the solutions in an image without nilpotents.
WordPoly separatingForm(const RationalQuotient& reduced) {
  return firstAnswer<WordPoly>(reduced, [](ModularQuotient& modulo) -> std::optional<WordPoly> {
    if (!nilpotents(modulo).empty()) return std::nullopt;
    for (Word attempt = 0;; ++attempt) {
      WordPoly form = linearForm(modulo.field(), modulo.variables(), attempt);
      if (imageOfRur(modulo, form)) return form;
    }
  });
}

// The characteristic polynomial of the form, given its squarefree part. Modulo a prime that keeps
// the roots apart, its image shows their multiplicities.
RationalPoly withMultiplicities(const RationalQuotient& algebra, const WordPoly& form,
                                const RationalPoly& part) {
  const RationalField& k = algebra.field();
  const RationalPoly monic = normal(k.polys(), part);
  const auto image = [&](ModularQuotient& modulo) -> std::optional<Image> {
    const WordPolys& d = modulo.field().polys();
    const std::optional<WordPoly> f = rowModulo(d.field(), monic, monic->length);
    if (!f || !isUnit(d, d.gcd(*f, d.derivative(*f)))) return std::nullopt;
    return Image{{}, {characteristicPolynomial(modulo, formModulo(modulo, form))}};
  };
  RationalPoly m;
  searchByImages(algebra, "primes for the multiplicities", image, [&](const Shape&, auto& polys) {
    m = std::move(polys.front());
    if (k.polys().size(m) <= 0 || fmpq_poly_equal(k.squarefreePart(m), monic) == 0) return false;
    return firstAnswer<bool>(algebra, [&](ModularQuotient& modulo) -> std::optional<bool> {
      const std::optional<Image> found = image(modulo);
      if (!found) return std::nullopt;
      return rowModulo(modulo.field().field(), m, m->length) == found->polys.front();
    });
  });
  return integral(m);
}

// The parametrization by the last variable, if that takes as many values as the degree is. It may
// miss at an unlucky prime.
std::optional<RationalRur> parametrizedByLast(RationalQuotient& algebra) {
  const WordPoly form = PrimeField::unit(algebra.variables(), algebra.variables() - 1);
  const auto separates = [&](auto& modulo) { return imageOfRur(modulo, form).has_value(); };
  if (!firstAnswer<bool>(algebra, separates)) return std::nullopt;
  return liftedRur(algebra, form);
}

}  // namespace

// The new standard monomials are independent over Q, since they are so modulo a prime. So the
// lifted relations are the reduced basis once they hold.
RationalBasis reordered(RationalQuotient& algebra, const Target& target) {
  if (target.variables.back() == algebra.variables() - 1 && target.suitsShape(algebra.degree())) {
    if (auto shape = parametrizedByLast(algebra))
      return shapeBasisOf(algebra.field().polys(), std::move(*shape), target);
  }
  return liftedBasis(
      algebra, [&](ModularQuotient& modulo) { return reordered(modulo, target); },
      [&](const RationalBasis& basis) {
        return containsBasis(algebra, basis.standard, basis.corners, basis.tails);
      });
}

// The radical is R = I + <the squarefree eliminants>, whose degree is at most that of its image. So
// a basis with that degree generates R if it reduces R's generators to zero.
std::optional<RationalBasis> radicalOf(RationalQuotient& algebra, const Target& target) {
  const auto isReduced = [](ModularQuotient& modulo) { return nilpotents(modulo).empty(); };
  if (firstAnswer<bool>(algebra, isReduced)) return std::nullopt;
  const auto parts = squarefreeEliminants(algebra);
  if (parts.empty()) return std::nullopt;
  const auto image = [&](ModularQuotient& modulo) {
    return fglm(modulo, target, mapped(parts, [&](const Combination<RationalPoly>& f) {
                  const auto row =
                      rowModulo(modulo.field().field(), f.coefficients, f.monomials.size());
                  return modulo.normalForm(f.monomials, row.value());
                }));
  };
  return liftedBasis(algebra, image, [&](const RationalBasis& basis) {
    RationalQuotient reduced(algebra.field(), basis);
    const auto vanishes = [&](const Combination<RationalPoly>& f) {
      return reduced.normalForm(f.monomials, f.coefficients)->length == 0;
    };
    const Border& border = *algebra.border();
    return commutes(reduced) && std::ranges::all_of(parts, vanishes) &&
           containsBasis(reduced, border.standard(), border.corners(), algebra.tails());
  });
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
