// The half-gcd, over any ring of coefficients: it runs as if over a field, and stops at the first
// divisor whose leading coefficient is no unit. Every step is an invertible matrix, so (a, b)
// generates the same ideal wherever it stops.
//
// `Ring` supplies, for its polynomials:
//   one(), isShort(degree)
//   split(f, k)          the quotient and remainder by the k-th power of the variable
//   join(low, high, k)   low plus high times that power
//   apply(m, columns)    multiplies each pair by the matrix
//   step(a, b, m)        one division; false if it cannot be done
//   steps(a, b, stop, m) the same until deg b < stop
// The last two record their steps in m unless that is null.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "kernel/runtime/kernels.h"

namespace subresgb {

template <class Poly>
Degree degree(const Poly& f) {
  return static_cast<Degree>(f.size()) - 1;
}

template <class Poly>
using Column = std::array<Poly, 2>;
template <class Poly>
using Matrix = std::array<Column<Poly>, 2>;

// Runs Euclid's algorithm on deg a >= deg b until deg b < stop, and sets m, if given, to the
// matrix that did it. Returns false if it had to stop earlier.
template <class Ring, class Poly>
bool halfGcd(const Ring& ring, Poly& a, Poly& b, Degree stop, Matrix<Poly>* m) {
  const Degree n = degree(a);
  if (degree(b) < stop || ring.isShort(n)) {
    if (m != nullptr) *m = {Column<Poly>{ring.one(), Poly()}, Column<Poly>{Poly(), ring.one()}};
    return ring.steps(a, b, stop, m);
  }
  Matrix<Poly> next;
  if (const Degree cut = 2 * stop - n; cut > 0) {
    // The quotients down to `stop` do not depend on the coefficients below `cut`.
    auto [topA, lowA] = ring.split(std::move(a), cut);
    auto [topB, lowB] = ring.split(std::move(b), cut);
    const bool reached = halfGcd(ring, topA, topB, stop - cut, &next);
    Column<Poly> low{std::move(lowA), std::move(lowB)};
    ring.apply(next, {&low, 1});
    a = ring.join(std::move(low[0]), topA, cut);
    b = ring.join(std::move(low[1]), topB, cut);
    if (m != nullptr) *m = std::move(next);
    return reached;
  }
  if (!halfGcd(ring, a, b, (n + stop + 1) / 2, m)) return false;
  if (degree(b) < stop) return true;
  if (!ring.step(a, b, m)) return false;
  const bool reached = halfGcd(ring, a, b, stop, m != nullptr ? &next : nullptr);
  if (m != nullptr) ring.apply(next, *m);
  return reached;
}

}  // namespace subresgb
