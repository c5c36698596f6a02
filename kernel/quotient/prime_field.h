// F_p for a prime p < 2^64, as the coefficients of term lists and as a Field.
#pragma once

#include "kernel/domain/elements.h"
#include "kernel/domain/word_polys.h"
#include "kernel/quotient/fglm.h"

namespace subresgb {

class PrimeField {
 public:
  using Scalar = Word;
  using Row = WordPoly;
  static constexpr std::size_t kBlock = 16;

  explicit PrimeField(const WordPolys& d) : d_(d) {}

  const Context& context() const { return d_.context(); }
  const WordPolys& polys() const { return d_; }
  const WordField& field() const { return d_.field(); }
  Word order() const { return field().prime(); }
  Word characteristic() const { return order(); }
  static Word imperfection() { return 0; }
  static NumberCosts costs() { return {}; }
  static std::size_t limbs(Word /*a*/) { return 1; }

  static Word one() { return 1; }
  Word constant(Word index) const { return field().reduce(index); }
  Word scalar(const Integer& n) const { return fmpz_fdiv_ui(n, order()); }
  static bool isZero(Word a) { return a == 0; }
  static bool isOne(Word a) { return a == 1; }
  Word neg(Word a) const { return field().neg(a); }
  Word add(Word a, Word b) const { return field().add(a, b); }
  Word mul(Word a, Word b) const { return field().mul(a, b); }
  void addProduct(Word& out, Word a, Word b) const { out = add(out, mul(a, b)); }
  Word inverse(Word a) const { return field().inverse(a); }
  void scale(std::span<Word> row, Scaling /*scaling*/) const {
    if (row.front() != 1) std::ranges::copy(field().scaled(row, inverse(row.front())), row.begin());
  }
  static bool clearFractions(std::span<Word> /*row*/) { return false; }
  static void cancel(Word& /*a*/, Word& /*b*/) {}
  static std::optional<TermList> lifted(const Terms<Word>& f) {
    return TermList{f.variables, mapped(f.coefficients, fromWord), f.exponents};
  }

  static Row rowOf(const std::vector<Word>& scalars) { return {scalars.begin(), scalars.end()}; }
  static std::vector<Word> scalars(const Row& row) { return {row.begin(), row.end()}; }
  static Row unit(std::size_t n, std::size_t i) {
    Row a(n);
    a[i] = 1;
    return a;
  }
  static bool isZeroAt(const Row& a, std::size_t i) { return a[i] == 0; }
  void addCombination(std::span<Word> out, WordView factors,
                      std::span<const Word* const> rows) const {
    if (rows.empty()) return;
    Row sum(out.size());
    field().combine(sum.data(), sum.size(), factors.data(), rows.data(), rows.size());
    field().addTo(out.data(), sum);
  }
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const {
    return rowTimesMatrix(*this, a, matrix, n);
  }

  Row squarefreePart(const Row& f) const { return subresgb::squarefreePart(d_, f); }
  std::vector<Row> factors(const Row& f) const {
    return mapped(d_.factor(f), [](Power<Row>& factor) { return std::move(factor.base); });
  }
  std::vector<Power<Word>> roots(const Row& f) const { return d_.roots(f); }

  // By Krylov sequences. What it finds is right, but it may miss an element that generates.
  std::optional<Parametrization<Row>> univariate(Quotient<PrimeField>& algebra,
                                                 std::span<const MatrixRow<Row>> t) const;

 private:
  WordPolys d_;
};

}  // namespace subresgb
