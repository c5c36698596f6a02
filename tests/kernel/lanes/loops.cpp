// Each instruction set's loops, called directly and at the limits that lanes/kernels.h states.
// tests/kernel/resultant compares `chains` with the remainder sequence.
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Every length of the last block, and then the most rows with nearly the greatest entries.
TEST(Lanes, CombinationsMatchPlainSums) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const Kernels& kernels = d.context().kernels();
    if (kernels.combine == nullptr) return;
    const WordField& field = d.field();
    const Word p = field.prime();
    const auto check = [&](std::size_t n, const WordPoly& factors, const WordPoly& entries) {
      std::vector<const Word*> rows;
      WordPoly expected(n);
      for (std::size_t k = 0; k < factors.size(); ++k) {
        rows.push_back(&entries[k % 3]);
        for (std::size_t i = 0; i < n; ++i)
          expected[i] = field.add(expected[i], nmod_mul(factors[k], rows[k][i], field.mod()));
      }
      WordPoly out(n + 1, p);
      expected.push_back(p);  // must not be overwritten
      kernels.combine(field.lanePrime(), out.data(), n, factors.data(), rows.data(), rows.size());
      ASSERT_EQ(out, expected);
    };
    for (std::size_t n = kernels.lanes; n <= 17 * kernels.lanes; ++n)
      check(n, random.poly(p, random.length(40)), random.poly(p, n + 2));
    const WordPoly greatest(p < kLanePrimeBound ? kLaneTerms : kLimbTerms, p - 1);
    check(kernels.lanes, greatest, greatest);
  });
}

// With more products than are summed without a reduction, and words that are not reduced.
TEST(Lanes, TransformsGiveCyclicProducts) {
  const Context context;
  Random random;
  for (const Kernels* kernels : availableKernels()) {
    if (kernels->fft == nullptr) continue;
    for (std::size_t k = 0; k < kFftPrimes.size(); ++k) {
      const Word p = kFftPrimes[k];
      const WordField field(context, p);
      const std::size_t n = kLeastTransform << k;
      const FftPrime prime = context.roots().forLength(k, n);
      const WordPoly a = random.poly(~Word{0}, n - k);
      alignas(64) std::array<std::array<double, 8 * kLeastTransform>, 2> buffers{};
      double* const sum = buffers[1].data();
      kernels->fft->forward(prime, buffers[0].data(), n, a.data(), a.size());
      const std::vector<const double*> rows(100, buffers[0].data());
      kernels->fft->inverseDot(prime, sum, n, rows.data(), rows.data(), rows.size());
      const double factor = centred(field.inverse(n * rows.size()), p);
      kernels->fft->mix(prime.p, sum, n, &factor, &sum, 1);
      WordPoly square(n);
      kernels->fft->toWords(square.data(), sum, n);
      WordPoly expected(n);
      for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < a.size(); ++j)
          expected[(i + j) % n] = field.add(expected[(i + j) % n], field.mul(a[i] % p, a[j] % p));
      }
      EXPECT_EQ(square, expected) << kernels->name << " with " << n << " points";
    }
  }
}

}  // namespace
}  // namespace subresgb::test
