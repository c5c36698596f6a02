// Chinese remaindering, for pairwise coprime moduli m_i with the product M.
#pragma once

#include "kernel/domain/elements.h"

namespace subresgb {

template <EuclideanDomain D>
class RemainderTree {
  using Elem = ElemOf<D>;
  using Level = std::vector<Elem>;

 public:
  RemainderTree(const D& d, Level moduli) : d_(d) {
    for (levels_.push_back(std::move(moduli)); levels_.back().size() > 1;) {
      const Level& last = levels_.back();
      Level next;
      for (std::size_t i = 0; i < last.size(); i += 2) {
        next.push_back(i + 1 < last.size() ? d.mul(last[i], last[i + 1]) : last[i]);
      }
      levels_.push_back(std::move(next));
    }
  }

  const Level& moduli() const { return levels_.front(); }
  const Elem& product() const { return levels_.back().front(); }

  // a modulo each m_i.
  Level remainders(const Elem& a) const { return descend(remainder(d_, a, product()), false); }
  // M / m_i modulo m_i.
  Level cofactors() const { return descend(d_.one(), true); }
  // The sum of the weighted(i) M / m_i.
  Elem combine(const std::function<Elem(std::size_t)>& weighted) const {
    return combine(weighted, levels_.size() - 1, 0);
  }

 private:
  // Reduces `top` down to the leaves. If asked to, each node multiplies by its sibling's modulus.
  Level descend(Elem top, bool timesSiblings) const {
    Level values{std::move(top)};
    const std::size_t work = 100 * d_.size(product());
    for (auto level = levels_.rbegin() + 1; level != levels_.rend(); ++level) {
      Level next(level->size());
      forEach(d_, {}, next.size(), PolynomialDomain<D> ? work : work / FLINT_BITS,
              [&](std::size_t i) {
                next[i] = values[i / 2];
                if ((i ^ 1) >= next.size()) return;
                const Divisor<D> divisor(d_, (*level)[i]);
                divisor.reduce(next[i]);
                if (!timesSiblings) return;
                next[i] = d_.mul(next[i], (*level)[i ^ 1]);
                divisor.reduce(next[i]);
              });
      values = std::move(next);
    }
    return values;
  }

  Elem combine(const std::function<Elem(std::size_t)>& weighted, std::size_t level,
               std::size_t index) const {
    if (level == 0) return weighted(index);
    const Level& below = levels_[level - 1];
    Elem left = combine(weighted, level - 1, 2 * index);
    if (2 * index + 1 == below.size()) return left;
    const Elem right = combine(weighted, level - 1, 2 * index + 1);
    using Pair = ElemPair<Elem>;
    return sumOfProducts(
        d_, std::array{Pair{&left, &below[2 * index + 1]}, Pair{&right, &below[2 * index]}});
  }

  const D& d_;
  std::vector<Level> levels_;  // each with the products of pairs from the last
};

}  // namespace subresgb
