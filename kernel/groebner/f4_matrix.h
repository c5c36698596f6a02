// The linear algebra of Faugere's F4 modulo word-size primes.
//
// A row is a multiple of a polynomial. It shares the coefficients of that, and has columns of its
// own. At one prime, each lane of a vector reduces another row. A trace keeps the rows that did not
// become zero, and is replayed with another prime in each lane.
#pragma once

#include <optional>

#include "kernel/poly/terms.h"
#include "kernel/word/word_field.h"

namespace subresgb {

using ColumnList = std::vector<ColumnIndex>;

struct F4Matrix {
  struct Row {
    std::size_t source;  // the number of the polynomial
    ColumnList columns;  // for each of its terms
  };

  std::size_t width = 0;
  std::vector<Row> pivots;  // monic, with the least column first, and no two with the same one
  std::vector<Row> rows;
  std::vector<ColumnList> results;  // the increasing columns of the new polynomials
};

// Is told of work as it is done, in about nanoseconds.
using WorkMeter = std::function<void(std::size_t)>;

// Reduces the rows by the pivots and by each other. Those that stay nonzero are kept. For each of
// them, the matrix gets a result, and `polys` its monic coefficients.
void echelonize(const WordField& field, F4Matrix& matrix, std::vector<WordPoly>& polys,
                const WorkMeter& meter);

// The matrices of one run. The generators are the first polynomials, and the results of the last
// matrix are the reduced basis.
class F4Trace {
 public:
  // Takes a matrix in echelon form, and drops the pivots that its rows never meet.
  void add(F4Matrix matrix);

  // The same steps at one prime below 2^31 for each lane. A coefficient of a generator has a word
  // for each of those. What a prime gets lies in the ideal, and has the terms of the traced basis,
  // some of which may be zero. It gets nothing if a step went another way there.
  std::vector<std::optional<std::vector<WordPoly>>> replay(std::span<const WordField* const> fields,
                                                           std::vector<WordPoly> polys) const;

  // The same over Z, up to a constant for each element.
  std::optional<std::vector<std::vector<Integer>>> replay(
      const Context& context, std::vector<std::vector<Integer>> polys) const;

  // Whether a new polynomial had a lower degree than the rows that gave it.
  bool hasFalls = false;

 private:
  std::vector<F4Matrix> matrices_;
};

}  // namespace subresgb
