// F_2[a]/m on carry-less products, in Montgomery's form with the radix a^(64 width).
#include <bit>

#include "kernel/scalars/scalar_loops.h"

namespace subresgb {
namespace {

using WordCouple [[gnu::vector_size(16)]] = Word;

bool hasCarrylessProduct([[maybe_unused]] const Context& context) {
#ifdef __x86_64__
  return context.kernels().lanes > 1 && __builtin_cpu_supports("pclmul");
#else
  return false;
#endif
}

// The carry-less product of the first words of a and b.
template <bool kNative>
WordCouple carryless(WordCouple a, WordCouple b) {
#ifdef __x86_64__
  if constexpr (kNative) {
    asm("pclmulqdq $0, %1, %0" : "+x"(a) : "x"(b));
    return a;
  }
#endif
  unsigned __int128 sum = 0;
  for (Word bits = b[0]; bits != 0; bits &= bits - 1) {
    sum ^= static_cast<unsigned __int128>(a[0]) << std::countr_zero(bits);
  }
  return WordCouple{static_cast<Word>(sum), static_cast<Word>(sum >> FLINT_BITS)};
}

template <std::size_t kWords, bool kNative>
class BinaryScalars final : public ScalarLoops<BinaryScalars<kWords, kNative>, kWords> {
 public:
  // Column k stands for the words k and k + 1.
  class Sum {
   public:
    explicit Sum(const BinaryScalars& ring) : ring_(ring), columns_(2 * ring.size()) {}

    [[gnu::always_inline]] void add(const Word* a, const Word* b) {
      const std::size_t n = ring_.size();
#pragma GCC unroll 2
      for (std::size_t i = 0; i < n; ++i) addRow(i, WordCouple{a[i]}, b);
    }

    [[gnu::always_inline]] void take(Word* out) {
      const std::size_t n = ring_.size();
      WordCouple carry{};
#pragma GCC unroll 2
      for (std::size_t i = 0; i < n; ++i) {
        const WordCouple q = carryless<kNative>(columns_[i] ^ carry, WordCouple{ring_.inverse_});
        addRow(i, q, ring_.minpoly_.data());
        if (ring_.minpoly_[n] != 0) columns_[i + n] ^= WordCouple{q[0]};
        carry = WordCouple{std::exchange(columns_[i], WordCouple{})[1]};
      }
#pragma GCC unroll 2
      for (std::size_t i = 0; i < n; ++i) {
        out[i] = (columns_[n + i] ^ carry)[0];
        carry = WordCouple{std::exchange(columns_[n + i], WordCouple{})[1]};
      }
    }

   private:
    [[gnu::always_inline]] void addRow(std::size_t i, WordCouple factor, const Word* row) {
      const std::size_t n = ring_.size();
#pragma GCC unroll 2
      for (std::size_t j = 0; j < n; ++j) {
        columns_[i + j] ^= carryless<kNative>(WordCouple{row[j]}, factor);
      }
    }

    const BinaryScalars& ring_;
    Cells<WordCouple, 2 * kWords> columns_;
  };

  BinaryScalars(const Context& context, WordView m, std::size_t words)
      : ScalarLoops<BinaryScalars, kWords>(context, words, m.size() - 1, 8 + 32 / words),
        minpoly_(words + 1) {
    const std::size_t n = m.size() - 1;
    pack(minpoly_.data(), m);
    for (int i = 0; i < 6; ++i) {
      const WordCouple square = carryless<false>(WordCouple{inverse_}, WordCouple{inverse_});
      inverse_ = carryless<false>(square, WordCouple{minpoly_[0]})[0];
    }
    WordPoly power(words + 1);
    power[0] = 1;
    for (WordPoly* const radix : {&this->one_, &radixSquare_}) {
      for (std::size_t i = 0; i < FLINT_BITS * words; ++i) {
        mpn_lshift(power.data(), power.data(), std::ssize(power), 1);
        if (bit(power.data(), n) == 0) continue;
        mpn_xor_n(power.data(), power.data(), minpoly_.data(), std::ssize(power));
      }
      radix->assign(power.begin(), power.end() - 1);
    }
    fmpz_setbit(inverseExponent_, n);
    fmpz_sub_ui(inverseExponent_, inverseExponent_, 2);
  }

  void plus(Word* out, const Word* a) const {
    for (std::size_t i = 0; i < this->size(); ++i) out[i] ^= a[i];
  }
  void minus(Word* out, const Word* a) const { plus(out, a); }

  void fromDigits(Word* out, const Word* digits) const override {
    std::fill_n(out, this->size(), 0);
    pack(out, {digits, this->digits()});
    this->multiply(out, out, radixSquare_.data(), 1, 0);
  }
  void toDigits(Word* digits, const Word* a) const override {
    WordPoly plain(this->size());
    plain[0] = 1;
    this->multiply(plain.data(), plain.data(), a, 1, 0);
    for (std::size_t i = 0; i < this->digits(); ++i) digits[i] = bit(plain.data(), i);
  }

  WordPoly inverse(const Word* a) const override {
    if (std::equal(a, a + this->size(), this->one_.begin())) return this->one_;
    return this->power(a, inverseExponent_);
  }

 private:
  static Word bit(const Word* a, std::size_t i) { return a[i / FLINT_BITS] >> i % FLINT_BITS & 1; }
  static void pack(Word* out, WordView bits) {
    for (std::size_t i = 0; i < bits.size(); ++i) out[i / FLINT_BITS] |= bits[i] << i % FLINT_BITS;
  }

  WordPoly minpoly_;
  Word inverse_ = 1;  // of m modulo a^64
  WordPoly radixSquare_;
  Integer inverseExponent_;
};

}  // namespace

OwnedScalars binaryScalars(const Context& context, WordView m) {
  const std::size_t words = (m.size() - 2) / FLINT_BITS + 1;
  if (!hasCarrylessProduct(context)) {
    return std::make_unique<BinaryScalars<0, false>>(context, m, words);
  }
  if (words == 1) return std::make_unique<BinaryScalars<1, true>>(context, m, words);
  if (words == 2) return std::make_unique<BinaryScalars<2, true>>(context, m, words);
  return std::make_unique<BinaryScalars<0, true>>(context, m, words);
}

}  // namespace subresgb
