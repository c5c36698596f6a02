#include "singular_module/convert/decimals.h"

#include <bit>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>
#include <string>

#include "kernel/roots/decimal.h"
#include "kernel/runtime/errors.h"
#include "singular_module/host/floats.h"

namespace subresgb {
namespace {

// GMP's arithmetic does not keep so many last bits of a long real right.
constexpr mp_bitcnt_t kNoisyBits = 8;
// The digits of a double that a few sums and products leave right.
constexpr int kSoundDigits = 12;

// The number 0.digits times 10^exponent.
struct Decimal {
  std::string digits;
  slong exponent;

  slong length() const { return std::ssize(digits); }
  Fraction value(bool isNegative) const {
    Fraction q;
    fmpz_set_str(&q->num, digits.c_str(), 10);
    fmpq_mul(q, q, powerOfTen(exponent - length()));
    if (isNegative) fmpq_neg(q, q);
    return q;
  }
  // As one could type it, with the point after that many digits.
  std::string typed(slong point) const {
    std::string text = std::string(std::max<slong>(1 - point, 0), '0') + digits;
    text.append(std::max<slong>(point + 1 - length(), 0), '0');
    text.insert(std::max<slong>(point, 1), ".");
    return text + "e" + std::to_string(exponent - point);
  }
};

// A positive x to that many digits, or else to as many as tell it from its neighbours.
Decimal roundedDecimal(double x, std::optional<int> digits = std::nullopt) {
  std::array<char, 32> buffer{};
  const auto format = std::chars_format::scientific;
  char* const end = digits ? std::to_chars(buffer.begin(), buffer.end(), x, format, *digits - 1).ptr
                           : std::to_chars(buffer.begin(), buffer.end(), x, format).ptr;
  std::string text(buffer.data(), end);
  std::erase(text, '.');
  const std::size_t mark = text.find('e');
  return {text.substr(0, mark), std::stol(text.substr(mark + 1)) + 1};
}

// Singular's reader rounds once for each power of ten, so what it stores depends on the place of
// the point. An integer without a point is cut off instead.
bool isStoredAs(const Decimal& decimal, double x, coeffs field) {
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

Fraction shortReal(double x, coeffs field) {
  if (!std::isfinite(x)) {
    throw InputError("a coefficient is no finite number; use a ring over (real,30) or over Q");
  }
  const double size = std::abs(x);
  Decimal shortest = roundedDecimal(size);
  for (int digits = 1; digits < shortest.length(); ++digits) {
    const Decimal shorter = roundedDecimal(size, digits);
    if (isStoredAs(shorter, size, field)) shortest = shorter;
  }
  // More digits than a double keeps come from Singular's arithmetic: (x - 1.1)^2 ends in
  // 1.2100000000000002. A run of zeros or nines before them shows which decimal was meant.
  if (shortest.length() > std::numeric_limits<double>::digits10) {
    const Decimal rounded = roundedDecimal(size, kSoundDigits);
    if (rounded.digits.ends_with("0000")) return rounded.value(x < 0);
  }
  return shortest.value(x < 0);
}

// Rounding to the digits that are right leaves zeros after the typed ones.
Fraction longReal(mpf_srcptr x) {
  const std::size_t digits = (mpf_get_prec(x) - kNoisyBits) * 3 / 10;
  std::string text(digits + 2, '\0');
  mp_exp_t exponent = 0;
  const char* const start = mpf_get_str(text.data(), &exponent, 10, digits, x);
  if (mpf_sgn(x) == 0) return {};
  return Decimal{start + (mpf_sgn(x) < 0 ? 1 : 0), exponent}.value(mpf_sgn(x) < 0);
}

}  // namespace

Fraction readDecimal(number c, coeffs field) {
  if (nCoeff_is_R(field) != 0) return shortReal(std::bit_cast<double>(c), field);
  return longReal(*reinterpret_cast<gmp_float*>(c)->mpfp());
}

}  // namespace subresgb
