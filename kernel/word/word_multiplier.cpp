#include "kernel/word/word_multiplier.h"

#include <algorithm>

namespace subresgb {

WordMultiplier::WordMultiplier(const WordField& field, WordView c)
    : field_(field),
      valuation_(std::ranges::find_if(c, [](Word w) { return w != 0; }) - c.begin()),
      length_(c.size() - valuation_),
      padded_(length_ + 2 * kWindow),
      rows_(length_ + kWindow) {
  std::ranges::copy(c.last(length_), &padded_[kWindow]);
  for (std::size_t i = 0; i < rows_.size(); ++i) rows_[i] = &padded_[kWindow + length_ - 1 - i];
}

void WordMultiplier::product(WordView f, std::size_t from, std::size_t to, Word* out) const {
  for (; from < std::min(valuation_, to); ++from) *out++ = 0;
  if (from == to) return;
  from -= valuation_;
  to -= valuation_;
  if (length_ == 1 && padded_[kWindow] == 1 && to <= f.size()) {
    std::copy(f.data() + from, f.data() + to, out);
    return;
  }
  for (std::size_t windows = (to - from + kWindow - 1) / kWindow; windows > 0; --windows) {
    const std::size_t width = windows == 1 ? to - from : (to - from + windows - 1) / windows;
    const std::size_t first = std::min(from < length_ ? 0 : from + 1 - length_, f.size());
    const std::size_t count = std::min(f.size(), from + width) - first;
    const Word* const* const rows = count == 0 ? nullptr : &rows_[first + length_ - 1 - from];
    field_.combine(out, width, f.data() + first, rows, count);
    out += width;
    from += width;
  }
}

WordPoly WordMultiplier::product(WordView f) const {
  WordPoly result(f.empty() ? 0 : f.size() + valuation_ + length_ - 1);
  product(f, 0, result.size(), result.data());
  return result;
}

}  // namespace subresgb
