#include "kernel/modular/multiples.h"

#include <algorithm>
#include <array>
#include <mutex>

#include "kernel/domain/integer_polys.h"

namespace subresgb {
namespace {

slong valuation(const IntegerPoly& f) {
  return std::find_if(f->coeffs, f->coeffs + f->length, [](fmpz c) { return c != 0; }) - f->coeffs;
}

std::size_t workOf(const IntegerPoly& large, const IntegerPoly& small) {
  return large->length * std::min<slong>(small->length, 200) * IntegerPolys::bits(large) / 16;
}

}  // namespace

// FLINT would pad the small coefficients. Slices of the large ones cost less, and suit threads.
IntegerPoly timesSmall(const Context& context, const IntegerPoly& large, const IntegerPoly& small) {
  const slong bits = IntegerPolys::bits(large);
  const slong width = std::max(threshold::kSliceBits, 16 * IntegerPolys::bits(small));
  const slong count = 1 + bits / width;
  IntegerPoly sum;
  std::mutex adding;
  context.forEach({}, count, workOf(large, small), [&](slong k) {
    IntegerPoly slice;
    for (slong i = large->length; i-- > 0;) {
      auto digit = resultOf<Integer>(fmpz_fdiv_q_2exp, large->coeffs + i, k * width);
      if (k + 1 < count) fmpz_fdiv_r_2exp(digit, digit, width);
      fmpz_poly_set_coeff_fmpz(slice, i, digit);
    }
    slice = IntegerPolys::mul(slice, small);
    const std::scoped_lock lock(adding);
    for (slong i = slice->length; i-- > 0;) {
      auto digit = resultOf<Integer>(fmpz_mul_2exp, slice->coeffs + i, k * width);
      if (i < sum->length) fmpz_add(digit, digit, sum->coeffs + i);
      fmpz_poly_set_coeff_fmpz(sum, i, digit);
    }
  });
  return sum;
}

// An exact quotient can be found from both ends, each half for a quarter of the schoolbook's work.
bool isMultiple(const Context& context, const IntegerPoly& large, const IntegerPoly& small) {
  const slong length = large->length - small->length + 1;
  if (length < 2 || IntegerPolys::bits(large) < FLINT_BITS * length) {
    return IntegerPolys(context).quotient(large, small).has_value();
  }
  const std::array<slong, 2> lengths{length / 2, length - length / 2};
  std::array<IntegerPoly, 2> halves;
  context.forEach({}, 2, workOf(large, small), [&](std::size_t high) {
    // That many coefficients from one end, as the top ones.
    const auto end = [&](const IntegerPoly& f, slong shift) {
      const slong skipped = high != 0 ? 0 : valuation(small);
      IntegerPoly result;
      for (slong i = 0; i < lengths[high] && skipped + i < f->length; ++i) {
        fmpz_poly_set_coeff_fmpz(result, shift + lengths[high] - 1 - i,
                                 f->coeffs + (high != 0 ? f->length - 1 - i : skipped + i));
      }
      return result;
    };
    fmpz_poly_div_basecase(halves[high], end(large, lengths[high] - 1), end(small, 0));
  });
  fmpz_poly_reverse(halves[0], halves[0], lengths[0]);
  fmpz_poly_shift_left(halves[1], halves[1], lengths[0]);
  const auto quotient = resultOf<IntegerPoly>(fmpz_poly_add, halves[0], halves[1]);
  halves = {};
  return fmpz_poly_equal(timesSmall(context, quotient, small), large) != 0;
}

}  // namespace subresgb
