// Integers and fractions from their residues.
#include "kernel/lifting/remainders.h"

#include "kernel/lifting/places.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

TEST(Lifting, RemaindersGiveTheIntegerBack) {
  const Context context;
  const Places places(context);
  Random random;
  WordPoly primes;
  while (primes.size() < 300) {
    primes.push_back(places[primes.size()].field().prime());
    const Remainders crt(context, primes);
    const Integer n = random.integer((primes.size() - 1) * Places::kBits / FLINT_BITS);
    const WordPoly residues = crt.residues(n);
    ASSERT_EQ(residues.back(), fmpz_fdiv_ui(n, primes.back()));
    ASSERT_TRUE(fmpz_equal(crt.combine(residues), n));
  }
}

}  // namespace
}  // namespace subresgb::test
