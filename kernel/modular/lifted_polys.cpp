#include "kernel/modular/lifted_polys.h"

#include "kernel/modular/dixon.h"
#include "kernel/modular/multiples.h"

namespace subresgb {
namespace {

// Whether c q = f modulo a primitive T. Over Q the quotient is integral, by Gauss's lemma.
bool isQuotient(const LiftedPolys& d, const RationalPoly& q, const IntegerPoly& f,
                const IntegerPoly& c, const IntegerPoly& modulus) {
  const IntegerPoly numerator = RationalPolys::numerator(q);
  if (d.fieldDegree() > 1) {
    const auto lift = [](const IntegerPoly& g) { return RationalPolys::fromIntegers(g); };
    const auto scaled = resultOf<IntegerPoly>(fmpz_poly_scalar_mul_fmpz, f, q->den);
    return divides(d, lift(modulus), d.sub(d.mul(lift(numerator), lift(c)), lift(scaled)));
  }
  IntegerPoly difference = timesSmall(d.context(), numerator, c);
  fmpz_poly_scalar_submul_fmpz(difference, f, q->den);
  return isMultiple(d.context(), difference, modulus);
}

}  // namespace

Embedding LiftedPolys::nextEmbedding(std::size_t& index) const {
  for (;;) {
    const Embedding embed = places_[index++][0];
    if (splits()) return embed;
    const WordPoly roots = embed.d.simpleRoots(embed(minpoly()));
    if (!roots.empty()) return {embed.d, roots.front(), static_cast<std::size_t>(fieldDegree())};
  }
}

ImageFunction LiftedPolys::imagesOf(const std::vector<Poly>& input, const Recipe& recipe) const {
  std::vector<std::vector<IntegerPoly>> lists;
  lists.reserve(input.size());
  for (const Poly& f : input) lists.push_back(RationalPolys::primitive(f));
  return [this, &recipe, lists = std::move(lists)](const Embedding& embed) -> std::optional<Image> {
    const auto mapped = [&](auto map) {
      std::vector<std::vector<decltype(map(IntegerPoly()))>> images(lists.size());
      for (std::size_t i = 0; i < lists.size(); ++i) {
        for (const IntegerPoly& f : lists[i]) images[i].push_back(map(f));
      }
      return images;
    };
    if (std::cmp_equal(embed.fieldDegree, fieldDegree())) {
      return recipe.overWords(embed.d, mapped([&](const IntegerPoly& f) { return embed(f); }));
    }
    const FinitePolys d(embed.d.field(), embed(minpoly()));
    try {
      return recipe.overScalars(
          d, mapped([&](const IntegerPoly& f) { return FinitePoly(d.field(), embed(f)); }));
    } catch (const ZeroDivisor&) {
      return std::nullopt;
    }
  };
}

void LiftedPolys::search(std::string_view stage, const std::vector<Poly>& input,
                         const Recipe& recipe, const GuessProof& prove) const {
  liftToProof(context(), places_, stage, imagesOf(input, recipe), prove);
}

// The gcd of the images has at least the degree of the true one, if a keeps its degree.
RationalPoly LiftedPolys::gcd(const Elem& a, const Elem& b) const {
  if (fieldDegree() == 1) return rationals().gcd(a, b);
  if (isZero(a) || isZero(b)) return normal(*this, isZero(a) ? b : a);
  if (size(a) == 0 || size(b) == 0) return one();
  Elem result;
  search("primes for a gcd", {{a}, {b}}, gcdRecipe(size(a)), [&](const Shape& shape, Poly& guess) {
    result = normal(*this, guess.front());
    return size(result) == shape.front() && divides(*this, result, a) && divides(*this, result, b);
  });
  return result;
}

RationalPoly LiftedPolys::divideModulo(Poly& f, const Elem& c, const Elem& modulus) const {
  Elem common = gcd(c, modulus);
  if (size(common) > 0 || f.empty()) return common;
  if (size(c) == 0 || size(modulus) == 1) {
    const Residues<LiftedPolys> ring(*this, modulus);
    f = scaled(*this, ring.reduced(std::move(f)), normalizer(ring.residue(c)));
    return common;
  }
  Poly both = f;
  both.push_back(c);
  const std::vector<IntegerPoly> rows = RationalPolys::primitive(both);
  const IntegerPoly t = RationalPolys::primitive(modulus);
  if (fieldDegree() == 1) {
    if (auto lifted =
            quotientsByLifting(context(), std::span(rows).first(f.size()), rows.back(), t)) {
      f = std::move(*lifted);
      trim(*this, f);
      return common;
    }
  }
  const Recipe recipe = quotientRecipe(size(modulus));
  search("primes for an inverse", {both, {modulus}}, recipe,
         [&](const Shape& /*shape*/, Poly& guess) {
           for (std::size_t i = 0; i < guess.size(); ++i) {
             context().report("proof", i, guess.size());
             if (!isQuotient(*this, guess[i], rows[i], rows.back(), t)) return false;
           }
           f = std::move(guess);
           return true;
         });
  trim(*this, f);
  return common;
}

}  // namespace subresgb
