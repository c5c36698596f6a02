// The half-gcd, over any ring of coefficients: it runs as if over a field, and stops at the first
// divisor whose leading coefficient is no unit. Every step is an invertible matrix, so (a, b)
// generates the same ideal wherever it stops.
//
// `Ring` supplies, for its polynomials:
//   one(), isShort(degree)
//   split(f, k)               the quotient and remainder by the k-th power of the variable
//   join(low, high, k)        low plus high times that power
//   dot(a, b, c, d)           a b + c d
//   subtractProduct(f, q, g)  f - q g
//   divide(a, b, quotient)    replaces a by its remainder; false if lc(b) is no unit
// It may also supply a faster version of euclidSteps, as `steps`.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

#include "kernel/lanes/kernels.h"

namespace subresgb {

template <class Poly>
Degree degree(const Poly& f) {
  return static_cast<Degree>(f.size()) - 1;
}

template <class Poly>
using Column = std::array<Poly, 2>;
template <class Poly>
using Matrix = std::array<Column<Poly>, 2>;
template <class Poly>
using Columns = std::span<Column<std::type_identity_t<Poly>>>;

// Multiplies each column by m.
template <class Ring, class Poly>
void applyMatrix(const Ring& ring, const Matrix<Poly>& m, Columns<Poly> columns) {
  for (Column<Poly>& c : columns) {
    c = {ring.dot(m[0][0], c[0], m[1][0], c[1]), ring.dot(m[0][1], c[0], m[1][1], c[1])};
  }
}

// Replaces (a, b) by (b, a - q b) for the quotient q, and each column likewise. Returns false if
// the division is impossible.
template <class Ring, class Poly>
bool euclidStep(const Ring& ring, Poly& a, Poly& b, Columns<Poly> columns) {
  Poly quotient;
  if (!ring.divide(a, b, quotient)) return false;
  std::swap(a, b);
  for (auto& [first, second] : columns) {
    first = ring.subtractProduct(std::move(first), quotient, second);
    std::swap(first, second);
  }
  return true;
}

// Repeats that step until deg b < stop.
template <class Ring, class Poly>
bool euclidSteps(const Ring& ring, Poly& a, Poly& b, Degree stop, Columns<Poly> columns) {
  if constexpr (requires { ring.steps(a, b, stop, columns); }) ring.steps(a, b, stop, columns);
  while (degree(b) >= stop) {
    if (!euclidStep(ring, a, b, columns)) return false;
  }
  return true;
}

// Runs Euclid's algorithm on deg a >= deg b until deg b < stop, and sets m, if given, to the
// matrix that did it. Returns false if it had to stop earlier.
template <class Ring, class Poly>
bool halfGcd(const Ring& ring, Poly& a, Poly& b, Degree stop, Matrix<Poly>* m = nullptr) {
  const Degree n = degree(a);
  const Columns<Poly> columns = m != nullptr ? *m : Columns<Poly>();
  if (degree(b) < stop || ring.isShort(n)) {
    if (m != nullptr) *m = {Column<Poly>{ring.one(), Poly()}, Column<Poly>{Poly(), ring.one()}};
    return euclidSteps(ring, a, b, stop, columns);
  }
  Matrix<Poly> next;
  if (const Degree cut = 2 * stop - n; cut > 0) {
    // The quotients down to `stop` do not depend on the coefficients below `cut`.
    auto [topA, lowA] = ring.split(std::move(a), cut);
    auto [topB, lowB] = ring.split(std::move(b), cut);
    const bool reached = halfGcd(ring, topA, topB, stop - cut, &next);
    Column<Poly> low{std::move(lowA), std::move(lowB)};
    applyMatrix(ring, next, {&low, 1});
    a = ring.join(std::move(low[0]), topA, cut);
    b = ring.join(std::move(low[1]), topB, cut);
    if (m != nullptr) *m = std::move(next);
    return reached;
  }
  if (!halfGcd(ring, a, b, (n + stop + 1) / 2, m)) return false;
  if (degree(b) < stop) return true;
  if (!euclidStep(ring, a, b, columns)) return false;
  const bool reached = halfGcd(ring, a, b, stop, m != nullptr ? &next : nullptr);
  if (m != nullptr) applyMatrix(ring, next, columns);
  return reached;
}

// Returns a gcd g over a field, not yet monic. If `cofactor` is given, deg b < deg a, and g is a
// constant, it receives g / b modulo a.
template <class Ring, class Poly>
Poly gcdAndCofactor(const Ring& ring, Poly a, Poly b, Poly* cofactor) {
  if (a.size() < b.size()) std::swap(a, b);
  if (cofactor == nullptr && !b.empty()) euclidStep(ring, a, b, {});
  // Only the cofactor of b is wanted, so the matrices are multiplied last, from the small end.
  std::vector<Matrix<Poly>> matrices;
  while (!b.empty() && !ring.isShort(degree(a))) {
    Matrix<Poly>* const m = cofactor != nullptr ? &matrices.emplace_back() : nullptr;
    halfGcd(ring, a, b, (degree(a) + 1) / 2, m);
    if (!b.empty()) euclidStep(ring, a, b, m != nullptr ? *m : Columns<Poly>());
  }
  Matrix<Poly> last;
  if (cofactor != nullptr) last[0][0] = last[1][1] = ring.one();
  const std::size_t columns = cofactor == nullptr ? 0 : matrices.empty() ? 1 : 2;
  euclidSteps(ring, a, b, 1, std::span(last).last(columns));
  // Now b is zero and a is the gcd, or b is a constant and the gcd itself.
  const std::size_t row = b.size();
  if (row == 1) a = std::move(b);
  if (cofactor == nullptr || a.size() != 1) return a;
  Column<Poly> c{std::move(last[0][row]), std::move(last[1][row])};
  for (; matrices.size() > 1; matrices.pop_back()) {
    std::swap(matrices.back()[0][1], matrices.back()[1][0]);
    applyMatrix(ring, matrices.back(), {&c, 1});
  }
  *cofactor = matrices.empty() ? std::move(c[1])
                               : ring.dot(c[0], matrices[0][1][0], c[1], matrices[0][1][1]);
  return a;
}

}  // namespace subresgb
