#include "kernel/modular/lifted_polys.h"

#include "kernel/lifting/remainders.h"
#include "kernel/primary/extension.h"
#include "kernel/runtime/candidates.h"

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
  IntegerPoly difference = IntegerPolys::mul(numerator, c);
  fmpz_poly_scalar_submul_fmpz(difference, f, q->den);
  return IntegerPolys(d.context()).quotient(std::move(difference), modulus).has_value();
}

using IntegerRows = std::vector<IntegerPoly>;

// Bounds log2 of the Euclidean length of a row of Sylvester's matrix, for |x| = |a| = 1.
double rowBits(const IntegerRows& f) {
  RowLength row;
  for (std::size_t j = 0; j < f.size(); ++j) {
    for (slong i = 0; i < f[j]->length; ++i) row.add(j, f[j]->coeffs + i);
  }
  return row.bits();
}

// The rational number by which f exceeds its primitive part.
RationalPoly scaleOf(const RationalPolys& q, const LiftedPolys::Poly& f,
                     const IntegerRows& primitive) {
  return q.mul(q.normalizer(q.fromIntegers(primitive.back())),
               q.coefficient(f.back(), q.size(f.back())));
}

}  // namespace

bool seemToShareFactor(const Embedding& embed, std::span<const IntegerPoly> a,
                       std::span<const IntegerPoly> b, Degree least) {
  const WordField& field = embed.d.field();
  const Word point = field.reduce(scattered(0, field.prime()));
  const auto onLine = [&](std::span<const IntegerPoly> f) {
    WordPoly values;
    for (const IntegerPoly& c : f) values.push_back(field.evaluate(embed(c), point));
    trim(values);
    return values;
  };
  return WordPolys::size(embed.d.gcd(onLine(a), onLine(b))) >= least;
}

Embedding LiftedPolys::nextEmbedding(std::size_t& index) const {
  for (;;) {
    const Embedding embed = places_[index++][0];
    if (splits()) return embed;
    const WordPoly roots = embed.d.simpleRoots(embed(minpoly()));
    if (!roots.empty()) return {embed.d, roots.front(), static_cast<std::size_t>(fieldDegree())};
  }
}

ImageFunction LiftedPolys::imagesOf(const std::vector<Poly>& input, const Recipe& recipe) const {
  auto lists = mapped(input, [](const Poly& f) { return RationalPolys::primitive(f); });
  return [this, &recipe, lists = std::move(lists)](const Embedding& embed) -> std::optional<Image> {
    const auto images = [&](auto map) {
      return mapped(lists, [&](const auto& list) { return mapped(list, map); });
    };
    if (std::cmp_equal(embed.fieldDegree, fieldDegree())) {
      return recipe.overWords(embed.d, images([&](const IntegerPoly& f) { return embed(f); }));
    }
    const FinitePolys d(embed.d.field(), embed(minpoly()));
    try {
      return recipe.overScalars(
          d, images([&](const IntegerPoly& f) { return FinitePoly(d.field(), embed(f)); }));
    } catch (const ZeroDivisor&) {
      return std::nullopt;
    }
  };
}

void LiftedPolys::search(std::string_view stage, const ImageFunction& image,
                         const GuessProof& prove) const {
  const auto one = [&](std::size_t i) {
    std::vector<std::optional<Image>> images;
    images.push_back(imageAt(places_[i], image));
    return images;
  };
  liftToProof(context(), places_, stage, 1, one, prove);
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

// A subresultant is a determinant, so it commutes with every prime that keeps both degrees in y.
std::vector<LiftedPolys::Poly> LiftedPolys::subresultants(const Poly& a, const Poly& b,
                                                          Degree count) const {
  const IntegerRows intA = RationalPolys::primitive(a);
  const IntegerRows intB = RationalPolys::primitive(b);
  if (splits() && seemToShareFactor(places_[0][0], intA, intB, count) &&
      degree(commonFactor(a, b)) >= count) {
    return std::vector<Poly>(count);
  }
  // Replacing a^k by its remainder multiplies the coefficients by at most (1 + max |m_i|)^k.
  const auto extra = static_cast<double>((fieldDegree() - 1) * IntegerPolys::bits(minpoly()));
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
  search("primes for a gcd", image, [&](const Shape& shape, Poly& guess) {
    result = std::move(guess);
    const auto isMultiple = [&](const Poly& f) {
      return subtract(*this, multiply(*this, exactYQuotient(*this, f, result), result), f).empty();
    };
    return size(result.back()) == shape.back() && isMultiple(a) && isMultiple(b);
  });
  return result;
}

// Parts whose images are squarefree and coprime, and keep their degrees, are so themselves.
std::vector<Power<RationalPoly>> LiftedPolys::squarefree(const Elem& a) const {
  if (size(a) == 0) return {};
  const Elem monic = normal(*this, a);
  const Recipe recipe = squarefreeRecipe(size(a));
  const ImageFunction image = imagesOf({{monic}}, recipe);
  if (const auto first = image(places_[0][0]); first && first->shape[0] == size(a)) {
    return {{monic, 1}};
  }
  std::vector<Power<Elem>> result;
  search("primes for multiplicities", image, [&](const Shape& shape, Poly& guess) {
    result.clear();
    Poly powers;
    for (std::size_t i = 0; i < guess.size(); ++i) {
      if (size(guess[i]) != shape[2 * i]) return false;
      powers.push_back(power(*this, guess[i], shape[2 * i + 1]));
      result.push_back({std::move(guess[i]), shape[2 * i + 1]});
    }
    return fmpq_poly_equal(product(*this, std::span<const Elem>(powers)), monic) != 0;
  });
  return result;
}

// Over a number field, a is a polynomial in y over Q[x]/m, which is factored through its norm.
std::vector<Power<RationalPoly>> LiftedPolys::factor(const Elem& a) const {
  const LiftedPolys base(context());
  const Residues field(base, RationalPolys::fromIntegers(minpoly()));
  std::vector<Power<Elem>> result;
  for (const auto& [part, exponent] : squarefree(a)) {
    kFactoringLimit.check(size(part) * fieldDegree());
    if (fieldDegree() == 1) {
      for (auto& g : rationals().factor(part)) result.push_back({std::move(g.base), exponent});
      continue;
    }
    Poly f;
    for (Degree i = 0; i <= size(part); ++i) f.push_back(coefficient(part, i));
    for (const Poly& g : factorsByNorm(field, f)) result.push_back({fromCoefficients(g), exponent});
  }
  return result;
}

// A simple root of p modulo a prime maps the factors of f to products of the factors of its
// image. Each such image thus rules out some degrees.
bool LiftedPolys::provesIrreducible(const Poly& f, const Elem& p) const {
  const std::vector<IntegerPoly> rows = RationalPolys::primitive(f);
  const IntegerPoly modulus = RationalPolys::primitive(p);
  DegreeSieve sieve(degree(f));
  for (std::size_t k = 0, images = 0;
       k < threshold::kPatternPrimes && images < threshold::kPatterns;) {
    const Embedding embed = nextEmbedding(k);
    const WordPolys& d = embed.d;
    const std::optional<WordPoly> image = embed.sameDegree(modulus);
    const YPoly<WordPolys> curve = embed(rows);
    if (!image || curve.size() != f.size()) continue;
    for (const Word root : d.simpleRoots(*image)) {
      context().poll();
      if (++images > threshold::kPatterns) break;
      WordPoly fibre;
      for (const WordPoly& c : curve) fibre.push_back(d.field().evaluate(c, root));
      sieve.add(d.factor(fibre));
      if (sieve.remaining() == 0) return true;
    }
  }
  return false;
}

}  // namespace subresgb
