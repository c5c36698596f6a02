// The way through the basis for the total degree. Where generators cancel down to a few short rows,
// that ordering finds them before the tails have grown, and the `second` run then has little to do.
#pragma once

#include "kernel/groebner/sparse_rows.h"

namespace subresgb {

template <Coefficients K>
class Detour {
 public:
  Detour(const K& k, const Ordering& target, bool isWide)
      : k_(k), target_(target), isWide_(isWide) {}

  bool isOpen() const { return isOpen_; }
  // Gives it up, since it met a limit or a zero divisor that the direct way may not meet.
  void close() { isOpen_ = false; }
  std::size_t work() const {
    return (first_ ? first_->rows.work() : 0) + (second ? second->rows.work() : 0);
  }

  // Goes on with the first run up to that much work, and sets up the second once it ends.
  void advance(const PolysOver<K>& generators, std::size_t work) try {
    if (!first_) {
      graded_.emplace(Ordering::byDegree(2));
      first_.emplace(k_, *graded_, Division::kScaled, isWide_, sorted(generators, *graded_));
    }
    k_.context().report("Buchberger on sparse rows", first_->run.stairs().size());
    first_->rows.allow(work);
    if (first_->run.complete() == Outcome::kPaused) return;
    PolysOver<K> basis;
    deliver(k_, first_->rows, first_->run, appendTo(basis));
    second.emplace(k_, target_, Division::kScaledWithSugar, isWide_,
                   sorted(std::move(basis), target_));
  } catch (const Unable&) {
    close();
  }

  std::optional<SparseRun<K>> second;

 private:
  const K& k_;
  const Ordering& target_;
  bool isWide_;
  bool isOpen_ = true;
  std::optional<Ordering> graded_;
  std::optional<SparseRun<K>> first_;
};

}  // namespace subresgb
