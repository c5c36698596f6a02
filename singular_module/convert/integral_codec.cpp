#include "singular_module/convert/integral_codec.h"

namespace subresgb {
namespace {

// Multiplies both by the denominators of f, which are polynomials in the parameters.
void clearParameterDenominators(OwnedPoly& f, OwnedPoly& scale) {
  for (poly term = f.get(); term != nullptr; term = pNext(term)) {
    n_Normalize(pGetCoeff(term), currRing->cf);
    if (DEN(reinterpret_cast<fraction>(pGetCoeff(term))) == nullptr) continue;
    const OwnedPoly factor = constantOf(n_GetDenom(pGetCoeff(term), currRing->cf));
    for (OwnedPoly* g : {&f, &scale}) {
      g->reset(p_Mult_nn(g->release(), pGetCoeff(factor.get()), currRing));
      p_Normalize(g->get(), currRing);
    }
  }
}

}  // namespace

IntegralCodec::IntegralCodec(const Context& context, const Numbers& numbers,
                             std::vector<int> variables)
    : context_(context),
      numbers_(numbers),
      frame_(std::move(variables)),
      width_(frame_.variables().size() + n_NumberOfParameters(numbers.field())) {
  if (ring base = numbers.field()->extRing) parameters_.emplace(allVariablesOf(base), base);
}

// A number as a polynomial in the parameters or the generator. It must have no such denominator.
Terms<Fraction> IntegralCodec::inParameters(number c) {
  if (parameters_) {
    return parameters_->read(numbers_.partsOf(c)[0],
                             [this](number a) { return numbers_.baseFraction(a); });
  }
  if (!numbers_.isAlgebraic()) return {0, {numbers_.toFraction(c)}};
  Terms<Fraction> f{1};
  const IntegerPoly digits = numbers_.toCoordinates(c);
  for (Word k = 0; std::cmp_less(k, digits->length); ++k) {
    if (digits->coeffs[k] == 0) continue;
    f.push({}, {&k, 1});
    fmpz_set(&f.coefficients.back()->num, digits->coeffs + k);
  }
  return f;
}

TermList IntegralCodec::read(poly f, OwnedPoly& scale) {
  scale = powerOf(0, 0);
  OwnedPoly cleared(numbers_.hasParameters() ? p_Copy(f, currRing) : nullptr, {currRing});
  clearParameterDenominators(cleared, scale);
  const Terms<number> outer = frame_.read(cleared ? cleared.get() : f, [](number c) { return c; });
  Terms<Fraction> terms{width_};
  for (std::size_t t = 0; t < outer.size(); ++t) {
    context_.poll();
    Terms<Fraction> inner = inParameters(outer.coefficients[t]);
    for (std::size_t i = 0; i < inner.size(); ++i) {
      terms.push(std::move(inner.coefficients[i]), outer.monomial(t));
      std::ranges::copy(inner.monomial(i), std::back_inserter(terms.exponents));
    }
  }
  Integer common;
  TermList result = withoutDenominators(std::move(terms), &common);
  if (fmpz_is_one(common) == 0) {
    scale.reset(
        p_Mult_q(scale.release(), constantOf(numbers_.fromInteger(common)).release(), currRing));
  }
  return result;
}

// The terms in that range differ in the parameters only.
number IntegralCodec::numberOf(const TermList& f, std::size_t from, std::size_t to) {
  coeffs field = numbers_.field();
  const std::size_t n = frame_.variables().size();
  if (width_ == n) return numbers_.fromResidue(f.coefficients[from]);
  if (!parameters_) {
    // The numbers of GF(q) are logarithms, and own no memory.
    number sum = n_Init(0, field);
    for (std::size_t k = from; k < to; ++k) {
      auto* const power = reinterpret_cast<number>(f.monomial(k).back() % (field->m_nfCharQ - 1));
      sum = n_Add(sum, n_Mult(numbers_.fromResidue(f.coefficients[k]), power, field), field);
    }
    return sum;
  }
  for (std::size_t k = from; k < to; ++k) {
    parameters_->push(f.monomial(k).subspan(n), numbers_.baseNumber(f.coefficients[k]));
  }
  OwnedPoly sum = parameters_->finish();
  if (numbers_.hasParameters()) return ntInit(sum.release(), field);
  // A product is reduced modulo the minpoly.
  const OwnedPoly one = powerOf(0, 0, field->extRing);
  return n_Mult(reinterpret_cast<number>(sum.get()), reinterpret_cast<number>(one.get()), field);
}

OwnedPoly IntegralCodec::write(const TermList& f) {
  for (std::size_t from = 0, to = 0; from < f.size(); from = to) {
    context_.poll();
    const Monomial m = f.monomial(from).first(frame_.variables().size());
    while (to < f.size() && std::ranges::equal(f.monomial(to).first(m.size()), m)) ++to;
    number c = numberOf(f, from, to);
    n_IsZero(c, currRing->cf) != 0 ? n_Delete(&c, currRing->cf) : frame_.push(m, c);
  }
  return frame_.finish();
}

}  // namespace subresgb
