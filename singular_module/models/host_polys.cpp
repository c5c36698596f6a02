#include "singular_module/models/host_polys.h"

#include "singular_module/host/engine.h"

namespace subresgb {

HostPolys::Elem HostPolys::own(poly f) const {
  Elem result = f == nullptr ? nullptr : Elem(f, PolyDeleter{ring_});
  for (; f != nullptr; f = pNext(f)) {
    context_.poll();
    n_Normalize(pGetCoeff(f), ring_->cf);
  }
  checkArithmetic();
  return result;
}

HostPolys::Elem HostPolys::mul(const Elem& a, const Elem& b) const {
  if (isZero(a) || isZero(b)) return nullptr;
  OwnedPoly sum(nullptr, {ring_});
  for (poly t = a.get(); t != nullptr; t = pNext(t)) {
    context_.poll();
    sum.reset(p_Add_q(sum.release(), pp_Mult_mm(b.get(), t, ring_), ring_));
  }
  return own(sum.release());
}

void HostPolys::divide(Elem& a, const Elem& b, Elem* quotient) const {
  OwnedPoly q(nullptr, {ring_});
  if (size(a) >= size(b)) {
    const Elem inverse = normalizer(b);
    OwnedPoly rest(copy(a), {ring_});
    while (rest && exponent(rest.get()) >= size(b)) {
      context_.poll();
      number c = n_Mult(pGetCoeff(rest.get()), pGetCoeff(inverse.get()), ring_->cf);
      n_Normalize(c, ring_->cf);
      poly t = term(c, exponent(rest.get()) - size(b));
      poly tail = p_LmDeleteAndNext(rest.release(), ring_);
      if (pNext(b.get()) != nullptr) tail = p_Minus_mm_Mult_qq(tail, t, pNext(b.get()), ring_);
      rest.reset(tail);
      pNext(t) = q.release();
      q.reset(t);
    }
    a = own(rest.release());
  }
  if (quotient != nullptr) *quotient = own(pReverse(q.release()));
}

HostPolys::Elem HostPolys::gcd(const Elem& a, const Elem& b) const {
  if (isZero(a) || isZero(b)) return normal(*this, isZero(a) ? b : a);
  if (size(a) == 0 || size(b) == 0) return one();
  // Euclid's algorithm lets the coefficients of an infinite field grow.
  if (numbers_.suitsFactory() && fmpz_is_zero(order()) != 0) {
    return normal(*this, own(singclap_gcd_r(cleared(a).get(), cleared(b).get(), ring_)));
  }
  Elem f = a;
  for (Elem g = b; !isZero(g); f.swap(g)) {
    g = normal(*this, g);
    divide(f, g, nullptr);
  }
  return normal(*this, f);
}

// v and a constant r with v a = r modulo the coprime modulus. Scaled as subresultants, the
// remainders have no denominators, which would cost a gcd in every operation.
std::pair<HostPolys::Elem, HostPolys::Elem> HostPolys::scaledInverse(const Elem& a,
                                                                     const Elem& modulus) const {
  const auto lead = [this](const Elem& f) { return coefficient(f, size(f)); };
  Elem f = cleared(modulus);
  Elem g = cleared(a);
  const Elem scale = mul(lead(g), normalizer(a));
  Elem u;
  Elem v = one();
  Elem divisor = one();
  Elem principal = one();
  while (size(g) > 0) {
    const Degree drop = size(f) - size(g);
    const Elem top = power(*this, lead(g), drop);
    const Elem factor = mul(top, lead(g));
    const Elem unit = normalizer(mul(divisor, power(*this, principal, drop)));
    Elem quotient;
    f = mul(factor, f);
    divide(f, g, &quotient);
    divisor = lead(g);
    principal = mul(top, normalizer(power(*this, principal, drop - 1)));
    u = std::exchange(v, mul(unit, sub(mul(factor, u), mul(quotient, v))));
    f = std::exchange(g, mul(unit, f));
  }
  return {v, mul(g, normalizer(scale))};
}

HostPolys::Elem HostPolys::divideModulo(std::vector<Elem>& f, const Elem& c,
                                        const Elem& modulus) const {
  if (Elem common = gcd(c, modulus); size(common) > 0) return common;
  const auto [v, r] = scaledInverse(remainder(*this, c, modulus), modulus);
  const Elem unit = normalizer(r);
  for (Elem& a : f) a = mul(unit, remainder(*this, mul(v, a), modulus));
  trim(*this, f);
  return one();
}

HostPolys::Elem HostPolys::fromNumbers(std::span<const std::optional<number>> coefficients) const {
  OwnedPoly f(nullptr, {ring_});
  for (Degree i = 0; i < std::ssize(coefficients); ++i) {
    if (coefficients[i])
      f.reset(withTerm(f.release(), n_Copy(*coefficients[i], ring_->cf), i, ring_));
  }
  return own(f.release());
}

HostPolys::Elem HostPolys::fromCoefficients(std::span<const Elem> constants) const {
  std::vector<std::optional<number>> coefficients(constants.size());
  for (std::size_t i = 0; i < constants.size(); ++i) {
    if (!isZero(constants[i])) coefficients[i] = pGetCoeff(constants[i].get());
  }
  return fromNumbers(coefficients);
}

HostPolys::Elem HostPolys::constant(Word index) const {
  if (fmpz_is_zero(order()) != 0 || !numbers_.isAlgebraic()) {
    return own(p_ISet(static_cast<long>(index % (Word{1} << 62)), ring_));
  }
  const Word p = fmpz_get_ui(numbers_.characteristic());
  IntegerPoly digits;
  for (slong i = 0; i + 1 < numbers_.minpoly()->length; ++i, index /= p) {
    fmpz_poly_set_coeff_ui(digits, i, index % p);
  }
  return own(term(numbers_.fromCoordinates(digits), 0));
}

// A small characteristic needs p-th roots, which a field with parameters does not have.
std::vector<Power<HostPolys::Elem>> HostPolys::squarefree(const Elem& a) const {
  const Integer& p = numbers_.characteristic();
  if (fmpz_is_zero(p) == 0 && fmpz_cmp_si(p, size(a)) <= 0) return factor(a);
  const auto derivative = [this](const Elem& f) { return own(p_Diff(f.get(), 1, ring_)); };
  // Most have no repeated factor. That shows far sooner before they get denominators.
  if (size(a) > 0 && size(gcd(a, derivative(a))) == 0) return {{normal(*this, a), 1}};
  return yun(*this, normal(*this, a), derivative);
}

std::vector<Power<HostPolys::Elem>> HostPolys::factor(const Elem& a) const {
  if (!numbers_.suitsFactory()) {
    throw Unable(R"(Singular cannot factor modulo a prime above 2^29; leave out "generic")");
  }
  std::vector<Power<Elem>> result;
  Degree found = 0;
  for (auto& [base, exponent] : factorsBySingular(context_, {copy(a), {ring_}})) {
    result.push_back({normal(*this, own(base.release())), exponent});
    found += size(result.back().base) * exponent;
  }
  if (found != size(a)) throw std::runtime_error("Singular's factorize lost a factor");
  return result;
}

}  // namespace subresgb
