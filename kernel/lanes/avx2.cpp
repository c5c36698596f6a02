#include <immintrin.h>

#include "kernel/lanes/all.h"

namespace subresgb {
namespace {

struct Avx2 {
  using Words [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = Word;
  using Halves [[gnu::vector_size(32)]] = unsigned;
  using Reals [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = double;

  static __m256i raw(Words a) { return reinterpret_cast<__m256i>(a); }
  static Words mul(Words a, Words b) {
    return reinterpret_cast<Words>(_mm256_mul_epu32(raw(a), raw(b)));
  }
  static Reals fma(Reals a, Reals b, Reals c) { return _mm256_fmadd_pd(a, b, c); }
  static unsigned zeros(Words a) { return _mm256_movemask_pd(reinterpret_cast<__m256d>(a == 0)); }

  static Reals loadGroups(const double* at, std::size_t /*gap*/) { return _mm256_loadu_pd(at); }
  static void storeGroups(double* at, std::size_t /*gap*/, Reals a) { _mm256_storeu_pd(at, a); }
  static Reals splatGroups(const double* at, std::size_t /*gap*/) { return _mm256_set1_pd(*at); }
  static Reals single(Reals a, Reals b, int side) {
    return side == 0 ? _mm256_unpacklo_pd(a, b) : _mm256_unpackhi_pd(a, b);
  }
  static Reals pairs(Reals a, Reals b, int side) {
    return side == 0 ? _mm256_permute2f128_pd(a, b, 0x20) : _mm256_permute2f128_pd(a, b, 0x31);
  }
  static Reals alternate(Reals a, Reals b, int side) {
    return _mm256_permute4x64_pd(single(a, b, side), 0xD8);
  }
};

}  // namespace

constinit const Kernels kAvx2Kernels = laneKernels<Avx2>("avx2");

}  // namespace subresgb
