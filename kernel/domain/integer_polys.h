// Z[x], and the only way into FLINT's products of signed polynomials.
//
// Up to version 3.6, FLINT's Schoenhage-Strassen product misreads the sign of a coefficient that
// all but reaches its bound. Its division, gcd and factoring multiply in the same way. So `mul`
// steers clear of the fault, division is built on `mul`, and the other two are checked.
#pragma once

#include <optional>

#include "kernel/domain/elements.h"
#include "kernel/word/word_field.h"

namespace subresgb {

// The greatest power of x that divides a nonzero polynomial over Z or Q.
inline slong valuation(const auto& f) {
  return std::find_if(f->coeffs, f->coeffs + f->length, [](fmpz c) { return c != 0; }) - f->coeffs;
}

class IntegerPolys {
 public:
  using Elem = IntegerPoly;

  explicit IntegerPolys(const Context& context) : context_(&context) {}

  const Context& context() const { return *context_; }

  static Elem one() { return resultOf<Elem>(fmpz_poly_set_ui, 1); }
  static Degree size(const Elem& a) { return a->length - 1; }
  static slong bits(const Elem& a) { return std::abs(fmpz_poly_max_bits(a)); }
  static Elem sub(const Elem& a, const Elem& b) { return resultOf<Elem>(fmpz_poly_sub, a, b); }
  static Elem derivative(const Elem& a) { return resultOf<Elem>(fmpz_poly_derivative, a); }
  // a divided by its content, with a positive leading coefficient.
  static Elem primitive(const Elem& a) { return resultOf<Elem>(fmpz_poly_primitive_part, a); }
  static Elem fromCoefficients(std::span<const Integer> f) {
    Elem result;
    for (slong i = std::ssize(f); i-- > 0;) fmpz_poly_set_coeff_fmpz(result, i, f[i]);
    return result;
  }
  static Elem mul(const Elem& a, const Elem& b);
  // Writes the product of two nonempty lists of coefficients to `out`, which overlaps neither.
  static void mul(fmpz* out, std::span<const fmpz> a, std::span<const fmpz> b);
  // a(x) becomes denominator^(deg a) a(x numerator / denominator).
  static void rescale(Elem& a, Word numerator, Word denominator);

  // Replaces a by its remainder. False, with both spoilt, if the quotient over Q is not integral.
  bool divide(Elem& a, const Elem& b, Elem& quotient) const;
  // a / b, if that is in Z[x].
  std::optional<Elem> quotient(Elem a, const Elem& b) const {
    Elem result;
    if (!divide(a, b, result) || a->length > 0) return std::nullopt;
    return result;
  }
  Elem divideExactly(const Elem& a, const Elem& b) const;

  // These ignore the content, and give primitive polynomials.
  Elem gcd(const Elem& a, const Elem& b) const;
  std::vector<Power<Elem>> squarefree(const Elem& a) const {
    return yun(*this, primitive(a), derivative);
  }
  std::vector<Power<Elem>> factor(const Elem& a) const;

 private:
  const Context* context_;
};

// f modulo the field's prime.
WordPoly residuesOf(const WordField& field, const IntegerPoly& f);

// The degrees that a factor can have, given the degrees of the factors of some images.
class DegreeSieve {
 public:
  explicit DegreeSieve(Degree degree) : possible_(degree + 1, true) {}

  // Rules out each degree that no product of these factors of an image has.
  void add(std::span<const Power<WordPoly>> factors);
  // The number of degrees that a proper factor can still have.
  std::size_t remaining() const {
    return std::count(possible_.begin() + 1, possible_.end() - 1, true);
  }

 private:
  std::vector<bool> possible_;
};

}  // namespace subresgb
