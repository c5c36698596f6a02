#include "singular_module/host/arithmetic.h"

#include <tuple>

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

// Brings a fraction to lowest terms, which a complexity of 0 tells Singular. Its gcd and exact
// quotient of polynomials modulo p go to FLINT, and so are safe.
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

// Returns top / bottom in lowest terms, and takes over both. A null denominator is 1.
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
template <auto kOperation>
void inPlace(number& a, number b, coeffs field) {
  number old = std::exchange(a, kOperation(a, b, field));
  n_Delete(&old, field);
}

number differenceBySum(number a, number b, coeffs field) {
  number result = n_InpNeg(n_Copy(b, field), field);
  inPlace<n_Add>(result, a, field);
  return result;
}

number quotientByInverse(number a, number b, coeffs field) {
  number result = n_Invers(b, field);
  inPlace<n_Mult>(result, a, field);
  return result;
}

void powerBySquaring(number c, int exponent, number* result, coeffs field) {
  number square = exponent < 0 ? n_Invers(c, field) : n_Copy(c, field);
  *result = n_Init(1, field);
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) inPlace<n_Mult>(*result, square, field);
    if (exponent / 2 != 0) inPlace<n_Mult>(square, square, field);
  }
  n_Delete(&square, field);
}

// Brings a number to its normal form: in lowest terms, or reduced modulo the minpoly.
void tidyNumber(number& c, coeffs field) {
  if (nCoeff_is_transExt(field) != 0) return cancelFraction(c, field);
  auto* const f = reinterpret_cast<poly>(c);
  if (f == nullptr || p_LmCmp(f, minpolyOf(field), field->extRing) < 0) return;
  // Singular reduces every product.
  number one = n_Init(1, field);
  inPlace<n_Mult>(c, one, field);
  n_Delete(&one, field);
}

// The same for each coefficient. Terms that turn out to be zero are deleted.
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
  const int type = value->e == nullptr ? value->Typ() : NONE;
  if (type == NUMBER_CMD) tidyNumber(reinterpret_cast<number&>(data), currRing->cf);
  if (type == POLY_CMD || type == VECTOR_CMD) tidyPoly(reinterpret_cast<poly&>(data));
  if (type == IDEAL_CMD || type == MODUL_CMD || type == MATRIX_CMD)
    tidyPolys(static_cast<ideal>(data));
  if (type != LIST_CMD) return;
  for (sleftv& entry : entries(value)) tidyValue(&entry);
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
  original_ = *field;
  field->cfDiv = field->cfExactDiv = quotientByInverse;
  field->cfPower = powerBySquaring;
  if (isAlgebraic) {
    field->cfInvers = algebraicInverse;
  } else {
    field->cfAdd = fractionSum;
    field->cfSub = differenceBySum;
    field->cfMult = fractionProduct;
    field->cfInpAdd = inPlace<n_Add>;
    field->cfInpMult = inPlace<n_Mult>;
    field->cfNormalize = cancelFraction;
  }
}

SafeArithmetic::~SafeArithmetic() {
  const auto operations = [](n_Procs_s& k) {
    return std::tie(k.cfDiv, k.cfExactDiv, k.cfPower, k.cfInvers, k.cfAdd, k.cfSub, k.cfMult,
                    k.cfInpAdd, k.cfInpMult, k.cfNormalize);
  };
  if (field_ != nullptr) operations(*field_) = operations(original_);
}

}  // namespace subresgb
