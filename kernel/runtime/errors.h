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

// The question makes sense, but this method cannot answer it: a limit is exceeded, or the ring is
// not of a kind that it takes. A caller that knows another method may catch this and go on.
struct Unable : InputError {
  using InputError::InputError;
};

// Refusals of input that one of Singular's own procedures takes. Which one depends on the user's
// job, so the module adds its name to the advice.
struct OutOfScope : Unable {
  using Unable::Unable;
};
struct WrongRing : OutOfScope {
  using OutOfScope::OutOfScope;
};
struct InfinitelyMany : OutOfScope {
  using OutOfScope::OutOfScope;
};

inline Unable reducibleMinpoly() {
  return Unable{
      "the minpoly is reducible, so the coefficients are no field; "
      "declare one of its irreducible factors instead"};
}

struct Cancelled : std::runtime_error {
  Cancelled() : std::runtime_error("interrupted") {}
};

// A refusal whose advice is to replace a power of a variable. Not every question allows that.
struct DegreeTooHigh : OutOfScope {
  explicit DegreeTooHigh(const std::string& cause)
      : OutOfScope(
            cause +
            "; if a variable occurs in high powers only, replace such a power by a new variable"),
        cause(cause) {}
  std::string cause;
};

// Polynomials are stored densely, so a sparse input can ask for more than any machine has.
struct Limit {
  const char* name;
  std::size_t value;
  const char* advice = nullptr;  // if that of DegreeTooHigh does not fit

  void check(std::size_t needed) const {
    if (needed <= value) return;
    const std::string cause = std::string("the ") + name + " " + std::to_string(needed) +
                              " exceeds the limit of " + std::to_string(value);
    if (advice == nullptr) throw DegreeTooHigh(cause);
    throw OutOfScope(cause + "; " + advice);
  }
};

inline constexpr Limit kDegreeLimit{"degree", std::size_t{1} << 22};
inline constexpr Limit kDenseSizeLimit{"dense size", std::size_t{1} << 27};
// A square matrix of words of this order takes 2 GB.
inline constexpr long kSpaceDegreeLimit = 1 << 14;
inline constexpr Limit kResultantLimit{"resultant's degree bound", std::size_t{1} << 24};
inline constexpr const char* kShortenNumbers = "lower the degrees, or compute modulo a prime";
inline constexpr Limit kResultantBitsLimit{"resultant's size bound in bits", std::size_t{1} << 37,
                                           kShortenNumbers};
inline constexpr Limit kProductBitsLimit{"size in bits of a product", std::size_t{1} << 37,
                                         kShortenNumbers};

// The steps below take at least quadratic time. Input that reaches them with such degrees is
// sparse. A shear makes it dense, so its limit is that of the dense size.
inline constexpr Limit kCurveLimit{"curve's degree", std::size_t{1} << 19};
inline constexpr Limit kShearLimit{"degree before a change of coordinates", std::size_t{1} << 14};
inline constexpr Limit kRootsLimit{"degree for finding roots", std::size_t{1} << 19};
inline constexpr Limit kFactoringLimit{"degree for factoring", std::size_t{1} << 19};
inline constexpr Limit kSolutionsLimit{"number of complex solutions", std::size_t{1} << 24,
                                       "add \"real\" to get the real ones only"};

}  // namespace subresgb
