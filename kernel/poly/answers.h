// The forms in which the solutions of a system are given.
#pragma once

#include "kernel/poly/terms.h"
#include "kernel/runtime/errors.h"

namespace subresgb {

template <class Coordinate>
struct Point {
  std::vector<Coordinate> coordinates;
  Degree multiplicity;
};

// Which solutions are asked for. With kReal, others may be missing.
enum class Wanted { kAll, kReal };

// The sum of coefficients[i] times monomials[i]. The row is dense, and may have zeros.
template <class Row>
struct Combination {
  Monomials monomials;
  Row coefficients;
};

inline Monomials allVariables(std::size_t n) {
  return mapped(firstIndices(n), [n](std::size_t v) { return purePower(n, v, 1); });
}

// A rational univariate representation. The polynomial t takes a different value at each solution.
// These values are the roots of m, with the multiplicities of the solutions. At such a root d is
// not zero, and variable i is numerators[i] / d. A Row holds coefficients from the constant term
// up.
template <class Row>
struct Parametrization {
  Combination<Row> t;
  Row m;
  Row d;
  std::vector<Row> numerators;
};

// What is thrown if the generators in the plane have this common factor, or are all zero.
template <class Poly>
struct CommonFactor : InputError {
  explicit CommonFactor(Poly factor)
      : InputError("there are infinitely many solutions"), curve(std::move(factor)) {}

  Poly curve;
};

// The same parametrization, with each row converted.
template <class Row, class Convert>
auto withRows(const Parametrization<Row>& rur, Convert convert)
    -> Parametrization<decltype(convert(rur.m))> {
  return {{rur.t.monomials, convert(rur.t.coefficients)},
          convert(rur.m),
          convert(rur.d),
          mapped(rur.numerators, convert)};
}

}  // namespace subresgb
