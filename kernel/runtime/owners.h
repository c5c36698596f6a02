// Owners of FLINT objects. Each converts to the pointer that FLINT's functions take.
#pragma once

#include <compare>
#include <span>
#include <utility>
#include <vector>

#include "kernel/runtime/flint.h"

namespace subresgb {

// A FLINT object that needs no context, as a value that can be copied and moved.
template <class T, auto Init, auto Clear, auto Set>
class Value {
 public:
  Value() noexcept { Init(&raw_); }
  Value(const Value& other) : Value() { Set(&raw_, &other.raw_); }
  Value(Value&& other) noexcept : Value() { std::swap(raw_, other.raw_); }
  Value& operator=(Value other) noexcept {
    std::swap(raw_, other.raw_);
    return *this;
  }
  ~Value() { Clear(&raw_); }

  operator T*() { return &raw_; }
  operator const T*() const { return &raw_; }
  // For FLINT's macros, which take no part in conversions.
  T* get() { return &raw_; }
  const T* get() const { return &raw_; }
  T* operator->() { return &raw_; }
  const T* operator->() const { return &raw_; }

  // The order of the types that have a function `compare`. All five operators are needed: without
  // one, std::ranges::less and its kin would convert to pointers and compare addresses.
  friend std::strong_ordering operator<=>(const Value& a, const Value& b) {
    return compare(a, b) <=> 0;
  }
  friend bool operator<(const Value& a, const Value& b) { return compare(a, b) < 0; }
  friend bool operator>(const Value& a, const Value& b) { return compare(a, b) > 0; }
  friend bool operator<=(const Value& a, const Value& b) { return compare(a, b) <= 0; }
  friend bool operator>=(const Value& a, const Value& b) { return compare(a, b) >= 0; }

 private:
  T raw_;
};

// For the same reason, a type has no equality unless it defines one.
template <class T, auto... Functions>
bool operator==(const Value<T, Functions...>&, const Value<T, Functions...>&) = delete;

namespace detail {
// FLINT's inline functions have internal linkage, so they cannot name a type in a header.
inline void initInteger(fmpz* n) { *n = 0; }
inline void clearInteger(fmpz* n) { fmpz_clear(n); }
inline void initFraction(fmpq* q) { fmpq_init(q); }
inline void clearFraction(fmpq* q) { fmpq_clear(q); }
inline void setFraction(fmpq* q, const fmpq* r) { fmpq_set(q, r); }
}  // namespace detail

using Integer = Value<fmpz, detail::initInteger, detail::clearInteger, fmpz_set>;
using Fraction = Value<fmpq, detail::initFraction, detail::clearFraction, detail::setFraction>;
using IntegerPoly = Value<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear, fmpz_poly_set>;
using RationalPoly = Value<fmpq_poly_struct, fmpq_poly_init, fmpq_poly_clear, fmpq_poly_set>;
using IntegerFactors = Value<fmpz_poly_factor_struct, fmpz_poly_factor_init, fmpz_poly_factor_clear,
                             fmpz_poly_factor_set>;

// Calls a FLINT function that writes to its first argument, and returns what it wrote.
template <class Result, class Function, class... Arguments>
Result resultOf(Function function, const Arguments&... arguments) {
  Result result;
  function(result, arguments...);
  return result;
}

inline Integer toInteger(slong n) { return resultOf<Integer>(fmpz_set_si, n); }
inline Integer integerAt(const fmpz* n) { return resultOf<Integer>(fmpz_set, n); }

inline Fraction ratio(slong n, ulong d = 1) { return resultOf<Fraction>(fmpq_set_si, n, d); }
inline Fraction operator+(const Fraction& a, const Fraction& b) {
  return resultOf<Fraction>(fmpq_add, a, b);
}
inline Fraction operator-(const Fraction& a, const Fraction& b) {
  return resultOf<Fraction>(fmpq_sub, a, b);
}
inline Fraction operator*(const Fraction& a, const Fraction& b) {
  return resultOf<Fraction>(fmpq_mul, a, b);
}
inline Fraction operator/(const Fraction& a, const Fraction& b) {
  return resultOf<Fraction>(fmpq_div, a, b);
}
inline bool operator==(const Fraction& a, const Fraction& b) { return fmpq_equal(a, b) != 0; }
inline int compare(const Fraction& a, const Fraction& b) { return fmpq_cmp(a, b); }

// A polynomial modulo p in FLINT's representation.
class NmodPoly {
 public:
  explicit NmodPoly(ulong p, std::span<const ulong> coefficients = {}) {
    nmod_poly_init(raw_, p);
    for (slong i = std::ssize(coefficients); i-- > 0;)
      nmod_poly_set_coeff_ui(raw_, i, coefficients[i]);
  }
  NmodPoly(const NmodPoly&) = delete;
  NmodPoly& operator=(const NmodPoly&) = delete;
  ~NmodPoly() { nmod_poly_clear(raw_); }

  operator nmod_poly_struct*() { return raw_; }

 private:
  nmod_poly_t raw_;
};

using NmodFactors = Value<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear,
                          nmod_poly_factor_set>;

// Runs a clean-up at the end of a scope, for local objects that do need a context.
template <class Action>
class AtExit {
 public:
  explicit AtExit(Action action) : action_(std::move(action)) {}
  AtExit(const AtExit&) = delete;
  AtExit& operator=(const AtExit&) = delete;
  ~AtExit() { action_(); }

 private:
  Action action_;
};

}  // namespace subresgb
