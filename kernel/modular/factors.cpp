#include "kernel/domain/yun.h"
#include "kernel/modular/lifted_polys.h"
#include "kernel/primary/norm_factors.h"

namespace subresgb {

std::vector<Power<RationalPoly>> LiftedPolys::squarefree(const Elem& a) const {
  if (fieldDegree() == 1) return RationalPolys::squarefree(a);
  return yun(*this, normal(*this, a), [this](const Elem& f) { return derivative(f); });
}

// K[x] is (Q[a]/m)[x].
std::vector<Power<RationalPoly>> LiftedPolys::factor(const Elem& a) const {
  if (fieldDegree() == 1) return RationalPolys::factor(a);
  const LiftedPolys base(context());
  const Residues field(base, RationalPolys::fromIntegers(minpoly()));
  std::vector<Power<Elem>> result;
  for (const auto& [part, exponent] : squarefree(a)) {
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
  std::vector<bool> possible(f.size(), true);
  for (std::size_t k = 0, images = 0;
       k < threshold::kPatternPrimes && images < threshold::kPatterns; ++k) {
    const Embedding embed = places_[k][0];
    const WordPolys& d = embed.d;
    const std::optional<WordPoly> image = embed.sameDegree(modulus);
    const YPoly<WordPolys> curve = embed(rows);
    if (!image || curve.size() != f.size()) continue;
    for (const Word root : d.simpleRoots(*image)) {
      context().poll();
      if (++images > threshold::kPatterns) break;
      WordPoly fibre;
      for (const WordPoly& c : curve) fibre.push_back(d.field().evaluate(c, root));
      std::vector<bool> sums(f.size());
      sums[0] = true;
      for (auto [base, exponent] : d.factor(fibre)) {
        for (; exponent > 0; --exponent) {
          for (Degree i = degree(f); i >= degree(base); --i)
            sums[i] = sums[i] || sums[i - degree(base)];
        }
      }
      for (std::size_t i = 0; i < f.size(); ++i) possible[i] = possible[i] && sums[i];
      if (std::count(possible.begin(), possible.end(), true) == 2) return true;
    }
  }
  return false;
}

}  // namespace subresgb
