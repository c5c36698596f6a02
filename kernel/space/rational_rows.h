// The model of Q. It only multiplies, for proofs: whatever has to be solved is solved modulo
// primes.
#pragma once

#include "kernel/modular/lifted_polys.h"
#include "kernel/space/parametrization.h"
#include "kernel/space/word_rows.h"

namespace subresgb {

class RationalRows {
 public:
  using Row = RationalPoly;

  explicit RationalRows(const Context& context) : d_(context) {}

  const Context& context() const { return d_.context(); }
  const LiftedPolys& polys() const { return d_; }

  static Row unit(std::size_t n, std::size_t i);
  static bool isZeroAt(const Row& a, slong i) { return i >= a->length || a->coeffs[i] == 0; }
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const;

  Row squarefreePart(const Row& f) const;

  // Polynomials of the ideal that generate it, in the hope that they are smaller than its basis.
  std::vector<SparsePoly<Row>> generators;

 private:
  LiftedPolys d_;
};

using RationalQuotient = Quotient<RationalRows>;

// The first n entries. Nothing if the prime divides the denominator.
std::optional<WordPoly> rowModulo(const WordField& field, const RationalPoly& a, std::size_t n);

// The algebra modulo a prime that divides no denominator of its basis. The basis stays one, and
// every normal form is the image of the true one.
std::optional<Quotient<WordRows>> algebraModulo(const WordRows& k, const RationalQuotient& algebra);

// What the templates of these names do, proved over Q. Here d is the derivative of the squarefree
// part of m up to a constant, and m, d and the numerators have integer coefficients.
Presentation<RationalPoly> reordered(RationalQuotient& algebra, const Target& target);
std::optional<Presentation<RationalPoly>> radicalOf(RationalQuotient& algebra,
                                                    const Target& target);
std::optional<Parametrization<RationalPoly>> parametrized(RationalQuotient& algebra,
                                                          const Target& source);
// By the last variable, if it takes as many values as the degree is. May miss.
std::optional<Parametrization<RationalPoly>> parametrizedByLast(RationalQuotient& algebra);

}  // namespace subresgb
