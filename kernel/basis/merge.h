// From a coprime family to one basis, by Chinese remaindering in each degree of y.
#pragma once

#include "kernel/euclid/lazard.h"
#include "kernel/euclid/splitting.h"

namespace subresgb {

inline InputError notCoprime() {
  return InputError{
      "the family is not coprime: the first elements of two members share a factor; use subresStd "
      "on the generators of their product"};
}

// Returns the product of two ideals with coprime h_0. In a degree j, each has an element h g y^k
// with g y^k monic of degree j. The product has the product of the h, times the polynomial that is
// congruent to each g y^k modulo its h_0 / h.
template <EuclideanDomain D>
Lazard<D> mergedPair(const D& d, const Lazard<D>& large, const Lazard<D>& small) {
  // Garner's formula inverts modulo the smaller side only.
  if (d.size(large.front().h) < d.size(small.front().h)) return mergedPair(d, small, large);
  YPoly<D> inverse{d.one()};
  if (!isUnit(d, divideModulo(d, inverse, large.front().h, small.front().h))) {
    throw notCoprime();
  }
  Lazard<D> result{{d.mul(large.front().h, small.front().h), {d.one()}}};
  auto a = large.begin();
  auto b = small.begin();
  const auto next = [](auto step, const Lazard<D>& steps) {
    return ++step == steps.end() ? ~std::size_t{0} : step->g.size();
  };
  while (a + 1 != large.end() || b + 1 != small.end()) {
    const std::size_t length = std::min(next(a, large), next(b, small));
    if (next(a, large) == length) ++a;
    if (next(b, small) == length) ++b;
    YPoly<D> g = shifted(a->g, length - a->g.size());
    if (b != small.begin()) {
      const Residues<D> ring(d, exactQuotient(d, small.front().h, b->h));
      const YPoly<D> gap =
          ring.reduced(subtract(d, shifted(b->g, length - b->g.size()), ring.reduced(g)));
      const YPoly<D> steps = ring.scale(gap, ring.times(inverse.front(), ring.residue(a->h)));
      g = add(d, std::move(g), scaled(d, steps, exactQuotient(d, large.front().h, a->h)));
    }
    result.push_back({d.mul(a->h, b->h), std::move(g)});
  }
  return result;
}

// Returns the product of all members, and may move from them.
template <EuclideanDomain D>
Lazard<D> merged(const D& d, std::span<Lazard<D>> family) {
  if (family.empty()) return {{d.one(), {d.one()}}};
  if (family.size() == 1) return std::move(family.front());
  d.context().report("merging");
  // Halves of about equal degree: one large member must not take part in every merge.
  Degree excess = 0;
  for (const Lazard<D>& member : family) excess += d.size(member.front().h);
  std::size_t half = 0;
  do {
    excess -= 2 * d.size(family[half++].front().h);
  } while (half + 1 < family.size() && excess > d.size(family[half].front().h));
  return mergedPair(d, merged(d, family.first(half)), merged(d, family.subspan(half)));
}

// The family of c times the ideal, for a normal c.
template <EuclideanDomain D>
Family<D> scaledFamily(const D& d, Family<D> family, ElemOf<D> c) {
  for (auto member = family.begin(); member != family.end() && !isUnit(d, c); ++member) {
    Parts<D> parts = isolFactor(d, c, member->front().h);
    for (Step<D>& step : *member) step.h = d.mul(step.h, parts.nil);
    c = std::move(parts.unit);
  }
  if (!isUnit(d, c)) family.push_back({{std::move(c), {d.one()}}});
  return family;
}

}  // namespace subresgb
