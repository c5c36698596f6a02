// Repeated factors of single polynomials, which a radical can drop without any linear algebra.
#pragma once

#include "singular_module/space/frame.h"

namespace subresgb {

struct FewerFactors {
  OwnedPoly poly;  // divides f, and vanishes where f does
  bool isShorter;  // whether it lacks a factor of f
  // Whether it is known to have no repeated factor, over any extension of the field either.
  bool isSeparable;
};

// For a nonzero f of the basering. Powers of variables are always found. Other factors are found up
// to the degree that matrices could take, and in several variables only over the prime field.
FewerFactors withFewerFactors(const Frame& home, const Context& context, poly f);

}  // namespace subresgb
