#include "kernel/modular/rationals.h"
#include "kernel/modular/search.h"

namespace subresgb {
namespace {

// Whether c q = f modulo a primitive T. By Gauss's lemma the quotient is integral.
bool isQuotient(const RationalPoly& q, const IntegerPoly& f, const IntegerPoly& c,
                const IntegerPoly& modulus) {
  IntegerPoly difference;
  IntegerPoly quotient;
  fmpq_poly_get_numerator(difference, q);
  fmpz_poly_mul(difference, difference, c);
  fmpz_poly_scalar_submul_fmpz(difference, f, q->den);
  return fmpz_poly_divides(quotient, difference, modulus) != 0;
}

}  // namespace

RationalPoly Rationals::divideModulo(Poly& f, const Elem& c, const Elem& modulus) const {
  Elem common = gcd(c, modulus);
  if (size(common) > 0) return common;
  if (size(c) == 0 || size(modulus) == 1) {
    const Residues<Rationals> ring(*this, modulus);
    f = scaled(*this, ring.reduced(std::move(f)), normalizer(ring.residue(c)));
    return common;
  }
  Poly both = f;
  both.push_back(c);
  const std::vector<IntegerPoly> rows = primitive(both);
  const IntegerPoly t = std::move(primitive({&modulus, 1}).front());
  const auto image = [&](const WordPolys& d) -> std::optional<Image> {
    const WordPoly m = imageOf(d.field(), t);
    if (std::ssize(m) != t->length) return std::nullopt;
    YPoly<WordPolys> quotient = imageOf(d.field(), std::span(rows).first(f.size()));
    if (!isUnit(d, subresgb::divideModulo(d, quotient, imageOf(d.field(), rows.back()), m))) {
      return std::nullopt;
    }
    quotient.resize(f.size());
    return Image{{}, std::move(quotient)};
  };
  searchByPrimes(context(), "primes for an inverse", image, [&](const Shape&, Poly& guess) {
    for (std::size_t i = 0; i < guess.size(); ++i) {
      context().poll();
      if (!isQuotient(guess[i], rows[i], rows.back(), t)) return false;
    }
    f = std::move(guess);
    return true;
  });
  trim(*this, f);
  return common;
}

RationalPoly Rationals::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  Poly quotient{one()};
  Elem common = divideModulo(quotient, a, modulus);
  inverse = std::move(quotient.front());
  return common;
}

}  // namespace subresgb
