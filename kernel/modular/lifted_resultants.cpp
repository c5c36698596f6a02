// Subresultants and gcds in K[x][y] for K = Q or a number field, from their images.
#include "kernel/lifting/remainders.h"
#include "kernel/modular/search.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

using IntegerRows = std::vector<IntegerPoly>;

// Bounds log2 of the Euclidean length of a row of Sylvester's matrix, for |x| = |a| = 1.
double rowBits(const IntegerRows& f) {
  RowLength row;
  for (std::size_t j = 0; j < f.size(); ++j) {
    for (slong i = 0; i < f[j]->length; ++i) row.add(j, f[j]->coeffs + i);
  }
  return row.bits();
}

// Replacing a^k by its remainder multiplies the coefficients by at most (1 + max |m_i|)^k.
double reductionBits(const IntegerPoly& minpoly) {
  return static_cast<double>((minpoly->length - 2) * std::abs(fmpz_poly_max_bits(minpoly)));
}

// The rational number by which f exceeds its primitive part.
RationalPoly scaleOf(const RationalPolys& q, const LiftedPolys::Poly& f,
                     const IntegerRows& primitive) {
  return q.mul(q.normalizer(q.fromIntegers(primitive.back())),
               q.coefficient(f.back(), q.size(f.back())));
}

}  // namespace

// A subresultant is a determinant, so it commutes with every prime that keeps both degrees in y.
std::vector<LiftedPolys::Poly> LiftedPolys::subresultants(const Poly& a, const Poly& b,
                                                          Degree count) const {
  const IntegerRows intA = RationalPolys::primitive(a);
  const IntegerRows intB = RationalPolys::primitive(b);
  const double extra = reductionBits(minpoly());
  const double bits = static_cast<double>(degree(b)) * (rowBits(intA) + extra) +
                      static_cast<double>(degree(a)) * (rowBits(intB) + extra) + 2;
  const Recipe recipe = subresultantRecipe(count);
  const ImageFunction image = imagesOf({a, b}, recipe);

  const std::size_t length = (subresultantDegreeBound(*this, a, b, count) + 1) * fieldDegree();
  const auto needed = static_cast<std::size_t>(bits / Places::kBits) + 1;
  kResultantBitsLimit.check(length * std::min(needed * Places::kBits, kResultantBitsLimit.value));
  const auto atPlace = [&](std::size_t k) -> std::optional<PrimeImage> {
    std::optional<Image> found = imageAt(places_[k], image);
    if (!found) return std::nullopt;
    return PrimeImage{places_[k].field().prime(), std::move(found->polys)};
  };
  std::vector<IntegerPoly> all =
      liftToBound(context(), "subresultants", std::vector(count * (count + 1) / 2, needed),
                  length * (a.size() * b.size() + 200), atPlace);
  std::vector<Poly> result(count);
  for (Degree j = 0, index = 0; j < count; ++j) {
    for (Degree i = 0; i <= j; ++i)
      result[j].push_back(RationalPolys::fromIntegers(std::move(all[index++])));
    trim(*this, result[j]);
    const Elem scale = mul(power(*this, scaleOf(rationals(), a, intA), degree(b) - j),
                           power(*this, scaleOf(rationals(), b, intB), degree(a) - j));
    result[j] = scaled(*this, std::move(result[j]), scale);
  }
  return result;
}

// The leading monomial of the images' gcd is no smaller than the true one, if a keeps its own.
LiftedPolys::Poly LiftedPolys::commonFactor(const Poly& a, const Poly& b) const {
  if (!splits()) return commonFactorBySequence(*this, a, b);
  const IntegerRows intA = RationalPolys::primitive(a);
  const IntegerRows intB = RationalPolys::primitive(b);
  const auto image = [&](const Embedding& embed) -> std::optional<Image> {
    if (!embed.sameDegree(intA.back()) || !embed.sameDegree(intB.back())) return std::nullopt;
    YPoly<WordPolys> g = embed.d.commonFactor(embed(intA), embed(intB));
    return Image{{degree(g), degree(g.back())}, std::move(g)};
  };
  Poly result;
  searchByPrimes(*this, "primes for a gcd", image, [&](const Shape& shape, Poly& guess) {
    result = std::move(guess);
    const auto isMultiple = [&](const Poly& f) {
      return subtract(*this, multiply(*this, exactYQuotient(*this, f, result), result), f).empty();
    };
    return size(result.back()) == shape.back() && isMultiple(a) && isMultiple(b);
  });
  return result;
}

}  // namespace subresgb
