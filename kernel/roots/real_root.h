// One simple real root of a polynomial, to any accuracy.
#pragma once

#include "kernel/roots/ball_polynomial.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// A quarter of the real line, as the image of 0 < u < 1 under x = scale u, or x = scale / u.
struct Chart {
  const Context* context;
  SharedPolynomial polynomial;  // in u
  Float scale;
  bool inverted;
};

class RealRoot {
 public:
  // The number zero.
  RealRoot() = default;
  // The only root between the ends, which are no roots. Evaluation loses about `loss` bits there.
  RealRoot(std::shared_ptr<const Chart> chart, Float low, Float high, int lowSign, slong loss);

  // With a relative accuracy of about that many bits.
  Ball ball(slong bits);

 private:
  class Secant;

  bool isNarrow(slong bits) const;
  Float splitPoint() const;
  void narrow(slong bits);

  std::shared_ptr<const Chart> chart_;
  Float low_;
  Float high_;
  int lowSign_ = 0;
  slong loss_ = 0;
};

Balls ballsOf(std::vector<RealRoot>& roots, slong bits);

}  // namespace subresgb
