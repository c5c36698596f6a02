// The resultant R and the subresultant S_1 = s_1 y + s_0 of two polynomials in Q[x][y].
//
// Around a root of R at which s_1 does not vanish, the two generate the ideal <R, S_1>.
#pragma once

#include "kernel/modular/lifted_polys.h"

namespace subresgb {

class Projection {
 public:
  // For deg a >= deg b >= 1. Powers of x that divide them are set aside, and polynomials in x^k are
  // computed with in x alone.
  Projection(const LiftedPolys& q, const YPoly<LiftedPolys>& a, const YPoly<LiftedPolys>& b);

  // Whether R is zero. If it is, there is no line either.
  bool isZero() const { return line_.empty(); }
  IntegerPoly resultant() const;
  // The squarefree decomposition of R.
  std::vector<Power<IntegerPoly>> parts() const;
  // s_0 and s_1, up to a constant factor. If b is linear, it stands for S_1.
  const std::vector<IntegerPoly>& line() const { return line_; }

 private:
  const LiftedPolys& q_;
  // R is x^zeros_ core_(x^stride_).
  RationalPoly core_;
  Word stride_ = 0;
  Degree zeros_ = 0;
  std::vector<IntegerPoly> line_;
};

}  // namespace subresgb
