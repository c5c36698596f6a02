// The loops of Scalars, written once for any arithmetic on single scalars.
//
// `Ring` derives from this class, and supplies size(), which is the width and often a constant,
// plus(out, a), minus(out, a), and a class Sum with add(a, b) and take(out). The latter reduces the
// sum of the products, and starts again from zero.
#pragma once

#include "kernel/scalars/scalars.h"

namespace subresgb {

// Zeroed working space, which can live in registers if its size is the constant kSize > 0.
template <class T, std::size_t kSize>
struct Cells : std::array<T, kSize> {
  explicit Cells(std::size_t /*size*/) : std::array<T, kSize>{} {}
};

template <class T>
struct Cells<T, 0> : Scratch<T, 80> {
  explicit Cells(std::size_t size) : Scratch<T, 80>(size) { std::fill_n(this->data(), size, T{}); }
};

template <class Ring, std::size_t kWidth>
class ScalarLoops : public Scalars {
 public:
  std::size_t size() const { return kWidth > 0 ? kWidth : width(); }

  void add(Word* out, const Word* a, std::size_t n) const final {
    for (std::size_t i = 0; i < n * size(); i += size()) ring().plus(out + i, a + i);
  }
  void subtract(Word* out, const Word* a, std::size_t n) const final {
    for (std::size_t i = 0; i < n * size(); i += size()) ring().minus(out + i, a + i);
  }

  void multiply(Word* out, const Word* a, const Word* b, std::size_t n,
                std::size_t step) const final {
    typename Ring::Sum sum(ring());
    for (std::size_t i = 0; i < n * size(); i += size()) {
      sum.add(a + i, b + i * step);
      sum.take(out + i);
    }
  }

  void combine(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
               std::size_t count) const override {
    typename Ring::Sum sum(ring());
    for (std::size_t i = 0; i < n * size(); i += size()) {
      for (std::size_t k = 0; k < count; ++k) sum.add(factors + k * size(), rows[k] + i);
      sum.take(out + i);
    }
  }

  void dot(Word* out, std::span<const ScalarPair> pairs, std::size_t from,
           std::size_t to) const final {
    typename Ring::Sum sum(ring());
    for (std::size_t k = from; k < to; ++k) {
      for (const ScalarPair& pair : pairs) addColumn(sum, pair, k);
      sum.take(out + (k - from) * size());
    }
  }

  void divide(Word* a, std::size_t m, const Word* b, std::size_t n,
              const Word* inverse) const final {
    typename Ring::Sum sum(ring());
    Cells<Word, kWidth> term(size());
    const bool monic = std::equal(one_.begin(), one_.end(), inverse);
    const ScalarPair known{a + (n - 1) * size(), m - n + 1, b, n - 1};
    for (std::size_t k = m; k-- > 0;) {
      Word* const c = a + k * size();
      if (k + 1 < m) {
        addColumn(sum, known, k);
        sum.take(term.data());
        ring().minus(c, term.data());
      }
      if (monic || k + 1 < n) continue;
      sum.add(c, inverse);
      sum.take(c);
    }
  }

 protected:
  using Scalars::Scalars;

  // The n scalars of f, each at the start of `room` words, for Kronecker's substitution.
  WordPoly spread(const Word* f, std::size_t n, std::size_t room) const {
    WordPoly wide((n - 1) * room + size());
    for (std::size_t i = 0; i < n; ++i) std::copy_n(f + i * size(), size(), &wide[i * room]);
    return wide;
  }

 private:
  const Ring& ring() const { return static_cast<const Ring&>(*this); }

  template <class Sum>
  [[gnu::always_inline]] void addColumn(Sum& sum, const ScalarPair& pair, std::size_t k) const {
    const std::size_t end = std::min(k + 1, pair.m);
    for (std::size_t i = k < pair.n ? 0 : k + 1 - pair.n; i < end; ++i) {
      sum.add(pair.a + i * size(), pair.b + (k - i) * size());
    }
  }
};

}  // namespace subresgb
