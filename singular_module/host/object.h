// Owners of Singular's objects.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "kernel/poly/terms.h"
#include "singular_module/host/singular.h"

namespace subresgb {

struct PolyDeleter {
  ring owner = nullptr;
  void operator()(poly f) const { p_Delete(&f, owner); }
};
using OwnedPoly = std::unique_ptr<spolyrec, PolyDeleter>;
using OwnedPolys = std::vector<OwnedPoly>;

// It takes over the number, which may be zero.
inline OwnedPoly constantOf(number c) { return {p_NSet(c, currRing), {currRing}}; }

// Puts the coefficient, which it takes over, times a power of the first variable in front of f.
poly withTerm(poly f, number coefficient, std::size_t exponent, ring owner);

using Polys = std::span<const poly>;

inline std::vector<poly> borrowed(const OwnedPolys& polys) {
  return mapped(polys, [](const OwnedPoly& f) { return f.get(); });
}
inline Polys generatorsOf(ideal raw) { return {raw->m, static_cast<std::size_t>(IDELEMS(raw))}; }

inline std::span<sleftv> entries(leftv list) {
  auto* raw = static_cast<lists>(list->Data());
  return {raw->m, static_cast<std::size_t>(raw->nr + 1)};
}

// Takes over a string that Singular allocated.
std::string takeString(char* text);

// A value of the interpreter, in the basering.
class Object {
 public:
  Object() { value_.Init(); }
  Object(Object&& other) noexcept : Object() { other.releaseTo(value_); }
  Object& operator=(Object&& other) noexcept;
  ~Object() { value_.CleanUp(); }

  // These two give a bigint where an int is too small.
  static Object ofInt(long n);
  static Object ofInteger(const fmpz* n);
  static Object ofPoly(OwnedPoly f);
  static Object ofIdeal(OwnedPolys generators, bool isStandard = false);
  static Object ofNumber(number c) { return {NUMBER_CMD, c}; }
  static Object ofString(const std::string& text) { return {STRING_CMD, omStrDup(text.c_str())}; }
  static Object ofInts(std::span<const int> entries);
  static Object ofRing(ring owned) { return {RING_CMD, owned}; }
  static Object ofList(std::vector<Object> entries);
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
  void releaseTo(sleftv& target) noexcept;

 private:
  Object(int type, void* data);

  sleftv value_;
};

}  // namespace subresgb
