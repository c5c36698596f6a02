// A real polynomial whose coefficients can be had to any precision.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>

#include "kernel/runtime/balls.h"

namespace subresgb {

class BallPolynomial {
 public:
  // The radii that `source` gives must tend to zero as its precision grows.
  explicit BallPolynomial(std::function<Balls(slong)> source) : source_(std::move(source)) {}

  // From any thread. The result lives as long as this object. The precision is rounded up to one
  // of a few, whatever was asked before, so that the order of the calls does not show.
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

template <class Source>
SharedPolynomial ballPolynomial(Source source) {
  return std::make_shared<const BallPolynomial>(std::move(source));
}

}  // namespace subresgb
