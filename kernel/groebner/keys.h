// Monomials packed into words, which add under multiplication and compare as the monomials do.
//
// The fields of such a key are the weights under the rows of the ordering, and then the exponents
// that no row shows. Each field counts from the middle of its range, since weights can be negative.
#pragma once

#include "kernel/poly/ordering.h"
#include "kernel/runtime/errors.h"

namespace subresgb {

class Keys {
 public:
  // What narrow keys throw for an exponent that only wide ones hold.
  struct TooNarrow {};

  // A wide key has a word for each field, and a narrow one up to four fields in a word.
  Keys(const Ordering& ordering, bool isWide) : isWide_(isWide), places_(ordering.variables()) {
    const auto showsExponent = [](const Ordering::Row& row) {
      return row.size() == 1 && std::abs(row[0].value) == 1;
    };
    const std::size_t n = ordering.variables();
    std::vector<bool> isShown(n);
    for (const Ordering::Row& row : ordering.rows()) {
      if (showsExponent(row)) isShown[row[0].variable] = true;
    }
    const std::size_t fields = ordering.rows().size() + std::ranges::count(isShown, false);
    width_ = isWide ? fields : (fields + 3) / 4;
    const std::size_t perWord = (fields + width_ - 1) / width_;
    const std::size_t bits = FLINT_BITS / perWord;
    middle_ = Word{1} << (bits - 1);
    one_.resize(width_);
    steps_.reserve(n + fields);

    std::size_t count = 0;
    const auto addField = [&](std::span<const Ordering::Weight> row, bool shows) {
      const Place place{count / perWord, (perWord - 1 - count % perWord) * bits};
      ++count;
      one_[place.word] += middle_ << place.shift;
      Word sum = 0;
      for (const auto& [v, weight] : row) {
        steps_.push_back({v, place.word, static_cast<Word>(weight) << place.shift});
        sum += std::abs(weight);
      }
      highest_ = std::min(highest_, (middle_ - 1) / sum);
      if (shows) places_[row[0].variable] = place;
    };
    for (const Ordering::Row& row : ordering.rows()) addField(row, showsExponent(row));
    for (std::size_t v = 0; v < n; ++v) {
      if (!isShown[v]) addField(std::array{Ordering::Weight{v, 1}}, true);
    }
  }

  std::size_t width() const { return width_; }
  // Refuses an exponent at which a field could overflow.
  void check(Word exponent) const {
    if (exponent > highest_) refuse();
  }

  // Adds to a key what the multiplication by m adds.
  void multiply(Word* key, Monomial m) const {
    for (const auto& [variable, word, step] : steps_) key[word] += step * m[variable];
  }
  // The key of the monomial 1.
  Monomial one() const { return one_; }

  void unpack(const Word* key, Exponents& m) const {
    for (std::size_t v = 0; v < m.size(); ++v) {
      const Word field = key[places_[v].word] >> places_[v].shift & (2 * middle_ - 1);
      m[v] = field < middle_ ? middle_ - field : field - middle_;
    }
  }

 private:
  struct Step {
    std::size_t variable;
    std::size_t word;
    Word step;
  };
  struct Place {
    std::size_t word;
    std::size_t shift;
  };

  [[noreturn]] void refuse() const {
    if (!isWide_) throw TooNarrow();
    throw Unable("the computation meets an exponent above " + std::to_string(highest_ / 2) +
                 "; substitute a variable for a high power, or reduce a lower power first");
  }

  bool isWide_;
  std::size_t width_;
  Word middle_;  // of the range of a field
  Word highest_ = Word{1} << 33;
  Exponents one_;
  std::vector<Step> steps_;
  std::vector<Place> places_;  // of each variable's exponent, up to its sign
};

// Runs compute(isWide) on narrow keys, and again on wide ones if those overflow.
template <class Compute>
auto onFittingKeys(Compute compute) {
  for (bool isWide = false;; isWide = true) {
    try {
      return compute(isWide);
    } catch (const Keys::TooNarrow&) {
      continue;
    }
  }
}

}  // namespace subresgb
