// The resultant R and the subresultant S_1 = s_1 y + s_0 of two polynomials in Q[x][y].
//
// Around a root of R at which s_1 does not vanish, the two generate the ideal <R, S_1>.
#pragma once

#include "kernel/modular/lifted_polys.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {

class Projection {
 public:
  // For deg a >= deg b >= 1. Powers of x that divide them are set aside, and polynomials in x^k are
  // computed with in x alone.
  Projection(const LiftedPolys& q, const YPoly<LiftedPolys>& a, const YPoly<LiftedPolys>& b)
      : q_(q) {
    using Q = RationalPolys;
    std::array rows{Q::primitive(a), Q::primitive(b)};
    const std::array orders{orderAtZero(rows[0]), orderAtZero(rows[1])};
    for (std::size_t n = 0; n < 2; ++n) {
      zeros_ += orders[n] * degree(rows[1 - n]);
      for (IntegerPoly& c : rows[n]) {
        fmpz_poly_shift_right(c, c, orders[n]);
        if (c->length > 1) stride_ = std::gcd(stride_, fmpz_poly_deflation(c));
      }
    }
    stride_ = std::max<Word>(stride_, 1);
    const auto deflated = [this](const IntegerPoly& c) {
      return Q::fromIntegers(resultOf<IntegerPoly>(fmpz_poly_deflate, c, stride_));
    };
    const std::array pair{mapped(rows[0], deflated), mapped(rows[1], deflated)};
    const Degree count = std::min<Degree>(2, degree(b));
    YPolys<LiftedPolys> chain = degree(a) <= threshold::kPrimelessDegree
                                    ? subresultantsBySequence(q, pair[0], pair[1], count)
                                    : subresultants(q, pair[0], pair[1], count);
    if (chain.front().empty()) return;
    line_ = Q::primitive(count == 2 ? chain[1] : pair[1]);
    line_.resize(2);
    for (IntegerPoly& c : line_) {
      fmpz_poly_inflate(c, c, stride_);
      fmpz_poly_shift_left(c, c, count == 2 ? zeros_ - orders[0] - orders[1] : orders[1]);
    }
    core_ = std::move(chain.front().front());
    const Degree order = valuation(core_);
    fmpq_poly_shift_right(core_, core_, order);
    zeros_ += order * static_cast<Degree>(stride_);
  }

  // Whether R is zero. If it is, there is no line either.
  bool isZero() const { return line_.empty(); }

  IntegerPoly resultant() const {
    auto r = resultOf<IntegerPoly>(fmpz_poly_inflate, RationalPolys::primitive(core_), stride_);
    fmpz_poly_shift_left(r, r, zeros_);
    return r;
  }

  // The squarefree decomposition of R.
  std::vector<Power<IntegerPoly>> parts() const {
    std::vector<Power<IntegerPoly>> parts;
    for (const auto& [base, exponent] : q_.squarefree(core_)) {
      const IntegerPoly integral = RationalPolys::primitive(base);
      parts.push_back({resultOf<IntegerPoly>(fmpz_poly_inflate, integral, stride_), exponent});
    }
    if (zeros_ > 0) parts.push_back({resultOf<IntegerPoly>(fmpz_poly_set_coeff_ui, 1, 1), zeros_});
    return parts;
  }

  // s_0 and s_1, up to a constant factor. If b is linear, it stands for S_1.
  const std::vector<IntegerPoly>& line() const { return line_; }

 private:
  // The greatest power of x that divides all of them, which must not all be zero.
  static Degree orderAtZero(std::span<const IntegerPoly> f) {
    Degree order = WORD_MAX;
    for (const IntegerPoly& c : f) order = c->length > 0 ? std::min(order, valuation(c)) : order;
    return order;
  }

  const LiftedPolys& q_;
  // R is x^zeros_ core_(x^stride_).
  RationalPoly core_;
  Word stride_ = 0;
  Degree zeros_ = 0;
  std::vector<IntegerPoly> line_;
};

}  // namespace subresgb
