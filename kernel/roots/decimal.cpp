#include "kernel/roots/decimal.h"

#include <algorithm>
#include <cstring>

namespace subresgb {

slong decimalExponent(const Fraction& q) {
  const auto size = resultOf<Fraction>(fmpq_abs, q);
  auto exponent =
      static_cast<slong>(fmpz_sizeinbase(&q->num, 10) - fmpz_sizeinbase(&q->den, 10)) + 1;
  while (fmpq_cmp(powerOfTen(exponent), size) > 0) --exponent;
  return exponent;
}

std::string decimal(const Fraction& q, slong digits) {
  if (fmpq_is_zero(q) != 0) return "0";
  slong exponent = decimalExponent(q);
  auto scaled = resultOf<Fraction>(fmpq_abs, q);
  fmpq_mul(scaled, scaled, powerOfTen(digits - 1 - exponent));
  Integer rounded;
  Integer rest;
  fmpz_ndiv_qr(rounded, rest, &scaled->num, &scaled->den);
  std::string text(digits + 4, '\0');
  text.resize(std::strlen(fmpz_get_str(text.data(), 10, rounded)));
  exponent += std::ssize(text) - digits;
  text.erase(text.find_last_not_of('0') + 1);
  const bool plain =
      exponent >= -4 && exponent < std::clamp<slong>(digits, 6, std::ssize(text) + 9);
  const slong point = plain ? exponent + 1 : 1;
  if (point <= 0) {
    text = "0." + std::string(-point, '0') + text;
  } else if (point >= std::ssize(text)) {
    text.resize(point, '0');
  } else {
    text.insert(point, 1, '.');
  }
  if (!plain) text.append("e").append(std::to_string(exponent));
  return fmpq_sgn(q) < 0 ? '-' + text : text;
}

}  // namespace subresgb
