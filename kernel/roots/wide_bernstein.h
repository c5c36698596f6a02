// Bernstein forms in long integers, on the parts into which repeated splitting cuts [0, 1].
//
// A polynomial with many roots near the interval cancels as many bits as its degree. Taylor's
// expansion on a broad part then costs a whole shift, and is accurate only where the values are
// greatest. These forms cost additions only, and each coefficient gives a full double.
#pragma once

#include <bit>
#include <map>

#include "kernel/roots/bernstein.h"

namespace subresgb {

// The way from [0, 1] to a part: a leading 1, and then two bits for each split.
class SplitPath {
 public:
  static SplitPath whole() { return SplitPath(1); }
  // A part that was reached otherwise.
  SplitPath() = default;

  // The part on one side of a split at 7 or 8 sixteenths.
  SplitPath child(int sixteenths, bool right) const {
    const bool fits = code_ != 0 && code_ >> 62 == 0;
    return SplitPath(fits ? 4 * code_ + 2 * (8 - sixteenths) + (right ? 1 : 0) : 0);
  }
  SplitPath parent() const { return SplitPath(code_ / 4); }
  int lastSplit() const { return 8 - static_cast<int>(code_ / 2 % 2); }
  // The number of splits, or 0 if there is no such way.
  int depth() const { return static_cast<int>(std::bit_width(code_ / 2)) / 2; }
  bool liesLeftOf(SplitPath other) const {
    const int common = std::min(depth(), other.depth());
    return code_ >> 2 * (depth() - common) < other.code_ >> 2 * (other.depth() - common);
  }
  bool operator<(SplitPath other) const { return code_ < other.code_; }

 private:
  explicit SplitPath(Word code) : code_(code) {}

  Word code_ = 0;
};

class WideBernstein {
 public:
  // For a polynomial on [0, 1]. The coefficients are kept as multiples of 2^unit.
  WideBernstein(const Context& context, const Balls& f, slong unit);

  slong unit() const { return unit_; }
  // The form on that part.
  Bernstein form(SplitPath path);
  // Frees the forms that are not needed for that part and those right of it.
  void forgetBefore(SplitPath path);

 private:
  const std::vector<Integer>& integers(SplitPath path);

  const Context* context_;
  slong unit_;
  Magnitude error_;  // of a coefficient on [0, 1], in units
  std::map<SplitPath, std::vector<Integer>> known_;
};

}  // namespace subresgb
