// Number-theoretic transforms modulo a prime p < 2^49, in doubles.
//
// Block j of a level is the residue modulo x^n - roots[j]^2; its halves are the blocks 2j and
// 2j + 1. A product of |a| <= c p and |w| <= p/2 comes out below (1/2 + c/16) p and needs c < 8.
// With one reduction in each radix-4 butterfly, all stored values stay below 1.8 p.
//
// The last four levels see a vector as groups of four lanes, each with a block of 16 points. For
// that `Isa` has loadGroups, storeGroups and splatGroups, whose groups lie `gap` apart in memory,
// the shuffles `single` and `pairs` within a group, and `alternate` across the vector.
#pragma once

#include "kernel/lanes/fields.h"

namespace subresgb {

template <class Isa>
class LaneFft : Lanes<Isa> {
  using Words = typename Isa::Words;
  using Reals = typename Isa::Reals;
  using Base = Lanes<Isa>;
  using Base::kWidth;
  static constexpr std::size_t kCachedPoints = 2048;

  static Reals load(const double* at) { return *reinterpret_cast<const Reals*>(at); }
  static void store(double* at, Reals value) { *reinterpret_cast<Reals*>(at) = value; }
  static Reals splat(double value) { return value - Reals{}; }

  struct Field : RealModulus<Isa> {
    explicit Field(double prime) : RealModulus<Isa>(prime, 1 / prime) {}
    Reals mul(Reals a, Reals b) const {
      const Reals high = a * b;
      return this->reduce(high) + Isa::fma(a, b, -high);
    }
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
    static Quad ofGroups(const double* x) {
      return {Isa::loadGroups(x, 16), Isa::loadGroups(x + 4, 16), Isa::loadGroups(x + 8, 16),
              Isa::loadGroups(x + 12, 16)};
    }
    void putGroups(double* x) const {
      Isa::storeGroups(x, 16, a);
      Isa::storeGroups(x + 4, 16, b);
      Isa::storeGroups(x + 8, 16, c);
      Isa::storeGroups(x + 12, 16, d);
    }
    Quad transposed() const {
      const Reals ab0 = Isa::single(a, b, 0);
      const Reals ab1 = Isa::single(a, b, 1);
      const Reals cd0 = Isa::single(c, d, 0);
      const Reals cd1 = Isa::single(c, d, 1);
      return {Isa::pairs(ab0, cd0, 0), Isa::pairs(ab1, cd1, 0), Isa::pairs(ab0, cd0, 1),
              Isa::pairs(ab1, cd1, 1)};
    }
  };

  // The roots of a block and of its two halves.
  struct Twiddles {
    Reals whole, left, right;

    static Twiddles of(const double* roots, std::size_t j) {
      return {splat(roots[j]), splat(roots[2 * j]), splat(roots[2 * j + 1])};
    }
    static Twiddles byGroup(const double* roots, std::size_t j) {
      return {Isa::splatGroups(roots + j, 1), Isa::splatGroups(roots + 2 * j, 2),
              Isa::splatGroups(roots + 2 * j + 1, 2)};
    }
    static Twiddles byLane(const double* roots, std::size_t j) {
      const Reals low = load(roots + 2 * j);
      const Reals high = load(roots + 2 * j + kWidth);
      return {load(roots + j), Isa::alternate(low, high, 0), Isa::alternate(low, high, 1)};
    }
  };

  template <bool kForward>
  [[gnu::always_inline]] static Quad butterfly(const Field& f, const Quad& x, const Twiddles& w) {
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
  // Blocks of four points take a lane each, and stay transposed in the spectrum.
  template <bool kForward>
  static void pass(const Field field, const double* roots, double* x, std::size_t n,
                   std::size_t size, std::size_t j) {
    const double* const end = x + n;
    if (size == 4) {
      for (; x != end; x += 4 * kWidth, j += kWidth) {
        const Quad in = Quad::at(x, kWidth);
        const Quad out =
            butterfly<kForward>(field, kForward ? in.transposed() : in, Twiddles::byLane(roots, j));
        (kForward ? out : out.transposed()).put(x, kWidth);
      }
    } else if (size == 16) {
      for (; x != end; x += 4 * kWidth, j += kWidth / 4) {
        const Twiddles w = Twiddles::byGroup(roots, j);
        if (kForward) butterfly<true>(field, Quad::ofGroups(x), w).put(x, kWidth);
        if (!kForward) butterfly<false>(field, Quad::at(x, kWidth), w).putGroups(x);
      }
    } else {
      const std::size_t step = size / 4;
      for (; x != end; x += size, ++j) {
        const Twiddles w = Twiddles::of(roots, j);
        for (std::size_t i = 0; i < step; i += kWidth) {
          butterfly<kForward>(field, Quad::at(x + i, step), w).put(x + i, step);
        }
      }
    }
  }

  // Runs all levels on such blocks of a power of four points, depth first until they fit the cache.
  template <bool kForward>
  static void blocks(const Field& field, const double* roots, double* x, std::size_t n,
                     std::size_t size, std::size_t j) {
    if (n <= kCachedPoints) {
      for (std::size_t level = 4; level <= size; level *= 4) {
        const std::size_t part = kForward ? 4 * size / level : level;
        pass<kForward>(field, roots, x, n, part, j * (size / part));
      }
      return;
    }
    for (const double* const end = x + n; x != end; x += size, ++j) {
      if (kForward) pass<kForward>(field, roots, x, size, size, j);
      blocks<kForward>(field, roots, x, size, size / 4, 4 * j);
      if (!kForward) pass<kForward>(field, roots, x, size, size, j);
    }
  }

  static void addAndSubtract(double* x, std::size_t half) {
    for (std::size_t i = 0; i < half; i += kWidth) {
      const Reals a = load(x + i);
      const Reals b = load(x + half + i);
      store(x + i, a + b);
      store(x + half + i, a - b);
    }
  }

  template <bool kForward>
  static void transform(const Field& field, const double* roots, double* x, std::size_t n) {
    const bool odd = __builtin_ctzl(n) % 2 != 0;
    if (odd && kForward) addAndSubtract(x, n / 2);
    blocks<kForward>(field, roots, x, n, odd ? n / 2 : n, 0);
    if (odd && !kForward) addAndSubtract(x, n / 2);
  }

  static void forward(const FftPrime& prime, double* out, std::size_t n, const Word* in,
                      std::size_t length) {
    const Field field(prime.p);
    const auto enter = [&](Words w) {
      return field.reduce(Base::toReals(w >> 32) * 0x1p32) + Base::toReals(w & 0xFFFFFFFF);
    };
    std::size_t i = 0;
    for (; i + kWidth <= length; i += kWidth) store(out + i, enter(Base::loadWords(in + i)));
    if (i < length) {
      Words last{};
      for (std::size_t k = 0; i + k < length; ++k) last[k] = in[i + k];
      store(out + i, enter(last));
      i += kWidth;
    }
    for (; i < n; i += kWidth) store(out + i, Reals{});
    transform<true>(field, prime.roots, out, n);
  }

  static void inverseDot(const FftPrime& prime, double* out, std::size_t n,
                         const double* const* left, const double* const* right, std::size_t count) {
    const Field field(prime.p);
    // A product stays below 1.2 p, so eight of them add up exactly.
    for (std::size_t first = 0; first < count; first += 8) {
      const std::size_t end = count - first < 8 ? count : first + 8;
      for (std::size_t i = 0; i < n; i += 4 * kWidth) {
        Quad sum = first == 0 ? Quad{} : Quad::at(out + i, kWidth);
        for (std::size_t k = first; k < end; ++k) {
          const Quad a = Quad::at(left[k] + i, kWidth);
          const Quad b = Quad::at(right[k] + i, kWidth);
          sum = {sum.a + field.mul(a.a, b.a), sum.b + field.mul(a.b, b.b),
                 sum.c + field.mul(a.c, b.c), sum.d + field.mul(a.d, b.d)};
        }
        if (count > 1) {
          sum = {field.reduce(sum.a), field.reduce(sum.b), field.reduce(sum.c),
                 field.reduce(sum.d)};
        }
        sum.put(out + i, kWidth);
      }
    }
    transform<false>(field, prime.inverseRoots, out, n);
  }

  static void mix(double p, double* out, std::size_t n, const double* factors,
                  const double* const* rows, std::size_t count) {
    const Field field(p);
    for (std::size_t i = 0; i < n; i += kWidth) {
      Reals sum{};
      for (std::size_t k = 0; k < count; ++k)
        sum += field.mul(load(rows[k] + i), splat(factors[k]));
      store(out + i, field.positive(field.reduce(sum)));
    }
  }

  static void copyToWords(Word* out, const double* in, std::size_t n) {
    std::size_t i = 0;
    for (; i + kWidth <= n; i += kWidth) Base::storeWords(out + i, Base::toWords(load(in + i)));
    for (; i < n; ++i) out[i] = static_cast<Word>(in[i]);
  }

 public:
  static constexpr FftKernels kKernels{forward, inverseDot, mix, copyToWords};
};

}  // namespace subresgb
