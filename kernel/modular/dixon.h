// Division modulo T in Q[x], by Dixon's lifting at one prime.
#pragma once

#include <optional>
#include <vector>

#include "kernel/runtime/context.h"
#include "kernel/runtime/owners.h"

namespace subresgb {

// Returns the f_i / c modulo a primitive T that is prime to c. Returns nothing where many primes
// are the faster way: for a low degree, long coefficients, or a processor without transforms.
std::optional<std::vector<RationalPoly>> quotientsByLifting(const Context& context,
                                                            std::span<const IntegerPoly> f,
                                                            const IntegerPoly& c,
                                                            const IntegerPoly& modulus);

}  // namespace subresgb
