// Two curves in doubles, which turn a guess at one coordinate of a solution into a good guess at
// both. Nothing rests on these but speed.
#pragma once

#include "kernel/roots/guesses.h"
#include "kernel/solve/newton.h"

namespace subresgb {

class RoughPair {
 public:
  // Variable v is the one that will be given.
  RoughPair(const CurvePair& exact, const std::array<TermList, 2>& curves, std::size_t v);

  // A guess with about twice the bits of a double. Nothing if Newton's method converges from no
  // point above t.
  std::optional<ComplexPair> solutionNear(const Complex& t) const;

 private:
  using Fibre = std::vector<Guess>;
  // The given coordinate comes first.
  using Solution = std::array<Guess, 2>;

  // Each curve above x as a polynomial in the other variable, and its derivative by x.
  std::array<std::array<Fibre, 2>, 2> fibresAt(Guess x) const;
  // Newton's step at z. If they are given, it takes these values for the curves there.
  Solution stepAt(Solution z, const std::array<Guess, 2>* values = nullptr) const;
  std::optional<Solution> converged(Solution z) const;

  const CurvePair& exact_;
  std::size_t v_;
  std::array<std::vector<std::vector<double>>, 2> rows_;  // polynomials in the given variable
  std::array<slong, 2> scales_{};                         // they are divided by these powers of two
  std::size_t width_ = 1;
};

}  // namespace subresgb
