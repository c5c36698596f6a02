// A system of equations over Q in any number of unknowns, and its exact solutions.
//
// One or two unknowns are solved by a resultant, and one unknown is the line y = 0 of the plane.
// For the real solutions of two curves, subdivision is tried first. More unknowns are solved by a
// parametrization.
#pragma once

#include "kernel/solve/plane.h"
#include "kernel/system/finite_system.h"

namespace subresgb {

class SimplePoint;

// Infinitely many solutions in the plane are reported by a CommonFactor<Terms<Fraction>>. The
// setting must outlive the system, and the system its pieces.
class RationalSystem {
 public:
  using Polys = PolysOver<RationalField>;

  // Sparse input in the plane may have a lex basis that is the better start. Unless it
  // `alwaysLooks` for that, the system does so only where the resultant would be large. A nonzero
  // `condition` leaves out the solutions at which it vanishes.
  RationalSystem(const Setting<RationalField>& setting, Polys generators, bool alwaysLooks = false,
                 Terms<Fraction> condition = {});

  // The pieces may include solutions at which the condition vanishes.
  Pieces pieces(Wanted wanted) const;
  // In space: a squarefree polynomial that vanishes at that coordinate of every solution.
  IntegerPoly eliminantOf(std::size_t coordinate) const;
  // For at most two unknowns.
  Parametrization<RationalPoly> planeParametrization() const;
  // The real solutions, sorted, in the boxes of realPoints.
  std::vector<Point<Interval>> realBoxes(slong bits) const;
  // The real solutions, sorted, and then the others if they are wanted. See nonrealPoints for
  // the meaning of that accuracy.
  std::vector<Point<Complex>> numericPoints(slong bits, Wanted wanted) const;
  // For each real solution in its order, the signs of these polynomials.
  std::vector<std::vector<int>> signs(const Polys& polys) const;

 private:
  std::size_t unknowns() const { return setting_.ordering.variables(); }
  std::vector<Point<Complex>> allNumericPoints(slong bits) const;
  template <class Solve>
  auto whereConditionHolds(slong bits, Wanted wanted, Solve solve) const;
  // The generators, or their lex basis.
  Polys bestStart() const;
  // The generators without denominators, if they are two curves in the plane.
  std::optional<std::array<TermList, 2>> curves() const;
  std::optional<std::vector<SimplePoint>> simplePoints(slong bits) const;
  // The unknowns that play y and x. The solutions are projected to x.
  std::array<std::size_t, 2> roles(const Polys& generators) const;
  template <class Solve>
  auto inPlane(const Polys& generators, std::array<std::size_t, 2> roles, Solve solve) const;
  Pieces piecesOf(const Polys& generators, Wanted wanted) const;
  Pieces piecesInSpace(const System<RationalField>& system) const;
  const System<RationalField>& inSpace() const;

  const Setting<RationalField>& setting_;
  const LiftedPolys& q_;
  Polys generators_;
  bool alwaysLooks_;
  Terms<Fraction> condition_;  // zero once the generators take care of it
  mutable std::shared_ptr<const System<RationalField>> system_;  // once it is needed
};

}  // namespace subresgb
