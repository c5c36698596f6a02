// The real solutions of a system over Q, in boxes, and the exact signs of polynomials there.
//
// A box comes from balls around the roots t and w of a piece, and shrinks as those are refined.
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
  RealPoint(const Piece& piece, std::shared_ptr<RealRoot> t, RealRoot w)
      : piece_(&piece), t_(std::move(t)), w_(std::move(w)) {}

  const Piece& piece() const { return *piece_; }
  RealRoot& parameter() const { return *t_; }
  const std::vector<Interval>& box() const { return box_; }
  slong bits() const { return bits_; }
  bool meets(const RealPoint& other) const {
    return std::ranges::equal(box_, other.box_, &Interval::meets);
  }

  // Shrinks the box until each side is [0, 0], or has a relative width of at most 2^-bits.
  void refine(slong bits);

 private:
  const Piece* piece_;
  std::shared_ptr<RealRoot> t_;
  RealRoot w_;
  std::vector<Interval> box_;
  slong bits_ = 0;
  slong loss_ = 24 + piece_->base->length / 8;  // in bits, from the roots to the coordinates
};

// The polynomial in w at a real root t.
SharedPolynomial fibreOver(std::vector<IntegerPoly> fibre, std::shared_ptr<RealRoot> t);

// The real solutions, sorted by their coordinates. In the first one in which two points differ,
// their boxes are apart.
std::vector<RealPoint> realPoints(const Context& context, const Pieces& pieces, slong bits);

// The sign of f at each point. Balls tell all signs but 0. If they leave one open, f is evaluated
// on the point's piece exactly. For a piece with a fibre, `zeros` is asked for the solutions of the
// system together with f.
std::vector<int> signsAt(const Context& context, std::vector<RealPoint>& points, const TermList& f,
                         const std::function<Pieces()>& zeros);

}  // namespace subresgb
