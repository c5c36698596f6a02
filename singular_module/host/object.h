// Owners of Singular's objects.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "singular_module/host/singular.h"

namespace subresgb {

struct PolyDeleter {
  ring owner = nullptr;
  void operator()(poly f) const { p_Delete(&f, owner); }
};
using OwnedPoly = std::unique_ptr<spolyrec, PolyDeleter>;

// Puts the coefficient, which it takes over, times a power of the first variable in front of f.
poly withTerm(poly f, number coefficient, std::size_t exponent, ring owner);

// Takes over a string that Singular allocated.
std::string takeString(char* text);

// A value of the interpreter, in the basering.
class Object {
 public:
  Object() { value_.Init(); }
  Object(Object&& other) noexcept : Object() { other.releaseTo(value_); }
  Object& operator=(Object&& other) noexcept;
  ~Object() { value_.CleanUp(); }

  static Object ofInt(long n);
  static Object ofPoly(OwnedPoly f);
  static Object ofIdeal(std::vector<OwnedPoly> generators, bool isStandard = false);
  static Object ofList(std::vector<Object> entries);
  template <class... Entries>
  static Object listOf(Entries... entries) {
    std::vector<Object> all;
    (all.push_back(std::move(entries)), ...);
    return ofList(std::move(all));
  }

  leftv get() { return &value_; }
  void releaseTo(sleftv& target) noexcept;

 private:
  Object(int type, void* data);

  sleftv value_;
};

}  // namespace subresgb
