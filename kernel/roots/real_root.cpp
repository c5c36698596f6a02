// The secant method proposes points, and bisection takes over whenever its steps do not shrink.
// Only the sign of a ball moves an end of the interval. Points and values have just as many bits as
// the secant's convergence can use.
#include "kernel/roots/real_roots.h"

namespace subresgb {
namespace {

Ball valueAtPoint(const Balls& f, const Float& x, slong precision) {
  const slong length = std::min(precision, arb_bits(f[f.size() / 2]));
  if (length < threshold::kHornerPrecision || 2 * arf_bits(x) > length)
    return valueAt(f, toBall(x), precision);
  return resultOf<Ball>(_arb_poly_evaluate_horner, f.front(), std::ssize(f), toBall(x), precision);
}

}  // namespace

// The last two samples, and the sizes of the last two steps.
class RealRoot::Secant {
 public:
  void add(const Float& x, const Ball& value) {
    std::swap(older_, newer_);
    newer_.x = x;
    newer_.value = midpointOf(value);
  }

  // Sets x to the next point, and returns false if the steps do not shrink or x leaves the
  // interval. A step too short for that accuracy is lengthened, so that it crosses the root.
  bool propose(Float& x, const Float& low, const Float& high, slong bits) {
    const auto rise = resultOf<Float>(arf_sub, older_.value, newer_.value, bits, ARF_RND_DOWN);
    arf_sub(x, newer_.x, older_.x, bits, ARF_RND_DOWN);
    const slong span = exponentOf(x);
    arf_mul(x, x, newer_.value, bits, ARF_RND_DOWN);
    arf_div(x, x, rise, bits, ARF_RND_DOWN);
    const slong size = exponentOf(x);
    const slong least = exponentOf(newer_.x) - bits - 3;
    if (size >= std::exchange(olderStep_, std::exchange(newerStep_, std::max(size, least)))) {
      return false;
    }
    if (size <= least) {
      x = newer_.x + dyadic(arf_equal(newer_.x, low) != 0 ? 1 : -1, least);
      olderStep_ = newerStep_ = -ARF_PREC_EXACT;
      accuracy = bits;
    } else {
      // The new error is about the product of the last two.
      const slong unit = exponentOf(newer_.x);
      accuracy = unit - size + std::max<slong>(unit - span, 8);
      arf_add(x, x, newer_.x, std::min(std::max(accuracy, threshold::kFirstStageBits), bits) + 8,
              ARF_RND_NEAR);
    }
    return low < x && x < high;
  }
  void restart() { olderStep_ = newerStep_ = ARF_PREC_EXACT; }

  slong accuracy = 0;  // the relative one that the last point should have, in bits

 private:
  struct Sample {
    Float x;
    Float value;
  };

  Sample older_;
  Sample newer_;
  slong olderStep_ = ARF_PREC_EXACT;
  slong newerStep_ = ARF_PREC_EXACT;
};

// The point for a bisection. While the ends differ in size, it bisects their exponents.
Float RealRoot::splitPoint() const {
  const slong high = exponentOf(high_);
  if (arf_is_zero(low_) != 0) return dyadic(1, 2 * high - 3);
  const slong low = exponentOf(low_);
  return high - low > 2 ? dyadic(1, (low + high) / 2 - 1) : dyadic(low_ + high_, -1);
}

void RealRoot::narrow(slong bits) {
  if (isNarrow(bits)) return;
  // Where most of the precision is lost anyway, more bits are cheap and may spare the next call.
  bits += std::min(loss_ / 8, bits / 2);
  Secant secant;
  const auto startOver = [&] {
    secant.restart();
    secant.accuracy = exponentOf(high_) - exponentOf(high_ - low_);
  };
  // A value serves two steps, and so needs twice the accuracy of its point.
  slong least = threshold::kFirstStageBits;
  const auto valueOf = [&](const Float& x) {
    chart_->context->poll();
    const slong precision = std::min(bits, std::max(least, 2 * secant.accuracy)) + loss_;
    return valueAtPoint(chart_->polynomial->at(precision), x, precision);
  };
  const auto sample = [&](const Float& x) {
    if (x <= low_ || high_ <= x) return true;
    const Ball value = valueOf(x);
    if (signOf(value) == 0 || arb_rel_accuracy_bits(value) < 4) return false;
    (signOf(value) == lowSign_ ? low_ : high_) = x;
    secant.add(x, value);
    return true;
  };
  startOver();
  for (const Float* end : {&low_, &high_}) secant.add(*end, valueOf(*end));
  for (Float x; !isNarrow(bits);) {
    if (exponentOf(high_) - 2 > exponentOf(low_) || !secant.propose(x, low_, high_, bits)) {
      x = splitPoint();
      startOver();
    }
    bool told = sample(x);
    while (!told && std::max(least, 2 * secant.accuracy) < bits) {
      least = 2 * std::max(least, 2 * secant.accuracy);
      told = sample(x);
    }
    if (told) continue;
    // x may be the root itself.
    const Float step = dyadic(1, exponentOf(x) - bits - 3);
    if (!sample(x - step) || !sample(x + step)) loss_ *= 2;
  }
}

Ball RealRoot::ball(slong bits) {
  Ball result;
  if (!chart_) return result;
  narrow(bits + 2);
  arb_set_interval_arf(result, low_, high_, bits + 16);
  if (chart_->inverted) arb_inv(result, result, bits + 16);
  arb_mul_arf(result, result, chart_->scale, bits + 16);
  return result;
}

}  // namespace subresgb
