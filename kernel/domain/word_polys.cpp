#include "kernel/domain/word_polys.h"

#include "kernel/domain/elements.h"
#include "kernel/domain/multivariate.h"
#include "kernel/poly/corners.h"

namespace subresgb {

WordPoly WordPolys::add(Elem a, const Elem& b) const {
  if (a.size() < b.size()) a.resize(b.size());
  field_.addTo(a.data(), b);
  trim(a);
  return a;
}

WordPoly WordPolys::sub(Elem a, const Elem& b) const {
  if (a.size() < b.size()) a.resize(b.size());
  field_.subtractFrom(a.data(), b);
  trim(a);
  return a;
}

WordPoly WordPolys::dot(std::span<const ElemPair<Elem>> pairs, std::size_t length) const {
  const Scratch<WordPair, 8> views(pairs.size());
  for (std::size_t k = 0; k < pairs.size(); ++k) views[k] = {*pairs[k].first, *pairs[k].second};
  Elem sum = subresgb::dot(field_, {views.data(), pairs.size()}, 0, length);
  trim(sum);
  return sum;
}

WordPoly WordPolys::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  if (a.size() != 1) return wordGcd(field_, modulus, a, &inverse);
  inverse = normalizer(a);
  return one();
}

std::vector<Power<WordPoly>> WordPolys::squarefree(const Elem& a) const {
  const auto slope = [this](const Elem& f) { return derivative(f); };
  const auto root = [this](const Elem& f) {
    Elem result;
    for (std::size_t i = 0; i < f.size(); i += field_.prime()) result.push_back(f[i]);
    return result;
  };
  return squarefreeParts(*this, normal(*this, a), slope, root);
}

// FLINT's factoring takes quadratic time in the number of roots; its root finding does not.
std::vector<Power<WordPoly>> WordPolys::factor(const Elem& a) const {
  std::vector result = mapped(roots(a), [&](const Power<Word>& root) {
    return Power<Elem>{{field_.neg(root.base), 1}, root.exponent};
  });
  const auto powers = mapped(result, [&](auto& p) { return power(*this, p.base, p.exponent); });
  const Elem rest = exactQuotient(*this, a, product(*this, std::span<const Elem>(powers)));
  checkFactoring(*this, rest);
  NmodFactors others;
  nmod_poly_factor(others, NmodPoly(field_.prime(), rest));
  for (slong i = 0; i < others->num; ++i) {
    const nmod_poly_struct& g = others->p[i];
    result.push_back({Elem(g.coeffs, g.coeffs + g.length), others->exp[i]});
  }
  return result;
}

std::vector<Power<Word>> WordPolys::roots(const Elem& a) const {
  NmodFactors factors;
  nmod_poly_roots(factors, NmodPoly(field_.prime(), a), 1);
  return mapped(firstIndices(factors->num), [&](std::size_t i) {
    return Power<Word>{field_.neg(factors->p[i].coeffs[0]), factors->exp[i]};
  });
}

WordPoly WordPolys::simpleRoots(const Elem& a) const {
  WordPoly simple;
  for (const auto& [root, exponent] : roots(a)) {
    if (exponent == 1) simple.push_back(root);
  }
  return simple;
}

std::vector<WordPoly> WordPolys::commonFactor(const std::vector<Elem>& a,
                                              const std::vector<Elem>& b) const {
  const Multivariate ring(field_.prime(), 2);
  const auto joined = [&](const std::vector<Elem>& f) {
    TermList terms{2};
    for (Word j = f.size(); j-- > 0;) {
      for (Word i = f[j].size(); i-- > 0;) {
        if (f[j][i] != 0) terms.push(fromWord(f[j][i]), std::array{j, i});
      }
    }
    return ring.fromTerms(terms);
  };
  return denseRows<WordPoly>(ring.terms(ring.gcd(joined(a), joined(b))), fmpz_get_ui);
}

}  // namespace subresgb
