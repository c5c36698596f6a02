// The canonical family of I = <F, T> over K, from its images. The proof has two halves.
//
// From below: each member is a basis and contains I, and the members are coprime. So I lies in
// their product J, and deg J is what the staircases say.
//
// From above: let k be the residue field of a prime, of a point, or of both. If x and y are
// integral there on all solutions, they generate a finite module that spans K[x,y]/I, and whose
// reduction is a quotient of k[x,y]/I_k. So deg I <= deg I_k = deg J, and I = J.
#include "kernel/basis/merge.h"
#include "kernel/modular/parameter_polys.h"

namespace subresgb {
namespace {

// Rebuilds the family from the list of familyRecipe. Nothing if it lacks the shape or is not monic.
template <class D>
std::optional<Family<D>> unflattened(const D& d, const Shape& shape, YPoly<D>& polys) {
  Family<D> family;
  auto next = std::make_move_iterator(polys.begin());
  for (auto entry = shape.begin(); entry != shape.end();) {
    for (auto& [h, g] : family.emplace_back(*entry++)) {
      h = *next++;
      if (d.size(h) != *entry++ || !isOne(d, d.coefficient(h, d.size(h)))) return std::nullopt;
      g.assign(next, next + *entry);
      g.push_back(d.one());
      next += *entry;
      entry += 2;
    }
  }
  return family;
}

// The proof from below: whether the members are coprime bases that each contain the ideal.
template <class D>
bool containsIdeal(const D& d, const Family<D>& family, const YPolys<D>& generators,
                   const ElemOf<D>& modulus) {
  ElemOf<D> earlier = d.one();
  for (std::size_t i = 0; i < family.size(); ++i) {
    d.context().report("proof", i, family.size());
    const ElemOf<D>& h = family[i].front().h;
    if (!divides(d, h, modulus) || !isUnit(d, d.gcd(earlier, h))) return false;
    earlier = d.mul(earlier, h);
    const Basis<D> basis = expanded(d, family[i]);
    if (!isBasis(d, basis) || !containsAll(d, basis, generators)) return false;
  }
  return true;
}

// Whether the next image over a field has that shape. The bound from above needs one, and F_p[a]/m
// need not be a field.
bool occursOverField(const LiftedPolys& d, const YPolys<LiftedPolys>& input, const Recipe& recipe,
                     const Shape& shape, std::size_t& place) {
  if (d.splits()) return true;
  const auto imageAt = d.imagesOf(input, recipe);
  for (;;) {
    if (const auto image = imageAt(d.nextEmbedding(place))) return image->shape == shape;
  }
}

template <class D>
Family<D> familyFromImages(const D& d, YPolys<D> generators, const ElemOf<D>& modulus) {
  ElemOf<D> common = modulus;
  for (const YPoly<D>& f : generators) common = content(d, f, std::move(common));
  if (d.size(common) > 0) {
    for (YPoly<D>& f : generators) divideCoefficients(d, f, common);
    const ElemOf<D> rest = d.divideExactly(modulus, common);
    Family<D> family;
    if (d.size(rest) > 0) family = familyFromImages(d, std::move(generators), rest);
    return scaledFamily(d, std::move(family), common);
  }
  if (generators.size() == 1 && d.size(makeMonic(d, generators.front(), modulus)) == 0) {
    return {{{modulus, {d.one()}}, {d.one(), std::move(generators.front())}}};
  }
  YPolys<D> input = generators;
  std::vector<TopCoefficient> tops;
  ElemOf<D> open = modulus;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    for (std::size_t j = generators[i].size(); j-- > 0 && !isUnit(d, open);) {
      Parts<D> parts = isolFactor(d, open, generators[i][j]);
      open = std::move(parts.nil);
      if (isUnit(d, parts.unit)) continue;
      tops.push_back({i, j});
      input.push_back({std::move(parts.unit)});
    }
  }
  input.push_back({modulus});
  const Recipe recipe = familyRecipe(std::move(tops), d.size(modulus));
  std::optional<Family<D>> result;
  [[maybe_unused]] std::size_t place = 0;
  const char* const stage =
      std::same_as<D, LiftedPolys> ? "primes for a family" : "images of a family";
  d.search(stage, input, recipe, [&](const Shape& shape, YPoly<D>& guess) {
    if constexpr (std::same_as<D, LiftedPolys>) {
      if (!occursOverField(d, input, recipe, shape, place)) return false;
    }
    result = unflattened(d, shape, guess);
    return result && containsIdeal(d, *result, generators, modulus);
  });
  return std::move(result).value();
}

}  // namespace

Family<LiftedPolys> LiftedPolys::familyModulo(std::vector<Poly> generators,
                                              const Elem& modulus) const {
  return familyFromImages(*this, std::move(generators), modulus);
}

Family<ParameterPolys> ParameterPolys::familyModulo(std::vector<Poly> generators,
                                                    const Elem& modulus) const {
  return familyFromImages(*this, std::move(generators), modulus);
}

}  // namespace subresgb
