// The monomials of one computation, each stored once and known by its number.
//
// A monomial is kept as its key, which adds under multiplication, and a hash that does so too.
#pragma once

#include <bit>

#include "kernel/groebner/keys.h"

namespace subresgb {

class MonomialTable {
 public:
  using Id = ColumnIndex;

  MonomialTable(const Ordering& ordering, bool isWide)
      : keys_(ordering, isWide), stride_(keys_.width() + 1), variables_(ordering.variables()) {}

  std::size_t size() const { return size_; }

  Id find(Monomial m) {
    keys_.check(std::ranges::max(m));
    const Exponents shift = shiftBy(m);
    Exponents one(keys_.one().begin(), keys_.one().end());
    one.push_back(0);
    reserve(1);
    return findSum(one.data(), shift.data());
  }

  // The products of m with monomials whose exponents are at most `highest`.
  std::vector<Id> multiples(std::span<const Id> monomials, Word highest, Monomial m) {
    keys_.check(highest + std::ranges::max(m));
    const Exponents shift = shiftBy(m);
    reserve(monomials.size());
    std::vector<Id> products(monomials.size());
    for (std::size_t t = 0; t < products.size(); ++t)
      products[t] = findSum(record(monomials[t]), shift.data());
    return products;
  }

  Exponents exponents(Id id) const {
    Exponents m(variables_);
    keys_.unpack(record(id), m);
    return m;
  }

  bool less(Id a, Id b) const {
    return std::lexicographical_compare(record(a), record(a) + stride_ - 1, record(b),
                                        record(b) + stride_ - 1);
  }

 private:
  static constexpr Id kFree = ~Id{0};

  // The words of a key, and then its hash.
  const Word* record(Id id) const { return &records_[id * stride_]; }

  // What the multiplication by m adds to a record. Each variable has a pseudo-random weight.
  Exponents shiftBy(Monomial m) const {
    Exponents shift(stride_);
    keys_.multiply(shift.data(), m);
    for (std::size_t v = 0; v < m.size(); ++v) shift.back() += m[v] * weights_[v];
    return shift;
  }

  std::size_t slotOf(Word hash) const { return hash * 0x9E3779B97F4A7C15 >> slotShift_; }

  // Makes room for so many new monomials. At most a third of the slots is ever taken.
  void reserve(std::size_t more) {
    const std::size_t needed = size_ + more;
    if (3 * needed <= slots_.size()) return;
    if (needed >= kFree / 2) throw std::bad_alloc();
    slots_.assign(std::bit_ceil(6 * needed), kFree);
    records_.resize((slots_.size() / 3 + 1) * stride_);
    slotShift_ = std::countl_zero(slots_.size()) + 1;
    for (Id id = 0; id < size_; ++id) {
      std::size_t slot = slotOf(record(id)[stride_ - 1]);
      while (slots_[slot] != kFree) slot = (slot + 1) & (slots_.size() - 1);
      slots_[slot] = id;
    }
  }

  Id findSum(const Word* a, const Word* b) {
    const std::size_t stride = stride_;
    for (std::size_t slot = slotOf(a[stride - 1] + b[stride - 1]);;
         slot = (slot + 1) & (slots_.size() - 1)) {
      const Id id = slots_[slot];
      if (id == kFree) {
        std::transform(a, a + stride, b, &records_[size_ * stride], std::plus());
        return slots_[slot] = size_++;
      }
      const Word* const other = record(id);
      std::size_t i = 0;
      while (i + 1 < stride && other[i] == a[i] + b[i]) ++i;
      if (i + 1 == stride) return id;
    }
  }

  Keys keys_;
  std::size_t stride_;
  std::size_t variables_;
  Exponents weights_ =
      mapped(firstIndices(variables_), [state = Word{1}](std::size_t /*v*/) mutable {
        state = state * 6364136223846793005 + 1442695040888963407;
        return state ^ state >> 29;
      });
  std::vector<Word> records_;
  std::vector<Id> slots_;
  int slotShift_ = 0;
  Id size_ = 0;
};

}  // namespace subresgb
