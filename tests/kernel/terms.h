// Term lists for the kernel's tests, with FLINT's arithmetic on them as the reference.
#pragma once

#include "kernel/domain/multivariate.h"
#include "kernel/subresgb.h"
#include "tests/kernel/support.h"

namespace subresgb::test {

inline bool areEqual(const TermList& f, const TermList& g) {
  const auto same = [](const Integer& a, const Integer& b) { return fmpz_equal(a, b) != 0; };
  return f.exponents == g.exponents && std::ranges::equal(f.coefficients, g.coefficients, same);
}

inline bool areEqual(const std::vector<TermList>& a, const std::vector<TermList>& b) {
  return std::ranges::equal(a, b, [](const auto& f, const auto& g) { return areEqual(f, g); });
}

inline TermList productOf(const TermList& f, const TermList& g) {
  const Multivariate ring(0, f.variables);
  return ring.terms(ring.mul(ring.fromTerms(f), ring.fromTerms(g)));
}

// A power of one variable, and a few terms of a lower total degree with small coefficients.
inline TermList sparseEquation(Random& random, std::size_t n, std::size_t variable, Word degree) {
  TermList f{n};
  f.push(toInteger(1), purePower(n, variable, degree));
  for (int k = 0; k < 3; ++k) {
    Exponents m(n);
    for (Word e = random.below(degree); e > 0; --e) ++m[random.below(n)];
    f.push(toInteger(static_cast<slong>(random.below(7)) - 3), m);
  }
  return f;
}

// Lex, dp, Dp, weights, and a weight of zero with a negative one below it.
inline std::vector<Ordering> someOrderings(std::size_t n) {
  std::vector<Ordering> all{Ordering::lex(n), Ordering::byDegree(n), Ordering::byDegree(n, false)};
  for (const Ordering::Key& top : {Ordering::Key{2, 3, 70000, 1}, Ordering::Key{0, 1, 1, 1}}) {
    std::vector<Ordering::Key> matrix{top, {1, -2, 0, 0}};
    for (std::size_t v = 0; v < n; ++v) matrix.emplace_back(n)[v] = 1;
    all.emplace_back(n, matrix);
  }
  return all;
}

}  // namespace subresgb::test
