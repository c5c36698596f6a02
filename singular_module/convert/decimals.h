// Floating-point coefficients, as the decimal fractions that the user typed.
#pragma once

#include <bit>

#include "kernel/roots/decimal.h"
#include "kernel/runtime/errors.h"
#include "singular_module/convert/frame.h"
#include "singular_module/convert/numbers.h"

namespace subresgb {

inline bool hasRealDecimals(coeffs field) {
  return nCoeff_is_R(field) != 0 || nCoeff_is_long_R(field) != 0;
}
inline bool hasDecimals(coeffs field) {
  return hasRealDecimals(field) || nCoeff_is_long_C(field) != 0;
}

// Whether Singular stores that decimal as x. Its reader rounds once for each power of ten, so the
// result depends on the place of the point. An integer without a point is cut off instead.
inline bool isStoredAs(const Decimal& decimal, double x, coeffs field) {
  const auto reads = [&](slong point) {
    number c = nullptr;
    n_Read(decimal.typed(point).c_str(), &c, field);
    return std::bit_cast<double>(c) == x;
  };
  for (slong point = 0; point <= decimal.length(); ++point) {
    if (reads(point)) return true;
  }
  return reads(decimal.exponent) ||
         (decimal.exponent >= decimal.length() && fmpz_get_d(&decimal.value(false)->num) == x);
}

// The shortest decimal fraction that Singular would store as that real number. Singular prints far
// fewer digits than it stores, so its text does not tell. Rounding errors in the last bits are
// dropped.
inline Fraction readDecimal(number c, coeffs field) {
  if (nCoeff_is_R(field) == 0) return typedDecimal(*reinterpret_cast<gmp_float*>(c)->mpfp());
  const auto x = std::bit_cast<double>(c);
  if (!std::isfinite(x)) {
    throw InputError("a coefficient is no finite number; use a ring over (real,30) or over Q");
  }
  return typedDecimal(
      x, [field](const Decimal& d, double size) { return isStoredAs(d, size, field); });
}

// The real and the imaginary part of any floating-point number, each read in that way.
inline std::array<Fraction, 2> readParts(number c, coeffs field) {
  if (nCoeff_is_long_C(field) == 0) return {readDecimal(c, field), {}};
  const auto* const z = reinterpret_cast<gmp_complex*>(c);
  return {typedDecimal(*z->real().mpfp()), typedDecimal(*z->imag().mpfp())};
}

// The text of a poly. Real decimals appear as they were typed, and not as 2.050e+01.
inline std::string typedText(poly f) {
  if (f == nullptr || !hasRealDecimals(currRing->cf)) return longText(f);
  std::string text;
  for (; f != nullptr; f = pNext(f)) {
    std::string term = decimal(readDecimal(pGetCoeff(f), currRing->cf), 15);
    for (const int v : allVariablesOf(currRing)) {
      const long e = p_GetExp(f, v, currRing);
      if (e > 0) term += "*" + variableName(v) + (e > 1 ? "^" + std::to_string(e) : "");
    }
    if (term.starts_with("1*") || term.starts_with("-1*")) term.erase(term.find('1'), 2);
    text += (text.empty() || term.front() == '-' ? "" : "+") + term;
  }
  return text;
}

// While this lives, a ring over Q or Q(i) stands in for a basering with decimals. Any other
// basering stays, and so do its polynomials.
class ExactRing {
 public:
  // The field is Q(i) if one of these polynomials needs it.
  ExactRing(const Context& context, Polys polys) {
    if (!hasDecimals(home_->cf) || rIsNCRing(home_) != 0) return;
    for (poly f : withQuotient(polys)) {
      for (; f != nullptr && nCoeff_is_long_C(home_->cf) != 0; f = pNext(f))
        isGaussian_ = isGaussian_ || !reinterpret_cast<gmp_complex*>(pGetCoeff(f))->imag().isZero();
    }
    coeffs field = nInitChar(n_Q, nullptr);
    if (isGaussian_) {
      AlgExtInfo line{newRing(field, {rParameter(home_)[0]}, ringorder_lp)};
      line.r->qideal = idInit(1, 1);
      line.r->qideal->m[0] = withTerm(p_One(line.r), n_Init(1, field), 2, line.r);
      field = nInitChar(n_algExt, &line);
      // A new field has taken a reference to the ring, and an old one has deleted it.
      if (field->ref == 1) --field->extRing->ref;
    }
    scope_.emplace(newRing(field, mapped(allVariablesOf(home_), variableName), ringorder_dp,
                           std::max(kWideExponents, home_->bitmask)));
    numbers_.emplace(context, field);
  }

  bool isGaussian() const { return isGaussian_; }

  // Returns the polynomial in the basering of the moment. It lives as long as this object.
  poly operator()(poly f) {
    if (!numbers_) return f;
    Frame frame(allVariablesOf(home_));
    frame.allowAllExponents();
    const auto terms =
        Frame(frame.variables(), home_).read(f, [&](number c) { return readParts(c, home_->cf); });
    const auto exact = [&](const auto& parts) { return numbers_->fromRationals(parts); };
    return copies_.emplace_back(frame.write(terms, exact)).get();
  }
  // The same for generators, to which it adds those of a qring that it stands in for.
  std::vector<poly> generators(Polys polys) {
    std::vector<poly> all = mapped(polys, std::ref(*this));
    if (numbers_ && home_->qideal != nullptr) {
      for (poly f : generatorsOf(home_->qideal)) all.push_back((*this)(f));
    }
    return all;
  }

 private:
  ring home_ = currRing;
  bool isGaussian_ = false;
  std::optional<Basering> scope_;
  std::optional<Numbers> numbers_;
  OwnedPolys copies_;
};

}  // namespace subresgb
