#include "singular_module/host/object.h"

#include <algorithm>
#include <utility>

namespace subresgb {

poly withTerm(poly f, number coefficient, std::size_t exponent, ring owner) {
  poly term = p_NSet(coefficient, owner);
  if (term == nullptr) return f;
  p_SetExp(term, 1, exponent, owner);
  p_Setm(term, owner);
  pNext(term) = f;
  return term;
}

std::string takeString(char* text) {
  std::string result = text;
  omFree(text);
  return result;
}

Object::Object(int type, void* data) : Object() {
  value_.rtyp = type;
  value_.data = data;
}

Object& Object::operator=(Object&& other) noexcept {
  value_.CleanUp();
  other.releaseTo(value_);
  return *this;
}

void Object::releaseTo(sleftv& target) noexcept {
  target.rtyp = std::exchange(value_.rtyp, 0);
  target.data = std::exchange(value_.data, nullptr);
  target.flag = std::exchange(value_.flag, 0);
  target.attribute = std::exchange(value_.attribute, nullptr);
}

Object Object::ofInt(long n) {
  if (std::in_range<int>(n)) return {INT_CMD, reinterpret_cast<void*>(n)};
  return {BIGINT_CMD, n_Init(n, coeffs_BIGINT)};
}

Object Object::ofInteger(const fmpz* n) {
  if (!COEFF_IS_MPZ(*n)) return ofInt(*n);
  return {BIGINT_CMD, n_InitMPZ(COEFF_TO_PTR(*n), coeffs_BIGINT)};
}

Object Object::ofPoly(OwnedPoly f) { return {POLY_CMD, f.release()}; }

Object Object::ofIdeal(OwnedPolys generators, bool isStandard) {
  ideal raw = idInit(std::max(1, static_cast<int>(generators.size())), 1);
  for (std::size_t i = 0; i < generators.size(); ++i) raw->m[i] = generators[i].release();
  Object result(IDEAL_CMD, raw);
  if (isStandard) setFlag(result.get(), FLAG_STD);
  return result;
}

Object Object::ofInts(std::span<const int> entries) {
  auto* raw = new intvec(static_cast<int>(entries.size()));
  std::ranges::copy(entries, raw->ivGetVec());
  return {INTVEC_CMD, raw};
}

Object Object::ofList(std::vector<Object> entries) {
  auto* raw = static_cast<lists>(omAllocBin(slists_bin));
  raw->Init(static_cast<int>(entries.size()));
  for (std::size_t i = 0; i < entries.size(); ++i) entries[i].releaseTo(raw->m[i]);
  return {LIST_CMD, raw};
}

}  // namespace subresgb
