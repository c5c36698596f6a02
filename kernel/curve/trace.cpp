#include "kernel/curve/trace.h"

#include <algorithm>

namespace subresgb {
namespace {

// In lengths of the window's side: the longest chord, and its greatest distance from the curve.
constexpr double kLongestChord = 0.04;
constexpr double kMostSag = 0.0003;
constexpr int kMostHalvings = 160;

bool missesWindow(Spot a, Spot b) {
  const auto misses = [](double u, double v) {
    return std::max(u, v) < -0.01 || std::min(u, v) > 1.01;
  };
  return misses(a.real(), b.real()) || misses(a.imag(), b.imag());
}

bool isRough(Spot a, Spot middle, Spot b) {
  if (missesWindow(a, middle) && missesWindow(middle, b)) return false;
  const double chord = std::abs(b - a);
  // A middle near one end says nothing about the other half.
  const bool lopsided = std::max(std::abs(middle - a), std::abs(b - middle)) > 0.9 * chord;
  return chord > (lopsided ? kLongestChord / 8 : kLongestChord) ||
         std::abs((std::conj(b - a) * (middle - a)).imag()) > kMostSag * chord;
}

class Tracer {
 public:
  Tracer(const Context& context, const Sweep& sweep, const Window& window)
      : context_(context), sweep_(sweep), window_(window) {}

  // The part of strip k that lies in the range of t.
  std::vector<Stroke> strip(std::size_t k, const Interval& range, const std::vector<Float>& stops) {
    const bool left = k > 0 && arf_cmp(range.low, sweep_.fibres[k - 1].t.high) <= 0;
    const bool right = k < sweep_.fibres.size() && arf_cmp(sweep_.fibres[k].t.low, range.high) <= 0;
    const Float& low = left ? sweep_.fibres[k - 1].t.high : range.low;
    const Float& high = right ? sweep_.fibres[k].t.low : range.high;
    if (arf_cmp(low, high) >= 0 || sweep_.strips[k].heights.empty()) return {};
    Column last = left ? endAt(sweep_.fibres[k - 1], 1, low) : sample(low);
    strokes_.assign(last.spots.size(), {});
    for (const Float& t : stops) {
      if (arf_cmp(last.t, t) >= 0 || arf_cmp(t, high) >= 0) continue;
      Column next = sample(t);
      join(last, next, 0);
      last = std::move(next);
    }
    join(last, right ? endAt(sweep_.fibres[k], 0, high) : sample(high), 0);
    std::ranges::move(strokes_, std::back_inserter(finished_));
    std::erase_if(finished_, [](const Stroke& s) { return s.empty(); });
    return std::move(finished_);
  }

 private:
  struct Column {
    Float t;
    std::vector<Spot> spots{};
  };

  Column sample(const Float& t) const {
    Column column{t};
    for (const Float& y : regularFibre(context_, sweep_, t, sweepBits(window_) / 2).heights) {
      column.spots.push_back(spotOf(window_, positionOf(sweep_, t, y)));
    }
    return column;
  }

  Column endAt(const CriticalFibre& fibre, std::size_t side, const Float& t) const {
    Column column{t};
    for (const std::size_t i : fibre.ends[side]) {
      column.spots.push_back(spotOf(window_, positionOf(sweep_, t, fibre.points[i].y)));
    }
    return column;
  }

  void join(const Column& a, const Column& b, int depth) {
    const Column middle = sample(shortBetween(a.t, b.t));
    for (std::size_t i = 0; i < a.spots.size() && depth < kMostHalvings; ++i) {
      if (!isRough(a.spots[i], middle.spots[i], b.spots[i])) continue;
      join(a, middle, depth + 1);
      return join(middle, b, depth + 1);
    }
    for (std::size_t i = 0; i < a.spots.size(); ++i) {
      Stroke& stroke = strokes_[i];
      if (missesWindow(a.spots[i], middle.spots[i]) && missesWindow(middle.spots[i], b.spots[i])) {
        finished_.push_back(std::exchange(stroke, {}));
        continue;
      }
      if (stroke.empty()) stroke.push_back(a.spots[i]);
      stroke.insert(stroke.end(), {middle.spots[i], b.spots[i]});
    }
  }

  const Context& context_;
  const Sweep& sweep_;
  const Window& window_;
  std::vector<Stroke> strokes_;  // one for each branch
  std::vector<Stroke> finished_;
};

}  // namespace

Spot spotOf(const Window& window, const Position& position) {
  return {window[0].place(toFraction(position.x)), window[1].place(toFraction(position.y))};
}

// A shear mixes the coordinates, so each must be known to the finer scale.
slong sweepBits(const Window& window) {
  Fraction aspect;
  fmpq_div(aspect, window[0].length(), window[1].length());
  const slong skew =
      std::abs(static_cast<slong>(fmpz_bits(&aspect->num) - fmpz_bits(&aspect->den)));
  return 2 * (std::max(window[0].bits(), window[1].bits()) + skew + 4);
}

std::vector<Stroke> trace(const Context& context, const Sweep& sweep, const Window& window,
                          std::span<const Position> turns) {
  const slong bits = sweepBits(window);
  const auto parameter = [&](const Fraction& x, Fraction y, arf_rnd_t rounding) {
    fmpq_mul_si(y, y, sweep.shear);
    fmpq_add(y, y, x);
    Float t;
    arf_set_fmpq(t, y, bits / 2, rounding);
    return t;
  };
  const Interval range{parameter(window[0].low, window[1].low, ARF_RND_FLOOR),
                       parameter(window[0].high, window[1].high, ARF_RND_CEIL)};
  std::vector<Float> stops;
  for (const auto& [x, y] : turns)
    stops.push_back(parameter(toFraction(x), toFraction(y), ARF_RND_NEAR));
  std::ranges::sort(stops, [](const Float& a, const Float& b) { return arf_cmp(a, b) < 0; });
  std::vector<std::vector<Stroke>> strips(sweep.strips.size());
  context.forEach(
      "drawing", strips.size(), 100'000 * strips.size() * sweep.curve.size(),
      [&](std::size_t k) { strips[k] = Tracer(context, sweep, window).strip(k, range, stops); });
  std::vector<Stroke> all;
  for (auto& strokes : strips) std::ranges::move(strokes, std::back_inserter(all));
  return all;
}

}  // namespace subresgb
