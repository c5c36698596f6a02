// Values to try for a point, a shift or a shear.
//
// The bad values are the roots of some polynomial, so its degree bounds their number. But people's
// polynomials have small integer roots, and a search through 0, 1, 2, ... meets them all. Small
// values give short answers, so a search may try a fixed number of them before it goes on here.
#pragma once

#include <algorithm>
#include <bit>

#include "kernel/runtime/owners.h"

namespace subresgb {

// The k-th of a fixed sequence of distinct pseudo-random numbers between `above` < 2^61 and 2^62.
// Each is two bits longer than the last, so the first are cheap and no range holds many. Their
// digits are those of the multiples of the golden ratio, which never come close to each other.
constexpr Word scattered(Word k, Word above = 0) {
  constexpr Word kGoldenRatio = 0x9E3779B97F4A7C15;
  const Word bits = std::min<Word>(std::max<Word>(std::bit_width(above), 7) + 2 * k, 61);
  return (Word{1} << bits) + ((k + 1) * kGoldenRatio >> (64 - bits));
}

}  // namespace subresgb
