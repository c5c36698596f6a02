#include "singular_module/host/arithmetic.h"

#include <utility>

#include "kernel/runtime/owners.h"
#include "singular_module/host/object.h"

namespace subresgb {
namespace {

poly minpolyOf(coeffs field) { return field->extRing->qideal->m[0]; }

number algebraicInverse(number c, coeffs field) {
  ring base = field->extRing;
  NmodPoly value(base->cf->ch);
  NmodPoly modulus(base->cf->ch);
  const auto read = [base](NmodPoly& target, poly f) {
    for (; f != nullptr; f = pNext(f))
      nmod_poly_set_coeff_ui(target, p_GetExp(f, 1, base), reinterpret_cast<ulong>(pGetCoeff(f)));
  };
  read(value, reinterpret_cast<poly>(c));
  read(modulus, minpolyOf(field));
  NmodPoly common(base->cf->ch);
  NmodPoly inverse(base->cf->ch);
  NmodPoly unused(base->cf->ch);
  nmod_poly_xgcd(common, inverse, unused, value, modulus);
  if (nmod_poly_degree(common) != 0) WerrorS("zero divisor found: the minpoly is reducible");
  poly result = nullptr;
  for (slong i = 0; i <= nmod_poly_degree(inverse); ++i) {
    result =
        withTerm(result, reinterpret_cast<number>(nmod_poly_get_coeff_ui(inverse, i)), i, base);
  }
  return reinterpret_cast<number>(result);
}

// Singular's gcd and exact quotient of polynomials modulo p go to FLINT. A complexity of 0 tells
// Singular that a fraction is in lowest terms.
void cancelFraction(number& c, coeffs field) {
  auto* const q = reinterpret_cast<fraction>(c);
  if (q == nullptr) return;
  ring base = field->extRing;
  if (q->complexity != 0 && DEN(q) != nullptr) {
    const OwnedPoly common(singclap_gcd_r(NUM(q), DEN(q), base), {base});
    for (poly* part : {&NUM(q), &DEN(q)}) {
      if (p_IsConstant(common.get(), base) != 0) break;
      poly quotient = singclap_pdivide(*part, common.get(), base);
      p_Delete(part, base);
      *part = quotient;
    }
  }
  q->complexity = 0;
  if (DEN(q) == nullptr) return;
  number unit = n_Invers(pGetCoeff(DEN(q)), base->cf);
  for (poly* part : {&NUM(q), &DEN(q)}) *part = p_Mult_nn(*part, unit, base);
  if (p_IsConstant(DEN(q), base) != 0) p_Delete(&DEN(q), base);
}

// Takes over both. A null denominator is 1, as in Singular's fractions.
number fractionOf(poly top, poly bottom, coeffs field) {
  if (top == nullptr) {
    p_Delete(&bottom, field->extRing);
    return nullptr;
  }
  number c = ntInit(top, field);
  DEN(reinterpret_cast<fraction>(c)) = bottom;
  reinterpret_cast<fraction>(c)->complexity = 1;
  cancelFraction(c, field);
  return c;
}

// The product of two parts of fractions, where null is 1.
poly productOfParts(poly f, poly g, coeffs field) {
  if (f == nullptr || g == nullptr) return p_Copy(f != nullptr ? f : g, field->extRing);
  return pp_Mult_qq(f, g, field->extRing);
}

number fractionSum(number a, number b, coeffs field) {
  if (a == nullptr || b == nullptr) return n_Copy(a != nullptr ? a : b, field);
  auto* const p = reinterpret_cast<fraction>(a);
  auto* const q = reinterpret_cast<fraction>(b);
  return fractionOf(p_Add_q(productOfParts(NUM(p), DEN(q), field),
                            productOfParts(NUM(q), DEN(p), field), field->extRing),
                    productOfParts(DEN(p), DEN(q), field), field);
}

number fractionProduct(number a, number b, coeffs field) {
  if (a == nullptr || b == nullptr) return nullptr;
  auto* const p = reinterpret_cast<fraction>(a);
  auto* const q = reinterpret_cast<fraction>(b);
  return fractionOf(productOfParts(NUM(p), NUM(q), field), productOfParts(DEN(p), DEN(q), field),
                    field);
}

// The remaining operations follow from the field's sum, product and inverse.
void addInPlace(number& a, number b, coeffs field) {
  number old = std::exchange(a, n_Add(a, b, field));
  n_Delete(&old, field);
}

void multiplyInPlace(number& a, number b, coeffs field) {
  number old = std::exchange(a, n_Mult(a, b, field));
  n_Delete(&old, field);
}

number differenceBySum(number a, number b, coeffs field) {
  number result = n_InpNeg(n_Copy(b, field), field);
  addInPlace(result, a, field);
  return result;
}

number quotientByInverse(number a, number b, coeffs field) {
  number result = n_Invers(b, field);
  multiplyInPlace(result, a, field);
  return result;
}

void powerBySquaring(number c, int exponent, number* result, coeffs field) {
  number square = exponent < 0 ? n_Invers(c, field) : n_Copy(c, field);
  *result = n_Init(1, field);
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) multiplyInPlace(*result, square, field);
    if (exponent / 2 != 0) multiplyInPlace(square, square, field);
  }
  n_Delete(&square, field);
}

void tidyNumber(number& c, coeffs field) {
  if (nCoeff_is_transExt(field) != 0) return cancelFraction(c, field);
  auto* const f = reinterpret_cast<poly>(c);
  if (f == nullptr || p_LmCmp(f, minpolyOf(field), field->extRing) < 0) return;
  // Singular reduces every product.
  number one = n_Init(1, field);
  multiplyInPlace(c, one, field);
  n_Delete(&one, field);
}

void tidyPoly(poly& f) {
  for (poly* link = &f; *link != nullptr;) {
    tidyNumber(pGetCoeff(*link), currRing->cf);
    if (n_IsZero(pGetCoeff(*link), currRing->cf) != 0) {
      p_LmDelete(link, currRing);
    } else {
      link = &pNext(*link);
    }
  }
}

void tidyPolys(ideal polys) {
  for (int i = 0; polys != nullptr && i < polys->nrows * polys->ncols; ++i) tidyPoly(polys->m[i]);
}

void tidyValue(leftv value) {
  void*& data = value->rtyp == IDHDL
                    ? reinterpret_cast<void*&>(IDDATA(static_cast<idhdl>(value->data)))
                    : value->data;
  // An indexed value is part of another. The library's procedures pass none.
  switch (value->e == nullptr ? value->Typ() : NONE) {
    case NUMBER_CMD:
      return tidyNumber(reinterpret_cast<number&>(data), currRing->cf);
    case POLY_CMD:
    case VECTOR_CMD:
      return tidyPoly(reinterpret_cast<poly&>(data));
    case IDEAL_CMD:
    case MODUL_CMD:
    case MATRIX_CMD:
      return tidyPolys(static_cast<ideal>(data));
    case LIST_CMD:
      for (sleftv& entry : entries(value)) tidyValue(&entry);
      return;
    default:
      return;
  }
}

}  // namespace

SafeArithmetic::SafeArithmetic(leftv values) {
  if (currRing == nullptr || currRing->cf->extRing == nullptr) return;
  coeffs field = currRing->cf;
  coeffs base = field->extRing->cf;
  const bool isAlgebraic = nCoeff_is_algExt(field) != 0;
  const bool fails = nCoeff_is_Zp(base) != 0 && std::cmp_greater(base->ch, kFactoryPrimeBound) &&
                     (isAlgebraic || nCoeff_is_transExt(field) != 0);
  if (isAlgebraic || fails) {
    for (; values != nullptr; values = values->next) tidyValue(values);
    tidyPolys(currRing->qideal);
  }
  if (!fails) return;
  field_ = field;
  others_.divide = others_.divideExactly = quotientByInverse;
  others_.power = powerBySquaring;
  if (isAlgebraic) {
    others_.invert = algebraicInverse;
  } else {
    others_.add = fractionSum;
    others_.subtract = differenceBySum;
    others_.multiply = fractionProduct;
    others_.addTo = addInPlace;
    others_.multiplyBy = multiplyInPlace;
    others_.normalize = cancelFraction;
  }
  exchange();
}

void SafeArithmetic::exchange() {
  if (field_ == nullptr) return;
  const auto trade = [](auto& operation, auto& other) {
    if (other != nullptr) std::swap(operation, other);
  };
  trade(field_->cfAdd, others_.add);
  trade(field_->cfSub, others_.subtract);
  trade(field_->cfMult, others_.multiply);
  trade(field_->cfDiv, others_.divide);
  trade(field_->cfExactDiv, others_.divideExactly);
  trade(field_->cfInpAdd, others_.addTo);
  trade(field_->cfInpMult, others_.multiplyBy);
  trade(field_->cfInvers, others_.invert);
  trade(field_->cfPower, others_.power);
  trade(field_->cfNormalize, others_.normalize);
}

}  // namespace subresgb
