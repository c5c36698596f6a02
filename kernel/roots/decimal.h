// Numbers as people read and type them: a fraction in decimal digits, and the decimal fraction that
// someone typed, from the floating-point number that holds it.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>
#include <limits>
#include <optional>
#include <string>

#include "kernel/runtime/owners.h"

namespace subresgb {

inline Fraction powerOfTen(slong exponent) {
  return resultOf<Fraction>(fmpq_pow_si, ratio(10), exponent);
}
// floor(log10 |q|), for a nonzero q.
inline slong decimalExponent(const Fraction& q) {
  const auto size = resultOf<Fraction>(fmpq_abs, q);
  auto exponent =
      static_cast<slong>(fmpz_sizeinbase(&q->num, 10) - fmpz_sizeinbase(&q->den, 10)) + 1;
  while (powerOfTen(exponent) > size) --exponent;
  return exponent;
}

// Writes q with that many significant digits and no zeros at the end: -12.5, 0.003, 1.2e-40.
inline std::string decimal(const Fraction& q, slong digits) {
  if (fmpq_is_zero(q) != 0) return "0";
  slong exponent = decimalExponent(q);
  const Fraction scaled = resultOf<Fraction>(fmpq_abs, q) * powerOfTen(digits - 1 - exponent);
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

// The number 0.digits times 10^exponent.
struct Decimal {
  std::string digits;
  slong exponent;

  slong length() const { return std::ssize(digits); }
  Fraction value(bool isNegative) const {
    Fraction q;
    fmpz_set_str(&q->num, digits.c_str(), 10);
    return ratio(isNegative ? -1 : 1) * q * powerOfTen(exponent - length());
  }
  // As one could type it, with the point after that many digits.
  std::string typed(slong point) const {
    std::string text = std::string(std::max<slong>(1 - point, 0), '0') + digits;
    text.append(std::max<slong>(point + 1 - length(), 0), '0');
    text.insert(std::max<slong>(point, 1), ".");
    return text + "e" + std::to_string(exponent - point);
  }
};

// Takes a number such as 12, 1.5, .5e-3 or 3/2 from the front of the text, if there is one.
inline std::optional<Fraction> takeNumber(std::string_view& text) {
  const auto take = [&](char c) { return text.starts_with(c) && (text.remove_prefix(1), true); };
  const auto digits = [&] {
    std::string run(text.substr(0, text.find_first_not_of("0123456789")));
    text.remove_prefix(run.size());
    return run;
  };
  Decimal number{digits(), 0};
  number.exponent = number.length();
  if (take('.')) number.digits += digits();
  if (number.digits.empty()) return std::nullopt;
  if (take('e') || take('E')) {
    const bool isNegative = !take('+') && take('-');
    const std::string power = digits();
    if (power.empty() || power.size() > 4) return std::nullopt;
    number.exponent += (isNegative ? -1 : 1) * std::stol(power);
  }
  if (!take('/')) return number.value(false);
  const std::string below = '0' + digits();
  const Fraction divisor = Decimal{below, std::ssize(below)}.value(false);
  if (fmpq_is_zero(divisor) != 0) return std::nullopt;
  return number.value(false) / divisor;
}

// The real and the imaginary part of a text without spaces, such as 1.41, -i or 0.97+0.22*i.
inline std::optional<std::array<Fraction, 2>> complexNumberIn(std::string_view text) {
  const auto take = [&](std::initializer_list<std::string_view> words) {
    const auto* word = std::ranges::find_if(words, [&](auto w) { return text.starts_with(w); });
    return word != words.end() && (text.remove_prefix(word->size()), true);
  };
  if (text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
  std::array<Fraction, 2> parts;
  for (bool isFirst = true; isFirst || !text.empty(); isFirst = false) {
    const bool isNegative = take({"-"});
    if (!isNegative && !take({"+"}) && !isFirst) return std::nullopt;
    const bool startsWithUnit = take({"i*", "I*"});
    const bool isUnit = !startsWithUnit && take({"i", "I"});
    const std::optional<Fraction> size = isUnit ? powerOfTen(0) : takeNumber(text);
    if (!size) return std::nullopt;
    Fraction& part = parts[startsWithUnit || isUnit || take({"*i", "*I", "i", "I"}) ? 1 : 0];
    part = isNegative ? part - *size : part + *size;
  }
  return parts;
}

// Writes a complex number with that many digits in each part, such as 1.5, -2*i or 0.5-0.87*i.
inline std::string decimal(const std::array<Fraction, 2>& z, slong digits,
                           const std::string& unit) {
  std::string real = decimal(z[0], digits);
  if (fmpq_is_zero(z[1]) != 0) return real;
  const std::string term = decimal(z[1], digits) + "*" + unit;
  return real == "0" ? term : real + (term.front() == '-' ? "" : "+") + term;
}

// A positive x to that many digits, or else to as many as tell it from its neighbours.
inline Decimal roundedDecimal(double x, std::optional<int> digits = std::nullopt) {
  std::array<char, 32> buffer{};
  const auto format = std::chars_format::scientific;
  char* const end = digits ? std::to_chars(buffer.begin(), buffer.end(), x, format, *digits - 1).ptr
                           : std::to_chars(buffer.begin(), buffer.end(), x, format).ptr;
  std::string text(buffer.data(), end);
  std::erase(text, '.');
  const std::size_t mark = text.find('e');
  return {text.substr(0, mark), std::stol(text.substr(mark + 1)) + 1};
}

// Returns the shortest decimal for which isStoredAs(decimal, |x|) holds, with the sign of x,
// which must be finite.
template <class IsStoredAs>
Fraction typedDecimal(double x, IsStoredAs isStoredAs) {
  // The digits of a double that a few sums and products leave right.
  constexpr int kSoundDigits = 12;
  const double size = std::abs(x);
  Decimal shortest = roundedDecimal(size);
  for (int digits = 1; digits < shortest.length(); ++digits) {
    const Decimal shorter = roundedDecimal(size, digits);
    if (isStoredAs(shorter, size)) shortest = shorter;
  }
  // More digits than a double keeps come from arithmetic: (x - 1.1)^2 ends in
  // 1.2100000000000002. A run of zeros or nines before them shows which decimal was meant.
  if (shortest.length() > std::numeric_limits<double>::digits10) {
    const Decimal rounded = roundedDecimal(size, kSoundDigits);
    if (rounded.digits.ends_with("0000")) return rounded.value(x < 0);
  }
  return shortest.value(x < 0);
}

// The same for a long real. Rounding to the digits that are right leaves zeros after the typed
// ones.
inline Fraction typedDecimal(mpf_srcptr x) {
  // GMP's arithmetic does not keep so many last bits right.
  constexpr mp_bitcnt_t kNoisyBits = 8;
  const std::size_t digits = (mpf_get_prec(x) - kNoisyBits) * 3 / 10;
  std::string text(digits + 2, '\0');
  mp_exp_t exponent = 0;
  const char* const start = mpf_get_str(text.data(), &exponent, 10, digits, x);
  if (mpf_sgn(x) == 0) return {};
  return Decimal{start + (mpf_sgn(x) < 0 ? 1 : 0), exponent}.value(mpf_sgn(x) < 0);
}

}  // namespace subresgb
