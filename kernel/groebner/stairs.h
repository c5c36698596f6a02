// The rows of a basis in the making, of which no leading monomial divides another.
//
// They are sorted by their leading monomials in lexicographic order. In the plane, the exponents of
// y then rise while those of x fall, and the divisors of any monomial are adjacent.
#pragma once

#include "kernel/poly/corners.h"

namespace subresgb {

// For at least two variables.
template <class Row>
class Stairs {
 public:
  struct Stair {
    Exponents lead;
    Row row;
    Corner corner = cornerOf(lead);  // the first two exponents, close at hand
  };
  using Iterator = typename std::vector<Stair>::const_iterator;

  Iterator begin() const { return stairs_.begin(); }
  Iterator end() const { return stairs_.end(); }
  std::size_t size() const { return stairs_.size(); }
  std::vector<Stair>& all() { return stairs_; }

  // The first with a greater exponent of variable 0.
  Iterator above(std::size_t y) const {
    return std::partition_point(begin(), end(), [y](const Stair& s) { return s.corner.y <= y; });
  }

  // The last of those that divide m, or null. With `after`, the last that comes before that one.
  const Stair* divisorOf(Monomial m, const Stair* after = nullptr) const {
    for (auto s = after != nullptr ? begin() + (after - stairs_.data()) : above(m[0]);
         s != begin();) {
      if ((--s)->corner.x <= m[1] && (m.size() == 2 || divides(s->lead, m))) return &*s;
      if (m.size() == 2) break;
    }
    return nullptr;
  }

  // The one with that leading monomial, or null.
  const Stair* find(const Exponents& lead) const {
    const auto s = std::ranges::lower_bound(stairs_, lead, {}, &Stair::lead);
    return s != end() && s->lead == lead ? &*s : nullptr;
  }

 private:
  std::vector<Stair> stairs_;
};

// How a row is to be divided by the stairs.
template <class Row>
struct Reduction {
  bool sparesLead = false;
  // The stair for the first step. In the plane that is the last divisor in any case.
  const typename Stairs<Row>::Stair* partner = nullptr;
  // Other work is waiting with this sugar. A step that raises the row's own that far is put off.
  Word waitsFrom = ~Word{0};
};

}  // namespace subresgb
