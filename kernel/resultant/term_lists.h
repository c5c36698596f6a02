// Resultants of polynomials in any number of variables, over Z or modulo a word-size prime.
#pragma once

#include <optional>

#include "kernel/runtime/context.h"
#include "kernel/runtime/owners.h"

namespace subresgb {

// Distinct monomials with nonzero coefficients. Variable 0 is the one to eliminate.
struct TermList {
  std::size_t variables;
  std::vector<Integer> coefficients{};
  std::vector<Word> exponents{};

  std::size_t size() const { return coefficients.size(); }
  std::span<const Word> monomial(std::size_t k) const {
    return std::span(exponents).subspan(k * variables, variables);
  }
  void push(Integer coefficient, std::span<const Word> monomial) {
    coefficients.push_back(std::move(coefficient));
    exponents.insert(exponents.end(), monomial.begin(), monomial.end());
  }
};

// By the subresultant sequence on term lists, modulo p unless that is 0, for nonzero a and b.
// Nothing if it would take more than `budget`, in about nanoseconds. The terms come in decreasing
// lexicographic order.
std::optional<TermList> sparseResultant(const Context& context, const TermList& a,
                                        const TermList& b, Word p, double budget);

}  // namespace subresgb
