#include "singular_module/codec/term_lists.h"

#include "singular_module/codec/terms.h"

namespace subresgb {
namespace {

void setExponent(poly term, int variable, Word exponent, ring owner) {
  if (exponent > owner->bitmask / 2) throw InputError(exponentFault(exponent, owner));
  p_SetExp(term, variable, exponent, owner);
}

// Multiplies both by the denominators of f, which are polynomials in the parameters.
void clearParameterDenominators(OwnedPoly& f, OwnedPoly& scale) {
  for (poly term = f.get(); term != nullptr; term = pNext(term)) {
    n_Normalize(pGetCoeff(term), currRing->cf);
    if (DEN(reinterpret_cast<fraction>(pGetCoeff(term))) == nullptr) continue;
    const OwnedPoly factor(p_NSet(n_GetDenom(pGetCoeff(term), currRing->cf), currRing), {currRing});
    for (OwnedPoly* g : {&f, &scale}) {
      g->reset(p_Mult_nn(g->release(), pGetCoeff(factor.get()), currRing));
      p_Normalize(g->get(), currRing);
    }
  }
}

}  // namespace

TermListCodec::TermListCodec(const Context& context, const Numbers& numbers,
                             std::vector<int> variables)
    : context_(context),
      numbers_(numbers),
      variables_(std::move(variables)),
      parameters_(numbers.field()->extRing),
      base_(parameters_ != nullptr ? Numbers(parameters_->cf) : numbers),
      width_(variables_.size() + n_NumberOfParameters(numbers.field())) {
  const Integer& n = numbers.characteristic();
  if (fmpz_abs_fits_ui(n) != 0 && n_is_prime(fmpz_get_ui(n)) != 0) prime_ = fmpz_get_ui(n);
}

TermList TermListCodec::read(poly f, OwnedPoly& scale) const {
  scale = OwnedPoly(p_One(currRing), {currRing});
  OwnedPoly cleared(nullptr, {currRing});
  if (numbers_.hasParameters()) {
    cleared.reset(p_Copy(f, currRing));
    clearParameterDenominators(cleared, scale);
    f = cleared.get();
  }
  TermList result{width_};
  std::vector<Word> m(width_);
  std::vector<Integer> denominators;
  const auto push = [&](const RationalPoly& c, slong k) {
    Integer numerator;
    fmpz_set(numerator, c->coeffs + k);
    if (fmpz_is_zero(numerator) != 0) return;
    result.push(std::move(numerator), m);
    fmpz_set(denominators.emplace_back(), c->den);
  };
  for (; f != nullptr; f = pNext(f)) {
    context_.poll();
    for (std::size_t i = 0; i < variables_.size(); ++i) m[i] = p_GetExp(f, variables_[i], currRing);
    number c = pGetCoeff(f);
    if (numbers_.hasParameters()) {
      for (poly t = NUM(reinterpret_cast<fraction>(c)); t != nullptr; t = pNext(t)) {
        for (int i = 1; i <= rVar(parameters_); ++i) {
          m[variables_.size() + i - 1] = p_GetExp(t, i, parameters_);
        }
        push(base_.toRationals(pGetCoeff(t)), 0);
      }
      continue;
    }
    RationalPoly value;
    if (numbers_.isIntegers()) {
      Integer n = numbers_.toInteger(c);
      if (fmpz_is_zero(numbers_.characteristic()) == 0) fmpz_smod(n, n, numbers_.characteristic());
      fmpq_poly_set_fmpz(value, n);
    } else if (nCoeff_is_GF(numbers_.field()) != 0) {
      fmpq_poly_set_fmpz_poly(value, numbers_.toCoordinates(c));
    } else {
      value = numbers_.toRationals(c);
    }
    for (slong k = 0; k < value->length; ++k) {
      if (numbers_.isAlgebraic()) m.back() = k;
      push(value, k);
    }
  }
  Integer common = toInteger(1);
  for (const Integer& d : denominators) fmpz_lcm(common, common, d);
  if (fmpz_is_one(common) != 0) return result;
  for (std::size_t k = 0; k < result.size(); ++k) {
    fmpz_divexact(denominators[k], common, denominators[k]);
    fmpz_mul(result.coefficients[k], result.coefficients[k], denominators[k]);
  }
  TermList constant{width_};
  constant.push(std::move(common), std::vector<Word>(width_));
  scale.reset(p_Mult_q(scale.release(), write(constant).release(), currRing));
  return result;
}

number TermListCodec::baseNumber(const Integer& c) const {
  if (prime_ != 0) return base_.fromWord(fmpz_fdiv_ui(c, prime_));
  if (fmpz_is_zero(base_.characteristic()) != 0) return base_.fromInteger(c);
  Integer residue;
  fmpz_mod(residue, c, base_.characteristic());
  return base_.fromInteger(residue);
}

// The terms in that range differ in the parameters only.
number TermListCodec::numberOf(const TermList& f, std::size_t from, std::size_t to) const {
  coeffs field = numbers_.field();
  if (width_ == variables_.size()) return baseNumber(f.coefficients[from]);
  if (parameters_ == nullptr) {
    // The numbers of GF(q) are logarithms, and own no memory.
    number sum = n_Init(0, field);
    for (std::size_t k = from; k < to; ++k) {
      auto* const power = reinterpret_cast<number>(f.monomial(k).back() % (field->m_nfCharQ - 1));
      sum = n_Add(sum, n_Mult(baseNumber(f.coefficients[k]), power, field), field);
    }
    return sum;
  }
  OwnedPoly sum(nullptr, {parameters_});
  for (std::size_t k = from; k < to; ++k) {
    poly term = p_NSet(baseNumber(f.coefficients[k]), parameters_);
    pNext(term) = sum.release();
    sum.reset(term);
    for (int i = 1; i <= rVar(parameters_); ++i) {
      setExponent(term, i, f.monomial(k)[variables_.size() + i - 1], parameters_);
    }
    p_Setm(term, parameters_);
  }
  sum.reset(p_SortMerge(sum.release(), parameters_, TRUE));
  if (numbers_.hasParameters()) return ntInit(sum.release(), field);
  // A product is reduced modulo the minpoly.
  const OwnedPoly one(p_One(parameters_), {parameters_});
  return n_Mult(reinterpret_cast<number>(sum.get()), reinterpret_cast<number>(one.get()), field);
}

OwnedPoly TermListCodec::write(const TermList& f) const {
  OwnedPoly result(nullptr, {currRing});
  for (std::size_t to = f.size(), from = to; to > 0; to = from) {
    context_.poll();
    const auto m = f.monomial(--from).first(variables_.size());
    while (from > 0 && std::ranges::equal(f.monomial(from - 1).first(m.size()), m)) --from;
    poly term = p_NSet(numberOf(f, from, to), currRing);
    if (term == nullptr) continue;
    pNext(term) = result.release();
    result.reset(term);
    for (std::size_t i = 0; i < m.size(); ++i) setExponent(term, variables_[i], m[i], currRing);
    p_Setm(term, currRing);
  }
  return {p_SortMerge(result.release(), currRing), {currRing}};
}

}  // namespace subresgb
