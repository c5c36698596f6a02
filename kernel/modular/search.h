// The search for an answer over Q or a number field, from its images modulo primes.
#pragma once

#include "kernel/modular/lifted_polys.h"

namespace subresgb {

// Runs liftToProof on the places of the field of d.
inline void searchByPrimes(const LiftedPolys& d, std::string_view stage, const ImageFunction& image,
                           const GuessProof& prove) {
  liftToProof(d.context(), d.places(), stage, image, prove);
}

}  // namespace subresgb
