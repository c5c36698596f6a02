// The part of the plane that a picture shows.
#pragma once

#include <string>

#include "kernel/curve/graph.h"

namespace subresgb {

struct Range {
  Fraction low;
  Fraction high;

  Fraction length() const;
  // 0 at the low end and 1 at the high one. Points far outside come out less far.
  double place(const Fraction& q) const;
  // The relative accuracy of a coordinate that a picture needs.
  slong bits() const;
};

// Horizontal, then vertical.
using Window = std::array<Range, 2>;

// What must be seen, in each coordinate.
class Landmarks {
 public:
  void add(std::size_t axis, const Float& value);
  void add(const Position& position);
  // With a margin, and at one scale unless that would flatten it.
  Window window() const;

 private:
  std::array<std::optional<Interval>, 2> sides_;
};

// Round values along an axis. Where they would be long, the labels count from an origin.
struct Ticks {
  std::vector<std::pair<double, std::string>> marks;  // place and label
  std::string origin;                                 // to follow the variable: "" or " - 1.5"

  explicit Ticks(const Range& range);
};

}  // namespace subresgb
