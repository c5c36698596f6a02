#include <immintrin.h>

#include "kernel/lanes/all.h"

namespace subresgb {
namespace {

struct Avx512 {
  using Words [[gnu::vector_size(64), gnu::aligned(8), gnu::may_alias]] = Word;
  using Halves [[gnu::vector_size(64)]] = unsigned;
  using Reals [[gnu::vector_size(64), gnu::aligned(8), gnu::may_alias]] = double;

  static __m512i raw(Words a) { return reinterpret_cast<__m512i>(a); }
  // Full masks avoid a false warning about an undefined operand in GCC 12's header.
  static Words mul(Words a, Words b) {
    return reinterpret_cast<Words>(_mm512_maskz_mul_epu32(0xFF, raw(a), raw(b)));
  }
  static Reals fma(Reals a, Reals b, Reals c) { return _mm512_fmadd_pd(a, b, c); }
  static unsigned zeros(Words a) { return _mm512_cmpeq_epi64_mask(raw(a), _mm512_setzero_si512()); }

  static Reals loadGroups(const double* at, std::size_t gap) {
    const Reals low = _mm512_maskz_broadcast_f64x4(0xFF, _mm256_loadu_pd(at));
    return _mm512_mask_broadcast_f64x4(low, 0xF0, _mm256_loadu_pd(at + gap));
  }
  static void storeGroups(double* at, std::size_t gap, Reals a) {
    _mm256_storeu_pd(at, _mm512_maskz_extractf64x4_pd(0xF, a, 0));
    _mm256_storeu_pd(at + gap, _mm512_maskz_extractf64x4_pd(0xF, a, 1));
  }
  static Reals splatGroups(const double* at, std::size_t gap) {
    return _mm512_mask_blend_pd(0xF0, _mm512_set1_pd(at[0]), _mm512_set1_pd(at[gap]));
  }
  static Reals pick(Reals a, Reals b, Words from) {
    return _mm512_permutex2var_pd(a, raw(from), b);
  }
  static Reals single(Reals a, Reals b, Word side) {
    return pick(a, b, Words{0, 8, 2, 10, 4, 12, 6, 14} + side);
  }
  static Reals pairs(Reals a, Reals b, Word side) {
    return pick(a, b, Words{0, 1, 8, 9, 4, 5, 12, 13} + 2 * side);
  }
  static Reals alternate(Reals a, Reals b, Word side) {
    return pick(a, b, Words{0, 2, 4, 6, 8, 10, 12, 14} + side);
  }
};

}  // namespace

constinit const Kernels kAvx512Kernels = laneKernels<Avx512>("avx512");

}  // namespace subresgb
