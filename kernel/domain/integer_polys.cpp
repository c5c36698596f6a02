#include "kernel/domain/integer_polys.h"

#include "kernel/domain/word_polys.h"

namespace subresgb {
namespace {

using threshold::kSchoolbookDivision;

// From this length on, FLINT gives each coefficient of a product the room of the longest.
constexpr std::size_t kPackedLength = 32;

std::size_t longestBits(std::span<const fmpz> a) {
  return std::abs(_fmpz_vec_max_bits(a.data(), std::ssize(a)));
}

IntegerPoly highPart(const IntegerPoly& a, slong from) {
  return resultOf<IntegerPoly>(fmpz_poly_shift_right, a, from);
}

// The degree of the gcd modulo the next prime below p bounds the true one, if a keeps its degree.
Degree gcdDegreeBound(const Context& context, const IntegerPoly& a, const IntegerPoly& b, Word& p) {
  while (p != kLanePrimeBound - 1 && n_is_prime(p) == 0) p -= 2;
  const WordPolys d(context, p);
  const WordPoly first = residuesOf(d.field(), a);
  p -= 2;
  if (std::ssize(first) < a->length) return IntegerPolys::size(a);
  return WordPolys::size(d.gcd(first, residuesOf(d.field(), b)));
}

}  // namespace

WordPoly residuesOf(const WordField& field, const IntegerPoly& f) {
  WordPoly result(f->length);
  for (slong i = 0; i < f->length; ++i) {
    const fmpz c = f->coeffs[i];
    if (COEFF_IS_MPZ(c)) {
      result[i] = fmpz_fdiv_ui(&c, field.prime());
    } else {
      result[i] = c < 0 ? field.neg(field.reduce(-c)) : field.reduce(c);
    }
  }
  trim(result);
  return result;
}

// The bound is 2^(bits a + bits b + ceil(log2 n)), for the shorter length n, and the fault strikes
// within 2^-63 of it. So n must be a power of two, and all n coefficients must have as many bits.
void IntegerPolys::mul(fmpz* out, std::span<const fmpz> a, std::span<const fmpz> b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() >= kPackedLength) {
    kProductBitsLimit.check((a.size() + b.size()) * (longestBits(a) + longestBits(b)));
  }
  const auto isAsLong = [&](const fmpz& c) { return fmpz_bits(&c) == fmpz_bits(b.data()); };
  if (b.size() > 2 && std::has_single_bit(b.size()) && std::ranges::all_of(b, isAsLong)) {
    return _fmpz_poly_mul_KS(out, a.data(), std::ssize(a), b.data(), std::ssize(b));
  }
  _fmpz_poly_mul(out, a.data(), std::ssize(a), b.data(), std::ssize(b));
}

IntegerPoly IntegerPolys::mul(const Elem& a, const Elem& b) {
  Elem result;
  if (a->length == 0 || b->length == 0) return result;
  fmpz_poly_fit_length(result, a->length + b->length - 1);
  _fmpz_poly_set_length(result, a->length + b->length - 1);
  mul(result->coeffs, std::span(a->coeffs, a->length), std::span(b->coeffs, b->length));
  return result;
}

void IntegerPolys::rescale(Elem& a, Word numerator, Word denominator) {
  Integer up = toInteger(1);
  Integer down = toInteger(1);
  for (slong i = 0, j = size(a); j >= 0; ++i, --j) {
    fmpz_mul(a->coeffs + i, a->coeffs + i, up);
    fmpz_mul(a->coeffs + j, a->coeffs + j, down);
    fmpz_mul_ui(up, up, numerator);
    fmpz_mul_ui(down, down, denominator);
  }
}

bool IntegerPolys::divide(Elem& a, const Elem& b, Elem& quotient) const {
  context_->poll();
  const slong length = a->length - b->length + 1;
  quotient = {};
  if (length <= 0) return true;
  // Divides a from the power `from` on, and keeps its lower terms.
  const auto divideTop = [&](slong from, const Elem& divisor, Elem& topQuotient) {
    Elem top = highPart(a, from);
    if (!divide(top, divisor, topQuotient)) return false;
    fmpz_poly_truncate(a, from);
    fmpz_poly_shift_left(top, top, from);
    fmpz_poly_add(a, a, top);
    return true;
  };
  if (const slong zeros = valuation(b); zeros > 0)
    return divideTop(zeros, highPart(b, zeros), quotient);
  if (std::min(length, b->length) <= kSchoolbookDivision) {
    fmpz_poly_fit_length(quotient, length);
    _fmpz_poly_set_length(quotient, length);
    const int exact = _fmpz_poly_divrem_basecase(quotient->coeffs, a->coeffs, a->coeffs, a->length,
                                                 b->coeffs, b->length, 1);
    _fmpz_poly_normalise(a);
    return exact != 0;
  }
  if (const slong unseen = b->length - length; unseen > 0) {
    Elem top = highPart(a, unseen);
    if (!divide(top, highPart(b, unseen), quotient)) return false;
    fmpz_poly_sub(a, a, mul(quotient, b));
    return true;
  }
  const slong half = length / 2;
  Elem topQuotient;
  if (!divideTop(half, b, topQuotient) || !divide(a, b, quotient)) return false;
  fmpz_poly_shift_left(topQuotient, topQuotient, half);
  fmpz_poly_add(quotient, quotient, topQuotient);
  return true;
}

IntegerPoly IntegerPolys::divideExactly(const Elem& a, const Elem& b) const {
  if (const slong zeros = valuation(b); zeros > 0)
    return divideExactly(highPart(a, zeros), highPart(b, zeros));
  Elem result;
  if (std::min(a->length - size(b), b->length) <= kSchoolbookDivision) {
    fmpz_poly_div_basecase(result, a, b);
    return result;
  }
  const slong unseen = std::max<slong>(2 * size(b) - size(a), 0);
  Elem top = highPart(a, unseen);
  divide(top, highPart(b, unseen), result);
  return result;
}

// FLINT's answer stands if it divides both, and has the degree of the gcd modulo some prime.
IntegerPoly IntegerPolys::gcd(const Elem& a, const Elem& b) const {
  if (a->length == 0 || b->length == 0) return primitive(a->length == 0 ? b : a);
  if (const slong i = valuation(a), j = valuation(b); i + j > 0) {
    return resultOf<Elem>(fmpz_poly_shift_left, gcd(highPart(a, i), highPart(b, j)),
                          std::min(i, j));
  }
  Word p = kLanePrimeBound - 1;
  Degree bound = size(a) == 0 || size(b) == 0 ? 0 : gcdDegreeBound(*context_, a, b, p);
  if (bound == 0) return one();
  if (const auto& [low, high] =
          std::minmax(a, b, [](auto& f, auto& g) { return size(f) < size(g); });
      bound == size(low) && quotient(high, primitive(low))) {
    return primitive(low);
  }
  Elem g = primitive(resultOf<Elem>(fmpz_poly_gcd, a, b));
  for (int tries = 8; tries > 0 && bound > size(g); --tries) {
    bound = gcdDegreeBound(*context_, a, b, p);
  }
  if (bound == size(g) && quotient(a, g) && quotient(b, g)) return g;
  g = primitive(a);
  for (Elem rest = primitive(b); rest->length > 0; std::swap(g, rest)) {
    context_->poll();
    Word exponent = 0;
    fmpz_poly_pseudo_rem(g, &exponent, g, rest);
    g = primitive(g);
  }
  return g;
}

}  // namespace subresgb
