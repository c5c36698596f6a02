// Interpolation at the points 1, q, ..., q^(n-1) of F_p, by two products (Bostan and Schost).
//
// With M the product of the x - q^i and c_i = f(q^i) / M'(q^i), the reversal of f is that of M
// times the series whose k-th term is the sum of c_i q^(ik). As q^(ik) = t_(i+k) / (t_i t_k) for
// the chirp t_i = q^(i(i-1)/2), that sum is a middle product. M and the M'(q^i) have closed forms
// in the factorials u_i = (q - 1)(q^2 - 1)...(q^i - 1).
#pragma once

#include "kernel/word/cyclic.h"

namespace subresgb {

class Interpolator {
 public:
  // Takes the least q whose order exceeds n. Requires 2 <= n < p - 1.
  Interpolator(const WordField& field, std::size_t n)
      : field_(field), cyclic_(field, 2 * n - 1, n) {
    for (Word q = 2; points_.size() <= n; ++q) {
      points_.assign(1, 1);
      for (Word power = q; power != 1 && points_.size() <= n; power = field.mul(power, q)) {
        points_.push_back(power);
      }
    }
    const Word q = points_[1];
    Word factorial = 1;
    for (std::size_t i = 1; i <= n; ++i) factorial = field.mul(factorial, points_[i] - 1);
    WordPoly inverses(n + 1, field.inverse(factorial));
    for (std::size_t i = n; i > 0; --i) inverses[i - 1] = field.mul(inverses[i], points_[i] - 1);
    const WordPoly chirp = chirpOf(q, 2 * n - 1);
    inverseChirp_ = chirpOf(field.inverse(q), n);

    // M'(q^i) = (-1)^r u_i u_r t_(n-1) / t_r with r = n - 1 - i; the weight includes 1 / t_i.
    weights_.resize(n);
    WordPoly reversed(n);
    for (std::size_t r = 0; r < n; ++r) {
      const std::size_t i = n - 1 - r;
      const Word common = field.mul(r % 2 == 0 ? chirp[r] : field.neg(chirp[r]), inverses[r]);
      weights_[i] = field.mul(field.mul(common, inverses[i]), inverseChirp_[i]);
      reversed[r] = field.mul(common, inverses[n - r]);
    }
    weights_ = field.scaled(weights_, inverseChirp_[n - 1]);
    chirp_ = cyclic_.image(chirp);
    vanishing_ = cyclic_.image(field.scaled(reversed, factorial));
  }

  // The powers 1, q, ..., q^n. The last is no point of the interpolation.
  const WordPoly& points() const { return points_; }
  // The factors of Lagrange's formula.
  const WordPoly& weights() const { return weights_; }
  // Returns the polynomial with these values. The caller may multiply scales into the weights.
  WordPoly interpolate(WordView values, WordView weights) const {
    const std::size_t n = weights_.size();
    WordPoly weighted(values.begin(), values.end());
    field_.multiplyEach(weighted, weights);
    std::reverse(weighted.begin(), weighted.end());
    WordPoly series = cyclic_.product(cyclic_.image(weighted), chirp_, n - 1, 2 * n - 1);
    field_.multiplyEach(series, inverseChirp_);
    WordPoly f = cyclic_.product(cyclic_.image(series), vanishing_, 0, n);
    std::reverse(f.begin(), f.end());
    trim(f);
    return f;
  }

 private:
  WordPoly chirpOf(Word q, std::size_t length) const {
    WordPoly chirp(length, 1);
    Word power = 1;
    for (std::size_t i = 1; i < length; ++i, power = field_.mul(power, q)) {
      chirp[i] = field_.mul(chirp[i - 1], power);
    }
    return chirp;
  }

  const WordField& field_;
  Cyclic cyclic_;
  WordPoly points_;
  WordPoly weights_;
  WordPoly inverseChirp_;
  Cyclic::Image chirp_;
  Cyclic::Image vanishing_;
};

}  // namespace subresgb
