// Singular's numbers as a model for the linear algebra, and the conversions of all three models.
#pragma once

#include "kernel/space/rational_rows.h"
#include "singular_module/space/frame.h"

namespace subresgb {

// Zero by default.
class HostNumber {
 public:
  HostNumber() = default;
  // Takes over the number.
  HostNumber(number value, coeffs field);
  HostNumber(const HostNumber& other)
      : value_(other.isZero() ? nullptr : n_Copy(other.value_, other.field_)),
        field_(other.field_) {}
  HostNumber(HostNumber&& other) noexcept
      : value_(other.value_), field_(std::exchange(other.field_, nullptr)) {}
  HostNumber& operator=(HostNumber other) noexcept {
    std::swap(value_, other.value_);
    std::swap(field_, other.field_);
    return *this;
  }
  ~HostNumber() {
    if (!isZero()) n_Delete(&value_, field_);
  }

  bool isZero() const { return field_ == nullptr; }
  // Unless it is zero.
  number get() const { return value_; }
  number release(coeffs field) {
    return std::exchange(field_, nullptr) == nullptr ? n_Init(0, field) : value_;
  }

 private:
  number value_ = nullptr;
  coeffs field_ = nullptr;
};

using HostRow = std::vector<HostNumber>;
using NumberRow = std::vector<std::optional<number>>;

// Any field of Singular's, on its own numbers. Polynomials in one variable go to the procedures for
// the plane.
class HostRows {
 public:
  using Scalar = HostNumber;
  using Row = HostRow;
  static constexpr std::size_t kBlock = 1;

  HostRows(const Context& context, const Frame& home)
      : context_(context), home_(home), field_(home.numbers.field()) {}

  const Context& context() const { return context_; }
  Word order() const;
  Word imperfection() const;
  Scalar constant(Word index) const;

  Scalar imported(const Numbers& from, number c) const {
    return {importedNumber(from, home_.numbers, c), field_};
  }
  Scalar one() const { return {n_Init(1, field_), field_}; }
  static bool isZero(const Scalar& a) { return a.isZero(); }
  Scalar neg(const Scalar& a) const;
  Scalar add(const Scalar& a, const Scalar& b) const;
  Scalar mul(const Scalar& a, const Scalar& b) const;
  Scalar inverse(const Scalar& a) const { return {n_Invers(a.get(), field_), field_}; }

  Row unit(std::size_t n, std::size_t i) const;
  static bool isZeroAt(const Row& a, std::size_t i) { return a[i].isZero(); }
  void addCombination(std::span<Scalar> out, std::span<const Scalar> factors,
                      std::span<const Scalar* const> rows) const;
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const;

  Row squarefreePart(const Row& f) const;
  std::vector<Row> factors(const Row& f) const;
  Row roots(const Row& f) const;
  // With multiplicities.
  std::vector<std::pair<Scalar, long>> countedRoots(const Row& f) const;
  std::vector<Row> rootsOf(const std::vector<Row>& rows) const;

  // Between rows and polynomials in the last unknown.
  OwnedPoly polyOf(Row f) const;
  Row rowOf(poly f) const;

 private:
  const Context& context_;
  const Frame& home_;
  coeffs field_;
};

// The row -numbers / lead, for numbers of the field `source` of which some are missing.
WordPoly tailOf(const WordRows& k, const Numbers& source, const NumberRow& numbers, number lead);
RationalPoly tailOf(const RationalRows& k, const Numbers& source, const NumberRow& numbers,
                    number lead);
HostRow tailOf(const HostRows& k, const Numbers& source, const NumberRow& numbers, number lead);

// A row in the basering's numbers.
HostRow hostRow(const Frame& home, const Context& context, const WordPoly& row);
HostRow hostRow(const Frame& home, const Context& context, const RationalPoly& row);
inline HostRow hostRow(const Frame& /*home*/, const Context& /*context*/, HostRow row) {
  return row;
}

// The sum of the terms, in any order.
OwnedPoly polyOf(const Frame& home, const Monomials& monomials, HostRow coefficients);

}  // namespace subresgb
