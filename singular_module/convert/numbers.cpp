#include "singular_module/convert/numbers.h"

#include "kernel/domain/rational_polys.h"

namespace subresgb {

Fraction primeFraction(number c, coeffs base) {
  Fraction q;
  if (nCoeff_is_Q(base) == 0) {
    fmpq_set_si(q, reinterpret_cast<slong>(c), 1);
  } else if ((SR_HDL(c) & SR_INT) != 0) {
    fmpq_set_si(q, SR_TO_INT(c), 1);
  } else {
    fmpz_set_mpz(&q->num, c->z);
    if (c->s != 3) fmpz_set_mpz(&q->den, c->n);
    if (c->s == 0) fmpq_canonicalise(q);
  }
  return q;
}

namespace {

number integerIn(const fmpz* n, coeffs field) {
  if (COEFF_IS_MPZ(*n)) return n_InitMPZ(COEFF_TO_PTR(*n), field);
  return n_Init(*n, field);
}

// Returns q as a number. Singular's own division would look for a common factor again.
number rationalNumber(const fmpq* q, coeffs rationals) {
  if (fmpz_is_one(&q->den) != 0) return integerIn(&q->num, rationals);
  auto* const c = ALLOC_RNUMBER();
  mpz_init(c->z);
  mpz_init(c->n);
  fmpz_get_mpz(c->z, &q->num);
  fmpz_get_mpz(c->n, &q->den);
  c->s = 1;
  return c;
}

[[noreturn]] void refuseField(coeffs field, const char* fault) {
  throw WrongRing(std::string("the coefficients ") + nCoeffName(field) + " are " + fault +
                  "; use Q, a finite field, an extension of those, or the integers");
}

// Returns a poly in the first parameter as a polynomial over Q.
RationalPoly inGenerator(poly f, ring parameters) {
  RationalPoly result;
  for (; f != nullptr; f = pNext(f)) {
    fmpq_poly_set_coeff_fmpq(result, p_GetExp(f, 1, parameters),
                             primeFraction(pGetCoeff(f), parameters->cf));
  }
  return result;
}

}  // namespace

Numbers::Numbers(const Context& context, coeffs field) : field_(field), type_(getCoeffType(field)) {
  switch (type_) {
    case n_Q:
    case n_Z:
      break;
    case n_Zp:
      fmpz_set_si(characteristic_, field->ch);
      break;
    case n_Zn:
    case n_Znm:
      fmpz_set_mpz(characteristic_, field->modNumber);
      break;
    case n_Z2m:
      fmpz_setbit(characteristic_, field->modExponent);
      break;
    case n_GF:
      fmpz_set_si(characteristic_, field->m_nfCharP);
      findTableMinpoly();
      break;
    case n_algExt:
    case n_transExt:
      if (nCoeff_is_Q(field->extRing->cf) == 0 && nCoeff_is_Zp(field->extRing->cf) == 0)
        refuseField(field, "no extension of Q or Z/p");
      fmpz_set_si(characteristic_, field->extRing->cf->ch);
      if (type_ == n_transExt) break;
      fmpq_poly_get_numerator(minpoly_, inGenerator(field->extRing->qideal->m[0], field->extRing));
      checkMinpoly(context);
      break;
    case n_R:
    case n_long_R:
    case n_long_C:
      refuseField(field, "floating-point numbers (real or complex), and not exact");
    default:
      refuseField(field, "of an unknown type");
  }
  const Word n = fmpz_abs_fits_ui(characteristic_) != 0 ? fmpz_get_ui(characteristic_) : 0;
  if (!isIntegers() || n_is_prime(n) != 0) wordPrime_ = n;
}

// Singular's own measure of a number with parameters overlooks its digits.
std::size_t Numbers::limbs(number c) const {
  if (type_ == n_Zp || type_ == n_GF) return 1;
  if (field_->extRing == nullptr) return n_Size(c, field_);
  std::size_t count = 0;
  for (poly f : partsOf(c)) {
    for (; f != nullptr; f = pNext(f))
      count += 1 + (wordPrime_ == 0 ? n_Size(pGetCoeff(f), field_->extRing->cf) : 0);
  }
  return count;
}

// Sets the minpoly of the generator g of GF(q), which Singular's tables do not keep. It is the
// product of the X - g^(p^i). The numbers of GF(q) are logarithms, and own no memory.
void Numbers::findTableMinpoly() {
  const int p = field_->m_nfCharP;
  for (int i = 0; i < p; ++i) tableResidues_.push_back(n_Init(i, field_));
  std::vector<number> product{tableResidues_[1]};
  for (long logarithm = 1; logarithm < field_->m_nfCharQ; logarithm *= p) {
    auto* const root = reinterpret_cast<number>(logarithm);
    product.insert(product.begin(), tableResidues_[0]);
    for (std::size_t i = 0; i + 1 < product.size(); ++i) {
      product[i] = n_Sub(product[i], n_Mult(product[i + 1], root, field_), field_);
    }
  }
  for (slong i = 0; i < std::ssize(product); ++i) {
    fmpz_poly_set_coeff_ui(minpoly_, i, toWord(product[i]));
  }
}

void Numbers::checkMinpoly(const Context& context) const {
  if (!hasCharacteristicZero()) {
    NmodPoly image(fmpz_get_ui(characteristic_));
    fmpz_poly_get_nmod_poly(image, minpoly_);
    if (nmod_poly_is_irreducible(image) == 0) throw reducibleMinpoly();
    return;
  }
  const auto factors = RationalPolys(context).factor(RationalPolys::fromIntegers(minpoly_));
  if (factors.size() != 1 || factors.front().exponent != 1) throw reducibleMinpoly();
}

bool Numbers::inPrimeField(number c) const {
  if (type_ == n_GF) return std::ranges::count(tableResidues_, c) != 0;
  const auto isConstant = [this](poly f) { return p_IsConstant(f, field_->extRing) != 0; };
  return field_->extRing == nullptr || std::ranges::all_of(partsOf(c), isConstant);
}

bool Numbers::inPrimeField(std::span<const poly> polys) const {
  if (!isAlgebraic() && !hasParameters()) return true;
  const auto isPrime = [this](poly term) { return inPrimeField(pGetCoeff(term)); };
  return std::ranges::all_of(polys, [&](poly f) { return holdsForTerms(f, isPrime); });
}

RationalPoly Numbers::toRationals(number c) const {
  if (field_->extRing == nullptr)
    return resultOf<RationalPoly>(fmpq_poly_set_fmpq, primeFraction(c, field_));
  const auto [top, bottom] = partsOf(c);
  RationalPoly result = inGenerator(top, field_->extRing);
  if (bottom != nullptr) fmpq_poly_div(result, result, inGenerator(bottom, field_->extRing));
  return result;
}

number Numbers::fromRationals(std::span<const Fraction> c) const {
  if (type_ == n_Q) return rationalNumber(c.front(), field_);
  poly sum = nullptr;
  for (std::size_t k = 0; k < c.size(); ++k) {
    sum = withTerm(sum, rationalNumber(c[k], field_->extRing->cf), k, field_->extRing);
  }
  return type_ == n_algExt ? reinterpret_cast<number>(sum) : ntInit(sum, field_);
}

number Numbers::baseNumber(const fmpz* c) const { return integerIn(c, field_->extRing->cf); }

number Numbers::slowNumber(Word c) const {
  if (type_ == n_GF) return tableResidues_[c];
  if (type_ == n_Z2m) return reinterpret_cast<number>(c);
  if (!isIntegers()) return n_Init(static_cast<long>(c), field_);
  number result = n_Init(0, field_);
  mpz_set_ui(reinterpret_cast<mpz_ptr>(result), c);
  return result;
}

Integer Numbers::toInteger(number c) const {
  if (type_ == n_Z2m) return subresgb::fromWord(toWord(c));
  mpz_t value;
  n_MPZ(value, c, field_);
  const AtExit clear([&value] { mpz_clear(value); });
  return resultOf<Integer>(fmpz_set_mpz, value);
}

number Numbers::fromInteger(const fmpz* c) const {
  return type_ == n_Z2m ? fromWord(fmpz_get_ui(c)) : integerIn(c, field_);
}

Fraction Numbers::toFraction(number c) const {
  if (type_ == n_Q || type_ == n_Zp) return primeFraction(c, field_);
  if (field_->extRing != nullptr)
    return resultOf<Fraction>(fmpq_poly_get_coeff_fmpq, toRationals(c), 0);
  Fraction q;
  fmpz_set(&q->num, isIntegers() ? toInteger(c) : subresgb::fromWord(toWord(c)));
  if (!hasCharacteristicZero()) fmpz_smod(&q->num, &q->num, characteristic_);
  return q;
}

IntegerPoly Numbers::toCoordinates(number c) const {
  IntegerPoly result;
  WordPoly digits(minpoly_->length - 1);
  toDigits(c, digits);
  for (slong i = std::ssize(digits); i-- > 0;) fmpz_poly_set_coeff_ui(result, i, digits[i]);
  return result;
}

void Numbers::toDigits(number c, std::span<Word> digits) const {
  if (type_ == n_GF) {
    NmodPoly modulus(field_->m_nfCharP);
    NmodPoly power(field_->m_nfCharP);
    fmpz_poly_get_nmod_poly(modulus, minpoly_);
    nmod_poly_powmod_ui_binexp(power, NmodPoly(field_->m_nfCharP, WordPoly{0, 1}),
                               reinterpret_cast<Word>(c), modulus);
    for (slong i = 0; i < std::ssize(digits); ++i) digits[i] = nmod_poly_get_coeff_ui(power, i);
  } else if (type_ != n_algExt) {
    fmpz_get_ui_array(digits.data(), std::ssize(digits), toInteger(c));
  } else {
    for (auto* f = reinterpret_cast<poly>(c); f != nullptr; f = pNext(f)) {
      digits[p_GetExp(f, 1, field_->extRing)] = reinterpret_cast<Word>(pGetCoeff(f));
    }
  }
}

number Numbers::fromDigits(WordView digits) const {
  if (!isAlgebraic())
    return fromInteger(resultOf<Integer>(fmpz_set_ui_array, digits.data(), std::ssize(digits)));
  if (type_ == n_GF) {
    number sum = tableResidues_[0];
    for (std::size_t i = 0; i < digits.size(); ++i) {
      number term = n_Mult(tableResidues_[digits[i]], reinterpret_cast<number>(i), field_);
      sum = n_Add(sum, term, field_);
    }
    return sum;
  }
  poly sum = nullptr;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (digits[i] != 0)
      sum = withTerm(sum, reinterpret_cast<number>(digits[i]), i, field_->extRing);
  }
  return reinterpret_cast<number>(sum);
}

}  // namespace subresgb
