#include "kernel/system/plane_routes.h"

#include "kernel/modular/guessed_basis.h"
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

// The dense route pays for the whole resultant at every prime, even if the basis starts with a far
// smaller polynomial. One image shows that, and whether Buchberger's algorithm has a short way.
std::size_t secondLexBudget(const PlaneIdeal<RationalField>& ideal) {
  using namespace threshold;
  const double cost = ideal.outline.denseCost();
  if (cost < kWorthAnImage || cost >= kHopelessBudget) return 0;
  const PrimeField k(WordPolys(ideal.k.context(), kLanePrimeBound - 1));
  const auto image = [&](const Terms<Fraction>& f) { return overField(k, withoutDenominators(f)); };
  const auto budget = static_cast<std::size_t>(kImageShare * cost);
  const auto corners = Attempt<PrimeField>{k, PlaneOrdering::lex(), Route::kAny, budget}.corners(
      mapped(ideal.generators, image));
  if (!corners || corners->empty()) return 0;
  // Under lex the corners have x first.
  const auto ratio = ideal.outline.degree() / static_cast<double>(corners->back().y + 1);
  return ratio < kLeastCrowding ? 0
                                : static_cast<std::size_t>(cost * std::min(ratio, kMostCrowding));
}

bool basisOfCurves(const PlaneIdeal<RationalField>& ideal, PlaneOrdering ordering,
                   const Sink<RationalField>& sink) {
  if (!areTwoCurves(ideal, ordering)) return false;
  const auto asCurve = [](TermList& f) {
    const auto constant = [](const Integer& c) {
      return resultOf<IntegerPoly>(fmpz_poly_set_fmpz, c);
    };
    return GradedBasis::Curve{2, mapped(f.coefficients, constant), std::move(f.exponents)};
  };
  const GradedBasis modular(ideal.k.context(), minpolyOfQ(),
                            mapped(integralGenerators(ideal, ordering), asCurve));
  return basisOfCurves(ideal, ordering, modular, sink, [&](GradedBasis::Curve f) {
    const auto constant = [](const IntegerPoly& c) { return integerAt(c->coeffs); };
    Terms<Fraction> element =
        asFractions({2, mapped(f.coefficients, constant), std::move(f.exponents)}, ordering);
    sink(element);
  });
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
  if (ideal.outline.degree() > static_cast<double>(kResultantLimit.value)) return false;
  Degree count = -1;
  try {
    count = degreeOf(k.polys(), laidOut(k, ideal.generators, ideal.outline));
  } catch (const Unable&) {
    // Past a limit of the dense route, only Buchberger's algorithm is left.
  }
  if (count < 0 || count > kMostGuessedSolutions) return false;

  const std::vector<TermList> generators = integralGenerators(ideal, ordering);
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
