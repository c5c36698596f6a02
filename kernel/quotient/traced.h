// The solutions of a system over Q without its basis over Q.
//
// F4 runs at one prime, and its trace is replayed at the others. Only the parametrization is
// lifted. If the leading forms have no common zero modulo p, then Z_(p)[x]/I is a finite module, so
// there are at most as many solutions over Q as modulo p. A parametrization of that many has them
// all.
#pragma once

#include "kernel/quotient/rational_field.h"

namespace subresgb {

// Whether the leading forms of nonzero generators provably have no common zero. Over Q it is enough
// that they have none modulo a prime.
bool missesInfinity(const PrimeField& k, const PolysOver<PrimeField>& generators);
bool missesInfinity(const RationalField& k, const PolysOver<RationalField>& generators);

// What `parametrized` gives, or with `needsLast` only that by the last variable. Nothing if there
// may be a solution at infinity or a multiple one, if there is none at all, or if there are too
// many.
std::optional<Parametrization<RationalPoly>> tracedParametrization(
    const RationalField& k, const PolysOver<RationalField>& generators, bool needsLast);

}  // namespace subresgb
