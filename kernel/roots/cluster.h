// Newton's step at a complex number, and new approximations for a cluster of roots.
//
// From outside, k close roots look like one of order k, which Aberth's iteration approaches only
// linearly. But the derivative of order k - 1 has a simple root at their centre. The first k + 1
// Taylor coefficients there give a polynomial whose roots are close to those of the cluster.
#pragma once

#include <optional>

#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Whether z is lost in rounding. One of its parts may still be accurate, if that is far smaller.
inline bool isLost(const Complex& z) {
  return acb_contains_zero(z) != 0 || acb_rel_accuracy_bits(z) < 0;
}

// The derivative of a polynomial that is not constant.
Complexes slopeOf(const Complexes& f, slong precision);

// f(z) / f'(z), given the derivative.
Complex newtonStep(const Complexes& f, const Complexes& slope, const Complex& z, slong precision);

// Approximations that seem to belong to one cluster.
struct Cluster {
  Complexes points;
  Magnitude reach;  // each point has a root within this distance
  // Set if the cluster is its own conjugate. It then consists of these real roots, the points and
  // their conjugates.
  std::optional<Balls> reals;

  std::size_t size() const { return reals ? 2 * points.size() + reals->size() : points.size(); }
};

// Returns as many new points at the scale of the cluster's roots. Returns nothing if f has no such
// cluster, or if the old points are about as close.
std::optional<Complexes> pointsInCluster(const Context& context, const Complexes& f,
                                         const Cluster& cluster, slong precision);

}  // namespace subresgb
