// The values of subresultants at many points, one point to a vector lane.
#pragma once

#include "kernel/domain/word_polys.h"

namespace subresgb {

// Polynomials are evaluated at this many points at a time.
inline constexpr std::size_t kPointBlock = 32;

// Irreducible polynomials of one degree. A value is a remainder: a row for each power of x.
struct Points {
  std::size_t count;
  std::size_t degree;
  // The value of x^degree, with ChainValues::strideFor(count) between its rows. Unused for
  // degree 1.
  WordView moduli;
  // Stores the values of the first `powers` powers of x, at the block of points from `first` on.
  std::function<void(std::size_t first, std::size_t powers, Word* rows)> writePowers;
};

// Computes S_0, ..., S_(count-1) at all points, as numerators over a denominator for each S_j.
class ChainValues {
 public:
  ChainValues(const WordField& field, const YPoly<WordPolys>& a, const YPoly<WordPolys>& b,
              Degree count, const Points& points);

  // The distance between two rows: the number of points, rounded up to whole blocks.
  static std::size_t strideFor(std::size_t points);

  // The numerators of the coefficient of y^i in S_j, and the denominators of S_j.
  std::span<Word> values(Degree j, Degree i) { return rows(values_, rowOf(j) + i); }
  std::span<Word> scales(Degree j) { return rows(scales_, j); }
  bool isZero(Degree j, Degree i);

 private:
  static std::size_t rowOf(Degree j) { return j * (j + 1) / 2; }
  std::span<Word> rows(WordPoly& all, std::size_t index) const;
  void addTerms(const YPoly<WordPolys>& f);
  void run(std::size_t from, std::size_t to) const;
  void chains(const Word* evaluated, std::size_t point, Word* scratch) const;

  const WordField& field_;
  const Points& points_;
  std::size_t stride_;
  WordPoly values_;
  WordPoly scales_;
  ChainJob job_;
  // The coefficients in y of a and b, one after the other, as combinations of the powers of x.
  WordPoly coefficients_;
  std::vector<std::size_t> exponents_;
  std::vector<std::size_t> starts_{0};
  std::size_t powers_ = 1;
};

}  // namespace subresgb
