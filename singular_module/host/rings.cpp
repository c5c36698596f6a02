#include "singular_module/host/rings.h"

namespace subresgb {

std::string variableName(int variable) {
  return rRingVar(static_cast<short>(variable - 1), currRing);
}

ring newRing(coeffs field, std::vector<std::string> names, rRingOrder_t ordering,
             unsigned long exponentMask) {
  std::vector<char*> raw;
  raw.reserve(names.size());
  for (std::string& name : names) raw.push_back(name.data());
  const auto count = static_cast<int>(names.size());
  constexpr int kBlocks = 3;
  auto* const order = static_cast<rRingOrder_t*>(omAlloc0(kBlocks * sizeof(rRingOrder_t)));
  auto* const first = static_cast<int*>(omAlloc0(kBlocks * sizeof(int)));
  auto* const last = static_cast<int*>(omAlloc0(kBlocks * sizeof(int)));
  order[0] = ordering;
  order[1] = ringorder_C;
  first[0] = 1;
  last[0] = count;
  return rDefault(field, count, raw.data(), kBlocks, order, first, last, nullptr, exponentMask);
}

ring wideCopy(ring model, coeffs field, unsigned long exponentMask) {
  ring copy = rCopy0(model, FALSE, TRUE);
  nKillChar(std::exchange(copy->cf, field));
  copy->wanted_maxExp = std::max(exponentMask, model->bitmask);
  rComplete(copy, 1);
  return copy;
}

RingVisit::RingVisit(ring owned) : owned_(owned) { rChangeCurrRing(owned); }

OwnedPoly RingVisit::fetch(poly f, std::span<const int> variables,
                           const std::function<number(number)>& convert) const {
  OwnedPoly terms(nullptr, {owned_});
  for (; f != nullptr; f = pNext(f)) {
    poly term = p_NSet(convert(pGetCoeff(f)), owned_);
    if (term == nullptr) continue;
    for (int i = 0; i < std::ssize(variables); ++i) {
      if (variables[i] != 0) p_SetExp(term, i + 1, p_GetExp(f, variables[i], home_), owned_);
    }
    p_Setm(term, owned_);
    pNext(term) = terms.release();
    terms.reset(term);
  }
  return {p_SortMerge(terms.release(), owned_), {owned_}};
}

RingVisit::~RingVisit() {
  rChangeCurrRing(home_);
  si_opt_1 = options_;
  if (owned_ != nullptr) rDelete(owned_);
}

}  // namespace subresgb
