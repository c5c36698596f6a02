#include "singular_module/host/rings.h"

namespace subresgb {

std::string variableName(int variable) {
  return rRingVar(static_cast<short>(variable - 1), currRing);
}

std::vector<int> allVariablesOf(ring owner) {
  return mapped(firstIndices(rVar(owner)), [](std::size_t v) { return static_cast<int>(v) + 1; });
}

std::vector<int> variablesOf(Polys polys) {
  const OwnedPoly all = powerOf(0, 0);
  const int words = currRing->ExpL_Size;
  for (poly f : polys) {
    for (; f != nullptr; f = pNext(f)) {
      for (int k = 0; k < words; ++k) all->exp[k] |= f->exp[k];
    }
  }
  std::vector<int> variables = allVariablesOf(currRing);
  std::erase_if(variables, [&](int v) { return p_GetExp(all.get(), v, currRing) == 0; });
  return variables;
}

Polys quotientIdeal() {
  return currRing->qideal != nullptr ? generatorsOf(currRing->qideal) : Polys();
}

std::vector<poly> withQuotient(Polys polys) {
  std::vector<poly> all(polys.begin(), polys.end());
  std::ranges::copy(quotientIdeal(), std::back_inserter(all));
  std::erase(all, nullptr);
  return all;
}

OwnedPoly powerOf(int variable, unsigned long exponent, ring owner) {
  OwnedPoly m(p_One(owner), {owner});
  if (variable != 0) p_SetExp(m.get(), variable, exponent, owner);
  p_Setm(m.get(), owner);
  return m;
}

long totalDegree(poly f) {
  long total = -1;
  for (; f != nullptr; f = pNext(f)) total = std::max(total, p_Totaldegree(f, currRing));
  return total;
}

std::string longText(poly f) {
  StringSetS("");
  p_String0Long(f, currRing, currRing);
  return takeString(StringEndS());
}

ring newRing(coeffs field, std::vector<std::string> names, rRingOrder_t ordering,
             unsigned long exponentMask) {
  std::vector<char*> raw = mapped(names, [](std::string& name) { return name.data(); });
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

Basering::~Basering() {
  rChangeCurrRing(home_);
  si_opt_1 = options_[0];
  si_opt_2 = options_[1];
  home_->options = ringOptions_;
  if (owned_ != nullptr) rDelete(owned_);
}

}  // namespace subresgb
