#include "kernel/modular/dixon.h"
#include "kernel/modular/lifted_polys.h"
#include "kernel/modular/multiples.h"
#include "kernel/modular/search.h"

namespace subresgb {
namespace {

// Whether c q = f modulo a primitive T. Over Q the quotient is integral, by Gauss's lemma.
bool isQuotient(const LiftedPolys& d, const RationalPoly& q, const IntegerPoly& f,
                const IntegerPoly& c, const IntegerPoly& modulus) {
  if (d.fieldDegree() > 1) {
    const auto lift = [](const IntegerPoly& g) { return RationalPolys::fromIntegers(g); };
    IntegerPoly numerator;
    IntegerPoly scaled;
    fmpq_poly_get_numerator(numerator, q);
    fmpz_poly_scalar_mul_fmpz(scaled, f, q->den);
    return divides(d, lift(modulus), d.sub(d.mul(lift(numerator), lift(c)), lift(scaled)));
  }
  IntegerPoly difference;
  fmpq_poly_get_numerator(difference, q);
  difference = timesSmall(d.context(), difference, c);
  fmpz_poly_scalar_submul_fmpz(difference, f, q->den);
  return isMultiple(d.context(), difference, modulus);
}

IntegerPoly generator() {
  IntegerPoly a;
  fmpz_poly_set_coeff_ui(a, 1, 1);
  return a;
}

}  // namespace

LiftedPolys::LiftedPolys(const Context& context) : LiftedPolys(context, generator()) {}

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

RationalPoly LiftedPolys::invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
  Poly quotient{one()};
  Elem common = divideModulo(quotient, a, modulus);
  inverse = std::move(quotient.front());
  return common;
}

}  // namespace subresgb
