// The primes of the transforms, and their roots of unity.
#pragma once

#include <array>
#include <list>
#include <mutex>
#include <vector>

#include "kernel/lanes/kernels.h"

namespace subresgb {

// Just below 2^49, and 1 modulo 2^32. Four hold any sum of products of words that fits in memory.
inline constexpr std::array<Word, 4> kFftPrimes{0x1fffe00000001, 0x1fffc00000001, 0x1ffe700000001,
                                                0x1ffe100000001};

// The residue r modulo p, as a double of absolute value at most p/2.
constexpr double centred(Word r, Word p) {
  return r > p / 2 ? -static_cast<double>(p - r) : static_cast<double>(r);
}

// Tables grow on demand, from any thread, and stay valid as long as this object.
class RootTables {
 public:
  // The prime with that index, with the roots of unity for transforms of up to so many points.
  FftPrime forLength(std::size_t prime, std::size_t points) const;

 private:
  struct Table {
    std::vector<double> roots;
    std::vector<double> inverseRoots;
  };

  mutable std::mutex mutex_;
  mutable std::array<std::list<Table>, kFftPrimes.size()> tables_;
};

}  // namespace subresgb
