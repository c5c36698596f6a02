#include "singular_module/codec/terms.h"

#include <sys/mman.h>

#include <cstdint>

namespace subresgb {
namespace {

std::vector<unsigned long> wordsOf(int variable) {
  const OwnedPoly m(p_One(currRing), {currRing});
  if (variable != 0) p_SetExp(m.get(), variable, 1, currRing);
  p_Setm(m.get(), currRing);
  const unsigned long* const words = m->exp;
  return {words, words + currRing->ExpL_Size};
}

}  // namespace

TermWriter::TermWriter(const Plane& plane)
    : ring_(currRing),
      sorted_(plane.isLex),
      one_(wordsOf(0)),
      x_(wordsOf(plane.x)),
      y_(wordsOf(plane.y)),
      row_(one_),
      first_(nullptr, {currRing}) {
  for (std::size_t k = 0; k < one_.size(); ++k) {
    x_[k] -= one_[k];
    y_[k] -= one_[k];
  }
}

void TermWriter::startRow(std::size_t j, std::size_t length) {
  const std::size_t highest = std::max(j + 1, length) - 1;
  if (highest > ring_->bitmask / 2) {
    throw InputError("the answer has the exponent " + std::to_string(highest) +
                     ", but this ring's exponents end at " + std::to_string(ring_->bitmask / 2) +
                     "; use a ring with two variables, or raise the bound with (lp,L(n))");
  }
  for (std::size_t k = 0; k < row_.size(); ++k) row_[k] = one_[k] + j * y_[k];
}

// omalloc maps fresh regions of 2 MB for a large answer, and their page faults can cost more than
// computing it. This hint changes no content, and a system that does not know it ignores it.
void TermWriter::askForHugePage([[maybe_unused]] poly term) {
#ifdef __linux__
  constexpr std::uintptr_t kRegion = std::uintptr_t{2} << 20;
  constexpr int kCollapse = 25;  // MADV_COLLAPSE, which glibc 2.36 does not name
  madvise(reinterpret_cast<void*>(reinterpret_cast<std::uintptr_t>(term) & -kRegion), kRegion,
          kCollapse);
#endif
}

OwnedPoly TermWriter::finish() {
  last_ = nullptr;
  poly f = first_.release();
  return {sorted_ ? f : p_SortMerge(f, ring_), {ring_}};
}

}  // namespace subresgb
