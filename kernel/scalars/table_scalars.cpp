// A field of odd order q <= 2^16 on Zech's logarithms: g^k is stored as k + 1.
#include <cstdint>

#include "kernel/scalars/scalar_loops.h"

namespace subresgb {
namespace {

class TableScalars final : public ScalarLoops<TableScalars, 1> {
 public:
  class Sum {
   public:
    explicit Sum(const TableScalars& ring) : ring_(ring) {}
    void add(const Word* a, const Word* b) { value_ = ring_.sum(value_, ring_.product(*a, *b)); }
    void take(Word* out) { *out = std::exchange(value_, 0); }

   private:
    const TableScalars& ring_;
    Word value_ = 0;
  };

  TableScalars(const WordField& field, WordView m)
      : ScalarLoops(field.context(), 1, m.size() - 1, 12),
        p_(field.prime()),
        units_(n_pow(p_, digits()) - 1),
        scalars_(units_ + 1),
        successors_(units_) {
    one_ = {1};
    for (Word g = p_; indices_.size() <= units_; ++g) listPowers(field, m, g);
    for (Word a = 1; a <= units_; ++a) scalars_[indices_[a]] = a;
    for (Word k = 0; k < units_; ++k) {
      const unsigned next = indices_[k + 1] + 1;
      successors_[k] = scalars_[next % p_ == 0 ? next - p_ : next];
    }
  }

  void plus(Word* out, const Word* a) const { *out = sum(*out, *a); }
  void minus(Word* out, const Word* a) const { *out = sum(*out, product(*a, units_ / 2 + 1)); }

  void fromDigits(Word* out, const Word* digits) const override { *out = scalars_[index(digits)]; }
  void toDigits(Word* digits, const Word* a) const override { expand(digits, indices_[*a]); }
  WordPoly inverse(const Word* a) const override { return {*a == 1 ? 1 : units_ + 2 - *a}; }

 private:
  Word product(Word a, Word b) const {
    const Word k = a + b - 2;
    return a == 0 || b == 0 ? 0 : std::min(k, k - units_) + 1;
  }
  Word sum(Word a, Word b) const {
    if (a == 0 || b == 0) return a + b;
    return product(a, successors_[std::min(b - a, b - a + units_)]);
  }

  // An index is the number with a scalar's digits.
  Word index(const Word* digits) const {
    Word result = 0;
    for (std::size_t i = this->digits(); i-- > 0;) result = result * p_ + digits[i];
    return result;
  }
  void expand(Word* digits, unsigned index) const {
    for (std::size_t i = 0; i < this->digits(); ++i, index /= p_) digits[i] = index % p_;
  }

  // Sets indices_ to zero and the distinct powers of the element with the index g.
  void listPowers(const WordField& field, WordView m, Word g) {
    const std::size_t n = digits();
    WordPoly factor(n);
    expand(factor.data(), g);
    trim(factor);
    WordPoly power(n);
    WordPoly next(2 * n);
    power[0] = 1;
    indices_.assign(1, 0);
    for (Word last = 1; last != 1 || indices_.size() == 1; last = index(power.data())) {
      indices_.push_back(last);
      for (std::size_t j = 0; j < factor.size(); ++j) {
        for (std::size_t i = 0; i < n; ++i) next[i + j] += factor[j] * power[i];
      }
      for (std::size_t j = factor.size() - 1; j-- > 0;) {
        const Word top = field.neg(field.reduce(std::exchange(next[n + j], 0)));
        for (std::size_t i = 0; i < n; ++i) next[i + j] += top * m[i];
      }
      for (std::size_t i = 0; i < n; ++i) power[i] = field.reduce(std::exchange(next[i], 0));
    }
  }

  unsigned p_;
  Word units_;
  std::vector<std::uint16_t> indices_;     // of the scalars
  std::vector<std::uint16_t> scalars_;     // of the indices
  std::vector<std::uint16_t> successors_;  // 1 + g^k
};

}  // namespace

OwnedScalars tableScalars(const WordField& field, WordView m) {
  return std::make_unique<TableScalars>(field, m);
}

}  // namespace subresgb
