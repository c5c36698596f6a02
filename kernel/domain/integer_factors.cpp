// FLINT's factors, checked by their product. A wrong product inside it could also hide a factor.
// That takes runs of long coefficients that agree in their top 60 bits, and x -> 3x breaks such
// runs. So where coefficients are long, FLINT sees rescaled polynomials only, and a factor counts
// as irreducible if its images prove it, or if FLINT finds it so at two scales.
#include "kernel/domain/elements.h"
#include "kernel/domain/integer_polys.h"
#include "kernel/domain/word_polys.h"

namespace subresgb {
namespace {

constexpr slong kLongCoefficient = 128;

// Whether the factors modulo small primes leave no degree for a proper factor of f.
bool imagesProveIrreducible(const Context& context, const IntegerPoly& f) {
  DegreeSieve sieve(IntegerPolys::size(f));
  int fruitless = 0;
  for (Word p = 2; sieve.remaining() > 0 && fruitless < threshold::kFruitlessImages;
       p = n_nextprime(p, 1)) {
    context.poll();
    if (fmpz_fdiv_ui(fmpz_poly_lead(f.get()), p) == 0) continue;
    const WordPolys d(context, p);
    const std::size_t before = sieve.remaining();
    sieve.add(d.factor(residuesOf(d.field(), f)));
    fruitless = sieve.remaining() < before ? 0 : fruitless + 1;
  }
  return sieve.remaining() == 0;
}

// Returns the factors of f that FLINT finds in f(scale x), or none if their product is not f.
std::vector<IntegerPoly> factorsAtScale(const IntegerPolys& z, const IntegerPoly& f, Word scale) {
  std::vector<IntegerPoly> result;
  IntegerPoly scaled = f;
  IntegerPolys::rescale(scaled, scale, 1);
  IntegerFactors factors;
  fmpz_poly_factor(factors, scaled);
  for (slong i = 0; i < factors->num; ++i) {
    fmpz_poly_set(scaled, factors->p + i);
    IntegerPolys::rescale(scaled, 1, scale);
    result.push_back(IntegerPolys::primitive(scaled));
  }
  const IntegerPoly all = product(z, std::span<const IntegerPoly>(result));
  return fmpz_poly_equal(all, f) != 0 ? result : std::vector<IntegerPoly>();
}

// Appends the factors of a primitive, squarefree f. `votes` counts the runs that left f whole.
void appendIrreducibles(const IntegerPolys& z, const IntegerPoly& f, Word scale, int votes,
                        std::vector<IntegerPoly>& out) {
  const bool isLong = IntegerPolys::bits(f) > kLongCoefficient;
  if (f->length == 2 || (votes > 0 && !isLong) ||
      (isLong && imagesProveIrreducible(z.context(), f))) {
    return out.push_back(f);
  }
  std::vector<IntegerPoly> factors;
  for (scale = std::max<Word>(scale, isLong ? 3 : 1); factors.empty(); scale += 2) {
    z.context().poll();
    factors = factorsAtScale(z, f, scale);
  }
  for (const IntegerPoly& g : factors) {
    const bool settled = !isLong || (votes == 1 && factors.size() == 1);
    if (settled) {
      out.push_back(g);
    } else {
      appendIrreducibles(z, g, scale, 1, out);
    }
  }
}

}  // namespace

std::vector<Power<IntegerPoly>> IntegerPolys::factor(const Elem& a) const {
  std::vector<Power<Elem>> result;
  for (const auto& [part, exponent] : squarefree(a)) {
    kFactoringLimit.check(size(part));
    std::vector<Elem> factors;
    appendIrreducibles(*this, part, 1, 0, factors);
    for (Elem& g : factors) result.push_back({std::move(g), exponent});
  }
  return result;
}

void DegreeSieve::add(std::span<const Power<WordPoly>> factors) {
  std::vector<bool> sums(possible_.size());
  sums[0] = true;
  for (const auto& [base, exponent] : factors) {
    const Degree degree = WordPolys::size(base);
    for (Degree count = 0; count < exponent; ++count) {
      for (Degree i = std::ssize(sums) - 1; i >= degree; --i) sums[i] = sums[i] || sums[i - degree];
    }
  }
  for (std::size_t i = 0; i < sums.size(); ++i) possible_[i] = possible_[i] && sums[i];
}

}  // namespace subresgb
