// The real roots of a polynomial, in increasing order. Each can be refined to any accuracy.
#pragma once

#include <map>
#include <memory>

#include "kernel/poly/terms.h"
#include "kernel/runtime/balls.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// A real polynomial whose coefficients can be had to any precision.
class BallPolynomial {
 public:
  // The radii that `source` gives must tend to zero as its precision grows.
  explicit BallPolynomial(std::function<Balls(slong)> source) : source_(std::move(source)) {}

  // Returns the coefficients, which live as long as this object. Any thread may call it. The
  // precision is rounded up to a fixed scale, so that the order of the calls does not show.
  const Balls& at(slong precision) const {
    slong rounded = 128;
    while (rounded < precision) rounded += rounded / 2;
    const std::scoped_lock lock(mutex_);
    Balls& known = known_[rounded];
    if (known.empty()) known = source_(rounded);
    return known;
  }

 private:
  std::function<Balls(slong)> source_;
  mutable std::mutex mutex_;
  mutable std::map<slong, Balls> known_;
};

using SharedPolynomial = std::shared_ptr<const BallPolynomial>;

inline SharedPolynomial ballPolynomial(std::function<Balls(slong)> source) {
  return std::make_shared<const BallPolynomial>(std::move(source));
}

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
  RealRoot(std::shared_ptr<const Chart> chart, Float low, Float high, int lowSign, slong loss)
      : chart_(std::move(chart)),
        low_(std::move(low)),
        high_(std::move(high)),
        lowSign_(lowSign),
        loss_(loss) {}

  // Refines the root, and returns it with a relative accuracy of about that many bits.
  Ball ball(slong bits);
  // About the bits that evaluation loses at the root. Related polynomials mostly lose as many.
  slong loss() const { return loss_; }

 private:
  class Secant;

  bool isNarrow(slong bits) const {
    return dyadic(resultOf<Float>(arf_sub, high_, low_, 30, ARF_RND_UP), bits) <= low_;
  }
  Float splitPoint() const;
  void narrow(slong bits);

  std::shared_ptr<const Chart> chart_;
  Float low_;
  Float high_;
  int lowSign_ = 0;
  slong loss_ = 0;
};

inline Balls ballsOf(std::vector<RealRoot>& roots, slong bits) {
  return mapped(roots, [bits](RealRoot& root) { return root.ball(bits); });
}

// The real roots must be simple, and the first and last coefficients must not be zero.
std::vector<RealRoot> realRoots(const Context& context, const SharedPolynomial& f);

// The real and the rational roots of a squarefree polynomial.
std::vector<RealRoot> realRoots(const Context& context, const IntegerPoly& f);
std::vector<Fraction> rationalRoots(const Context& context, const IntegerPoly& f);

inline Fraction exactValue(const IntegerPoly& f, const Fraction& x) {
  return resultOf<Fraction>(fmpz_poly_evaluate_horner_fmpq, f, x);
}

// Whether the root belongs to the first polynomial. It must be a root of exactly one of the two.
bool isRootOfFirst(RealRoot& root, const IntegerPoly& first, const IntegerPoly& second);

}  // namespace subresgb
