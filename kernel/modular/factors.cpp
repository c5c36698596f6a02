// Squarefree parts and irreducible factors over Q and number fields.
#include "kernel/modular/search.h"
#include "kernel/primary/extension.h"

namespace subresgb {

// Parts whose images are squarefree and coprime, and keep their degrees, are so themselves.
std::vector<Power<RationalPoly>> LiftedPolys::squarefree(const Elem& a) const {
  if (size(a) == 0) return {};
  const Elem monic = normal(*this, a);
  const Recipe recipe = squarefreeRecipe(size(a));
  const ImageFunction image = imagesOf({{monic}}, recipe);
  if (const auto first = image(places_[0][0]); first && first->shape[0] == size(a)) {
    return {{monic, 1}};
  }
  std::vector<Power<Elem>> result;
  searchByPrimes(*this, "primes for multiplicities", image, [&](const Shape& shape, Poly& guess) {
    result.clear();
    Poly powers;
    for (std::size_t i = 0; i < guess.size(); ++i) {
      if (size(guess[i]) != shape[2 * i]) return false;
      powers.push_back(power(*this, guess[i], shape[2 * i + 1]));
      result.push_back({std::move(guess[i]), shape[2 * i + 1]});
    }
    return fmpq_poly_equal(product(*this, std::span<const Elem>(powers)), monic) != 0;
  });
  return result;
}

// Over a number field, a is a polynomial in y over Q[x]/m, which is factored through its norm.
std::vector<Power<RationalPoly>> LiftedPolys::factor(const Elem& a) const {
  const LiftedPolys base(context());
  const Residues field(base, RationalPolys::fromIntegers(minpoly()));
  std::vector<Power<Elem>> result;
  for (const auto& [part, exponent] : squarefree(a)) {
    kFactoringLimit.check(size(part) * fieldDegree());
    if (fieldDegree() == 1) {
      for (auto& g : rationals().factor(part)) result.push_back({std::move(g.base), exponent});
      continue;
    }
    Poly f;
    for (Degree i = 0; i <= size(part); ++i) f.push_back(coefficient(part, i));
    for (const Poly& g : factorsByNorm(field, f)) result.push_back({fromCoefficients(g), exponent});
  }
  return result;
}

// A simple root of p modulo a prime maps the factors of f to products of the factors of its
// image. Each such image thus rules out some degrees.
bool LiftedPolys::provesIrreducible(const Poly& f, const Elem& p) const {
  const std::vector<IntegerPoly> rows = RationalPolys::primitive(f);
  const IntegerPoly modulus = RationalPolys::primitive(p);
  DegreeSieve sieve(degree(f));
  for (std::size_t k = 0, images = 0;
       k < threshold::kPatternPrimes && images < threshold::kPatterns;) {
    const Embedding embed = nextEmbedding(k);
    const WordPolys& d = embed.d;
    const std::optional<WordPoly> image = embed.sameDegree(modulus);
    const YPoly<WordPolys> curve = embed(rows);
    if (!image || curve.size() != f.size()) continue;
    for (const Word root : d.simpleRoots(*image)) {
      context().poll();
      if (++images > threshold::kPatterns) break;
      WordPoly fibre;
      for (const WordPoly& c : curve) fibre.push_back(d.field().evaluate(c, root));
      sieve.add(d.factor(fibre));
      if (sieve.remaining() == 0) return true;
    }
  }
  return false;
}

}  // namespace subresgb
