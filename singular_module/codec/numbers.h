// Singular's coefficients, as FLINT's numbers and back.
#pragma once

#include "kernel/runtime/owners.h"
#include "kernel/word/word_field.h"
#include "singular_module/host/singular.h"

namespace subresgb {

class Numbers {
 public:
  // Refuses inexact and unknown coefficients, and a reducible minpoly.
  explicit Numbers(coeffs field);

  coeffs field() const { return field_; }
  // Not cf->ch, which is cut to 32 bits.
  const Integer& characteristic() const { return characteristic_; }
  // Z or Z/n, which Singular never takes for a field.
  bool isIntegers() const { return nCoeff_is_Ring(field_) != 0; }
  bool isAlgebraic() const { return minpoly_->length > 0; }
  bool hasParameters() const { return type_ == n_transExt; }
  // Of the generator over the prime field, with integer coefficients.
  const IntegerPoly& minpoly() const { return minpoly_; }

  bool inPrimeField(number c) const;
  bool inPrimeField(std::span<const poly> polys) const;

  // Elements of the prime field, or integers. The inputs stay with the caller.
  Word toWord(number c) const { return type_ == n_Zp ? reinterpret_cast<Word>(c) : slowWord(c); }
  number fromWord(Word c) const {
    return type_ == n_Zp ? reinterpret_cast<number>(c) : slowNumber(c);
  }
  Integer toInteger(number c) const;
  number fromInteger(const fmpz* c) const;

  // The same, or elements of a number field, as polynomials in its generator.
  RationalPoly toRationals(number c) const;
  number fromRationals(std::span<const Fraction> c) const;

  // Of the field under the parameters.
  Fraction baseFraction(number c) const;
  number baseNumber(const fmpz* c) const;

  // Elements of a finite field, as polynomials in its generator.
  IntegerPoly toCoordinates(number c) const;
  number fromCoordinates(const IntegerPoly& c) const;
  // The same as words, or the limbs of a residue. The digits come zeroed.
  void toDigits(number c, std::span<Word> digits) const;
  number fromDigits(WordView digits) const;

 private:
  Word slowWord(number c) const;
  number slowNumber(Word c) const;
  void findTableMinpoly();
  void checkMinpoly() const;

  coeffs field_;
  n_coeffType type_;
  Integer characteristic_;
  IntegerPoly minpoly_;
  std::vector<number> tableResidues_;  // 0, ..., p - 1 in GF(q)
};

}  // namespace subresgb
