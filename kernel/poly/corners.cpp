#include "kernel/poly/corners.h"

namespace subresgb {

PlaneOrdering PlaneOrdering::of(const Ordering& ordering) {
  const Ordering::Key y = ordering.key(std::array<Word, 2>{1, 0});
  const Ordering::Key x = ordering.key(std::array<Word, 2>{0, 1});
  const Degree common = std::gcd(y.front(), x.front());
  const Word wy = y.front() / common;
  const Word wx = x.front() / common;
  if (std::max(wx, wy) >> 31 != 0) {
    throw Unable("the weights of the ordering exceed 2^31; use smaller ones, or lp");
  }
  // These two monomials have the same weight.
  const bool isSwapped = ordering.less(std::array<Word, 2>{wx, 0}, std::array<Word, 2>{0, wy});
  return {isSwapped, isSwapped ? Weights{wx, wy} : Weights{wy, wx}};
}

Ordering PlaneOrdering::matrix() const {
  const Ordering::Key first{static_cast<Degree>(weights.y), static_cast<Degree>(weights.x)};
  return {2, std::array{first, Ordering::Key{1, 0}}};
}

std::vector<Corner> minimalCorners(std::vector<Corner> corners) {
  std::sort(corners.begin(), corners.end());
  std::vector<Corner> minimal;
  for (const Corner& corner : corners) {
    if (minimal.empty() || corner.x < minimal.back().x) minimal.push_back(corner);
  }
  return minimal;
}

std::size_t colength(const std::vector<Corner>& corners) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    count += (corners[i].y - corners[i - 1].y) * (corners[i - 1].x - corners.back().x);
  }
  return count;
}

Degree solutionCount(const std::vector<Corner>& corners) {
  if (corners.empty() || corners.front().y != 0 || corners.back().x != 0) return -1;
  return static_cast<Degree>(colength(corners));
}

}  // namespace subresgb
