#include "kernel/system/plane_routes.h"

#include "kernel/system/dense_route.h"

namespace subresgb {
namespace {

// The reduced basis modulo a prime, or nothing unless it has that many solutions. The shape lists
// the exponents of all its terms, and a polynomial the coefficients of one element.
std::optional<Image> imageOfBasis(const PrimeField& k, const std::vector<TermList>& generators,
                                  PlaneOrdering ordering, Degree count) {
  Image image;
  std::vector<Corner> leads;
  const auto images = mapped(generators, [&](const TermList& f) { return overField(k, f); });
  Attempt<PrimeField>{k, ordering, Route::kDense}.reducedBasis(images, [&](Terms<Word>& f) {
    leads.push_back(cornerOf(f.monomial(0)));
    image.shape.insert(image.shape.end(), f.exponents.begin(), f.exponents.end());
    image.polys.push_back(PrimeField::rowOf(f.coefficients));
  });
  if (solutionCount(minimalCorners(std::move(leads))) != count) return std::nullopt;
  return image;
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
  const auto asCurve = [](Terms<Fraction>& curve) {
    TermList f = withoutDenominators(std::move(curve));
    const auto constant = [](const Integer& c) {
      return resultOf<IntegerPoly>(fmpz_poly_set_fmpz, c);
    };
    return GradedBasis::Curve{2, mapped(f.coefficients, constant), std::move(f.exponents)};
  };
  auto curves = Attempt<RationalField>{ideal.k, ordering}.prepared(ideal.generators);
  const GradedBasis modular(ideal.k.context(), minpolyOfQ(), mapped(curves, asCurve));
  return basisOfCurves(ideal, ordering, modular, sink, [&](GradedBasis::Curve f) {
    const auto constant = [&](const IntegerPoly& c) {
      return ideal.k.scalar(integerAt(c->coeffs));
    };
    Terms<Fraction> element = ordering.oriented(
        Terms<Fraction>{2, mapped(f.coefficients, constant), std::move(f.exponents)});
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

  const auto cleared = mapped(ideal.generators, [](auto& f) { return withoutDenominators(f); });
  const auto image = [&](const Embedding& prime) {
    return imageOfBasis(PrimeField(prime.d), cleared, ordering, count);
  };
  PolysOver<RationalField> both;
  k.polys().search("primes for a degree basis", image, [&](const Shape& shape, auto& guess) {
    both = ideal.generators;
    auto next = shape.begin();
    for (RationalPoly& row : guess) {
      // The element is monic, so its numerator is primitive.
      fmpz_one(row->den);
      both.push_back({2, k.scalars(row), Exponents(next, next + 2 * row->length)});
      next += 2 * row->length;
    }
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
