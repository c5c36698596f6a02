// The canonical family: one member for each staircase that the ideal has at a prime of D.
#pragma once

#include "kernel/basis/merge.h"

namespace subresgb {

// The corners (degree in y, exponent of the prime), by increasing degree.
using Staircase = std::vector<std::pair<Degree, Degree>>;

// Appends the restrictions to pairwise coprime parts whose product is h_0, in their order.
template <EuclideanDomain D>
void splitAlong(const D& d, Lazard<D> steps, std::span<const ElemOf<D>> parts, Family<D>& out) {
  if (parts.size() == 1) return out.push_back(std::move(steps));
  for (const auto half : {parts.first(parts.size() / 2), parts.subspan(parts.size() / 2)}) {
    splitAlong(d, restricted(d, steps, product(d, half)), half, out);
  }
}

// A factor of h_0 whose primes, as far as gcds can tell, go down the staircase together.
template <class D>
struct Atom {
  ElemOf<D> base;
  std::map<std::size_t, Degree> drops;  // its exponent in h_i / h_(i+1)
};

// Adds an atom, and splits it and the others by gcds until all are pairwise coprime again.
template <EuclideanDomain D>
void insertAtom(const D& d, std::vector<Atom<D>>& atoms, Atom<D> fresh) {
  std::vector<Atom<D>> open{std::move(fresh)};
  while (!open.empty()) {
    Atom<D> atom = std::move(open.back());
    open.pop_back();
    for (auto other = atoms.begin(); other != atoms.end() && !isUnit(d, atom.base); ++other) {
      d.context().poll();
      Atom<D> common{d.gcd(atom.base, other->base), {}};
      if (isUnit(d, common.base)) continue;
      common.drops = other->drops;
      for (const auto& [step, drop] : atom.drops) common.drops[step] += drop;
      for (Atom<D>* old : {&atom, &*other}) {
        open.push_back({exactQuotient(d, old->base, common.base), std::move(old->drops)});
      }
      open.push_back(std::move(common));
      atoms.erase(other);
      atom.base = d.one();
      break;
    }
    if (!isUnit(d, atom.base)) atoms.push_back(std::move(atom));
  }
}

// Returns the atoms of h_0. Polynomials, unlike integers, are first split into squarefree parts.
template <EuclideanDomain D>
std::vector<Atom<D>> atomsOf(const D& d, const Lazard<D>& steps) {
  std::vector<Atom<D>> atoms;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    ElemOf<D> ratio =
        i + 1 < steps.size() ? exactQuotient(d, steps[i].h, steps[i + 1].h) : steps[i].h;
    if (isUnit(d, ratio)) continue;
    if constexpr (PolynomialDomain<D>) {
      for (auto& [base, exponent] : d.squarefree(ratio)) {
        if (i == 0) {
          atoms.push_back({std::move(base), {{i, exponent}}});
        } else {
          insertAtom(d, atoms, {std::move(base), {{i, exponent}}});
        }
      }
    } else {
      insertAtom(d, atoms, {std::move(ratio), {{i, 1}}});
    }
  }
  return atoms;
}

template <class D>
Staircase staircaseOf(const Atom<D>& atom, const Lazard<D>& steps) {
  Degree exponent = 0;
  for (const auto& [step, drop] : atom.drops) exponent += drop;
  Staircase corners{{0, exponent}};
  for (const auto& [step, drop] : atom.drops) {
    if (step + 1 < steps.size()) corners.emplace_back(degree(steps[step + 1].g), exponent -= drop);
  }
  return corners;
}

// Regroups a family by staircases. The members come out as minimal bases, not yet reduced.
template <EuclideanDomain D>
std::map<Staircase, Lazard<D>> canonicalFamily(const D& d, Family<D> family) {
  // What gcds can tell about integers must not depend on how the family came about.
  if (!PolynomialDomain<D> && family.size() > 1) family = {merged(d, std::span(family))};
  std::map<Staircase, Family<D>> groups;
  for (std::size_t n = 0; n < family.size(); ++n) {
    d.context().report("grouping", n, family.size());
    std::vector<Staircase> staircases;
    std::vector<ElemOf<D>> parts;
    for (const Atom<D>& atom : atomsOf(d, family[n])) {
      staircases.push_back(staircaseOf(atom, family[n]));
      parts.push_back(power(d, atom.base, staircases.back().front().second));
    }
    Family<D> pieces;
    splitAlong(d, std::move(family[n]), std::span<const ElemOf<D>>(parts), pieces);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      groups[staircases[i]].push_back(std::move(pieces[i]));
    }
  }
  std::map<Staircase, Lazard<D>> result;
  for (auto& [staircase, pieces] : groups) result[staircase] = merged(d, std::span(pieces));
  return result;
}

}  // namespace subresgb
