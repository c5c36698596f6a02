#include "singular_module/convert/frame.h"

#include <sys/mman.h>

#include <cstdint>

namespace subresgb {

Frame::Frame(std::vector<int> variables, ring owner)
    : owner_(owner), variables_(std::move(variables)) {
  const auto wordsOf = [owner](int variable) {
    const OwnedPoly m = powerOf(variable, 1, owner);
    const Word* const words = m->exp;
    return Exponents(words, words + owner->ExpL_Size);
  };
  row_ = one_ = wordsOf(0);
  for (const int v : variables_) {
    const int offset = owner->VarOffset[v];
    places_.push_back(v == 0 ? Place() : Place{offset & 0xFFFFFF, offset >> 24, owner->bitmask});
    Exponents& step = steps_.emplace_back(wordsOf(v));
    std::ranges::transform(step, one_, step.begin(), std::minus());
  }
}

// Each word gives rows of the matrix. It holds either one weight, or some exponents of which the
// highest bits count first.
Ordering Frame::ordering() const {
  const std::size_t n = variables_.size();
  std::vector<Ordering::Key> matrix;
  for (int k = 0; k < owner_->CmpL_Size; ++k) {
    std::vector<std::size_t> packed = firstIndices(n);
    std::erase_if(packed,
                  [&](std::size_t v) { return variables_[v] == 0 || places_[v].word != k; });
    std::ranges::sort(packed, {}, [&](std::size_t v) { return -places_[v].shift; });
    for (const std::size_t v : packed) matrix.emplace_back(n)[v] = owner_->ordsgn[k];
    if (!packed.empty()) continue;
    const auto weight = [&](const Exponents& step) {
      return static_cast<Degree>(step[k]) * owner_->ordsgn[k];
    };
    matrix.push_back(mapped(steps_, weight));
  }
  return {n, matrix};
}

void Frame::refuse(Word exponent) const {
  if (owner_ == currRing->cf->extRing) {
    throw Unable(
        "the answer has a power of a parameter that this ring cannot hold; declare fewer "
        "parameters");
  }
  throw Unable("the answer has the exponent " + std::to_string(exponent) +
               ", but this ring's exponents end at " + std::to_string(highest_) +
               "; use a ring with two variables, or raise the bound with (lp,L(n))");
}

// omalloc maps fresh regions of 2 MB for a large answer, and their page faults can cost more than
// computing it. This hint changes no content, and a system that does not know it ignores it. It
// waits for all processors, so it is given only if the memory ahead has not been touched yet.
void Frame::askForHugePage([[maybe_unused]] poly term) {
#ifdef __linux__
  constexpr std::uintptr_t kRegion = std::uintptr_t{2} << 20;
  constexpr int kCollapse = 25;  // MADV_COLLAPSE, which glibc 2.36 does not name
  constexpr std::uintptr_t kAhead = std::uintptr_t{64} << 10;  // a multiple of the size of a page
  const auto address = reinterpret_cast<std::uintptr_t>(term);
  const std::uintptr_t ahead = (address & -kAhead) + kAhead;
  unsigned char resident = 0;
  if (mincore(reinterpret_cast<void*>(ahead), 1, &resident) != 0 || resident % 2 != 0) return;
  madvise(reinterpret_cast<void*>(address & -kRegion), kRegion, kCollapse);
#endif
}

OwnedPoly Frame::finish(bool sorts) {
  last_ = nullptr;
  poly f = first_.release();
  return {std::exchange(isSorted_, true) && !sorts ? f : p_SortMerge(f, owner_), {owner_}};
}

}  // namespace subresgb
