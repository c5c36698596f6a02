// Bases modulo a word-size prime, in any number of variables and any dimension.
#pragma once

#include "kernel/quotient/prime_field.h"

namespace subresgb {

// The reduced basis of nonzero generators for any global ordering, monic and sorted. Their basis
// for the total degree may be known.
PolysOver<PrimeField> basisModulo(const PrimeField& k, const Ordering& ordering,
                                  const PolysOver<PrimeField>& generators,
                                  const PolysOver<PrimeField>* byDegree = nullptr);

}  // namespace subresgb
