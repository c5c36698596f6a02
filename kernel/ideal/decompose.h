// Any ideal of D[y], as a common factor times a coprime family.
#pragma once

#include "kernel/basis/merge.h"
#include "kernel/basis/verify.h"
#include "kernel/ideal/deflation.h"
#include "kernel/ideal/fibres.h"

namespace subresgb {

template <class D>
struct Decomposition {
  // 1 if the ideal meets D, zero for the zero ideal, and otherwise normal and of positive degree.
  YPoly<D> factor;
  Family<D> family;
};

// Whether T is so large that subresultants beat Euclid's algorithm modulo T.
template <EuclideanDomain D>
bool prefersResultant(const D& d, const YPolys<D>& generators, const ElemOf<D>& modulus) {
  if constexpr (PolynomialDomain<D>) {
    return generators.size() > 1 && degree(generators[0]) > 2 &&
           d.size(modulus) > 2 * degree(generators[1]) &&
           d.size(modulus) * threshold::kModulusShare >
               subresultantDegreeBound(d, generators[1], generators[0], 1);
  }
  return false;
}

template <EuclideanDomain D>
Decomposition<D> decompose(const D& d, YPolys<D> generators);

// The decomposition of generators of which the first two share a factor. If e is the gcd of g and
// f, then <g, f> contains e times the resultant of the cofactors; so the ideal contains the gcd of
// all times a product of such resultants. No lucky combination is needed.
template <EuclideanDomain D>
Decomposition<D> decomposeByGcds(const D& d, YPolys<D> generators) {
  YPoly<D> g = generators.front();
  std::vector<Column<YPoly<D>>> cofactors;
  for (auto f = generators.begin() + 1; f != generators.end() && degree(g) > 0; ++f) {
    d.context().report("common factor");
    YPoly<D> e = normalized(d, commonFactor(d, g, *f));
    cofactors.push_back({exactYQuotient(d, g, e), exactYQuotient(d, *f, e)});
    g = std::move(e);
  }
  if (degree(g) > 0) {
    for (YPoly<D>& f : generators) f = exactYQuotient(d, f, g);
    return {std::move(g), decompose(d, std::move(generators)).family};
  }
  ElemOf<D> modulus = g.front();
  for (const auto& [a, b] : cofactors) {
    const ElemOf<D> r = degree(a) == 0 ? a[0] : degree(b) == 0 ? b[0] : resultant(d, a, b);
    checkRegular(d, r);
    modulus = d.mul(modulus, r);
  }
  return {{d.one()}, familyModulo(d, std::move(generators), normal(d, modulus))};
}

// Sorted generators that are a long staircase already, such as an earlier result, need no descent.
template <EuclideanDomain D>
std::optional<Lazard<D>> readyBasis(const D& d, const YPolys<D>& generators,
                                    const ElemOf<D>& modulus) {
  const auto isNoStep = [&](const YPoly<D>& low, const YPoly<D>& high) {
    return low.size() == high.size() || d.size(low.back()) <= d.size(high.back());
  };
  if (generators.size() < threshold::kReadySteps || isNoStep({modulus}, generators.front()) ||
      std::adjacent_find(generators.begin(), generators.end(), isNoStep) != generators.end()) {
    return std::nullopt;
  }
  Basis<D> basis{{modulus}};
  for (const YPoly<D>& f : generators) basis.push_back(normalized(d, f));
  if (!isBasis(d, basis)) return std::nullopt;
  return lazardForm(d, std::move(basis));
}

// The decomposition of sorted generators of positive degree and a modulus, which may be zero.
template <EuclideanDomain D>
Decomposition<D> decomposeModulo(const D& d, YPolys<D> generators, const ElemOf<D>& modulus) {
  if (!d.isZero(modulus)) {
    if (auto ready = readyBasis(d, generators, modulus)) return {{d.one()}, {std::move(*ready)}};
    if (prefersResultant(d, generators, modulus)) {
      Fibres<D> fibres(d, generators);
      if (const ElemOf<D> r = fibres.resultant(); !d.isZero(r)) {
        return {{d.one()}, fibres.family(d.gcd(r, modulus))};
      }
    }
    return {{d.one()}, familyModulo(d, std::move(generators), modulus)};
  }
  if (generators.empty()) return {};
  if (generators.size() == 1) return {normalized(d, std::move(generators.front())), {}};

  ElemOf<D> common;
  for (const YPoly<D>& f : generators) common = content(d, f, std::move(common));
  for (YPoly<D>& f : generators) divideCoefficients(d, f, common);
  Fibres<D> fibres(d, generators);
  const ElemOf<D> r = fibres.resultant();
  Decomposition<D> result = d.isZero(r) ? decomposeByGcds(d, generators)
                                        : Decomposition<D>{{d.one()}, fibres.family(normal(d, r))};
  result.family = scaledFamily(d, std::move(result.family), std::move(common));
  return result;
}

template <EuclideanDomain D>
Decomposition<D> decompose(const D& d, YPolys<D> generators) {
  const ElemOf<D> modulus = absorbConstants(d, generators, {});
  sortByDegree(generators);
  const std::size_t k = deflation(d, generators);
  if (k <= 1) return decomposeModulo(d, std::move(generators), modulus);
  for (YPoly<D>& f : generators) deflate(f, k);
  Decomposition<D> result = decomposeModulo(d, std::move(generators), modulus);
  inflate(result.factor, k);
  for (Lazard<D>& member : result.family) {
    for (Step<D>& step : member) inflate(step.g, k);
  }
  return result;
}

}  // namespace subresgb
