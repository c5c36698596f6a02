// A system of equations over Q in any number of unknowns, and its exact solutions.
#pragma once

#include "singular_module/codec/rationals.h"
#include "singular_module/request/plane.h"

namespace subresgb {

// The variables that occur, and further ones until there are two or the ring has no more.
std::vector<int> unknownsOf(Polys polys);

// The error for generators with this common factor, or for the zero ideal.
InputError infinitelyMany(OwnedPoly curve);

class RationalSystem {
 public:
  // Adds the ideal of a qring. The polynomials are borrowed.
  RationalSystem(const Context& context, Polys generators);

  // Sparse input may have a lex basis that is the better start.
  void preferCheapBasis();

  const std::vector<int>& unknowns() const { return unknowns_; }
  // These refer to the system.
  Pieces pieces(Wanted wanted) const { return piecesWith(nullptr, wanted); }
  Pieces piecesWith(poly equation, Wanted wanted) const;
  // For at most two unknowns.
  Object parametrization() const;

 private:
  bool prefersSecondUnknown() const;
  Axes axes(bool exchanged) const;
  template <class Solve>
  auto inPlane(Polys generators, bool exchanged, Solve solve) const;
  Pieces inSpace(std::vector<poly> generators) const;

  LiftedPolys q_;
  std::optional<Object> basis_;
  std::vector<poly> generators_;
  std::vector<int> unknowns_;
};

}  // namespace subresgb
