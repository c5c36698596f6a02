// The real solutions, in boxes.
#pragma once

#include "kernel/roots/real_roots.h"
#include "kernel/solve/pieces.h"

namespace subresgb {

struct Interval {
  Float low;
  Float high;

  bool meets(const Interval& other) const {
    return arf_cmp(low, other.high) <= 0 && arf_cmp(other.low, high) <= 0;
  }
  Ball ball() const;
};

// A real solution in a box that can shrink. It refers to its piece. Points over the same t share
// that root, and so belong to one thread.
class RealPoint {
 public:
  RealPoint(const Piece& piece, std::shared_ptr<RealRoot> t, RealRoot w);

  const Piece& piece() const { return *piece_; }
  RealRoot& parameter() const { return *t_; }
  const std::vector<Interval>& box() const { return box_; }
  slong bits() const { return bits_; }
  bool meets(const RealPoint& other) const;

  // Shrinks the box until each side is [0, 0], or has a relative width of at most 2^-bits.
  void refine(slong bits);

 private:
  const Piece* piece_;
  std::shared_ptr<RealRoot> t_;
  RealRoot w_;
  std::vector<Interval> box_;
  slong bits_ = 0;
  slong loss_;  // from the roots to the coordinates
};

// The polynomial in w at a real root t.
SharedPolynomial fibreOver(std::vector<IntegerPoly> fibre, std::shared_ptr<RealRoot> t);

// The real solutions, sorted by their coordinates. In the first one in which two points differ,
// their boxes are apart.
std::vector<RealPoint> realPoints(const Context& context, const Pieces& pieces, slong bits);

// Which of the points are among those of `subset`, each of which must be one of them.
std::vector<bool> pointsAmong(const std::vector<RealPoint>& points, std::vector<RealPoint> subset);

}  // namespace subresgb
