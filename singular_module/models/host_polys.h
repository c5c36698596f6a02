// k[x] on Singular's own polys and numbers, for any exact field of Singular's.
#pragma once

#include <optional>

#include "kernel/modular/lifted_polys.h"
#include "singular_module/convert/numbers.h"
#include "singular_module/host/rings.h"

namespace subresgb {

class HostPolys {
 public:
  // Immutable, and null for zero. No element may outlive its domain.
  using Elem = std::shared_ptr<spolyrec>;
  static constexpr bool kThreadSafe = false;

  HostPolys(const Context& context, const Numbers& numbers)
      : context_(context),
        numbers_(numbers),
        ring_(newRing(nCopyCoeff(numbers.field()), {"@x"}, ringorder_lp)) {}
  HostPolys(const HostPolys&) = delete;
  HostPolys& operator=(const HostPolys&) = delete;
  ~HostPolys() { rDelete(ring_); }

  const Context& context() const { return context_; }

  Elem one() const { return own(p_One(ring_)); }
  static bool isZero(const Elem& a) { return a == nullptr; }
  Degree size(const Elem& a) const { return isZero(a) ? -1 : exponent(a.get()); }
  Elem add(const Elem& a, const Elem& b) const { return own(p_Add_q(copy(a), copy(b), ring_)); }
  Elem sub(const Elem& a, const Elem& b) const { return own(p_Sub(copy(a), copy(b), ring_)); }
  Elem mul(const Elem& a, const Elem& b) const;
  void divide(Elem& a, const Elem& b, Elem* quotient) const;
  Elem gcd(const Elem& a, const Elem& b) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
    return invertByDivision(*this, a, modulus, inverse);
  }
  Elem divideModulo(std::vector<Elem>& f, const Elem& c, const Elem& modulus) const;
  Elem normalizer(const Elem& a) const {
    return own(term(n_Invers(pGetCoeff(a.get()), ring_->cf), 0));
  }

  Elem coefficient(const Elem& a, Degree i) const {
    poly t = a.get();
    while (t != nullptr && exponent(t) > i) t = pNext(t);
    if (t == nullptr || exponent(t) < i) return nullptr;
    return own(term(n_Copy(pGetCoeff(t), ring_->cf), 0));
  }
  Elem fromCoefficients(std::span<const Elem> constants) const;
  Elem constant(Word index) const;
  Integer order() const { return numbers_.order(); }
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;

  // Copies the numbers.
  Elem fromNumbers(std::span<const std::optional<number>> coefficients) const;
  Degree exponent(poly term) const { return p_GetExp(term, 1, ring_); }

 private:
  Elem own(poly f) const;
  poly copy(const Elem& a) const { return p_Copy(a.get(), ring_); }
  poly term(number coefficient, Degree power) const {
    return withTerm(nullptr, coefficient, power, ring_);
  }
  Elem cleared(const Elem& a) const { return own(p_Cleardenom(copy(a), ring_)); }
  std::pair<Elem, Elem> scaledInverse(const Elem& a, const Elem& modulus) const;

  const Context& context_;
  const Numbers& numbers_;
  ring ring_;
};

}  // namespace subresgb
