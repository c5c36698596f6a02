// Number-theoretic transforms modulo a prime p < 2^49, in doubles, four to a vector.
//
// Block j of a level is the residue modulo x^n - roots[j]^2; its halves are the blocks 2j and
// 2j + 1. A product of |a| <= c p and |w| <= p/2 comes out below (1/2 + c/16) p and needs c < 8.
// With one reduction in each radix-4 butterfly, all stored values stay below 1.8 p.
#include <immintrin.h>

#include "kernel/arith/kernels.h"

namespace subresgb {
namespace {

using Reals = __m256d;
using Words [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = Word;

constexpr std::size_t kCachedPoints = 2048;
constexpr Word kExponent = Word{0x433} << 52;

Reals load(const double* at) { return _mm256_loadu_pd(at); }
void store(double* at, Reals value) { _mm256_storeu_pd(at, value); }
Reals splat(double value) { return _mm256_set1_pd(value); }
Reals toReals(Words w) { return reinterpret_cast<Reals>(w | kExponent) - 0x1p52; }

struct Field {
  explicit Field(double prime) : p(splat(prime)), inverse(splat(1 / prime)) {}

  Reals reduce(Reals a) const {
    const Reals round = splat(0x3p51);
    return _mm256_fnmadd_pd(_mm256_fmadd_pd(a, inverse, round) - round, p, a);
  }
  Reals mul(Reals a, Reals b) const {
    const Reals high = a * b;
    return reduce(high) + _mm256_fmsub_pd(a, b, high);
  }

  Reals p;
  Reals inverse;
};

struct Quad {
  Reals a, b, c, d;

  static Quad at(const double* x, std::size_t step) {
    return {load(x), load(x + step), load(x + 2 * step), load(x + 3 * step)};
  }
  void put(double* x, std::size_t step) const {
    store(x, a);
    store(x + step, b);
    store(x + 2 * step, c);
    store(x + 3 * step, d);
  }
  Quad transposed() const {
    const Reals ab0 = _mm256_unpacklo_pd(a, b);
    const Reals ab1 = _mm256_unpackhi_pd(a, b);
    const Reals cd0 = _mm256_unpacklo_pd(c, d);
    const Reals cd1 = _mm256_unpackhi_pd(c, d);
    return {_mm256_permute2f128_pd(ab0, cd0, 0x20), _mm256_permute2f128_pd(ab1, cd1, 0x20),
            _mm256_permute2f128_pd(ab0, cd0, 0x31), _mm256_permute2f128_pd(ab1, cd1, 0x31)};
  }
};

// The roots of a block and of its two halves.
struct Twiddles {
  Reals whole, left, right;

  static Twiddles of(const double* roots, std::size_t j) {
    return {splat(roots[j]), splat(roots[2 * j]), splat(roots[2 * j + 1])};
  }
  static Twiddles ofFour(const double* roots, std::size_t j) {
    const Reals low = load(roots + 2 * j);
    const Reals high = load(roots + 2 * j + 4);
    return {load(roots + j), _mm256_permute4x64_pd(_mm256_unpacklo_pd(low, high), 0xD8),
            _mm256_permute4x64_pd(_mm256_unpackhi_pd(low, high), 0xD8)};
  }
};

template <bool kForward>
[[gnu::always_inline]] inline Quad butterfly(const Field& f, const Quad& x, const Twiddles& w) {
  if constexpr (kForward) {
    const Reals a = f.reduce(x.a);
    const Reals c = f.mul(x.c, w.whole);
    const Reals d = f.mul(x.d, w.whole);
    const Reals left = f.mul(x.b + d, w.left);
    const Reals right = f.mul(x.b - d, w.right);
    return {(a + c) + left, (a + c) - left, (a - c) + right, (a - c) - right};
  } else {
    const Reals left = f.mul(x.a - x.b, w.left);
    const Reals right = f.mul(x.c - x.d, w.right);
    return {f.reduce((x.a + x.b) + (x.c + x.d)), left + right,
            f.mul((x.a + x.b) - (x.c + x.d), w.whole), f.mul(left - right, w.whole)};
  }
}

// Two levels on the blocks j, j + 1, ... of `size` points that fill x[0, n).
// Blocks of four points go four at a time, and stay transposed in the spectrum.
template <bool kForward>
void pass(const Field field, const double* roots, double* x, std::size_t n, std::size_t size,
          std::size_t j) {
  const double* const end = x + n;
  if (size == 4) {
    for (; x != end; x += 16, j += 4) {
      const Quad in = Quad::at(x, 4);
      const Quad out =
          butterfly<kForward>(field, kForward ? in.transposed() : in, Twiddles::ofFour(roots, j));
      (kForward ? out : out.transposed()).put(x, 4);
    }
    return;
  }
  const std::size_t step = size / 4;
  for (; x != end; x += size, ++j) {
    const Twiddles w = Twiddles::of(roots, j);
    for (std::size_t i = 0; i < step; i += 4) {
      butterfly<kForward>(field, Quad::at(x + i, step), w).put(x + i, step);
    }
  }
}

// Block j, of a power of four points: depth first until it fits the cache.
template <bool kForward>
void transform(const Field& field, const double* roots, double* x, std::size_t n, std::size_t j) {
  if (n <= kCachedPoints) {
    for (std::size_t level = 4; level <= n; level *= 4) {
      const std::size_t size = kForward ? 4 * n / level : level;
      pass<kForward>(field, roots, x, n, size, j * (n / size));
    }
    return;
  }
  if (kForward) pass<kForward>(field, roots, x, n, n, j);
  for (std::size_t k = 0; k < 4; ++k) {
    transform<kForward>(field, roots, x + k * (n / 4), n / 4, 4 * j + k);
  }
  if (!kForward) pass<kForward>(field, roots, x, n, n, j);
}

void addAndSubtract(double* x, std::size_t half) {
  for (std::size_t i = 0; i < half; i += 4) {
    const Reals a = load(x + i);
    const Reals b = load(x + half + i);
    store(x + i, a + b);
    store(x + half + i, a - b);
  }
}

template <bool kForward>
void transform(const Field& field, const double* roots, double* x, std::size_t n) {
  if (__builtin_ctzl(n) % 2 == 0) return transform<kForward>(field, roots, x, n, 0);
  if (kForward) addAndSubtract(x, n / 2);
  transform<kForward>(field, roots, x, n / 2, 0);
  transform<kForward>(field, roots, x + n / 2, n / 2, 1);
  if (!kForward) addAndSubtract(x, n / 2);
}

void forward(const FftPrime& prime, double* out, std::size_t n, const Word* in,
             std::size_t length) {
  const Field field(prime.p);
  const auto enter = [&](Words w) {
    return field.reduce(toReals(w >> 32) * 0x1p32) + toReals(w & 0xFFFFFFFF);
  };
  std::size_t i = 0;
  for (; i + 4 <= length; i += 4) store(out + i, enter(*reinterpret_cast<const Words*>(in + i)));
  if (i < length) {
    const auto word = [&](std::size_t k) { return k < length ? in[k] : 0; };
    store(out + i, enter(Words{word(i), word(i + 1), word(i + 2), 0}));
    i += 4;
  }
  for (; i < n; i += 4) store(out + i, Reals{});
  transform<true>(field, prime.roots, out, n);
}

void inverseDot(const FftPrime& prime, double* out, std::size_t n, const double* const* left,
                const double* const* right, std::size_t count) {
  const Field field(prime.p);
  for (std::size_t k = 0; k < count; ++k) {
    const double* const a = left[k];
    const double* const b = right[k];
    for (std::size_t i = 0; i < n; i += 4) {
      const Reals product = field.mul(load(a + i), load(b + i));
      store(out + i, k == 0 ? product : field.reduce(load(out + i) + product));
    }
  }
  transform<false>(field, prime.inverseRoots, out, n);
}

void mix(double p, double* out, std::size_t n, const double* factors, const double* const* rows,
         std::size_t count) {
  const Field field(p);
  for (std::size_t i = 0; i < n; i += 4) {
    Reals sum{};
    for (std::size_t k = 0; k < count; ++k) sum += field.mul(load(rows[k] + i), splat(factors[k]));
    sum = field.reduce(sum);
    store(out + i, sum + (sum < 0 ? field.p : Reals{}));
  }
}

void toWords(Word* out, const double* in, std::size_t n) {
  std::size_t i = 0;
  for (; i + 4 <= n; i += 4) {
    *reinterpret_cast<Words*>(out + i) = reinterpret_cast<Words>(load(in + i) + 0x1p52) ^ kExponent;
  }
  for (; i < n; ++i) out[i] = static_cast<Word>(in[i]);
}

}  // namespace

constinit const FftKernels kAvx2Fft{forward, inverseDot, mix, toWords};

}  // namespace subresgb
