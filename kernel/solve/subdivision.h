// The real solutions of two equations in the plane, without a resultant.
//
// A few charts cover the real plane and its points at infinity, each by a square. A square is
// halved until each part provably has no solution, or at most one. Newton's method then finds that
// one, and proves it. This ends only if all real solutions are simple and none is at infinity.
#pragma once

#include "kernel/solve/newton.h"
#include "kernel/solve/points.h"

namespace subresgb {

// A simple real solution in a box that can shrink.
class SimplePoint : public RealBox {
 public:
  SimplePoint(std::shared_ptr<const CurvePair> curves, SimpleZero zero, std::array<bool, 2> isZero)
      : curves_(std::move(curves)), zero_(std::move(zero)), isZero_(isZero) {}

  static Degree multiplicity() { return 1; }
  // As RealPoint::refine.
  void refine(slong bits);

 private:
  std::shared_ptr<const CurvePair> curves_;  // which the zero refers to
  SimpleZero zero_;
  std::array<bool, 2> isZero_;
};

// What realPoints gives, for two curves that have finitely many complex solutions. Nothing if it
// cannot tell within the budget, which is in about nanoseconds.
std::optional<std::vector<SimplePoint>> pointsBySubdivision(const Context& context,
                                                            const std::array<TermList, 2>& curves,
                                                            slong bits, double budget);

}  // namespace subresgb
