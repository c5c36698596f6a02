#include "kernel/modular/multiples.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "kernel/arith/thresholds.h"

namespace subresgb {
namespace {

slong bitsOf(const IntegerPoly& f) { return std::abs(fmpz_poly_max_bits(f)); }

std::size_t workOf(const IntegerPoly& large, const IntegerPoly& small) {
  return large->length * std::min<slong>(small->length, 200) * bitsOf(large) / 16;
}

}  // namespace

// FLINT would pad the small coefficients. Slices of the large ones cost less, and suit threads.
IntegerPoly timesSmall(const Context& context, const IntegerPoly& large, const IntegerPoly& small) {
  const slong bits = bitsOf(large);
  const slong width = std::max(threshold::kSliceBits, 16 * bitsOf(small));
  std::vector<IntegerPoly> slices(1 + bits / width);
  context.forEach({}, slices.size(), workOf(large, small), [&](std::size_t k) {
    IntegerPoly& slice = slices[k];
    fmpz_poly_scalar_fdiv_2exp(slice, large, k * width);
    if (k + 1 < slices.size()) {
      _fmpz_vec_scalar_fdiv_r_2exp(slice->coeffs, slice->coeffs, slice->length, width);
      _fmpz_poly_normalise(slice);
    }

    fmpz_poly_mul(slice, slice, small);
  });
  for (; slices.size() > 1; slices.pop_back()) {
    fmpz_poly_scalar_mul_2exp(slices.back(), slices.back(), width);
    fmpz_poly_add(slices.end()[-2], slices.end()[-2], slices.back());
  }

  return std::move(slices.front());
}

// An exact quotient can be found from both ends, each half for a quarter of the schoolbook's work.
bool isMultiple(const Context& context, const IntegerPoly& large, const IntegerPoly& small) {
  const slong length = large->length - small->length + 1;
  IntegerPoly quotient;
  if (length < 2 || bitsOf(large) < FLINT_BITS * length) {
    return fmpz_poly_divides(quotient, large, small) != 0;
  }
  const std::array<slong, 2> skipped{length / 2, length - length / 2};
  std::array<IntegerPoly, 2> halves{large, large};
  context.forEach({}, 2, workOf(large, small), [&](std::size_t reversed) {
    IntegerPoly& half = halves[reversed];
    IntegerPoly divisor = small;
    if (reversed != 0) {
      fmpz_poly_reverse(half, half, half->length);
      fmpz_poly_reverse(divisor, divisor, divisor->length);
    }
    fmpz_poly_shift_right(half, half, skipped[reversed]);
    fmpz_poly_div_basecase(half, half, divisor);
  });
  fmpz_poly_shift_left(quotient, halves[0], skipped[0]);
  fmpz_poly_reverse(halves[1], halves[1], skipped[0]);
  fmpz_poly_add(quotient, quotient, halves[1]);
  return fmpz_poly_equal(timesSmall(context, quotient, small), large) != 0;
}

}  // namespace subresgb
