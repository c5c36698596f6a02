// Singular's own numbers as a Field of the kernel, for the coefficients that have no faster model.
#pragma once

#include "kernel/quotient/field.h"
#include "kernel/scalars/scalars.h"
#include "singular_module/convert/numbers.h"

namespace subresgb {

// An owner of a number. It is zero by default.
class HostNumber {
 public:
  HostNumber() = default;
  // Takes over the number.
  HostNumber(number value, coeffs field) : value_(value), field_(field) {
    if (n_IsZero(value, field) != 0) n_Delete(&value_, std::exchange(field_, nullptr));
  }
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
    if (!isZero() && field_->has_simple_Alloc == 0) n_Delete(&value_, field_);
  }

  bool isZero() const { return field_ == nullptr; }
  // The number, which must not be zero.
  number get() const { return value_; }
  // Gives the number away, in lowest terms.
  number release(coeffs field);

 private:
  number value_ = nullptr;
  coeffs field_ = nullptr;
};

using HostRow = std::vector<HostNumber>;

// The coefficients of an element of a codec's domain.
template <class Codec, class Elem>
HostRow hostRowOf(const Codec& codec, const Elem& f) {
  HostRow row(codec.domain.size(f) + 1);
  codec.forTerms(f, [&](std::size_t i, number c) { row[i] = {c, currRing->cf}; });
  return row;
}

// The field of the basering. Z/n is taken for one until an inverse fails.
class HostField {
 public:
  using Scalar = HostNumber;
  using Row = HostRow;
  static constexpr std::size_t kBlock = 1;

  HostField(const Context& context, const Numbers& numbers)
      : context_(context), numbers_(numbers), field_(numbers.field()) {}

  const Context& context() const { return context_; }
  Word order() const {
    const Integer q = numbers_.order();
    return fmpz_is_zero(q) != 0 || fmpz_abs_fits_ui(q) == 0 ? ~Word{0} : fmpz_get_ui(q);
  }
  Word characteristic() const { return fmpz_get_ui(numbers_.characteristic()); }
  Word imperfection() const { return numbers_.hasParameters() ? characteristic() : 0; }
  NumberCosts costs() const;
  std::size_t limbs(const Scalar& a) const { return numbers_.limbs(a.get()); }

  Scalar one() const { return {n_Init(1, field_), field_}; }
  Scalar constant(Word index) const;
  Scalar scalar(Word c) const { return {numbers_.fromWord(c), field_}; }
  Scalar scalar(const Integer& c) const { return {numbers_.fromResidue(c), field_}; }
  Scalar scalar(const Fraction& c) const { return {numbers_.fromRationals({&c, 1}), field_}; }
  static bool isZero(const Scalar& a) { return a.isZero(); }
  bool isOne(const Scalar& a) const { return !a.isZero() && n_IsOne(a.get(), field_) != 0; }
  Scalar neg(Scalar a) const { return {n_InpNeg(a.release(field_), field_), field_}; }
  Scalar add(Scalar a, const Scalar& b) const {
    if (a.isZero() || b.isZero()) return a.isZero() ? Scalar(b) : std::move(a);
    return {n_Add(a.get(), b.get(), field_), field_};
  }
  Scalar mul(const Scalar& a, const Scalar& b) const {
    return a.isZero() || b.isZero() ? Scalar() : Scalar(n_Mult(a.get(), b.get(), field_), field_);
  }
  void addProduct(Scalar& out, const Scalar& a, const Scalar& b) const {
    out = add(mul(a, b), out);
  }
  Scalar inverse(const Scalar& a) const {
    if (numbers_.isIntegers() && n_IsUnit(a.get(), field_) == 0) {
      throw factorOfModulus(numbers_.toInteger(a.get()), numbers_.characteristic());
    }
    return {Scalar(n_Invers(a.get(), field_), field_).release(field_), field_};
  }
  void scale(std::span<Scalar> row, Scaling scaling) const;
  bool clearFractions(std::span<Scalar> row) const;
  void cancel(Scalar& a, Scalar& b) const;
  std::optional<TermList> lifted(const Terms<Scalar>& f) const;

  static Row rowOf(Row scalars) { return scalars; }
  static Row scalars(Row row) { return row; }
  Row unit(std::size_t n, std::size_t i) const {
    Row a(n);
    a[i] = one();
    return a;
  }
  static bool isZeroAt(const Row& a, std::size_t i) { return a[i].isZero(); }
  void addCombination(std::span<Scalar> out, std::span<const Scalar> factors,
                      std::span<const Scalar* const> rows) const;
  Row apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const;

  // These three compute in the kernel's domain k[x].
  Row squarefreePart(const Row& f) const;
  std::vector<Row> factors(const Row& f) const;
  std::vector<Power<Scalar>> roots(const Row& f) const;
  std::vector<Row> rootsOf(const std::vector<Row>& rows) const;

 private:
  bool isNumberField() const { return numbers_.isAlgebraic() && numbers_.hasCharacteristicZero(); }
  void clearDenominators(std::span<Scalar> row) const;
  template <class Visit>
  auto inDomain(const Row& f, bool needsElements, Visit visit) const;

  const Context& context_;
  const Numbers& numbers_;
  coeffs field_;
};

}  // namespace subresgb
