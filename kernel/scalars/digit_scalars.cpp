// F_p[a]/m on coordinates. A sum of products is reduced modulo p and m only once, at its end.
#include "kernel/scalars/scalar_loops.h"
#include "kernel/word/word_divisor.h"

namespace subresgb {
namespace {

// Below this bound, a word holds any sum of products that can be computed.
constexpr Word kNarrowPrimeBound = Word{1} << 16;

template <std::size_t kDegree, class Column>
class DigitScalars final : public ScalarLoops<DigitScalars<kDegree, Column>, kDegree> {
 public:
  class Sum {
   public:
    explicit Sum(const DigitScalars& ring)
        : ring_(ring), field_(ring.field_), columns_(2 * ring.size()) {}

    [[gnu::always_inline]] void add(const Word* a, const Word* b) {
      const std::size_t n = ring_.size();
#pragma GCC unroll 3
      for (std::size_t k = 0; k < 2 * n - 1; ++k) {
        Column column = columns_[k];
        const std::size_t end = std::min(k + 1, n);
#pragma GCC unroll 2
        for (std::size_t i = k + 1 - end; i < end; ++i) column += a[i] * b[k - i];
        columns_[k] = column;
      }
    }
    void set(const Word* columns) { std::copy_n(columns, 2 * ring_.size() - 1, columns_.data()); }

    [[gnu::always_inline]] void take(Word* out) {
      const std::size_t n = ring_.size();
      for (std::size_t k = n; k < 2 * n - 1; ++k) columns_[k] = reduced(columns_[k]);
#pragma GCC unroll 2
      for (std::size_t i = 0; i < n; ++i) {
        Column column = std::exchange(columns_[i], 0);
        const Word* const folds = ring_.folds_.data() + i * n;
        for (std::size_t k = 0; k + 1 < n; ++k) {
          column += static_cast<Word>(columns_[n + k]) * folds[k];
        }
        out[i] = reduced(column);
      }
      for (std::size_t k = n; k < 2 * n - 1; ++k) columns_[k] = 0;
    }

   private:
    Word reduced(Word c) const { return field_.reduce(c); }
    Word reduced(unsigned __int128 c) const {
      const auto high = static_cast<Word>(c >> FLINT_BITS);
      if (high == 0) return reduced(static_cast<Word>(c));
      return reduced(reduced(static_cast<Word>(c)) + high * ring_.radix_);
    }

    const DigitScalars& ring_;
    const WordField field_;
    Cells<Column, 2 * kDegree> columns_;
  };

  DigitScalars(const WordField& field, WordView m, std::size_t n)
      : ScalarLoops<DigitScalars, kDegree>(field.context(), n, n, 4 + 24 / n),
        field_(field),
        minpoly_(m.begin(), m.end()),
        radix_(field.reduce(0 - field.prime())),
        folds_(n * n) {
    this->one_.resize(n);
    this->one_[0] = 1;
    WordPoly power(n);
    power.back() = 1;
    for (std::size_t k = 0; k + 1 < n; ++k) {
      power.insert(power.begin(), 0);
      field.subtractFrom(power.data(), field.scaled(m, power.back()));
      power.pop_back();
      for (std::size_t i = 0; i < n; ++i) folds_[i * n + k] = power[i];
    }
  }

  void plus(Word* out, const Word* a) const {
    const std::size_t n = this->size();
#pragma GCC unroll 2
    for (std::size_t i = 0; i < n; ++i) out[i] = field_.add(out[i], a[i]);
  }
  void minus(Word* out, const Word* a) const {
    const std::size_t n = this->size();
#pragma GCC unroll 2
    for (std::size_t i = 0; i < n; ++i) out[i] = field_.sub(out[i], a[i]);
  }

  void fromDigits(Word* out, const Word* digits) const override {
    std::copy_n(digits, this->size(), out);
  }
  void toDigits(Word* digits, const Word* a) const override { fromDigits(digits, a); }

  void combine(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
               std::size_t count) const override {
    if (kDegree == 1) return field_.combine(out, n, factors, rows, count);
    ScalarLoops<DigitScalars, kDegree>::combine(out, n, factors, rows, count);
  }

  WordPoly inverse(const Word* a) const override {
    WordPoly value(a, a + this->size());
    trim(value);
    WordPoly result;
    if (value.size() == 1) {
      result = {field_.inverse(value[0])};
    } else if (wordGcd(field_, minpoly_, std::move(value), &result).size() != 1) {
      throw ZeroDivisor(reducibleMinpoly().what());
    }
    result.resize(this->size());
    return result;
  }

  // Kronecker's substitution, into one product in F_p[x].
  void longProduct(Word* out, ScalarPair pair) const override {
    const std::size_t n = this->size();
    const std::size_t room = 2 * n - 1;
    const WordPoly product = subresgb::multiply(field_, this->spread(pair.a, pair.m, room),
                                                this->spread(pair.b, pair.n, room));
    Sum sum(*this);
    for (std::size_t i = 0; i + 1 < pair.m + pair.n; ++i) {
      sum.set(&product[i * room]);
      sum.take(out + i * n);
    }
  }

 private:
  WordField field_;
  WordPoly minpoly_;
  Word radix_;      // 2^64 modulo p
  WordPoly folds_;  // row i has coordinate i of a^n, a^(n+1), ...
};

}  // namespace

OwnedScalars digitScalars(const WordField& field, WordView m) {
  using Wide = unsigned __int128;
  const std::size_t n = m.size() - 1;
  if (field.prime() >= kNarrowPrimeBound) {
    if (n == 1) return std::make_unique<DigitScalars<1, Wide>>(field, m, n);
    return std::make_unique<DigitScalars<0, Wide>>(field, m, n);
  }
  if (n == 1) return std::make_unique<DigitScalars<1, Word>>(field, m, n);
  if (n == 2) return std::make_unique<DigitScalars<2, Word>>(field, m, n);
  return std::make_unique<DigitScalars<0, Word>>(field, m, n);
}

}  // namespace subresgb
