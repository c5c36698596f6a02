// The dividend of a division: multiples of polynomials are added to it, and its terms are taken out
// from the greatest down.
//
// It is a sum of sorted lists whose lengths grow geometrically, so that a short multiple is merged
// with a short list (Yan's geobuckets). The monomials are the keys of keys.h.
#pragma once

#include <bit>

#include "kernel/poly/coefficients.h"

namespace subresgb {

template <Coefficients K>
class TermSum {
  using Scalar = typename K::Scalar;

 public:
  TermSum(const K& k, std::size_t width) : k_(k), key_(width) {}

  std::size_t size() const {
    std::size_t count = 0;
    for (const Terms<Scalar>& list : lists_) count += list.size();
    return count;
  }

  // Takes over the terms of the decreasing f from that one on.
  void absorb(Terms<Scalar>& f, std::size_t from) {
    move(
        f, f.size() - from, [from](std::size_t t) { return from + t; }, levelOf(f.size() - from));
    f.resize(from);
  }

  // Adds c times the terms of g after its first, with `shift` added to their keys.
  void addTail(const Scalar& c, const Word* shift, const Terms<Scalar>& g) {
    std::size_t level = levelOf(g.size() - 1);
    const Word* const keys = g.monomial(1).data();
    const Scalar* const tail = &g.coefficients[1];
    merge(
        lists_[level], g.size() - 1,
        [=](std::size_t t, std::size_t width, std::size_t i) {
          return shift[i] + keys[t * width + i];
        },
        [&](Scalar& sum, std::size_t t) { k_.addProduct(sum, c, tail[t]); });
    for (std::size_t n = 0, next = 0; (next = levelOf(n = lists_[level].size())) > level;
         level = next) {
      move(
          lists_[level], n, [n](std::size_t t) { return n - 1 - t; }, next);
      lists_[level].resize(0);
    }
  }

  void scale(const Scalar& factor) {
    for (Terms<Scalar>& list : lists_) {
      for (Scalar& c : list.coefficients) c = k_.mul(c, factor);
    }
  }

  // Takes out the greatest term, and returns its key, which lasts until the next call. It returns
  // null if no term is left.
  const Word* take(Scalar& c) {
    const std::size_t width = key_.size();
    const auto top = [width](Terms<Scalar>& list) { return &list.exponents.back() + 1 - width; };
    do {
      Terms<Scalar>* best = nullptr;
      for (Terms<Scalar>& list : lists_) {
        if (!list.empty() && (best == nullptr || compare(top(list), top(*best), width) > 0))
          best = &list;
      }
      if (best == nullptr) return nullptr;
      for (std::size_t i = 0; i < width; ++i) key_[i] = top(*best)[i];
      for (Terms<Scalar>* list = best; list != lists_.data() + lists_.size(); ++list) {
        if (list != best && (list->empty() || compare(top(*list), key_.data(), width) != 0))
          continue;
        c = list == best ? std::move(list->coefficients.back())
                         : k_.add(c, list->coefficients.back());
        list->coefficients.pop_back();
        list->exponents.erase(list->exponents.end() - width, list->exponents.end());
      }
    } while (k_.isZero(c));
    return key_.data();
  }

 private:
  static int compare(const Word* a, const Word* b, std::size_t width) {
    std::size_t i = 0;
    while (i + 1 < width && a[i] == b[i]) ++i;
    return a[i] == b[i] ? 0 : a[i] < b[i] ? -1 : 1;
  }

  // The list for so many terms. The first holds fewer than 64, and each further one four times
  // more.
  std::size_t levelOf(std::size_t count) {
    const std::size_t level = std::bit_width(count / 32) / 2;
    while (lists_.size() <= level) lists_.push_back({key_.size()});
    return level;
  }

  // Adds to a list the terms index(0), index(1), ... of f, which decrease.
  template <class Index>
  void move(Terms<Scalar>& f, std::size_t count, Index index, std::size_t level) {
    merge(
        lists_[level], count,
        [&](std::size_t t, std::size_t width, std::size_t i) {
          return f.exponents[index(t) * width + i];
        },
        [&](Scalar& sum, std::size_t t) {
          Scalar& c = f.coefficients[index(t)];
          sum = k_.isZero(sum) ? std::move(c) : k_.add(std::move(sum), c);
        });
  }

  // Merges `count` decreasing terms into an increasing list, in place and from the top. Word i of
  // the key of term t is word(t, width, i), and add(sum, t) adds its coefficient. Most keys are one
  // word, which gets a loop of its own.
  template <bool kIsShort = false, class KeyWord, class Add>
  void merge(Terms<Scalar>& list, std::size_t count, const KeyWord& word, const Add& add) {
    if (!kIsShort && key_.size() == 1) return merge<true>(list, count, word, add);
    const std::size_t width = kIsShort ? 1 : key_.size();
    std::size_t from = list.size();
    std::size_t to = from + count;
    list.resize(to);
    Word* const keys = list.exponents.data();
    Scalar* const numbers = list.coefficients.data();
    Word shortKey = 0;
    Word* const key = kIsShort ? &shortKey : key_.data();
    const auto put = [&](const Word* m, Scalar& c) {
      numbers[--to] = std::move(c);
      for (std::size_t i = 0; i < width; ++i) keys[to * width + i] = m[i];
    };
    for (std::size_t t = 0; t < count; ++t) {
      for (std::size_t i = 0; i < width; ++i) key[i] = word(t, width, i);
      int side = -1;
      for (; from > 0 && (side = compare(&keys[(from - 1) * width], key, width)) > 0; --from) {
        put(&keys[(from - 1) * width], numbers[from - 1]);
      }
      Scalar sum = side == 0 ? std::move(numbers[--from]) : Scalar();
      add(sum, t);
      if (!k_.isZero(sum)) put(key, sum);
    }
    list.coefficients.erase(list.coefficients.begin() + from, list.coefficients.begin() + to);
    list.exponents.erase(list.exponents.begin() + from * width,
                         list.exponents.begin() + to * width);
  }

  const K& k_;
  std::vector<Terms<Scalar>> lists_;  // each increasing
  Exponents key_;
};

}  // namespace subresgb
