// A polynomial in any number of variables, as the list of its terms.
//
// The variables are numbered from 0. In the plane, variable 0 is y and variable 1 is x.
#pragma once

#include <algorithm>
#include <numeric>

#include "kernel/lanes/kernels.h"
#include "kernel/runtime/owners.h"

namespace subresgb {

using Exponents = std::vector<Word>;
using Monomial = std::span<const Word>;
using Monomials = std::vector<Exponents>;

inline Word totalDegree(Monomial m) { return std::accumulate(m.begin(), m.end(), Word{0}); }

inline bool divides(Monomial a, Monomial b) { return std::ranges::equal(a, b, std::less_equal()); }

// A power of one of `count` variables.
inline Exponents purePower(std::size_t count, std::size_t variable, Word exponent) {
  Exponents m(count);
  m[variable] = exponent;
  return m;
}

// Distinct monomials with nonzero coefficients, in any order unless a function says otherwise.
template <class C>
struct Terms {
  std::size_t variables = 0;
  std::vector<C> coefficients{};
  std::vector<Word> exponents{};  // those of one term after those of the other

  std::size_t size() const { return coefficients.size(); }
  bool empty() const { return coefficients.empty(); }
  Monomial monomial(std::size_t k) const { return {exponents.data() + k * variables, variables}; }

  void push(C coefficient, Monomial m) {
    coefficients.push_back(std::move(coefficient));
    for (const Word e : m) exponents.push_back(e);
  }

  // Keeps the memory, if the list gets shorter.
  void resize(std::size_t count) {
    coefficients.resize(count);
    exponents.resize(count * variables);
  }

  // Both degrees are 0 for the zero polynomial.
  Word degree(std::size_t variable) const {
    Word result = 0;
    for (std::size_t k = 0; k < size(); ++k) result = std::max(result, monomial(k)[variable]);
    return result;
  }

  Word degree() const {
    Word result = 0;
    for (std::size_t k = 0; k < size(); ++k) result = std::max(result, totalDegree(monomial(k)));
    return result;
  }

  // Whether that variable occurs, and its highest power has a constant coefficient.
  bool isMonicIn(std::size_t variable) const {
    const Word top = degree(variable);
    for (std::size_t k = 0; k < size(); ++k) {
      if (monomial(k)[variable] == top && totalDegree(monomial(k)) > top) return false;
    }
    return top > 0;
  }

  // Whether that variable occurs, and no other.
  bool hasOnly(std::size_t variable) const {
    for (std::size_t k = 0; k < size(); ++k) {
      if (monomial(k)[variable] != totalDegree(monomial(k))) return false;
    }
    return degree() > 0;
  }
};

inline Integer fromWord(Word n) {
  Integer result;
  fmpz_set_ui(result, n);
  return result;
}

// Over Z, or over F_p with the integers standing for their residues.
using TermList = Terms<Integer>;

// The polynomial whose variable i is variables[i] of f. An index that f does not have gives a new
// variable. Variables that are left out are set to 1, which must not make two monomials equal.
template <class C>
Terms<C> rearranged(Terms<C> f, std::span<const std::size_t> variables) {
  std::vector<Word> exponents;
  exponents.reserve(f.size() * variables.size());
  for (std::size_t k = 0; k < f.size(); ++k) {
    for (const std::size_t v : variables)
      exponents.push_back(v < f.variables ? f.monomial(k)[v] : 0);
  }
  return {variables.size(), std::move(f.coefficients), std::move(exponents)};
}

// 0, 1, ..., count - 1
inline std::vector<std::size_t> firstIndices(std::size_t count) {
  std::vector<std::size_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

// The images of the items under a function, in their order.
template <class Items, class Function>
auto mapped(Items&& items, Function function) {
  std::vector<std::decay_t<decltype(function(*std::begin(items)))>> images;
  images.reserve(std::size(items));
  for (auto& item : items) images.push_back(function(item));
  return images;
}

template <class Item>
void append(std::vector<Item>& list, std::vector<Item> more) {
  std::ranges::move(more, std::back_inserter(list));
}

// The numerators of the fractions over their least common denominator, and that.
inline std::pair<std::vector<Integer>, Integer> overOneDenominator(std::span<const Fraction> all) {
  Integer multiple = toInteger(1);
  for (const Fraction& q : all) {
    if (fmpz_divisible(multiple, &q->den) == 0) fmpz_lcm(multiple, multiple, &q->den);
  }
  const auto cleared = [&](const Fraction& q) {
    auto c = resultOf<Integer>(fmpz_divexact, multiple, &q->den);
    fmpz_mul(c, c, &q->num);
    return c;
  };
  return {mapped(all, cleared), multiple};
}

// f times the least common multiple of its denominators, which is stored if asked for.
inline TermList withoutDenominators(Terms<Fraction> f, Integer* factor = nullptr) {
  auto [numerators, denominator] = overOneDenominator(f.coefficients);
  if (factor != nullptr) *factor = std::move(denominator);
  return {f.variables, std::move(numerators), std::move(f.exponents)};
}

// The first monomial of a nonzero f.
template <class C>
Exponents leadOf(const Terms<C>& f) {
  return {f.exponents.begin(), f.exponents.begin() + f.variables};
}

// The terms of f of the highest total degree.
template <class C>
Terms<C> leadingForm(const Terms<C>& f) {
  Terms<C> form{f.variables};
  for (std::size_t t = 0, top = f.degree(); t < f.size(); ++t) {
    if (totalDegree(f.monomial(t)) == top) form.push(f.coefficients[t], f.monomial(t));
  }
  return form;
}

template <class C>
std::vector<Terms<C>> nonzero(std::vector<Terms<C>> polys) {
  std::erase_if(polys, [](const Terms<C>& f) { return f.empty(); });
  return polys;
}

}  // namespace subresgb
