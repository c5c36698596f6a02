// The model of a word-size prime field for the linear algebra.
#pragma once

#include "kernel/domain/word_polys.h"
#include "kernel/space/fglm.h"

namespace subresgb {

class WordRows {
 public:
  using Scalar = Word;
  using Row = WordPoly;
  static constexpr std::size_t kBlock = 16;

  explicit WordRows(const WordPolys& d) : d_(d), field_(d.field()) {}

  const Context& context() const { return field_.context(); }
  const WordPolys& polys() const { return d_; }
  Word order() const { return field_.prime(); }
  Word constant(Word index) const { return field_.reduce(index); }

  static Word one() { return 1; }
  static bool isZero(Word a) { return a == 0; }
  Word neg(Word a) const { return field_.neg(a); }
  Word add(Word a, Word b) const { return field_.add(a, b); }
  Word mul(Word a, Word b) const { return field_.mul(a, b); }
  Word inverse(Word a) const { return field_.inverse(a); }

  static Row unit(std::size_t n, std::size_t i);
  static bool isZeroAt(const Row& a, std::size_t i) { return a[i] == 0; }
  void addCombination(std::span<Word> out, WordView factors,
                      std::span<const Word* const> rows) const;
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const;

  Row squarefreePart(const Row& f) const;
  std::vector<Row> factors(const Row& f) const;
  Row roots(const Row& f) const;

  // By Krylov sequences. What it finds is right, but it may miss an element that generates.
  std::optional<Univariate<Row>> univariate(Quotient<WordRows>& algebra,
                                            std::span<const MatrixRow<Row>> t) const;

 private:
  const WordPolys& d_;
  const WordField& field_;
};

}  // namespace subresgb
