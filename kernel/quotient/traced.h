// Systems over Q by the trace of F4 at one prime, which spares every reduction to zero.
//
// What a replay gives lies in the ideal, but need not be a basis. It is one, and the system has the
// D solutions that it has modulo the prime, once two bounds meet. There are at most D if the replay
// over Z succeeds. That also holds if the leading forms have no common zero modulo p, since
// Z_(p)[x]/I is then a finite module. There are at least D if so many points are proved to be
// solutions, or by Bezout's theorem.
#pragma once

#include "kernel/quotient/rational_field.h"

namespace subresgb {

// Whether the leading forms of nonzero generators provably have no common zero. Over Q it is enough
// that they have none modulo a prime.
bool missesInfinity(const PrimeField& k, const PolysOver<PrimeField>& generators);
bool missesInfinity(const RationalField& k, const PolysOver<RationalField>& generators);

// These two are for as many equations as unknowns, with no solution at infinity, and give nothing
// for other systems. The first is the reduced basis for a degree ordering, sorted and free of
// fractions. The second vanishes at the last coordinate of each solution.
std::optional<PolysOver<RationalField>> tracedBasis(const RationalField& k,
                                                    const PolysOver<RationalField>& generators,
                                                    const Ordering& ordering);
std::optional<RationalPoly> tracedEliminant(const RationalField& k,
                                            const PolysOver<RationalField>& generators);

// What `parametrized` gives, or with `needsLast` only that by the last variable. Nothing if there
// may be a multiple solution, if there is none at all, or if there are too many.
std::optional<Parametrization<RationalPoly>> tracedParametrization(
    const RationalField& k, const PolysOver<RationalField>& generators, bool needsLast);

}  // namespace subresgb
