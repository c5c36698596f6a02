// Makes Singular's arithmetic in extension fields safe to compute with.
//
// Modulo a prime above 2^29, its inverses of algebraic numbers and its cancelling of fractions in
// parameters crash, since they call its library factory. Also, an algebraic number need not be
// reduced: under the minpoly a - 3, par(1) - 3 is a coefficient that is zero in disguise.
#pragma once

#include <stdexcept>

#include "singular_module/host/object.h"

namespace subresgb {

// Factory, which has Singular's gcds and factorisations, takes the primes below this.
inline constexpr ulong kFactoryPrimeBound = ulong{1} << 29;

// Throws if one of Singular's operations has reported an error.
inline void checkArithmetic() {
  if (errorreported != 0)
    throw std::runtime_error("Singular's arithmetic failed, as it says above");
}

// While it lives, FLINT does those operations for the basering's field, also inside Singular's own
// engine. It brings the numbers of the values, and of a qring's ideal, to their normal form.
class SafeArithmetic {
 public:
  explicit SafeArithmetic(leftv values);
  SafeArithmetic(const SafeArithmetic&) = delete;
  SafeArithmetic& operator=(const SafeArithmetic&) = delete;
  ~SafeArithmetic();

 private:
  coeffs field_ = nullptr;  // if its operations are replaced
  n_Procs_s original_{};
};

}  // namespace subresgb
