// Owners of Singular's polys and of the interpreter's values, and views into them.
#pragma once

#include <memory>
#include <string>

#include "kernel/poly/terms.h"
#include "singular_module/host/singular.h"

namespace subresgb {

struct PolyDeleter {
  ring owner = nullptr;
  void operator()(poly f) const { p_Delete(&f, owner); }
};
using OwnedPoly = std::unique_ptr<spolyrec, PolyDeleter>;
using OwnedPolys = std::vector<OwnedPoly>;

// Returns the number, which it takes over and which may be zero, as a poly.
inline OwnedPoly constantOf(number c) { return {p_NSet(c, currRing), {currRing}}; }

// Puts the coefficient, which it takes over, times a power of the first variable in front of f.
inline poly withTerm(poly f, number coefficient, std::size_t exponent, ring owner) {
  poly term = p_NSet(coefficient, owner);
  if (term == nullptr) return f;
  p_SetExp(term, 1, exponent, owner);
  p_Setm(term, owner);
  pNext(term) = f;
  return term;
}

template <class Test>
bool holdsForTerms(poly f, Test test) {
  while (f != nullptr && test(f)) f = pNext(f);
  return f == nullptr;
}

using Polys = std::span<const poly>;

inline std::vector<poly> borrowed(const OwnedPolys& polys) {
  return mapped(polys, [](const OwnedPoly& f) { return f.get(); });
}
inline Polys generatorsOf(ideal raw) { return {raw->m, static_cast<std::size_t>(IDELEMS(raw))}; }

// Returns what a value of the interpreter holds. An int is held as a long.
template <class Data>
Data dataOf(leftv value) {
  return reinterpret_cast<Data>(value->Data());
}

inline std::span<sleftv> entries(leftv list) {
  auto* raw = dataOf<lists>(list);
  return {raw->m, static_cast<std::size_t>(raw->nr + 1)};
}

// Takes over a string that Singular allocated.
inline std::string takeString(char* text) {
  std::string result = text;
  omFree(text);
  return result;
}

// A value of the interpreter, in the basering.
class Object {
 public:
  Object() { value_.Init(); }
  Object(Object&& other) noexcept : Object() { other.releaseTo(value_); }
  Object& operator=(Object&& other) noexcept {
    value_.CleanUp();
    other.releaseTo(value_);
    return *this;
  }
  ~Object() { value_.CleanUp(); }

  // These two give a bigint where an int is too small.
  static Object ofInt(long n) {
    if (std::in_range<int>(n)) return {INT_CMD, reinterpret_cast<void*>(n)};
    return {BIGINT_CMD, n_Init(n, coeffs_BIGINT)};
  }
  static Object ofInteger(const fmpz* n) {
    if (!COEFF_IS_MPZ(*n)) return ofInt(*n);
    return {BIGINT_CMD, n_InitMPZ(COEFF_TO_PTR(*n), coeffs_BIGINT)};
  }

  static Object ofPoly(OwnedPoly f) { return {POLY_CMD, f.release()}; }
  static Object ofIdeal(OwnedPolys generators, bool isStandard = false) {
    ideal raw = idInit(std::max(1, static_cast<int>(generators.size())), 1);
    for (std::size_t i = 0; i < generators.size(); ++i) raw->m[i] = generators[i].release();
    Object result(IDEAL_CMD, raw);
    if (isStandard) setFlag(result.get(), FLAG_STD);
    return result;
  }
  static Object ofNumber(number c) { return {NUMBER_CMD, c}; }
  static Object ofString(const std::string& text) { return {STRING_CMD, omStrDup(text.c_str())}; }
  static Object ofInts(std::span<const int> entries) {
    auto* raw = new intvec(static_cast<int>(entries.size()));
    std::ranges::copy(entries, raw->ivGetVec());
    return {INTVEC_CMD, raw};
  }
  static Object ofRing(ring owned) { return {RING_CMD, owned}; }

  static Object ofList(std::vector<Object> entries) {
    auto* raw = static_cast<lists>(omAllocBin(slists_bin));
    raw->Init(static_cast<int>(entries.size()));
    for (std::size_t i = 0; i < entries.size(); ++i) entries[i].releaseTo(raw->m[i]);
    return {LIST_CMD, raw};
  }
  template <class... Entries>
  static Object listOf(Entries... entries) {
    std::vector<Object> all;
    (all.push_back(std::move(entries)), ...);
    return ofList(std::move(all));
  }

  leftv get() { return &value_; }
  template <class Pointer>
  Pointer as() const {
    return static_cast<Pointer>(value_.data);
  }
  void releaseTo(sleftv& target) noexcept {
    target.rtyp = std::exchange(value_.rtyp, 0);
    target.data = std::exchange(value_.data, nullptr);
    target.flag = std::exchange(value_.flag, 0);
    target.attribute = std::exchange(value_.attribute, nullptr);
  }

 private:
  Object(int type, void* data) : Object() {
    value_.rtyp = type;
    value_.data = data;
  }

  sleftv value_;
};

}  // namespace subresgb
