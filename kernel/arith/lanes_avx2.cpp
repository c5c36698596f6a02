#include <immintrin.h>

#include "kernel/arith/lanes.h"

namespace subresgb {
namespace {

struct Avx2 {
  using Words [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = Word;
  using Halves [[gnu::vector_size(32)]] = unsigned;
  using Reals [[gnu::vector_size(32)]] = double;

  static __m256i raw(Words a) { return reinterpret_cast<__m256i>(a); }
  static Words mul(Words a, Words b) {
    return reinterpret_cast<Words>(_mm256_mul_epu32(raw(a), raw(b)));
  }
  static Reals fma(Reals a, Reals b, Reals c) { return _mm256_fmadd_pd(a, b, c); }
  static unsigned zeros(Words a) { return _mm256_movemask_pd(reinterpret_cast<__m256d>(a == 0)); }
};

}  // namespace

constinit const Kernels kAvx2Kernels = laneKernels<Avx2>("avx2");

}  // namespace subresgb
