// Rings that a call makes for itself.
#pragma once

#include <functional>
#include <utility>

#include "singular_module/host/object.h"

namespace subresgb {

std::string variableName(int variable);

// What Singular gives an exponent in two variables. A ring with many has far fewer bits for each,
// and the steps of a computation can exceed those even if its answer does not.
inline constexpr unsigned long kWideExponents = 0xFFFFFFFF;

// Both take over the coefficients.
ring newRing(coeffs field, std::vector<std::string> names, rRingOrder_t ordering,
             unsigned long exponentMask = kWideExponents);
// The variables and the ordering of a ring, with exponents at least that wide and without a qring's
// ideal.
ring wideCopy(ring model, coeffs field, unsigned long exponentMask = kWideExponents);

// Makes another ring the basering while it lives, and then deletes it unless it was released.
class RingVisit {
 public:
  explicit RingVisit(ring owned);
  RingVisit(const RingVisit&) = delete;
  RingVisit& operator=(const RingVisit&) = delete;
  ~RingVisit();

  // A polynomial from home. `variables` has the index there of each variable here, or 0.
  OwnedPoly fetch(poly f, std::span<const int> variables,
                  const std::function<number(number)>& convert) const;
  ring release() { return std::exchange(owned_, nullptr); }

 private:
  ring home_ = currRing;
  ring owned_;
  unsigned options_ = si_opt_1;  // some of which follow the basering
};

}  // namespace subresgb
