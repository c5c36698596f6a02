// Monomials in two variables, and their orderings.
//
// The corners of an ideal are the leading monomials of a minimal basis. Drawn in the plane of the
// exponents they bound a staircase, and the monomials under it are a basis of the quotient.
#pragma once

#include "kernel/poly/ordering.h"
#include "kernel/runtime/errors.h"

namespace subresgb {

// The monomial y^y x^x. Its own comparison is the lexicographic one.
struct Corner {
  std::size_t y;
  std::size_t x;

  bool operator==(const Corner&) const = default;
  bool operator<(const Corner& other) const { return y != other.y ? y < other.y : x < other.x; }
  bool divides(const Corner& other) const { return y <= other.y && x <= other.x; }
};

inline Corner cornerOf(Monomial m) { return {m[0], m[1]}; }

// Every global ordering of two variables compares a weight, and then the exponent of one of them.
// Here that one is called y, so the weight of x is positive. The weights are coprime.
struct Weights {
  std::size_t y;
  std::size_t x;

  std::size_t of(const Corner& m) const { return y * m.y + x * m.x; }
  bool less(const Corner& a, const Corner& b) const {
    return of(a) != of(b) ? of(a) < of(b) : a.y < b.y;
  }
};

// A global ordering of two variables in that form.
struct PlaneOrdering {
  bool isSwapped;  // whether variable 1 breaks the ties, and so is the y of the weights
  Weights weights;

  static PlaneOrdering of(const Ordering& ordering) {
    const Ordering::Key y = ordering.key(std::array<Word, 2>{1, 0});
    const Ordering::Key x = ordering.key(std::array<Word, 2>{0, 1});
    const Degree common = std::gcd(y.front(), x.front());
    const Word wy = y.front() / common;
    const Word wx = x.front() / common;
    if (std::max(wx, wy) >> 31 != 0) {
      throw Unable("the weights of the ordering exceed 2^31; use smaller ones, or lp");
    }
    // These two monomials have the same weight.
    const bool isSwapped = ordering.less(std::array<Word, 2>{wx, 0}, std::array<Word, 2>{0, wy});
    return {isSwapped, isSwapped ? Weights{wx, wy} : Weights{wy, wx}};
  }

  // With variable 0 the greater.
  static PlaneOrdering lex() { return {true, {0, 1}}; }
  bool isLex() const { return isSwapped && weights.y == 0; }
  // Exchanges the variables if isSwapped. So it leads to the variables of the weights, and back.
  template <class C>
  Terms<C> oriented(Terms<C> f) const {
    for (std::size_t k = 0; isSwapped && k < f.size(); ++k) {
      std::swap(f.exponents[2 * k], f.exponents[2 * k + 1]);
    }
    return f;
  }
  // The matrix of the ordering, for oriented polynomials.
  Ordering matrix() const {
    const Ordering::Key first{static_cast<Degree>(weights.y), static_cast<Degree>(weights.x)};
    return {2, std::array{first, Ordering::Key{1, 0}}};
  }
};

// The monomials that no other divides, by increasing degree in y.
inline std::vector<Corner> minimalCorners(std::vector<Corner> corners) {
  std::sort(corners.begin(), corners.end());
  std::vector<Corner> minimal;
  for (const Corner& corner : corners) {
    if (minimal.empty() || corner.x < minimal.back().x) minimal.push_back(corner);
  }
  return minimal;
}

// The number of monomials under minimal corners, once their common factor is taken out.
inline std::size_t colength(const std::vector<Corner>& corners) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    count += (corners[i].y - corners[i - 1].y) * (corners[i - 1].x - corners.back().x);
  }
  return count;
}

// The number of solutions of an ideal with these minimal corners, or -1 for infinitely many.
inline Degree solutionCount(const std::vector<Corner>& corners) {
  if (corners.empty() || corners.front().y != 0 || corners.back().x != 0) return -1;
  return static_cast<Degree>(colength(corners));
}

// The dense rows of a polynomial: entry [j][i] is the converted coefficient of y^j x^i. No row has
// a missing term on top. `forTerms` must call its argument with each corner and coefficient.
template <class Row, class ForTerms, class Convert>
std::vector<Row> denseRows(ForTerms forTerms, Convert convert) {
  std::vector<std::size_t> lengths;
  std::size_t total = 0;
  forTerms([&](const Corner& m, const auto& /*coefficient*/) {
    if (m.y >= lengths.size()) {
      kDegreeLimit.check(m.y);
      lengths.resize(m.y + 1);
    }
    if (m.x < lengths[m.y]) return;
    kDegreeLimit.check(m.x);
    total += m.x + 1 - std::exchange(lengths[m.y], m.x + 1);
  });
  kDenseSizeLimit.check(total);
  std::vector<Row> rows = mapped(lengths, [](std::size_t length) { return Row(length); });
  forTerms([&](const Corner& m, const auto& c) { rows[m.y][m.x] = convert(c); });
  return rows;
}

template <class Row, class C, class Convert = std::identity>
std::vector<Row> denseRows(const Terms<C>& f, Convert convert = {}) {
  const auto forTerms = [&f](auto visit) {
    for (std::size_t k = 0; k < f.size(); ++k) visit(cornerOf(f.monomial(k)), f.coefficients[k]);
  };
  return denseRows<Row>(forTerms, convert);
}

}  // namespace subresgb
