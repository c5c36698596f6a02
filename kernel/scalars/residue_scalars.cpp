// Z/n on GMP's limbs. For an odd n in Montgomery's form, with a radix one limb longer than n, so
// that a whole sum of products takes one reduction.
#include "kernel/scalars/scalar_loops.h"

namespace subresgb {
namespace {

class ResidueScalars final : public ScalarLoops<ResidueScalars, 0> {
 public:
  class Sum {
   public:
    explicit Sum(const ResidueScalars& ring)
        : ring_(ring), n_(static_cast<slong>(ring.size())), cells_(4 * n_ + 2) {}

    void add(const Word* a, const Word* b) {
      Word* const sum = cells_.data();
      Word* const product = empty_ ? sum : sum + 2 * n_ + 2;
      mpn_mul_n(product, a, b, n_);
      if (!empty_) sum[2 * n_] += mpn_add_n(sum, sum, product, 2 * n_);
      empty_ = false;
    }
    void take(Word* out) {
      if (empty_) return void(std::fill_n(out, n_, 0));
      ring_.reduce(out, cells_.data());
      cells_[2 * n_] = 0;
      empty_ = true;
    }

   private:
    const ResidueScalars& ring_;
    slong n_;
    Cells<Word, 0> cells_;
    bool empty_ = true;
  };

  ResidueScalars(const Context& context, const Integer& n, std::size_t limbs)
      : ScalarLoops(context, limbs, limbs, std::max<std::size_t>(16, 192 / limbs)),
        modulus_(n),
        limbs_(limbsOf(n)),
        inverse_(limbs_[0]) {
    for (int i = 0; i < 5; ++i) inverse_ *= 2 - limbs_[0] * inverse_;
    auto radix = resultOf<Integer>(fmpz_setbit, isOdd() ? FLINT_BITS * (limbs + 1) : 0);
    fmpz_mod(radix, radix, n);
    one_ = limbsOf(radix);
    fmpz_powm_ui(radix, radix, 2, n);
    radixSquare_ = limbsOf(radix);
  }

  void plus(Word* out, const Word* a) const { lower(out, mpn_add_n(out, out, a, length())); }
  void minus(Word* out, const Word* a) const {
    if (mpn_sub_n(out, out, a, length()) != 0) mpn_add_n(out, out, limbs_.data(), length());
  }

  void fromDigits(Word* out, const Word* digits) const override {
    multiply(out, digits, radixSquare_.data(), 1, 0);
  }
  void toDigits(Word* digits, const Word* a) const override {
    Cells<Word, 0> sum(2 * size() + 2);
    std::copy_n(a, size(), sum.data());
    reduce(digits, sum.data());
  }

  WordPoly inverse(const Word* a) const override {
    WordPoly result(size());
    toDigits(result.data(), a);
    const auto value = resultOf<Integer>(fmpz_set_ui_array, result.data(), length());
    Integer reciprocal;
    if (fmpz_invmod(reciprocal, value, modulus_) == 0) throw factorOfModulus(value, modulus_);
    fromDigits(result.data(), limbsOf(reciprocal).data());
    return result;
  }

  // Kronecker's substitution, into one product of integers.
  void longProduct(Word* out, ScalarPair pair) const override {
    if (pair.m < pair.n) pair = {pair.b, pair.n, pair.a, pair.m};
    const std::size_t room = 2 * size() + 1;
    const WordPoly a = spread(pair.a, pair.m, room);
    const WordPoly b = spread(pair.b, pair.n, room);
    WordPoly product(a.size() + b.size() + 1);
    mpn_mul(product.data(), a.data(), std::ssize(a), b.data(), std::ssize(b));
    Cells<Word, 0> sum(room + 1);
    for (std::size_t i = 0; i + 1 < pair.m + pair.n; ++i) {
      std::copy_n(&product[i * room], room, sum.data());
      reduce(out + i * size(), sum.data());
    }
  }

 private:
  slong length() const { return static_cast<slong>(size()); }
  bool isOdd() const { return limbs_[0] % 2 != 0; }
  WordPoly limbsOf(const Integer& n) const {
    WordPoly result(size());
    fmpz_get_ui_array(result.data(), length(), n);
    return result;
  }

  // Reduces a number below 2n modulo n. `top` is its limb above those in a.
  void lower(Word* a, Word top) const {
    if (top != 0 || mpn_cmp(a, limbs_.data(), length()) >= 0) {
      mpn_sub_n(a, a, limbs_.data(), length());
    }
  }

  // Writes the residue of a sum of 2 length() + 1 limbs. Destroys the sum, and one limb behind it.
  void reduce(Word* out, Word* sum) const {
    const slong n = length();
    if (!isOdd()) {
      const Scratch<Word, 80> quotient(n + 2);
      return mpn_tdiv_qr(quotient.data(), out, 0, sum, 2 * n + 1, limbs_.data(), n);
    }
    unsigned __int128 carry = 0;
    for (slong i = 0; i <= n; ++i, carry >>= FLINT_BITS) {
      carry += mpn_addmul_1(sum + i, limbs_.data(), n, 0 - sum[i] * inverse_);
      carry += sum[i + n];
      sum[i + n] = static_cast<Word>(carry);
    }
    for (slong i = 0; i < n; ++i) out[i] = sum[n + 1 + i];
    lower(out, static_cast<Word>(carry));
  }

  Integer modulus_;
  WordPoly limbs_;
  Word inverse_;  // of n modulo 2^64
  WordPoly radixSquare_;
};

}  // namespace

ZeroDivisor factorOfModulus(const Integer& c, const Integer& n) {
  const auto factor = resultOf<Integer>(fmpz_gcd, c, n);
  std::string text(fmpz_sizeinbase(factor, 10) + 2, '\0');
  return ZeroDivisor{std::string("the modulus has the factor ") +
                     fmpz_get_str(text.data(), 10, factor) +
                     ", found in a number that cannot be inverted; compute modulo that factor and "
                     "modulo its cofactor, or use subresGroebner"};
}

OwnedScalars residueScalars(const Context& context, const Integer& n) {
  return std::make_unique<ResidueScalars>(context, n, fmpz_size(n));
}

}  // namespace subresgb
