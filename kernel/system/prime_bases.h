// Bases modulo a word-size prime, in any number of variables and any dimension.
#pragma once

#include "kernel/quotient/prime_field.h"

namespace subresgb {

// The reduced basis of nonzero generators for any global ordering, monic and sorted; or that of the
// ideal's part without the first so many variables. The basis for the total degree may be known.
PolysOver<PrimeField> basisModulo(const PrimeField& k, const Ordering& given,
                                  const PolysOver<PrimeField>& generators, std::size_t dropped = 0,
                                  const PolysOver<PrimeField>* byDegree = nullptr);

}  // namespace subresgb
