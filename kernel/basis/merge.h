// From a coprime family to one basis, by Chinese remaindering in each degree of y.
//
// Simple solutions usually make up most of the degree, in a member <R, y - r>. Chinese remaindering
// would spread their long coefficients over every power of y, for the reduction to remove again.
// So they join last: with h the first element of the others' basis, each further element B becomes
// B - h (B(r) / h modulo R), which changes its constant term only.
#pragma once

#include <map>

#include "kernel/basis/normal_form.h"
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

// The values of the polynomials at y = root.
template <EuclideanDomain D>
YPoly<D> valuesAt(const Residues<D>& ring, std::span<const YPoly<D>> polys, const ElemOf<D>& root) {
  const D& d = ring.domain();
  std::map<Degree, ElemOf<D>> powers;
  for (const YPoly<D>& f : polys) {
    for (Degree j = 0; j <= degree(f); ++j) {
      if (!d.isZero(f[j])) powers.try_emplace(j);
    }
  }
  std::pair<Degree, ElemOf<D>> last{0, d.one()};
  for (auto& [j, value] : powers) {
    value = ring.times(last.second, ring.power(root, j - last.first));
    last = {j, value};
  }
  YPoly<D> values;
  for (const YPoly<D>& f : polys) {
    d.context().report("merging", values.size(), polys.size());
    std::vector<ElemPair<ElemOf<D>>> pairs;
    for (Degree j = 0; j <= degree(f); ++j) {
      if (!d.isZero(f[j])) pairs.emplace_back(&f[j], &powers[j]);
    }
    values.push_back(ring.residue(sumOfProducts(d, pairs)));
  }
  trim(d, values);
  return values;
}

// Returns the basis of the product with the coprime member <R, y - r>. A reduced basis stays so.
template <EuclideanDomain D>
Basis<D> withSimplePoints(const D& d, Basis<D> basis, const Lazard<D>& simple) {
  const Residues<D> ring(d, simple.front().h);
  const ElemOf<D> h = basis.front().front();
  const YPoly<D> line = ring.reduced(simple.back().g);
  YPoly<D> values =
      valuesAt(ring, std::span<const YPoly<D>>(basis).subspan(1), negated(d, line[0]));
  if (!isUnit(d, divideModulo(d, values, h, ring.modulus()))) throw notCoprime();
  for (std::size_t i = 0; i < values.size(); ++i) {
    basis[i + 1][0] = d.sub(std::move(basis[i + 1][0]), d.mul(h, values[i]));
  }
  if (basis.size() == 1 || degree(basis[1]) > 1)
    basis.insert(basis.begin() + 1, scaled(d, line, h));
  basis[0][0] = d.mul(h, ring.modulus());
  for (auto f = basis.begin() + 1; f != basis.end(); ++f)
    d.divide(f->front(), basis[0][0], nullptr);
  return basis;
}

enum class Form { kMinimal, kReduced };

// Returns a minimal or the reduced basis of the family's product.
template <EuclideanDomain D>
Basis<D> basisOf(const D& d, Family<D> family, Form form) {
  const auto joined = [&](std::span<Lazard<D>> members) {
    Basis<D> basis = expanded(d, merged(d, members));
    return form == Form::kReduced ? reducedBasis(d, std::move(basis)) : basis;
  };
  const auto simple = std::stable_partition(family.begin(), family.end(), [&](const Lazard<D>& m) {
    return degree(m.back().g) != 1 || !isUnit(d, m.back().h);
  });
  if (simple == family.begin() || simple == family.end()) return joined(family);
  return withSimplePoints(d, joined({family.begin(), simple}),
                          merged(d, std::span(simple, family.end())));
}

}  // namespace subresgb
