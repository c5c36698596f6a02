#include "singular_module/codec/terms.h"

#include <sys/mman.h>

#include <cstdint>

#include "singular_module/request/ordering.h"

namespace subresgb {

std::string exponentFault(std::size_t exponent, ring owner) {
  return "the answer has the exponent " + std::to_string(exponent) +
         ", but this ring's exponents end at " + std::to_string(owner->bitmask / 2) +
         "; use a ring with two variables, or raise the bound with (lp,L(n))";
}

TermWriter::TermWriter(const Plane& plane)
    : ring_(currRing),
      sorted_(plane.isLex),
      one_(wordsOfOne()),
      x_(wordsOf(plane.x)),
      y_(wordsOf(plane.y)),
      row_(one_),
      first_(nullptr, {currRing}) {}

void TermWriter::refuse(std::size_t exponent, number coefficient) const {
  n_Delete(&coefficient, ring_->cf);
  throw InputError(exponentFault(exponent, ring_));
}

void TermWriter::startRow(std::size_t j, std::size_t length) {
  const std::size_t highest = std::max(j + 1, length) - 1;
  if (highest > ring_->bitmask / 2) throw InputError(exponentFault(highest, ring_));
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
