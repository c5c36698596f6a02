// The choice of a window for a picture.
//
// It holds the landmarks: the solutions, the singular and turning points, the asymptotes along the
// axes, and a point of each component. A few far ones are left out if they would hide many near
// ones. Both axes have the same scale, unless the curves would then run along one of them.
#pragma once

#include "kernel/curve/window.h"

namespace subresgb {

class Landmarks {
 public:
  // What it is worth to see a landmark apart from the others. An oval has at least four turns, and
  // a mark is a singular point or a solution.
  enum Worth { kPassing = 0, kTurn = 1, kMark = 4, kSolution = 5 };

  // For coordinates of that relative accuracy.
  explicit Landmarks(slong bits) : bits_(bits) {}

  // A line or an asymptote on which that coordinate has that value.
  void add(std::size_t axis, const Float& value);
  // The position may come from a sweep with a shear.
  void add(const Position& position, Worth worth, slong shear = 0);
  // The coordinates that follow have only that accuracy.
  void coarsen(slong bits) { bits_ = bits; }

  // Drops the far turns and marks, if many more can then be told apart.
  void focus();
  // Whether the turns and marks differ along both axes.
  bool isSpread() const;
  // A square around them all, with a small margin.
  Window window() const;
  // The final window. Unless one of the curves is bounded, it leaves room for their branches.
  Window windowFor(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                   bool hasBounded) const;

  // Each side is an interval that surely holds the coordinate. A line has one side only.
  struct Landmark {
    std::array<std::optional<Interval>, 2> sides;
    Worth worth;
  };

 private:
  // The features, and the passing landmarks that are close enough to them.
  std::vector<Landmark> shown() const;

  slong bits_;
  std::vector<Landmark> features_;  // turns and marks
  std::vector<Landmark> passing_;
  bool isFocused_ = false;
};

}  // namespace subresgb
