// Singular's coefficients, as FLINT's numbers and back.
#pragma once

#include "kernel/word/word_field.h"
#include "singular_module/host/arithmetic.h"

namespace subresgb {

// Returns a number of Q, or the least residue of one of Z/p, as a fraction.
Fraction primeFraction(number c, coeffs base);

// What kind of coefficients a ring has, and the conversions that suit them.
class Numbers {
 public:
  // Refuses inexact and unknown coefficients, and a reducible minpoly.
  Numbers(const Context& context, coeffs field);

  coeffs field() const { return field_; }
  // The true characteristic, whereas cf->ch is cut to 32 bits.
  const Integer& characteristic() const { return characteristic_; }
  bool hasCharacteristicZero() const { return fmpz_is_zero(characteristic_) != 0; }
  bool hasPrimeCharacteristic() const { return fmpz_is_probabprime(characteristic_) != 0; }
  // The characteristic if it is a prime below 2^64, and else 0.
  Word wordPrime() const { return wordPrime_; }
  // Whether the kernel has term lists over the prime field.
  bool hasPrimeModel() const {
    return wordPrime_ != 0 || (hasCharacteristicZero() && !isIntegers());
  }
  bool suitsFactory() const { return fmpz_cmp_ui(characteristic_, kFactoryPrimeBound) < 0; }
  // The number of elements, or 0 for infinitely many.
  Integer order() const {
    Integer q;
    if (!hasParameters()) fmpz_pow_ui(q, characteristic_, std::max<slong>(minpoly_->length - 1, 1));
    return q;
  }
  // Z or Z/n, which Singular never takes for a field.
  bool isIntegers() const { return nCoeff_is_Ring(field_) != 0; }
  bool isAlgebraic() const { return minpoly_->length > 0; }
  bool hasParameters() const { return type_ == n_transExt; }
  // The minimal polynomial of the generator over the prime field, with integer coefficients.
  const IntegerPoly& minpoly() const { return minpoly_; }

  // The numerator and the denominator of a number of an extension, as polys. A null denominator
  // is 1.
  std::array<poly, 2> partsOf(number c) const {
    if (type_ == n_algExt || c == nullptr) return {reinterpret_cast<poly>(c), nullptr};
    return {NUM(reinterpret_cast<fraction>(c)), DEN(reinterpret_cast<fraction>(c))};
  }
  // The size of a number that is not zero.
  std::size_t limbs(number c) const;
  bool inPrimeField(number c) const;
  bool inPrimeField(std::span<const poly> polys) const;

  // Elements of the prime field, or integers. The inputs stay with the caller.
  Word toWord(number c) const { return type_ == n_Zp ? reinterpret_cast<Word>(c) : slowWord(c); }
  number fromWord(Word c) const {
    return type_ == n_Zp ? reinterpret_cast<number>(c) : slowNumber(c);
  }
  Integer toInteger(number c) const;
  number fromInteger(const fmpz* c) const;

  // The same for any integer, which is reduced first.
  number fromResidue(const Integer& c) const {
    if (wordPrime_ != 0) return fromWord(fmpz_fdiv_ui(c, wordPrime_));
    if (hasCharacteristicZero()) return fromInteger(c);
    return fromInteger(resultOf<Integer>(fmpz_mod, c, characteristic_));
  }
  // A residue modulo n gives the integer of least absolute value.
  Fraction toFraction(number c) const;
  // The same, or elements of a number field, as polynomials in its generator.
  RationalPoly toRationals(number c) const;
  number fromRationals(std::span<const Fraction> c) const;

  // Elements of the field under the parameters.
  Fraction baseFraction(number c) const { return primeFraction(c, field_->extRing->cf); }
  number baseNumber(const fmpz* c) const;

  // Elements of a finite extension, as polynomials in its generator.
  IntegerPoly toCoordinates(number c) const;
  number fromCoordinates(const IntegerPoly& c) const {
    return fromDigits(WordPoly(c->coeffs, c->coeffs + c->length));
  }
  // The same as words, or the limbs of a residue. The digits come zeroed.
  void toDigits(number c, std::span<Word> digits) const;
  number fromDigits(WordView digits) const;

 private:
  Word slowWord(number c) const {
    if (type_ == n_GF) return std::ranges::find(tableResidues_, c) - tableResidues_.begin();
    if (type_ == n_Zn || type_ == n_Znm) return mpz_get_ui(reinterpret_cast<mpz_ptr>(c));
    if (type_ == n_Z2m) return reinterpret_cast<Word>(c);
    return fmpz_get_ui(resultOf<Integer>(fmpq_mod_fmpz, toFraction(c), characteristic_));
  }
  number slowNumber(Word c) const;
  void findTableMinpoly();
  void checkMinpoly(const Context& context) const;

  coeffs field_;
  n_coeffType type_;
  Integer characteristic_;
  Word wordPrime_ = 0;
  IntegerPoly minpoly_;
  std::vector<number> tableResidues_;  // 0, ..., p - 1 in GF(q)
};

}  // namespace subresgb
