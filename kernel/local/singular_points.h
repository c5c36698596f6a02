// The singular points of a reduced affine curve f, from the family of its Tjurina ideal
// <f, df/dx, df/dy>. A point at which that ideal is prime is a node, in every characteristic. So
// the family settles all nodes at once, and only the other points need their polygons.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/local/polygons.h"

namespace subresgb {

template <PolynomialDomain D>
YPoly<D> derivativeInX(const D& d, const YPoly<D>& f) {
  return transposed(d, derivativeInY(d, transposed(d, f)));
}

template <PolynomialDomain D>
Family<D> tjurinaFamily(const D& d, const YPoly<D>& f) {
  return decompose(d, YPolys<D>{derivativeInY(d, f), f, derivativeInX(d, f)}).family;
}

template <class D>
struct SingularFibres {
  // Over the roots of the squarefree h, the singular points are nodes, at the roots of g.
  std::vector<Step<D>> nodes;
  // The other singular points lie over the roots of these, which are pairwise coprime.
  std::vector<ElemOf<D>> deep;
};

template <PolynomialDomain D>
SingularFibres<D> singularFibres(const D& d, const YPoly<D>& f) {
  SingularFibres<D> fibres;
  for (const Lazard<D>& member : tjurinaFamily(d, f)) {
    ElemOf<D> simple = d.one();
    for (auto& [base, exponent] : d.squarefree(member.front().h)) {
      if (exponent == 1) {
        simple = d.mul(simple, base);
      } else {
        fibres.deep.push_back(std::move(base));
      }
    }
    for (std::size_t i = 1; i < member.size(); ++i) {
      const YPoly<D>& g = member[i].g;
      ElemOf<D> h = d.gcd(simple, exactQuotient(d, member[i - 1].h, member[i].h));
      for (const Lazard<D>& repeated : familyModulo(d, {g, derivativeInY(d, g)}, h)) {
        fibres.deep.push_back(repeated.front().h);
        h = exactQuotient(d, h, repeated.front().h);
      }
      if (!isUnit(d, h)) fibres.nodes.push_back({h, Residues<D>(d, h).reduced(g)});
    }
  }
  return fibres;
}

// The g with a singular point at <p, g>. The irreducible p must not divide f.
template <PolynomialDomain D>
YPolys<D> singularFactors(const Residues<D>& field, const YPoly<D>& f) {
  const D& d = field.domain();
  const Family<D> points =
      familyModulo(d, {f, derivativeInY(d, f), derivativeInX(d, f)}, field.modulus());
  return points.empty() ? YPolys<D>() : factorsOver(field, points.front().back().g);
}

// The length of an ideal of points at one of the conjugate points <p, g>. Lazard's form filters the
// quotient by the ideals <h_(i-1) / h_i, g_i>, whose lengths are products of two exponents.
template <PolynomialDomain D>
Degree lengthAt(const Residues<D>& field, const YPoly<D>& g, const Lazard<D>& member) {
  const D& d = field.domain();
  Degree length = 0;
  for (std::size_t i = 1; i < member.size(); ++i) {
    const ElemOf<D> drop = exactQuotient(d, member[i - 1].h, member[i].h);
    const Degree width = d.size(isolFactor(d, drop, field.modulus()).nil) / d.size(field.modulus());
    if (width == 0) continue;
    YPoly<D> fibre = field.reduced(member[i].g);
    length += width * removeFactor(field, fibre, g);
  }
  return length;
}

// The numbers of each single one of the conjugate points; by default, those of a node.
template <class D>
struct Singularity {
  Basis<D> prime;
  Degree multiplicity = 2;
  Degree delta = 1;
  Degree branches = 2;
  Degree milnor = 1;  // or -1 if it is infinite
  Degree tjurina = 1;
};

// Milnor's formula mu = 2 delta - branches + 1 can fail in characteristic p. There mu is the length
// of <df/dx, df/dy>.
template <PolynomialDomain D>
void correctMilnorNumbers(const D& d, const YPoly<D>& f, std::vector<Singularity<D>>& points) {
  std::optional<CurveAndPoints<D>> critical;
  for (Singularity<D>& point : points) {
    if (point.tjurina == 1) continue;
    if (!critical)
      critical = curveAndPoints(d, decompose(d, {derivativeInY(d, f), derivativeInX(d, f)}));
    const Residues<D> field(d, point.prime.front().front());
    const YPoly<D>& g = point.prime.back();
    point.milnor = -1;
    if (field.remainder(field.reduced(critical->curve), g).empty()) continue;
    point.milnor = 0;
    for (const Lazard<D>& member : critical->points) point.milnor += lengthAt(field, g, member);
  }
}

// The singular points of a reduced curve, in no particular order.
template <PolynomialDomain D>
std::vector<Singularity<D>> singularitiesOf(const D& d, const YPoly<D>& f) {
  const ElemOf<D> lines = content(d, f);
  YPoly<D> rest = f;
  divideCoefficients(d, rest, lines);
  std::vector<Singularity<D>> points;
  for (const Lazard<D>& member : tjurinaFamily(d, f)) {
    d.context().report("factoring");
    for (const auto& [p, exponent] : d.factor(member.front().h)) {
      CurveOverPrime<D> curve(d, rest, p);
      for (const YPoly<D>& g : factorsOver(curve.field(), curve.field().reduced(member.back().g))) {
        Singularity<D>& point = points.emplace_back(Singularity<D>{{{p}, g}});
        if (exponent == 1 && degree(member.back().g) == 1) continue;
        point.tjurina = lengthAt(curve.field(), g, member);
        if (point.tjurina == 1) continue;
        const Germ<D> germ = curve.germAt(g);
        // A vertical line is one more smooth branch, and adds its intersection number to delta.
        const Degree line = divides(d, p, lines) ? 1 : 0;
        point.multiplicity = germ.multiplicity + line;
        point.delta = germ.delta + line * curve.rootsAt(g);
        point.branches = germ.branches + line;
        point.milnor = 2 * point.delta - point.branches + 1;
      }
    }
  }
  if (fmpz_is_zero(d.order()) == 0) correctMilnorNumbers(d, f, points);
  return points;
}

}  // namespace subresgb
