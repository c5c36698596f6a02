// One short polynomial in x times a polynomial in y, against the products taken one by one.
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

TEST(Word, ScalingMultipliesEachCoefficient) {
  Random random;
  for (const Kernels* kernels : availableKernels()) {
    const Context context(*kernels);
    for (int round = rounds(300); round > 0; --round) {
      const Word p = kPrimes[random.below(kPrimes.size())];
      const WordPolys d(context, p);
      const WordPoly h = shifted(random.poly(p, random.length(70)), random.below(3) * 5);
      YPoly<WordPolys> f(1 + random.below(9));
      const std::size_t most = random.length(70);
      for (WordPoly& c : f) c = random.poly(p, random.below(most + 1));
      const YPoly<WordPolys> product = scaled(d, f, h);
      ASSERT_EQ(product.size(), f.size());
      for (std::size_t j = 0; j < f.size(); ++j) ASSERT_EQ(product[j], d.mul(h, f[j]));
    }
  }
}

}  // namespace
}  // namespace subresgb::test
