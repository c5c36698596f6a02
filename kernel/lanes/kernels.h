// The inner loops that exist once for each instruction set.
//
// Files compiled for a special instruction set include only this header and the templates of
// lanes/. They share no inline function with the rest, so the linker can never put their
// instructions on a path that every processor takes.
#pragma once

#include <cstddef>

namespace subresgb {

using Word = unsigned long;
using Degree = long;

// A prime below this bound takes one multiplication in a lane, and a greater one three limbs.
inline constexpr Word kLanePrimeBound = Word{1} << 31;
inline constexpr int kLimbBits = 26;
// The most rows of one linear combination, below and above that bound.
inline constexpr std::size_t kLaneTerms = std::size_t{1} << 18;
inline constexpr std::size_t kLimbTerms = 256;
inline constexpr std::size_t kMostLanes = 8;

struct LanePrime {
  Word p;
  double inverse;
  Word wordInverse;  // modulo 2^64, for an odd p
  Word limbSquare;   // 2^(6 kLimbBits) modulo p
};

// The degrees of the extensions in which a prime below 2^24 can be evaluated.
inline constexpr std::size_t kExtensionDegrees[] = {2, 3, 4, 6, 9, 13, 15, 18, 26};

// The subresultants S_0, ..., S_{count-1} of a and b at adjacent points, with deg a >= deg b.
//
// A point is an irreducible polynomial of degree `extension`, and a value takes that many rows.
// Coefficient i of S_j is the quotient of value j(j+1)/2 + i of `values` by value j of `scales`;
// values that belong to a zero are not written.
struct ChainJob {
  LanePrime prime;
  std::size_t extension;
  const Word* moduli;  // x^extension modulo each point, with the stride of the output
  const Word* a;
  const Word* b;
  Degree degreeA;
  Degree degreeB;
  std::size_t inStride;
  Degree count;
  Word* values;
  Word* scales;
  std::size_t outStride;
  Word* scratch;  // (degreeA + degreeB + 2) * lanes * max(extension, 3) words, aligned
};

// A prime below 2^49 with roots of unity, in bit-reversed order, of absolute value at most p/2.
struct FftPrime {
  double p;
  const double* roots;
  const double* inverseRoots;
};

inline constexpr std::size_t kLeastTransform = 4 * kMostLanes;

// Number-theoretic transforms in doubles, of a power of two n >= kLeastTransform points.
struct FftKernels {
  void (*forward)(const FftPrime&, double* out, std::size_t n, const Word* in, std::size_t length);
  // The inverse transform, not yet divided by n, of the sum of left[k] * right[k].
  void (*inverseDot)(const FftPrime&, double* out, std::size_t n, const double* const* left,
                     const double* const* right, std::size_t count);
  // out = sum of factors[k] * rows[k], in [0, p), for |factors[k]| <= p/2; out may be a row.
  // Rounds n up to whole vectors.
  void (*mix)(double p, double* out, std::size_t n, const double* factors,
              const double* const* rows, std::size_t count);
  void (*toWords)(Word* out, const double* in, std::size_t n);
};

using ColumnIndex = unsigned;

// A row of a matrix, by its nonzero entries.
struct SparseRow {
  const ColumnIndex* columns = nullptr;
  const Word* values = nullptr;
  std::size_t size = 0;
};

// Reduces one dense row in each lane, modulo a prime below 2^31 in each. What is left is reduced
// modulo those, and its columns are listed.
struct EliminationJob {
  const Word* primes;
  bool isShared;      // whether a pivot has one value for all lanes, or else one for each
  Word* dense;        // the lanes of a column lie side by side
  std::size_t first;  // all columns before it are zero
  std::size_t width;
  const SparseRow* pivots;  // for each column: empty, or monic with that column first
  ColumnIndex* remaining;
  std::size_t count = 0;  // of those
  std::size_t work = 0;
};

// The portable variant has one lane, and of the loops only `chains`.
struct Kernels {
  const char* name;
  std::size_t lanes;
  // out[0, n) = sum of factors[k] * rows[k][0, n) modulo p, for n >= lanes. out overlaps no row.
  void (*combine)(const LanePrime&, Word* out, std::size_t n, const Word* factors,
                  const Word* const* rows, std::size_t count);
  // Runs the job at `lanes` points. Returns a bit for each point whose remainders had other degrees
  // than the rest, so that it must be done again alone.
  unsigned (*chains)(const ChainJob&);
  const FftKernels* fft;
  void (*eliminate)(EliminationJob&);
};

extern const Kernels kPortableKernels;
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;

}  // namespace subresgb
