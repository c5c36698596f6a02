// The dividend of a division: multiples of polynomials are added to it, and its terms are taken out
// from the greatest down.
//
// Monomials are keys here: words that add under multiplication and compare like signed numbers. The
// dividend itself stays a sorted list. What is added goes into a hash table, so that a monomial
// which is there already costs no comparison. A heap finds the greatest one in the table.
#pragma once

#include <bit>

#include "kernel/poly/coefficients.h"

namespace subresgb {

template <Coefficients K>
class TermSum {
  using Scalar = typename K::Scalar;

 public:
  explicit TermSum(const K& k) : k_(k) {}

  // Starts anew with the terms of the sorted f from that one on.
  void start(Terms<Scalar> f, std::size_t from) {
    added_.variables = f.variables;
    rest_ = std::move(f);
    next_ = from;
    heap_.clear();
    slots_.clear();
  }

  std::size_t size() const { return rest_.size() - next_ + heap_.size(); }

  // Adds c times the monomial `shift` times the terms of g after its first. All of them must be
  // less than the terms that were taken out.
  void addTail(const Scalar& c, Monomial shift, const Terms<Scalar>& g) {
    if (2 * (added_.size() + g.size()) > slots_.size()) rebuild(g.size());
    const std::size_t width = g.variables;
    for (std::size_t t = 1; t < g.size(); ++t) {
      Word* const m = &added_.exponents[added_.size() * width];
      for (std::size_t i = 0; i < width; ++i) m[i] = shift[i] + g.exponents[t * width + i];
      Index& slot = slotOf(m);
      if (slot != kFree) {
        k_.addProduct(added_.coefficients[slot], c, g.coefficients[t]);
        continue;
      }
      slot = heap_.emplace_back(added_.size());
      added_.coefficients.push_back(k_.mul(c, g.coefficients[t]));
      std::push_heap(heap_.begin(), heap_.end(), isBelow());
    }
  }

  void scale(const Scalar& factor) {
    for (Scalar& c : std::span(rest_.coefficients).subspan(next_)) c = k_.mul(c, factor);
    for (const Index i : heap_) added_.coefficients[i] = k_.mul(added_.coefficients[i], factor);
  }

  // Takes out the greatest term, or says false if none is left. The monomial lasts until the next
  // addition.
  bool take(Scalar& c, Monomial& m) {
    while (size() > 0) {
      const int side = heap_.empty()           ? 1
                       : next_ == rest_.size() ? -1
                                               : compare(rest_.monomial(next_), keyOf(heap_[0]));
      if (side >= 0) {
        m = rest_.monomial(next_);
        c = std::move(rest_.coefficients[next_++]);
      }
      if (side <= 0) {
        m = keyOf(heap_[0]);
        Scalar& other = added_.coefficients[heap_[0]];
        c = side == 0 ? k_.add(c, other) : std::move(other);
        std::pop_heap(heap_.begin(), heap_.end(), isBelow());
        heap_.pop_back();
      }
      if (!k_.isZero(c)) return true;
    }
    return false;
  }

 private:
  using Index = std::uint32_t;
  static constexpr Index kFree = ~Index{0};

  static int compare(Monomial a, Monomial b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      if (a[i] != b[i]) return static_cast<Degree>(a[i]) < static_cast<Degree>(b[i]) ? -1 : 1;
    }
    return 0;
  }

  Monomial keyOf(Index i) const { return added_.monomial(i); }
  auto isBelow() const {
    return [this](Index i, Index j) { return compare(keyOf(i), keyOf(j)) < 0; };
  }

  // The slot that holds this monomial, or else the free one where it belongs.
  Index& slotOf(const Word* words) {
    const Monomial m(words, added_.variables);
    Word hash = 0;
    for (const Word w : m) hash = (hash + w) * 0x9E3779B97F4A7C15;
    for (Word at = hash >> std::countl_zero(slots_.size() - 1);;
         at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at] == kFree || compare(keyOf(slots_[at]), m) == 0) return slots_[at];
    }
  }

  // Forgets the terms that were taken out, and makes room for that many more.
  void rebuild(std::size_t more) {
    std::swap(added_, spare_);
    added_.variables = spare_.variables;
    added_.resize(0);
    for (Index& i : heap_) {
      added_.push(std::move(spare_.coefficients[i]), spare_.monomial(i));
      i = added_.size() - 1;
    }
    slots_.assign(std::bit_ceil(4 * (heap_.size() + more) + 32), kFree);
    added_.exponents.resize(slots_.size() / 2 * added_.variables);
    for (const Index i : heap_) slotOf(keyOf(i).data()) = i;
  }

  const K& k_;
  Terms<Scalar> rest_;  // of the dividend, from the term `next_` on
  std::size_t next_ = 0;
  Terms<Scalar> added_;  // has room for the exponents of half as many terms as there are slots
  Terms<Scalar> spare_;
  std::vector<Index> heap_;
  std::vector<Index> slots_;
};

}  // namespace subresgb
