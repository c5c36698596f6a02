// What the kernel throws, besides std::bad_alloc.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace subresgb {

// The input breaks a precondition or a limit. The message is meant for the user.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline InputError reducibleMinpoly() {
  return InputError{
      "the minpoly is reducible, so the coefficients are no field; "
      "declare one of its irreducible factors instead"};
}

struct Cancelled : std::runtime_error {
  Cancelled() : std::runtime_error("interrupted") {}
};

// Polynomials are stored densely, so a sparse input can ask for more than any machine has.
struct Limit {
  const char* name;
  std::size_t value;

  void check(std::size_t needed) const {
    if (needed <= value) return;
    throw InputError(std::string("the ") + name + " " + std::to_string(needed) +
                     " exceeds the limit of " + std::to_string(value) +
                     "; for very sparse input use std");
  }
};

inline constexpr Limit kDegreeLimit{"degree", std::size_t{1} << 22};
inline constexpr Limit kDenseSizeLimit{"dense size", std::size_t{1} << 27};
inline constexpr Limit kResultantLimit{"resultant's degree bound", std::size_t{1} << 24};

}  // namespace subresgb
