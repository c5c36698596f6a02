// What the basering tells about its polynomials, and rings that a call makes for itself.
#pragma once

#include <utility>

#include "singular_module/host/object.h"

namespace subresgb {

// Singular numbers the variables from 1.
std::string variableName(int variable);

std::vector<int> allVariablesOf(ring owner);

// The variables that occur in the polynomials, in the ring's order.
std::vector<int> variablesOf(Polys polys);

// The generators of the basering's ideal, if it is a qring.
Polys quotientIdeal();

// The nonzero ones among the polynomials, followed by those generators.
std::vector<poly> withQuotient(Polys polys);

// A power of a variable, or 1 for the variable 0.
OwnedPoly powerOf(int variable, unsigned long exponent, ring owner = currRing);

// -1 for zero.
long totalDegree(poly f);

// As a script would write it, whatever `short` is.
std::string longText(poly f);

// What Singular gives an exponent in two variables. A ring with many has far fewer bits for each.
inline constexpr unsigned long kWideExponents = 0xFFFFFFFF;

// It takes over the coefficients.
ring newRing(coeffs field, std::vector<std::string> names, rRingOrder_t ordering,
             unsigned long exponentMask = kWideExponents);

// Makes a new ring the basering while it lives, and then deletes that unless it was released. The
// options come back too, since some of them follow the basering.
class Basering {
 public:
  explicit Basering(ring owned) : owned_(owned) { rChangeCurrRing(owned); }
  Basering(const Basering&) = delete;
  Basering& operator=(const Basering&) = delete;
  ~Basering();

  ring release() { return std::exchange(owned_, nullptr); }

 private:
  ring home_ = currRing;
  ring owned_;
  std::array<decltype(si_opt_1), 2> options_{si_opt_1, si_opt_2};
  decltype(ip_sring::options) ringOptions_ = currRing->options;
};

}  // namespace subresgb
