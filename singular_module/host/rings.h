// What the basering tells about its polynomials, and rings that a call makes for itself.
#pragma once

#include "singular_module/host/object.h"

namespace subresgb {

// The name of a variable of the basering. Singular numbers them from 1.
inline std::string variableName(int variable) {
  return rRingVar(static_cast<short>(variable - 1), currRing);
}

inline std::vector<int> allVariablesOf(ring owner) {
  return mapped(firstIndices(rVar(owner)), [](std::size_t v) { return static_cast<int>(v) + 1; });
}

// A power of a variable, or 1 for the variable 0.
inline OwnedPoly powerOf(int variable, unsigned long exponent, ring owner = currRing) {
  OwnedPoly m(p_One(owner), {owner});
  if (variable != 0) p_SetExp(m.get(), variable, exponent, owner);
  p_Setm(m.get(), owner);
  return m;
}

// The variables that occur in the polynomials, in the ring's order.
inline std::vector<int> variablesOf(Polys polys) {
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

// The generators of the basering's ideal, if it is a qring.
inline Polys quotientIdeal() {
  return currRing->qideal != nullptr ? generatorsOf(currRing->qideal) : Polys();
}

// The nonzero ones among the polynomials, followed by those generators.
inline std::vector<poly> withQuotient(Polys polys) {
  std::vector<poly> all(polys.begin(), polys.end());
  std::ranges::copy(quotientIdeal(), std::back_inserter(all));
  std::erase(all, nullptr);
  return all;
}

// The greatest degree of a term, or -1 for zero.
inline long totalDegree(poly f) {
  long total = -1;
  for (; f != nullptr; f = pNext(f)) total = std::max(total, p_Totaldegree(f, currRing));
  return total;
}

// Returns f as a script would write it, whatever `short` is.
inline std::string longText(poly f, ring owner = currRing) {
  StringSetS("");
  p_String0Long(f, owner, owner);
  return takeString(StringEndS());
}

// What Singular gives an exponent in two variables. A ring with many has far fewer bits for each.
inline constexpr unsigned long kWideExponents = 0xFFFFFFFF;

// Returns a polynomial ring with one block of that ordering. It takes over the coefficients.
inline ring newRing(coeffs field, std::vector<std::string> names, rRingOrder_t ordering,
                    unsigned long exponentMask = kWideExponents) {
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

// Makes a new ring the basering while it lives, and then deletes that unless it was released. The
// options come back too, since some of them follow the basering.
class Basering {
 public:
  explicit Basering(ring owned) : owned_(owned) { rChangeCurrRing(owned); }
  Basering(const Basering&) = delete;
  Basering& operator=(const Basering&) = delete;
  ~Basering() {
    rChangeCurrRing(home_);
    si_opt_1 = options_[0];
    si_opt_2 = options_[1];
    home_->options = ringOptions_;
    if (owned_ != nullptr) rDelete(owned_);
  }

  ring release() { return std::exchange(owned_, nullptr); }

 private:
  ring home_ = currRing;
  ring owned_;
  std::array<decltype(si_opt_1), 2> options_{si_opt_1, si_opt_2};
  decltype(ip_sring::options) ringOptions_ = currRing->options;
};

}  // namespace subresgb
