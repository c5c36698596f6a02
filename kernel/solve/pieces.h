// The solutions of a system over Q, exactly, in disjoint pieces of one multiplicity.
#pragma once

#include "kernel/domain/integer_polys.h"
#include "kernel/poly/answers.h"

namespace subresgb {

// (numerator(t) + slope w) / denominator(t). On a piece it is zero everywhere or nowhere.
struct Coordinate {
  IntegerPoly numerator;
  IntegerPoly denominator = IntegerPolys::one();
  slong slope = 0;

  static Coordinate parameter() { return {resultOf<IntegerPoly>(fmpz_poly_set_coeff_ui, 1, 1)}; }
  bool isZero() const { return numerator->length == 0 && slope == 0; }
  bool isParameter() const;
};

// One solution for each root t of `base`, or if there is a fibre, for each root w of fibre(t, w).
// All these roots are simple, and a solution is real exactly if they are.
struct Piece {
  IntegerPoly base;
  // At no t does its first or its last coefficient vanish.
  std::vector<IntegerPoly> fibre;
  std::vector<Coordinate> coordinates;
  Degree multiplicity = 1;
  Degree order = 1;  // in the plane: of y as a root of the gcd of the generators, at that t
};

struct Pieces {
  std::vector<Piece> all;
  // A squarefree polynomial that vanishes at that coordinate of every solution. It is asked for
  // only if balls cannot tell two solutions apart there.
  std::function<IntegerPoly(std::size_t)> eliminant;

  // Adds a piece without a fibre. It is split where a coordinate vanishes at some solutions only.
  void add(const IntegerPolys& z, Piece piece, std::size_t from = 0);
};

// The solutions with rational coordinates, sorted by those.
std::vector<Point<Fraction>> rationalPoints(const Context& context, const Pieces& pieces);

}  // namespace subresgb
