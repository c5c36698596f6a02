// The first step for a system in three or more variables.
#pragma once

#include "singular_module/space/frame.h"

namespace subresgb {

// A reduced basis to start from: that for the basering's own ordering if it is cheap, and else one
// for a degree ordering, over the prime field if the generators are. Outside the plane that one
// comes from Singular's engine.
class FirstBasis {
 public:
  // With the work to spend on the basering's ordering.
  FirstBasis(const Frame& home, Polys given, const Context& context, double budget);

  bool keepsOrdering() const { return keepsOrdering_; }
  const Frame& frame() const { return *frame_; }
  const std::vector<OwnedPoly>& polys() const { return polys_; }
  Monomials corners() const;

 private:
  void moveTo(OwnedRing r, const Frame& home, std::vector<int> variables);
  bool isCompleteIntersection(const Frame& home, Polys generators, const Context& context);

  bool keepsOrdering_ = true;
  OwnedRing ring_;
  std::optional<Numbers> primeField_;
  std::optional<Frame> frame_;
  std::vector<OwnedPoly> polys_;
};

}  // namespace subresgb
