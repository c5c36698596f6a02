#include "kernel/groebner/keys.h"

namespace subresgb {

Keys::Keys(const Ordering& ordering, bool isWide) : isWide_(isWide), places_(ordering.variables()) {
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

void Keys::refuse() const {
  if (!isWide_) throw TooNarrow();
  throw Unable("the computation meets an exponent above " + std::to_string(highest_ / 2) +
               "; substitute a variable for a high power, or reduce a lower power first");
}

}  // namespace subresgb
