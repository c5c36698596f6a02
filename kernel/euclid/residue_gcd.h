// (D/T)[y] as halfGcd sees it.
#pragma once

#include "kernel/euclid/residues.h"

namespace subresgb {

template <EuclideanDomain D>
struct ResidueGcdRing {
  using Poly = YPoly<D>;
  const Residues<D>& ring;

  Poly one() const { return {ring.domain().one()}; }
  static bool isShort(Degree n) { return n <= threshold::kResidueEuclid; }

  std::pair<Poly, Poly> split(Poly f, std::size_t k) const {
    Poly high(std::make_move_iterator(f.begin() + k), std::make_move_iterator(f.end()));
    f.resize(k);
    trim(ring.domain(), f);
    return {std::move(high), std::move(f)};
  }
  Poly join(Poly low, const Poly& high, std::size_t k) const {
    return ring.reduced(add(ring.domain(), std::move(low), high, k));
  }

  void apply(const Matrix<Poly>& m, std::span<Column<Poly>> columns) const {
    for (Column<Poly>& column : columns) {
      const auto entry = [&](std::size_t row) {
        return ring.dot(std::array{Product<ElemOf<D>>{m[0][row], column[0]},
                                   Product<ElemOf<D>>{m[1][row], column[1]}});
      };
      column = {entry(0), entry(1)};
    }
  }

  bool step(Poly& a, Poly& b, Matrix<Poly>* m) const {
    const std::optional<ElemOf<D>> inverse = ring.inverse(b.back());
    if (!inverse) return false;
    const Poly quotient = ring.divide(a, b, &*inverse);
    a.swap(b);
    if (m == nullptr) return true;
    for (auto& [first, second] : *m) {
      first = ring.subtractProduct(std::move(first), quotient, second);
      first.swap(second);
    }
    return true;
  }
  bool steps(Poly& a, Poly& b, Degree stop, Matrix<Poly>* m) const {
    while (degree(b) >= stop) {
      if (!step(a, b, m)) return false;
    }
    return true;
  }
};

}  // namespace subresgb
