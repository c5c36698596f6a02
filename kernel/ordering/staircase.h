// Monomials in two variables, their orderings, and the leading monomials of a minimal basis.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace subresgb {

// The monomial y^y x^x. Its own comparison is the lexicographic one.
struct Corner {
  std::size_t y;
  std::size_t x;

  bool operator==(const Corner&) const = default;
  bool operator<(const Corner& other) const { return y != other.y ? y < other.y : x < other.x; }
  bool divides(const Corner& other) const { return y <= other.y && x <= other.x; }
};

// Every global ordering of two variables compares a weight, and then the exponent of one of them.
// Here that one is called y, so the weight of x is positive. The weights are coprime.
struct Weights {
  std::size_t y;
  std::size_t x;

  std::size_t of(const Corner& m) const { return y * m.y + x * m.x; }
  bool less(const Corner& a, const Corner& b) const {
    return of(a) != of(b) ? of(a) < of(b) : a.y < b.y;
  }
};

// Rows of which no leading monomial divides another, by increasing exponent of y.
template <class Row>
class Stairs {
 public:
  struct Stair {
    Corner lead;
    Row row;
  };
  using Iterator = typename std::vector<Stair>::const_iterator;

  Iterator begin() const { return stairs_.begin(); }
  Iterator end() const { return stairs_.end(); }
  std::vector<Stair>& all() { return stairs_; }

  // The first with a greater exponent of y.
  Iterator above(std::size_t y) const {
    return std::partition_point(begin(), end(), [y](const Stair& s) { return s.lead.y <= y; });
  }
  // The last of those that divide m, which are adjacent; or null.
  const Stair* divisorOf(const Corner& m) const {
    const auto next = above(m.y);
    return next != begin() && next[-1].lead.x <= m.x ? &next[-1] : nullptr;
  }

 private:
  std::vector<Stair> stairs_;
};

}  // namespace subresgb
