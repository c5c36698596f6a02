// The inner loops that exist once for each instruction set.
//
// Files compiled for a special instruction set include only this header and the templates that
// they instantiate. They share no inline function with the rest, so the linker can never put
// their instructions on a path that every processor takes.
#pragma once

#include <cstddef>

namespace subresgb {

using Word = unsigned long;
using Degree = long;

// The subresultants S_0, ..., S_{count-1} of a and b at adjacent points, with deg a >= deg b.
// Coefficient i of an input starts at i * inStride. Coefficient i of S_j is the quotient of row
// j(j+1)/2 + i of `values` by row j of `scales`; rows that belong to a zero are not written.
struct ChainJob {
  Word p;
  const Word* a;
  const Word* b;
  Degree degreeA;
  Degree degreeB;
  std::size_t inStride;
  Degree count;
  Word* values;
  Word* scales;
  std::size_t outStride;
  Word* scratch;  // (degreeA + degreeB + 2) * lanes words
};

// A prime below 2^49 with roots of unity, in bit-reversed order, of absolute value at most p/2.
struct FftPrime {
  double p;
  const double* roots;
  const double* inverseRoots;
};

// Number-theoretic transforms in doubles, of a power of two n >= 16 points.
struct FftKernels {
  void (*forward)(const FftPrime&, double* out, std::size_t n, const Word* in, std::size_t length);
  // The inverse transform, not yet divided by n, of the sum of left[k] * right[k].
  void (*inverseDot)(const FftPrime&, double* out, std::size_t n, const double* const* left,
                     const double* const* right, std::size_t count);
  // out = sum of factors[k] * rows[k], in [0, p), for |factors[k]| <= p/2; out may be a row.
  void (*mix)(double p, double* out, std::size_t n, const double* factors,
              const double* const* rows, std::size_t count);
  void (*toWords)(Word* out, const double* in, std::size_t n);
};

inline constexpr Word kLanePrimeBound = Word{1} << 31;
inline constexpr std::size_t kLaneTermBound = std::size_t{1} << 19;

// The vector loops take primes below kLanePrimeBound. The portable variant has none.
struct Kernels {
  const char* name;
  std::size_t lanes;
  // out[0, n) = sum of factors[k] * rows[k][0, n) modulo p, for n >= lanes and
  // count < kLaneTermBound. out overlaps no row.
  void (*combine)(Word p, double inverse, Word* out, std::size_t n, const Word* factors,
                  const Word* const* rows, std::size_t count);
  // Does `lanes` points, and returns a bit for each whose degrees fell out of step with the others.
  unsigned (*chains)(const ChainJob&);
  const FftKernels* fft;
};

extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;
extern const FftKernels kAvx2Fft;

// One point of a ChainJob, for any odd prime.
void scalarChain(const ChainJob& job);

}  // namespace subresgb
