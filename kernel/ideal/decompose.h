// Any ideal of D[y], as a common factor g times an ideal J that meets D, given by its family.
//
// J contains an element T of D, mostly a resultant, so Euclid's algorithm can run modulo T. The
// primes of g J are the factors of g and the primes of J, since (g)/(g J) is isomorphic to D[y]/J.
#pragma once

#include "kernel/basis/merge.h"
#include "kernel/ideal/fibres.h"
#include "kernel/poly/corners.h"

namespace subresgb {

template <class D>
struct Decomposition {
  // 1 if the ideal meets D, zero for the zero ideal, and otherwise normal and of positive degree.
  YPoly<D> factor;
  Family<D> family;
};

// The gcd k of the exponents of y that occur. D[y] is free over D[y^k], so y^k can stand for y in a
// basis and its gcd.
template <EuclideanDomain D>
std::size_t deflation(const D& d, const YPolys<D>& polys) {
  std::size_t k = 0;
  for (const YPoly<D>& f : polys) {
    for (std::size_t i = 1; i < f.size() && k != 1; ++i) {
      if (!d.isZero(f[i])) k = std::gcd(k, i);
    }
  }
  return k;
}

// f(y^(1/k)), for nonzero f.
template <class Poly>
void deflate(Poly& f, std::size_t k) {
  for (std::size_t i = 1; i * k < f.size(); ++i) std::swap(f[i], f[i * k]);
  f.resize(1 + (f.size() - 1) / k);
}

// f(y^k), for nonzero f.
template <class Poly>
void inflate(Poly& f, std::size_t k) {
  const std::size_t top = f.size() - 1;
  f.resize(1 + top * k);
  for (std::size_t i = top; i > 0; --i) std::swap(f[i], f[i * k]);
}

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

// Lazard's form of sorted generators that are a long basis already, such as an earlier result.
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
      if (YPolys<D> chain = lowChain(d, generators[1], generators[0], 2); !chain[0].empty()) {
        const ElemOf<D> r = d.gcd(chain[0][0], modulus);
        return {{d.one()}, familyByChain(d, generators, std::move(chain), r)};
      }
    }
    return {{d.one()}, familyModulo(d, std::move(generators), modulus)};
  }
  if (generators.empty()) return {};
  if (generators.size() == 1) return {normalized(d, std::move(generators.front())), {}};

  ElemOf<D> common;
  for (const YPoly<D>& f : generators) common = content(d, f, std::move(common));
  for (YPoly<D>& f : generators) divideCoefficients(d, f, common);
  Decomposition<D> result{{d.one()}, {}};
  if (YPolys<D> chain = lowChain(d, generators[1], generators[0], 2); chain[0].empty()) {
    result = decomposeByGcds(d, generators);
  } else {
    ElemOf<D> r = normal(d, chain[0][0]);
    if constexpr (PolynomialDomain<D>) {
      if (comparesFibres(d, generators))
        settleFibres(d, chain[1], {}, takeSimpleFibres(d, generators, chain[1], r), result.family);
    }
    append(result.family, familyByChain(d, generators, std::move(chain), r));
  }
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

// An ideal of k[x, y] as a curve, the gcd of its generators, times an ideal of points.
template <class D>
struct CurveAndPoints {
  YPoly<D> curve;
  Family<D> points;
};

// Moves the vertical lines, which are the last h of each member, to the curve.
template <PolynomialDomain D>
CurveAndPoints<D> curveAndPoints(const D& d, Decomposition<D> ideal) {
  CurveAndPoints<D> result{std::move(ideal.factor), {}};
  for (Lazard<D>& member : ideal.family) {
    if (const ElemOf<D> lines = member.back().h; !isUnit(d, lines)) {
      result.curve = scaled(d, std::move(result.curve), lines);
      for (Step<D>& step : member) step.h = exactQuotient(d, step.h, lines);
    }
    if (member.size() > 1) result.points.push_back(std::move(member));
  }
  return result;
}

template <PolynomialDomain D>
Degree totalDegree(const D& d, const YPoly<D>& f) {
  Degree total = 0;
  for (Degree j = 0; j <= degree(f); ++j) {
    if (!d.isZero(f[j])) total = std::max(total, j + d.size(f[j]));
  }
  return total;
}

// The generators of an ideal. The near ones are dense rows. The far ones, such as y^q - y, have few
// terms of a high degree, with constants of D for coefficients.
template <class D>
struct LaidOut {
  YPolys<D> near;
  std::vector<Terms<ElemOf<D>>> far;
};

// The remainder of a far generator modulo a monic u of positive degree, by repeated squaring.
template <PolynomialDomain D>
YPoly<D> valueOf(const Residues<D>& ring, const YPoly<D>& u, const Terms<ElemOf<D>>& terms) {
  const D& d = ring.domain();
  const ElemOf<D> x = ring.residue(variableOf(d));
  YPoly<D> sum;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const Corner term = cornerOf(terms.monomial(k));
    YPoly<D> f{d.one()};
    const int bits = std::bit_width(term.y);
    for (int bit = bits; bit-- > 0;) {
      d.context().report("powers", bits - bit, bits);
      f = ring.remainder(shifted(ring.multiply(f, f), term.y >> bit & 1), u);
    }
    const ElemOf<D> c = d.mul(terms.coefficients[k], ring.power(x, term.x));
    sum = add(d, std::move(sum), ring.scale(f, c));
  }
  return sum;
}

// The decomposition of the ideal. Where the near generators have a monic member, the far ones are
// reduced modulo that. Elsewhere there are curves, and they must be made dense after all.
template <PolynomialDomain D>
Decomposition<D> decompose(const D& d, LaidOut<D> given) {
  const auto& [near, far] = given;
  if (far.empty()) return decompose(d, std::move(given.near));
  const auto plainly = [&](YPolys<D> generators) {
    for (const auto& f : given.far) {
      generators.push_back(
          mapped(denseRows<YPoly<D>>(f), [&](auto& row) { return d.fromCoefficients(row); }));
    }
    return decompose(d, std::move(generators));
  };
  Decomposition<D> ideal = decompose(d, near);
  if (degree(ideal.factor) != 0) return plainly(near);
  const auto keep = [&](Family<D> f) { append(ideal.family, std::move(f)); };
  for (Lazard<D>& member : std::exchange(ideal.family, {})) {
    // The roots of the last leading coefficient are vertical lines.
    const Parts<D> parts = isolFactor(d, member.front().h, member.back().h);
    if (!isUnit(d, parts.nil)) keep(plainly(expanded(d, restricted(d, member, parts.nil))).family);
    if (isUnit(d, parts.unit)) continue;
    if (!isUnit(d, parts.nil)) member = restricted(d, member, parts.unit);
    Basis<D> basis = expanded(d, std::move(member));
    const Residues<D> ring(d, parts.unit);
    const YPoly<D> u = ring.reduced(basis.back());
    for (const auto& terms : far) basis.push_back(valueOf(ring, u, terms));
    keep(familyModulo(d, std::move(basis), parts.unit));
  }
  return ideal;
}

}  // namespace subresgb
