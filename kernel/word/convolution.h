// Products of polynomials: the coefficient k of a b is the sum of the a[i] b[j] with i + j = k.
#pragma once

#include <algorithm>
#include <span>

namespace subresgb {

// The two factors of a product of polynomials, as views of their coefficients.
template <class Elem>
struct Product {
  std::span<const Elem> a;
  std::span<const Elem> b;

  std::size_t length() const { return a.empty() || b.empty() ? 0 : a.size() + b.size() - 1; }
  std::size_t shorter() const { return std::min(a.size(), b.size()); }

  // Calls visit(i, j) for the coefficients a[i] and b[j] that meet in degree k.
  template <class Visit>
  void forTerms(std::size_t k, Visit visit) const {
    const std::size_t end = std::min(k + 1, a.size());
    for (std::size_t i = k < b.size() ? 0 : k + 1 - b.size(); i < end; ++i) visit(i, k - i);
  }
};

}  // namespace subresgb
