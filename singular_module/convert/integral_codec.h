// Polys over any of our coefficients, as term lists over Z or modulo a word-size prime.
//
// Parameters and algebraic generators become further variables, and other residues become
// integers. So a polynomial in the coefficients, such as a resultant, has the right image.
#pragma once

#include <optional>

#include "singular_module/convert/frame.h"
#include "singular_module/convert/numbers.h"

namespace subresgb {

class IntegralCodec {
 public:
  IntegralCodec(const Context& context, const Numbers& numbers, std::vector<int> variables)
      : context_(context),
        numbers_(numbers),
        frame_(std::move(variables)),
        width_(frame_.variables().size() + n_NumberOfParameters(numbers.field())) {
    if (ring base = numbers.field()->extRing) parameters_.emplace(allVariablesOf(base), base);
  }

  // The terms of f times a constant that clears its denominators, which `scale` receives.
  TermList read(poly f, OwnedPoly& scale) {
    scale = powerOf(0, 0);
    OwnedPoly cleared(numbers_.hasParameters() ? p_Copy(f, currRing) : nullptr, {currRing});
    clearParameterDenominators(cleared, scale);
    const Terms<number> outer =
        frame_.read(cleared ? cleared.get() : f, [](number c) { return c; });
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
          p_Mult_q(scale.release(), p_NSet(numbers_.fromInteger(common), currRing), currRing));
    }
    return result;
  }

  // Returns f as a poly. Terms that differ in the parameters only must be adjacent.
  OwnedPoly write(const TermList& f) {
    for (std::size_t from = 0, to = 0; from < f.size(); from = to) {
      context_.poll();
      const Monomial m = f.monomial(from).first(frame_.variables().size());
      while (to < f.size() && std::ranges::equal(f.monomial(to).first(m.size()), m)) ++to;
      number c = numberOf(f, from, to);
      n_IsZero(c, currRing->cf) != 0 ? n_Delete(&c, currRing->cf) : frame_.push(m, c);
    }
    return frame_.finish();
  }

 private:
  // Multiplies both by the denominators of f, which are polynomials in the parameters.
  static void clearParameterDenominators(OwnedPoly& f, OwnedPoly& scale) {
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

  // A number as a polynomial in the parameters or the generator. It must have no such denominator.
  Terms<Fraction> inParameters(number c) {
    if (parameters_) {
      return parameters_->read(numbers_.partsOf(c)[0],
                               [this](number a) { return numbers_.baseFraction(a); });
    }
    if (!numbers_.isAlgebraic()) return {0, {numbers_.toFraction(c)}};
    Terms<Fraction> f{1};
    WordPoly digits(numbers_.minpoly()->length - 1);
    numbers_.toDigits(c, digits);
    for (Word k = 0; k < digits.size(); ++k) {
      if (digits[k] != 0) f.push(resultOf<Fraction>(fmpq_set_ui, digits[k], 1), {&k, 1});
    }
    return f;
  }

  // Returns the sum of the terms in that range, which differ in the parameters only, as a number.
  number numberOf(const TermList& f, std::size_t from, std::size_t to) {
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

  const Context& context_;
  const Numbers& numbers_;
  Frame frame_;
  std::optional<Frame> parameters_;  // if the numbers are made of polys
  std::size_t width_;
};

}  // namespace subresgb
