#include "kernel/system/plane_routes.h"

#include <cmath>

#include "kernel/modular/graded_basis.h"
#include "kernel/system/dense_route.h"

namespace subresgb {
namespace {

Terms<Fraction> asFractions(TermList f, PlaneOrdering ordering) {
  const auto fraction = [](Integer& c) { return RationalField::scalar(std::move(c)); };
  return ordering.oriented(
      Terms<Fraction>{2, mapped(f.coefficients, fraction), std::move(f.exponents)});
}

std::vector<TermList> integralGenerators(const PlaneIdeal<RationalField>& ideal,
                                         PlaneOrdering ordering) {
  return mapped(Attempt<RationalField>{ideal.k, ordering}.prepared(ideal.generators),
                [](Terms<Fraction>& f) { return withoutDenominators(std::move(f)); });
}

}  // namespace

bool basisOfCurves(const PlaneIdeal<RationalField>& ideal, PlaneOrdering ordering,
                   const Sink<RationalField>& sink) {
  using namespace threshold;
  const PolysOver<RationalField>& given = ideal.generators;
  if (ordering.weights.x != ordering.weights.y || given.size() != 2 ||
      std::min(given[0].degree(), given[1].degree()) == 0 ||
      (ideal.route != Route::kDense && std::max(given[0].size(), given[1].size()) <= kShortCurve)) {
    return false;
  }
  std::vector<TermList> curves = integralGenerators(ideal, ordering);
  const GradedBasis modular(ideal.k.context(), std::move(curves[0]), std::move(curves[1]));
  if (!std::isfinite(modular.cost())) return false;
  if (ideal.tryBasis(ordering, kSetUpOfPrimes + kShareBeforePrimes * modular.cost(), sink))
    return true;
  std::optional<std::vector<TermList>> basis = modular.compute();
  if (!basis) return false;
  for (TermList& f : *basis) {
    Terms<Fraction> element = asFractions(std::move(f), ordering);
    sink(element);
  }
  return true;
}

// Over Q the numbers can swell without bound on the way to a small answer. A guess G from primes is
// proved if G and I together are a basis whose staircase has the exact degree of I, since then G
// generates I.
bool basisByPrimes(const PlaneIdeal<RationalField>& ideal, PlaneOrdering ordering,
                   const Sink<RationalField>& sink) {
  using namespace threshold;
  const RationalField& k = ideal.k;
  if (ideal.tryBasis(ordering, kSetUpOfPrimes + kPatienceOverQ * ideal.outline.denseCost(), sink)) {
    return true;
  }
  const std::vector<TermList> generators = integralGenerators(ideal, ordering);
  if (ideal.outline.degree() > static_cast<double>(kResultantLimit.value) ||
      (generators.size() > 2 && !seemsSmall(k.context(), generators, kMostInFamily))) {
    return false;
  }
  Degree count = -1;
  try {
    count = degreeOf(k.polys(), laidOut(k, ideal.generators, ideal.outline));
  } catch (const Unable&) {
    // Past a limit of the dense route, only Buchberger's algorithm is left.
  }
  if (count < 0 || count > kMostGuessedSolutions) return false;

  PolysOver<RationalField> both;
  guessBasis(k.context(), generators, ordering.weights, count, [&](std::vector<TermList> guess) {
    both = ideal.generators;
    for (TermList& f : guess) both.push_back(asFractions(std::move(f), ordering));
    const auto corners = Attempt<RationalField>{k, ordering}.corners(both, true);
    return corners && solutionCount(*corners) == count;
  });
  for (Terms<Fraction>& f : std::span(both).subspan(ideal.generators.size())) sink(f);
  return true;
}

// The forms are set to x = 1, so the zero at x = 0 is looked at apart.
bool areCoprimeForms(const TermList& f, const TermList& g, Word p) {
  if (std::max(f.degree(), g.degree()) > threshold::kFormDegree) return false;
  if (p == 0) p = kLanePrimeBound - 1;
  const auto isFullAtOne = [p](NmodPoly& image, const TermList& form) {
    for (std::size_t t = 0; t < form.size(); ++t) {
      nmod_poly_set_coeff_ui(image, form.monomial(t)[0], fmpz_fdiv_ui(form.coefficients[t], p));
    }
    return std::cmp_equal(nmod_poly_degree(image), form.degree());
  };
  NmodPoly a(p);
  NmodPoly b(p);
  const std::array isFull{isFullAtOne(a, f), isFullAtOne(b, g)};
  nmod_poly_gcd(a, a, b);
  return (isFull[0] || isFull[1]) && nmod_poly_degree(a) == 0;
}

}  // namespace subresgb
