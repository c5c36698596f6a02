// The distinct solutions of an ideal of dimension 0 as triangular sets, without factoring.
//
// Over a root of a prime s, let the exponent of s drop by e_i from h_(i-1) to h_i. Dividing the
// ideal by one power of s after the other, and reducing modulo s, gives <g_i> exactly e_i times. So
// a solution's multiplicity is the sum of e_i times its order as a root of g_i.
#pragma once

#include "kernel/basis/split.h"
#include "kernel/ideal/precision.h"

namespace subresgb {

// The solutions of base(x) = fibre(x, y) = 0. Both are monic, and have simple roots only.
template <class D>
struct Triangular {
  ElemOf<D> base;
  YPoly<D> fibre;
  Degree multiplicity = 0;
  Degree order = 0;  // in the gcd of the ideal over that x
};

template <class D>
struct Separation {
  std::vector<Triangular<D>> zero;
  std::vector<Triangular<D>> nonzero;
};

// Sorts the solutions by whether f vanishes there.
template <PolynomialDomain D>
Separation<D> separated(const D& d, const Triangular<D>& set, const YPoly<D>& f) {
  if (f.empty()) return {{set}, {}};
  Separation<D> result;
  const auto add = [&](auto& list, const ElemOf<D>& base, YPoly<D> fibre) {
    if (degree(fibre) > 0) list.push_back({base, std::move(fibre), set.multiplicity, set.order});
  };
  ElemOf<D> others = set.base;
  for (Lazard<D>& member : familyModulo(d, {f, set.fibre}, set.base)) {
    const Residues<D> ring(d, member.front().h);
    YPoly<D> fibre = ring.reduced(set.fibre);
    YPoly<D> common = ring.reduced(std::move(member.back().g));
    add(result.nonzero, ring.modulus(), ring.divide(fibre, common));
    add(result.zero, ring.modulus(), std::move(common));
    others = exactQuotient(d, others, ring.modulus());
  }
  if (!isUnit(d, others)) add(result.nonzero, others, Residues<D>(d, others).reduced(set.fibre));
  return result;
}

// Splits the set by the order of its solutions as roots of the monic g, and appends the parts. Each
// gains `weight` times that order in multiplicity.
template <PolynomialDomain D>
void addOrders(const D& d, Triangular<D> set, const YPoly<D>& g, Degree weight, Degree order,
               std::vector<Triangular<D>>& out) {
  const Residues<D> ring(d, set.base);
  YPoly<D> cofactor = ring.reduced(g);
  YPoly<D> rest;
  for (;; ++order, set.multiplicity += weight) {
    YPoly<D> quotient = ring.divide(rest = cofactor, set.fibre);
    if (!rest.empty()) break;
    cofactor = std::move(quotient);
  }
  set.order = order;
  auto [zero, nonzero] = separated(d, set, rest);
  append(out, std::move(nonzero));
  for (Triangular<D>& part : zero) addOrders(d, std::move(part), cofactor, weight, order, out);
}

// Disjoint sets of all solutions. The characteristic must be 0, or above the degrees in y.
template <PolynomialDomain D>
std::vector<Triangular<D>> triangularSets(const D& d, const Family<D>& family) {
  std::vector<Triangular<D>> result;
  for (const Lazard<D>& member : family) {
    d.context().report("multiplicities", &member - family.data(), family.size());
    for (const Atom<D>& atom : atomsOf(d, member)) {
      const Residues<D> ring(d, atom.base);
      const YPoly<D> last = ring.reduced(member[atom.drops.rbegin()->first + 1].g);
      // The cofactor of the gcd with the derivative is the squarefree part.
      for (auto& part : separated(d, {atom.base, last}, derivativeInY(d, last)).nonzero) {
        const bool isAlone = degree(part.fibre) == 1;
        std::vector<Triangular<D>> sets{std::move(part)};
        for (const auto& [step, drop] : atom.drops) {
          const YPoly<D>& g = member[step + 1].g;
          if (isAlone) {
            sets.front().multiplicity += drop * (sets.front().order = degree(g));
            continue;
          }
          for (auto& set : std::exchange(sets, {})) addOrders(d, std::move(set), g, drop, 0, sets);
        }
        append(result, std::move(sets));
      }
    }
  }
  return result;
}

}  // namespace subresgb
