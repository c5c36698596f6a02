// The family of an ideal from the subresultants of two of its generators.
//
// Where the principal coefficient of S_j is a unit, S_j and S_(j-1) generate <a, b>: the
// determinant of their cofactors is that coefficient's square. So most of the resultant costs one
// inversion, and Euclid's algorithm is left with the few primes that have crowded fibres.
#pragma once

#include "kernel/ideal/precision.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {

// S_0, ..., S_(count-1), for deg a >= deg b >= 1. If they reach deg b, then b itself ends the list.
template <EuclideanDomain D>
YPolys<D> lowChain(const D& d, const YPoly<D>& a, const YPoly<D>& b, Degree count) {
  YPolys<D> chain = subresultants(d, a, b, std::min(count, degree(b)));
  if (chain.size() + 1 == b.size()) chain.push_back(b);
  return chain;
}

// Whether Euclid's algorithm on the rest would cost more than further subresultants of a and b.
// Doubling their number j makes 2 j^2 coefficients, each as large as the resultant.
template <EuclideanDomain D>
bool isWorthExtending(const D& d, const YPolys<D>& chain, const YPoly<D>& b, const ElemOf<D>& rest,
                      bool stuck) {
  const std::size_t j = chain.size();
  if (j == b.size()) return false;
  if (stuck && j < threshold::kBlindChain) return true;
  if (j * j > threshold::kChainRows * b.size()) return false;
  const Degree least = stuck ? 0 : d.size(chain.front().front()) / threshold::kRadicalShare;
  Degree width = d.size(rest);
  if constexpr (PolynomialDomain<D>) {
    if (width < least) return false;
    width = 0;
    for (const auto& [base, exponent] : d.squarefree(rest)) width += d.size(base);
  }
  return width >= least && width > degree(b);
}

// Appends the family of `top`, the others and the part of T at which the leading coefficient of
// `top` is a unit. Returns the rest of T.
template <EuclideanDomain D>
ElemOf<D> settleFibres(const D& d, YPoly<D> top, YPolys<D> others, const ElemOf<D>& modulus,
                       Family<D>& out) {
  d.context().report("fibres");
  Parts<D> parts{d.one(), absorbConstants(d, others, modulus)};
  if (!others.empty()) {
    parts = isolFactor(d, parts.unit, top.back());
    others.push_back(std::move(top));
    append(out, familyModulo(d, std::move(others), parts.unit));
  } else if (!isUnit(d, parts.unit)) {
    if (const ElemOf<D> common = makeMonic(d, top, parts.unit); !isUnit(d, common)) {
      parts = isolFactor(d, parts.unit, common);
      if (isUnit(d, parts.unit)) return std::move(parts.nil);
      makeMonic(d, top, parts.unit);
    }
    out.emplace_back().push_back({std::move(parts.unit), {d.one()}});
    out.back().push_back({d.one(), std::move(top)});
  }
  return std::move(parts.nil);
}

// Whether further subresultants cost less than a substitution modulo T. They do where numbers grow,
// since the substitution makes them deg y times as long.
template <EuclideanDomain D>
bool comparesFibres(const D& d, const YPolys<D>& generators) {
  constexpr bool kNumbersGrow = requires { d.familyModulo(generators, d.one()); };
  return kNumbersGrow && generators.size() > 2 &&
         generators.size() <= threshold::kComparedGenerators && degree(generators[0]) > 1;
}

// Takes out of `rest`, a normal divisor of the first two generators' resultant, the primes over
// which each further generator too meets the first in a single point at most. Returns the h for
// which the ideal is <h, S_1> there.
//
// Where s_1 and t_1 are units, two such pairs generate <R, s_1 y + s_0> and <R', t_1 y + t_0>.
// Their sum has the gcd of R, R' and s_0 t_1 - t_0 s_1 in place of R.
template <PolynomialDomain D>
ElemOf<D> takeSimpleFibres(const D& d, const YPolys<D>& generators, const YPoly<D>& s,
                           ElemOf<D>& rest) {
  if (degree(s) != 1) return d.one();
  Parts<D> first = isolFactor(d, rest, s[1]);
  rest = std::move(first.nil);
  ElemOf<D> simple = std::move(first.unit);
  for (const YPoly<D>& f : std::span(generators).subspan(2)) {
    if (isUnit(d, simple)) break;
    // The resultant is too dear for a few roots, or if f has a far higher degree than the pair.
    const bool pays =
        degree(f) < std::min(d.size(simple), threshold::kComparedRatio * degree(generators[1]));
    YPolys<D> chain;
    // If f and the first generator have a common factor,
    // adding the second to f mostly removes it.
    for (const bool isMixed : {false, true}) {
      const YPoly<D> g = isMixed ? add(d, generators[1], f) : f;
      if (!pays || degree(g) < degree(generators[0])) break;
      chain = lowChain(d, g, generators[0], 2);
      if (!chain[0].empty() && degree(chain[1]) == 1) break;
      chain.clear();
    }
    if (chain.empty()) {
      rest = d.mul(rest, simple);
      return d.one();
    }
    const YPoly<D>& t = chain[1];
    const Parts<D> parts = isolFactor(d, d.gcd(simple, chain[0][0]), t[1]);
    rest = d.mul(rest, parts.nil);
    simple = isUnit(d, parts.unit) ? parts.unit
                                   : d.gcd(parts.unit, d.sub(d.mul(s[0], t[1]), d.mul(t[0], s[1])));
  }
  return simple;
}

// The family of the generators and a normal divisor `rest` of the resultant of the first two, whose
// low chain is given. The generators must be sorted by their degrees, which are positive.
template <EuclideanDomain D>
Family<D> familyByChain(const D& d, const YPolys<D>& generators, YPolys<D> chain, ElemOf<D> rest) {
  Family<D> family;
  for (Degree j = 1; !isUnit(d, rest); ++j) {
    if (j == std::ssize(chain)) {
      const bool stuck = degree(chain.back()) < degree(chain) && family.empty();
      if (!isWorthExtending(d, chain, generators[0], rest, stuck)) break;
      chain = lowChain(d, generators[1], generators[0], 2 * j - 1);
    }
    if (degree(chain[j]) != j) continue;
    YPolys<D> others(generators.begin() + 2, generators.end());
    if (j > 1) others.push_back(chain[j - 1]);
    rest = settleFibres(d, chain[j], std::move(others), rest, family);
  }
  append(family, familyModulo(d, generators, rest));
  return family;
}

}  // namespace subresgb
