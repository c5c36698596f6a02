// The canonical family of I = <F, T> over K, from its images. The proof has two halves.
//
// From below: each member is a basis and contains I, and the members are coprime. So I lies in
// their product J, and deg J is what the staircases say.
//
// From above: if x and y are integral at p on all solutions, they generate a lattice in K[x,y]/I
// whose reduction is a quotient of F_p[x,y]/I_p. So deg I <= deg I_p = deg J, and I = J.
#include "kernel/basis/split.h"
#include "kernel/basis/verify.h"
#include "kernel/ideal/precision.h"
#include "kernel/modular/lifted_polys.h"
#include "kernel/modular/search.h"

namespace subresgb {
namespace {

// The input with integer coefficients, for an ideal of dimension 0.
class IntegralModel {
 public:
  IntegralModel(const LiftedPolys& d, const YPolys<LiftedPolys>& generators, RationalPoly modulus)
      : modulus_(RationalPolys::primitive(modulus)) {
    for (const YPoly<LiftedPolys>& f : generators) {
      const std::vector<IntegerPoly>& rows = generators_.emplace_back(RationalPolys::primitive(f));
      for (std::size_t j = f.size(); j-- > 0 && !isUnit(d, modulus);) {
        Parts<LiftedPolys> parts = isolFactor(d, modulus, f[j]);
        if (!isUnit(d, parts.unit))
          leads_.push_back({rows[j], RationalPolys::primitive(parts.unit)});
        modulus = std::move(parts.nil);
      }
    }
  }

  // Nothing if a solution might not be integral at the prime.
  std::optional<Family<WordPolys>> family(const Embedding& embed) const {
    const WordPolys& d = embed.d;
    const std::optional<WordPoly> modulus = embed.sameDegree(modulus_);
    if (!modulus) return std::nullopt;
    for (const auto& [lead, part] : leads_) {
      if (!isUnit(d, d.gcd(embed(lead), embed(part)))) return std::nullopt;
    }
    YPolys<WordPolys> images;
    for (const auto& f : generators_) images.push_back(embed(f));
    return familyModulo(d, std::move(images), normal(d, *modulus));
  }

 private:
  // Over each root of `part`, y is a root of a generator whose top coefficient there is `lead`.
  struct Lead {
    IntegerPoly lead;
    IntegerPoly part;
  };

  IntegerPoly modulus_;
  std::vector<std::vector<IntegerPoly>> generators_;
  std::vector<Lead> leads_;
};

// The shape has, for each member, its number of steps, and then for each step the degrees of h and
// g and the exponent in the staircase.
Image flattened(const WordPolys& d, Family<WordPolys> family) {
  Image image;
  for (auto& [staircase, member] : canonicalFamily(d, std::move(family))) {
    image.shape.push_back(std::ssize(member));
    auto corner = staircase.begin();
    for (auto& [h, g] : lazardForm(d, reducedBasis(d, expanded(d, std::move(member))))) {
      image.shape.insert(image.shape.end(), {d.size(h), degree(g), corner++->second});
      image.polys.push_back(std::move(h));
      std::move(g.begin(), g.end() - 1, std::back_inserter(image.polys));
    }
  }
  return image;
}

// Nothing if the guess does not have the shape, or is not monic.
std::optional<Family<LiftedPolys>> unflattened(const LiftedPolys& d, const Shape& shape,
                                               std::vector<RationalPoly>& polys) {
  Family<LiftedPolys> family;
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

bool containsIdeal(const LiftedPolys& d, const Family<LiftedPolys>& family,
                   const YPolys<LiftedPolys>& generators, const RationalPoly& modulus) {
  RationalPoly earlier = d.one();
  for (const Lazard<LiftedPolys>& member : family) {
    const RationalPoly& h = member.front().h;
    if (!divides(d, h, modulus) || !isUnit(d, d.gcd(earlier, h))) return false;
    earlier = d.mul(earlier, h);
    const Basis<LiftedPolys> basis = expanded(d, member);
    if (!isBasis(d, basis) || !containsAll(d, basis, generators)) return false;
  }
  return true;
}

}  // namespace

Family<LiftedPolys> LiftedPolys::familyModulo(std::vector<Poly> generators,
                                              const Elem& modulus) const {
  Elem common = modulus;
  for (const Poly& f : generators) common = content(*this, f, std::move(common));
  if (size(common) > 0) {
    for (Poly& f : generators) divideCoefficients(*this, f, common);
    const Elem rest = divideExactly(modulus, common);
    return scaledFamily(*this, subresgb::familyModulo(*this, std::move(generators), rest), common);
  }
  if (generators.size() == 1 && size(makeMonic(*this, generators.front(), modulus)) == 0) {
    return {{{modulus, {one()}}, {one(), std::move(generators.front())}}};
  }
  const IntegralModel model(*this, generators, modulus);
  const auto image = [&](const Embedding& embed) -> std::optional<Image> {
    std::optional<Family<WordPolys>> family = model.family(embed);
    if (!family) return std::nullopt;
    return flattened(embed.d, std::move(*family));
  };
  std::optional<Family<LiftedPolys>> result;
  searchByPrimes(*this, "primes for a family", image, [&](const Shape& shape, Poly& guess) {
    result = unflattened(*this, shape, guess);
    return result && containsIdeal(*this, *result, generators, modulus);
  });
  return std::move(result).value();
}

}  // namespace subresgb
