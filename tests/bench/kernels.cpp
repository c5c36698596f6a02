// The word-size kernels against FLINT, and the hot loops against the processor's multiplier.
// Prints the rows of one table of bench.py, separated by tabs.
#include <chrono>
#include <cstdio>
#include <random>
#include <string>

#include "kernel/resultant/subresultants.h"
#include "kernel/word/word_divisor.h"
#include "kernel/word/word_product.h"

namespace subresgb {
namespace {

// The best of as many batches as fit into a tenth of a second, in microseconds for one call.
double microseconds(const std::function<void()>& call) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point end = Clock::now() + std::chrono::milliseconds(100);
  double best = 1e300;
  for (int batch = 1; Clock::now() < end;) {
    const Clock::time_point start = Clock::now();
    for (int i = 0; i < batch; ++i) call();
    const double time = std::chrono::duration<double, std::micro>(Clock::now() - start).count();
    best = std::min(best, time / batch);
    if (time < 200) batch *= 2;
  }
  return best;
}

// Products of 32-bit halves in a microsecond, with nothing else to do.
double peakProducts([[maybe_unused]] std::size_t lanes) {
  constexpr int kRounds = 1000;
  const double time = microseconds([=] {
#ifdef __x86_64__
    for (int i = 0; i < kRounds; ++i) {
      if (lanes == 8) asm volatile(".rept 32; vpmuludq %%zmm0, %%zmm0, %%zmm1; .endr" ::: "xmm1");
      if (lanes == 4) asm volatile(".rept 32; vpmuludq %%ymm0, %%ymm0, %%ymm1; .endr" ::: "xmm1");
    }
    asm volatile("vzeroupper");
#endif
  });
  return static_cast<double>(kRounds * 32 * lanes) / time;
}

class Bench {
 public:
  Bench(const Kernels& kernels, Word p) : context_(kernels), d_(context_, p) {}

  void againstFlint() {
    for (const std::size_t n : {64, 16000}) product(n);
    remainder(64);
    inverse(4000);
    resultant(40);
  }

  void againstPeak() {
    const double peak = peakProducts(field().lanes());
    const auto report = [&](const char* loop, double products, const std::function<void()>& call) {
      const double rate = products / microseconds(call);
      std::printf("%s\t%s\t%.1f G/s\tmultiplier: %.0f G/s\t%.0f%%\n", loop, context_.kernels().name,
                  rate / 1000, peak / 1000, 100 * rate / peak);
    };
    constexpr std::size_t kSide = 64;
    const WordPoly entries = random(kSide * kSide);
    std::vector<const Word*> rows(kSide);
    for (std::size_t k = 0; k < kSide; ++k) rows[k] = &entries[k * kSide];
    WordPoly out(kSide);
    report("sums of products", kSide * kSide,
           [&] { field().combine(out.data(), kSide, entries.data(), rows.data(), kSide); });

    // Each step of the chain takes three products for each coefficient of the divisor.
    constexpr Degree kDegree = 200;
    const std::size_t lanes = field().lanes();
    const WordPoly values = random((2 * kDegree + 2) * lanes);
    const Scratch<Word> scratch(3 * values.size());
    const ChainJob job{.prime = field().lanePrime(),
                       .extension = 1,
                       .moduli = nullptr,
                       .a = values.data(),
                       .b = &values[values.size() / 2],
                       .degreeA = kDegree,
                       .degreeB = kDegree,
                       .inStride = lanes,
                       .count = 1,
                       .values = out.data(),
                       .scales = &out[lanes],
                       .outStride = lanes,
                       .scratch = scratch.data()};
    report("subresultant chains", 1.5 * kDegree * kDegree * static_cast<double>(lanes),
           [&] { context_.kernels().chains(job); });

    constexpr std::size_t kLevels = 12;
    constexpr std::size_t kPoints = 1 << kLevels;
    const FftPrime prime = context_.roots().forLength(0, kPoints);
    const Scratch<double> spectrum(kPoints);
    report("transforms, 49 bits", 0.5 * kLevels * kPoints, [&] {
      context_.kernels().fft->forward(prime, spectrum.data(), kPoints, entries.data(), kPoints);
    });
  }

 private:
  const WordField& field() const { return d_.field(); }

  WordPoly random(std::size_t length) {
    WordPoly f(length);
    for (Word& c : f) c = 1 + generator_() % (field().prime() - 1);
    return f;
  }

  void compare(const char* job, std::size_t size, const std::function<void()>& ours,
               const std::function<void()>& flint) const {
    const double fast = microseconds(ours);
    const double slow = microseconds(flint);
    std::printf("%s %zu, %d bits\t%s\t%.*f us\tFLINT: %.*f us\t%.1fx\n", job, size,
                static_cast<int>(FLINT_BIT_COUNT(field().prime())), context_.kernels().name,
                fast < 10 ? 2 : 0, fast, slow < 10 ? 2 : 0, slow, slow / fast);
  }

  void product(std::size_t n) {
    const WordPoly a = random(n);
    const WordPoly b = random(n);
    WordPoly out(2 * n);
    compare(
        "product, length", n, [&] { multiply(field(), a, b); },
        [&] { _nmod_poly_mul(out.data(), a.data(), n, b.data(), n, field().mod()); });
  }

  void remainder(std::size_t n) {
    const WordPoly a = random(2 * n);
    const WordPoly b = random(n + 1);
    const WordDivisor divisor(field(), b);
    WordPoly out;
    compare(
        "remainder, degree", n, [&] { divisor.reduce(out = a); },
        [&] { _nmod_poly_rem(out.data(), a.data(), 2 * n, b.data(), n + 1, field().mod()); });
  }

  void inverse(std::size_t n) {
    const WordPoly a = random(n);
    const WordPoly b = random(n + 1);
    WordPoly out;
    compare(
        "inverse, degree", n, [&] { wordGcd(field(), b, a, &out); },
        [&] { _nmod_poly_invmod(out.data(), a.data(), n, b.data(), n + 1, field().mod()); });
  }

  // FLINT's side is its univariate resultant at as many points, without any interpolation.
  void resultant(std::size_t n) {
    Column<YPoly<WordPolys>> curves;
    for (auto& f : curves) {
      for (std::size_t j = 0; j <= n; ++j) f.push_back(random(n + 1 - j));
    }
    const auto byFlint = [&] {
      Column<WordPoly> values{WordPoly(n + 1), WordPoly(n + 1)};
      for (Word point = 0; point <= n * n; ++point) {
        for (std::size_t at = 0; at < 2 * (n + 1); ++at) {
          const WordPoly& c = curves[at % 2][at / 2];
          values[at % 2][at / 2] =
              _nmod_poly_evaluate_nmod(c.data(), std::ssize(c), point, field().mod());
        }
        _nmod_poly_resultant(values[0].data(), n + 1, values[1].data(), n + 1, field().mod());
      }
    };
    compare(
        "resultant, degree", n, [&] { subresgb::resultant(d_, curves[0], curves[1]); }, byFlint);
  }

  Context context_;
  WordPolys d_;
  std::mt19937_64 generator_;
};

}  // namespace
}  // namespace subresgb

int main() try {
  using namespace subresgb;
  Recycler::keepLongBlocks();
  std::vector<const Kernels*> variants = availableKernels();
  std::erase(variants, &kPortableKernels);
  for (const Kernels* kernels : variants) {
    for (const Word p : {65521UL, 18446744073709551557UL}) Bench(*kernels, p).againstFlint();
  }
  for (const Kernels* kernels : variants) Bench(*kernels, 65521).againstPeak();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
