#include <immintrin.h>

#include "kernel/arith/lanes.h"

namespace subresgb {
namespace {

struct Avx512 {
  using Words [[gnu::vector_size(64), gnu::aligned(8), gnu::may_alias]] = Word;
  using Halves [[gnu::vector_size(64)]] = unsigned;
  using Reals [[gnu::vector_size(64)]] = double;

  static __m512i raw(Words a) { return reinterpret_cast<__m512i>(a); }
  // The full mask avoids a false warning about an undefined operand in GCC 12's header.
  static Words mul(Words a, Words b) {
    return reinterpret_cast<Words>(_mm512_maskz_mul_epu32(0xFF, raw(a), raw(b)));
  }
  static Reals fma(Reals a, Reals b, Reals c) { return _mm512_fmadd_pd(a, b, c); }
  static unsigned zeros(Words a) { return _mm512_cmpeq_epi64_mask(raw(a), _mm512_setzero_si512()); }
};

}  // namespace

constinit const Kernels kAvx512Kernels = laneKernels<Avx512>("avx512");

}  // namespace subresgb
