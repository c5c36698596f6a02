#include "kernel/resultant/subresultants.h"

#include <cmath>

#include "kernel/modular/primes.h"
#include "kernel/modular/rationals.h"

namespace subresgb {
namespace {

using IntegerRows = std::vector<IntegerPoly>;

// Bounds log2 of the Euclidean length of a row of Sylvester's matrix, for |x| = 1.
double rowBits(const IntegerRows& f) {
  Integer squares;
  for (const IntegerPoly& c : f) {
    Integer norm;
    for (slong i = 0; i < c->length; ++i) {
      (fmpz_sgn(c->coeffs + i) < 0 ? fmpz_sub : fmpz_add)(norm, norm, c->coeffs + i);
    }
    fmpz_addmul(squares, norm, norm);
  }
  return static_cast<double>(fmpz_bits(squares)) / 2;
}

// The constant by which f exceeds its primitive part.
RationalPoly scaleOf(const Rationals& d, const Rationals::Poly& f, const IntegerRows& primitive) {
  return d.mul(d.normalizer(d.fromIntegers(primitive.back(), toInteger(1))),
               d.coefficient(f.back(), d.size(f.back())));
}

}  // namespace

// A subresultant is a determinant, so it commutes with every prime that keeps both degrees in y.
std::vector<Rationals::Poly> Rationals::subresultants(const Poly& a, const Poly& b,
                                                      Degree count) const {
  const IntegerRows intA = primitive(a);
  const IntegerRows intB = primitive(b);
  const double bits = static_cast<double>(degree(b)) * rowBits(intA) +
                      static_cast<double>(degree(a)) * rowBits(intB) + 2;
  std::vector<Word> primes;
  PrimeSequence sequence;
  for (double have = 0; have <= bits;) {
    context().poll();
    const WordField field(context(), sequence.next());
    if (imageOf(field, intA.back()).empty() || imageOf(field, intB.back()).empty()) continue;
    primes.push_back(field.prime());
    have += static_cast<double>(PrimeSequence::kBits);
  }

  const std::size_t points = subresultantDegreeBound(*this, a, b, count) + 1;
  std::vector<std::vector<YPoly<WordPolys>>> images(primes.size());
  context().forEach("subresultants", primes.size(),
                    primes.size() * points * (a.size() * b.size() + 200), [&](std::size_t k) {
                      const WordPolys d(context(), primes[k]);
                      images[k] = subresgb::subresultants(d, imageOf(d.field(), intA),
                                                          imageOf(d.field(), intB), count);
                    });

  const Remainders crt(primes);
  const auto lift = [&](Degree j, std::size_t i) {
    std::vector<Integer> coefficients(points);
    context().forEach({}, points, 100 * points * primes.size(), [&](std::size_t e) {
      WordPoly residues(primes.size());
      for (std::size_t k = 0; k < primes.size(); ++k) {
        const YPoly<WordPolys>& s = images[k][j];
        if (i < s.size() && e < s[i].size()) residues[k] = s[i][e];
      }
      coefficients[e] = crt.combine(residues);
    });
    IntegerPoly c;
    for (slong e = std::ssize(coefficients); e-- > 0;)
      fmpz_poly_set_coeff_fmpz(c, e, coefficients[e]);
    return fromIntegers(std::move(c), toInteger(1));
  };
  std::vector<Poly> result(count);
  for (Degree j = 0; j < count; ++j) {
    for (Degree i = 0; i <= j; ++i) result[j].push_back(lift(j, i));
    trim(*this, result[j]);
    const Elem scale = mul(power(*this, scaleOf(*this, a, intA), degree(b) - j),
                           power(*this, scaleOf(*this, b, intB), degree(a) - j));
    result[j] = scaled(*this, std::move(result[j]), scale);
  }
  return result;
}

}  // namespace subresgb
