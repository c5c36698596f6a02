// What the linear algebra asks of a field, beyond the arithmetic of its Coefficients.
//
// A Row is a vector of the field's scalars. It also stands for a polynomial in one variable, from
// the constant term up.
#pragma once

#include <optional>

#include "kernel/domain/domain.h"
#include "kernel/poly/coefficients.h"

namespace subresgb {

// A row of a matrix: a dense one, or else the unit row with a 1 in `column`.
template <class Row>
struct MatrixRow {
  const Row* dense = nullptr;
  std::size_t column = 0;
};

template <class Row>
std::vector<MatrixRow<Row>> matrixOf(const std::vector<Row>& rows) {
  return mapped(rows, [](const Row& row) { return MatrixRow<Row>{&row}; });
}

// Enough to multiply in an algebra. Q has no more, since it solves everything modulo primes.
template <class K, class Scalar = typename K::Scalar, class Row = typename K::Row>
concept RowField = Coefficients<K> &&
    requires(const K& k, const Scalar& a, const Row& row, std::size_t n, const Terms<Scalar>& f) {
  { k.inverse(a) } -> std::same_as<Scalar>;
  { k.scalar(Integer()) } -> std::same_as<Scalar>;
  { k.rowOf(std::vector<Scalar>()) } -> std::same_as<Row>;
  { k.scalars(row) } -> std::same_as<std::vector<Scalar>>;
  // The row of length n with a 1 at the second index.
  { k.unit(n, n) } -> std::same_as<Row>;
  { k.isZeroAt(row, n) } -> std::same_as<bool>;
  // The row times a matrix with n columns.
  { k.apply(row, std::span<const MatrixRow<Row>>(), n) } -> std::same_as<Row>;
  // The monic product of the distinct irreducible factors.
  { k.squarefreePart(row) } -> std::same_as<Row>;
  // A multiple of f with integer coefficients, if f is over Q or a word-size prime field.
  { k.lifted(f) } -> std::same_as<std::optional<TermList>>;
  { k.characteristic() } -> std::same_as<Word>;
  // The characteristic if the field is not perfect, and else 0.
  { k.imperfection() } -> std::same_as<Word>;
};

// Enough for Gaussian elimination, on rows that are arrays of scalars. Such a field may also have
//   univariate(algebra, t)   a fast way to write the algebra as a quotient of k[t], which may miss
//   rootsOf(rows)            if it can be imperfect: rows that have the linear relation c exactly
//                            if the given ones have the relation c^p
template <class K, class Scalar = typename K::Scalar, class Row = typename K::Row>
concept Field = RowField<K> && requires(const K& k, const Row& row, std::span<Scalar> out) {
  // Adds to `out` the sum of row[j] times the j-th array. It is fastest for kBlock arrays.
  k.addCombination(out, row, std::span<const Scalar* const>());
  { K::kBlock } -> std::convertible_to<std::size_t>;
  // The number of elements, or the greatest word if they are more.
  { k.order() } -> std::same_as<Word>;
  // Different numbers below the order give different elements, 0 and 1 first.
  { k.constant(Word{}) } -> std::same_as<Scalar>;
  // The distinct monic irreducible factors, and the roots with their multiplicities.
  { k.factors(row) } -> std::same_as<std::vector<Row>>;
  { k.roots(row) } -> std::same_as<std::vector<Power<Scalar>>>;
};

// The image of an integer polynomial.
template <RowField K>
PolyOver<K> overField(const K& k, const TermList& f) {
  PolyOver<K> image{f.variables};
  for (std::size_t t = 0; t < f.size(); ++t) {
    if (auto c = k.scalar(f.coefficients[t]); !k.isZero(c)) image.push(std::move(c), f.monomial(t));
  }
  return image;
}

}  // namespace subresgb
