// The branches of a curve as polygonal lines.
#include "kernel/curve/picture.h"

namespace subresgb {
namespace {

// In lengths of the window's side: the longest chord, and its greatest distance from the curve.
constexpr double kLongestChord = 0.04;
constexpr double kMostSag = 0.0003;
// A slab this many halvings narrower than the window counts as a line.
constexpr Word kMostHalvings = 160;
// A sample has reached a turn if it is this many halvings closer than the window is large.
constexpr Word kTurnBits = 12;

bool missesWindow(Spot a, Spot b) {
  const auto misses = [](double u, double v) {
    return std::max(u, v) < -0.01 || std::min(u, v) > 1.01;
  };
  return misses(a.real(), b.real()) || misses(a.imag(), b.imag());
}

// Chords near the window are short, or lie along an axis.
bool crossesWindow(Spot a, Spot b) {
  const auto nearest = [](double u, double v) {
    return std::clamp(0.5, std::min(u, v), std::max(u, v));
  };
  return isVisible({nearest(a.real(), b.real()), nearest(a.imag(), b.imag())});
}

bool isRough(Spot a, Spot middle, Spot b) {
  if (missesWindow(a, middle) && missesWindow(middle, b)) return false;
  const double chord = std::abs(b - a);
  // A middle near one end says nothing about the other half.
  const bool lopsided = std::max(std::abs(middle - a), std::abs(b - middle)) > 0.9 * chord;
  return chord > (lopsided ? kLongestChord / 8 : kLongestChord) ||
         std::abs((std::conj(b - a) * (middle - a)).imag()) > kMostSag * chord;
}

Fraction clamped(const Fraction& q, const Range& range) {
  return std::clamp(q, range.low, range.high);
}

Fraction distance(const Fraction& a, const Fraction& b) {
  return resultOf<Fraction>(fmpq_abs, b - a);
}

// The range with a margin of its own length on both sides.
Range widened(const Range& range) { return range.resized(range.length() * ratio(3)); }

// A turn of the curve, in the coordinates of the sweep.
struct Stop {
  Float t;
  Float y;
  Interval around;  // holds the true t
};

class Tracer {
 public:
  Tracer(const Context& context, const Sweep& sweep, const Window& window)
      : context_(context),
        sweep_(sweep),
        window_(window),
        bits_(sweepBits(window) / 2 + static_cast<slong>(std::bit_width<Word>(sweep.shear))) {}

  // The part of strip k that lies in the range of t. Nothing if it misses one of the stops.
  std::optional<TracedStrip> strip(std::size_t k, const Interval& range,
                                   std::span<const Stop> stops) {
    const bool left = k > 0 && range.low <= sweep_.fibres[k - 1].t.high;
    const bool right = k < sweep_.fibres.size() && sweep_.fibres[k].t.low <= range.high;
    const Float& low = left ? sweep_.fibres[k - 1].t.high : range.low;
    const Float& high = right ? sweep_.fibres[k].t.low : range.high;
    if (low >= high || sweep_.strips[k].heights.empty()) return TracedStrip();
    last_ = left ? endAt(sweep_.fibres[k - 1], 1, low) : sample(low);
    strokes_.assign(last_.spots.size(), {});
    isSeen_.resize(strokes_.size());
    for (const Stop& stop : stops) {
      // A turn on a critical line is among the ends of the branches.
      if (stop.around.low <= low || high <= stop.around.high) continue;
      if (!advanceTo(stop)) return std::nullopt;
    }
    advanceTo(right ? endAt(sweep_.fibres[k], 0, high) : sample(high));
    append(finished_, std::move(strokes_));
    std::erase_if(finished_, [](const Stroke& s) { return s.empty(); });
    return TracedStrip{std::move(finished_), std::move(isSeen_)};
  }

 private:
  // The points of all branches at one t.
  struct Column {
    Float t;
    std::vector<Float> heights;
    std::vector<Spot> spots;
  };

  Column columnOf(const Float& t, std::vector<Float> heights) const {
    std::vector<Spot> spots = mapped(
        heights, [&](const Float& y) { return spotOf(window_, positionOf(sweep_.shear, t, y)); });
    return {t, std::move(heights), std::move(spots)};
  }

  Column sample(const Float& t) const {
    return columnOf(t, regularFibre(context_, sweep_, t, bits_).heights);
  }

  Column endAt(const CriticalFibre& fibre, std::size_t side, const Float& t) const {
    return columnOf(t, mapped(fibre.ends[side], [&](std::size_t i) { return fibre.points[i].y; }));
  }

  // Draws up to the turn, and returns whether it got there. A t with few bits mostly comes close
  // enough, but not to the tip of a narrow spike.
  bool advanceTo(const Stop& stop) {
    const auto getsThere = [&](slong bits) {
      const auto t = resultOf<Float>(arf_set_round, stop.t, bits, ARF_RND_FLOOR);
      if (last_.t < t) advanceTo(sample(t));
      return isReached(toFraction(stop.y));
    };
    return getsThere(bits_) || getsThere(ARF_PREC_EXACT);
  }

  // Whether the last column has a point at that height. Far from the window it need not be as
  // close.
  bool isReached(const Fraction& y) const {
    Fraction tolerance = window_[1].length();
    if (sweep_.shear != 0)
      tolerance = std::min(tolerance, window_[0].length() / ratio(sweep_.shear));
    tolerance = (tolerance + distance(y, clamped(y, window_[1]))) / ratio(1 << kTurnBits);
    return std::ranges::any_of(last_.heights, [&](const Float& height) {
      return distance(toFraction(height), y) <= tolerance;
    });
  }

  // Halves the way until the chords of all branches are smooth.
  void advanceTo(Column target) {
    const auto least = resultOf<Fraction>(fmpq_div_2exp, window_[0].length(), kMostHalvings);
    std::vector<Column> ahead;
    ahead.push_back(std::move(target));
    while (!ahead.empty()) {
      Column& next = ahead.back();
      Column middle = sample(shortBetween(last_.t, next.t));
      bool rough = false;
      for (std::size_t i = 0; i < next.spots.size() && !rough; ++i)
        rough = isRough(last_.spots[i], middle.spots[i], next.spots[i]);
      if (!rough) {
        draw(last_.spots, middle.spots, next.spots);
      } else if (distance(toFraction(last_.t), toFraction(next.t)) <= least) {
        draw(nearWindow(last_), nearWindow(middle), nearWindow(next));
      } else {
        ahead.push_back(std::move(middle));
        continue;
      }
      last_ = std::move(next);
      ahead.pop_back();
    }
  }

  // In a slab that counts as a line, a chord can be far longer than a double resolves. So its ends
  // are moved along that line, exactly, until they are close to the window.
  std::vector<Spot> nearWindow(const Column& column) const {
    const Fraction t = toFraction(column.t);
    return mapped(column.heights, [&](const Float& height) {
      Fraction y = clamped(toFraction(height), widened(window_[1]));
      Fraction x = t;
      if (sweep_.shear != 0) {
        x = clamped(t - y * ratio(sweep_.shear), widened(window_[0]));
        y = (t - x) / ratio(sweep_.shear);
      }
      return Spot(window_[0].place(x), window_[1].place(y));
    });
  }

  void draw(std::span<const Spot> from, std::span<const Spot> middle, std::span<const Spot> to) {
    for (std::size_t i = 0; i < from.size(); ++i) {
      Stroke& stroke = strokes_[i];
      if (missesWindow(from[i], middle[i]) && missesWindow(middle[i], to[i])) {
        if (!stroke.empty()) finished_.push_back(std::exchange(stroke, {}));
        continue;
      }
      if (crossesWindow(from[i], middle[i]) || crossesWindow(middle[i], to[i])) isSeen_[i] = true;
      if (stroke.empty()) stroke.push_back(from[i]);
      stroke.insert(stroke.end(), {middle[i], to[i]});
    }
  }

  const Context& context_;
  const Sweep& sweep_;
  const Window& window_;
  slong bits_;                   // of a sample
  Column last_;                  // the strokes end here
  std::vector<Stroke> strokes_;  // one for each branch
  std::vector<Stroke> finished_;
  std::vector<bool> isSeen_;
};

}  // namespace

Spot spotOf(const Window& window, const Position& position) {
  return {window[0].place(toFraction(position.x)), window[1].place(toFraction(position.y))};
}

// A shear mixes the coordinates, so each must be known to the finer scale.
slong sweepBits(const Window& window) {
  const Fraction aspect = window[0].length() / window[1].length();
  const slong skew =
      std::abs(static_cast<slong>(fmpz_bits(&aspect->num) - fmpz_bits(&aspect->den)));
  return 2 * (std::max(window[0].bits(), window[1].bits()) + skew + 4);
}

std::optional<std::vector<TracedStrip>> trace(const Context& context, const Sweep& sweep,
                                              const Window& window, std::span<const Position> turns,
                                              slong bits) {
  const auto parameter = [&](const Fraction& x, const Fraction& y, arf_rnd_t rounding) {
    return resultOf<Float>(arf_set_fmpq, x + y * ratio(sweep.shear), sweepBits(window) / 2,
                           rounding);
  };
  const Interval range{parameter(window[0].low, window[1].low, ARF_RND_FLOOR),
                       parameter(window[0].high, window[1].high, ARF_RND_CEIL)};
  std::vector<Stop> stops;
  for (const Position& turn : turns) {
    Float t = turn.x;
    arf_addmul_si(t, turn.y, sweep.shear, ARF_PREC_EXACT, ARF_RND_DOWN);
    stops.push_back({t, turn.y, blurred(t, shearedSize(turn, sweep.shear), bits - 1)});
  }
  std::ranges::sort(stops, {}, &Stop::t);
  std::vector<std::optional<TracedStrip>> strips(sweep.strips.size());
  context.forEach(
      "drawing", strips.size(), 100'000 * strips.size() * sweep.curve.size(),
      [&](std::size_t k) { strips[k] = Tracer(context, sweep, window).strip(k, range, stops); });
  std::vector<TracedStrip> all;
  for (auto& strip : strips) {
    if (!strip) return std::nullopt;
    all.push_back(std::move(*strip));
  }
  return all;
}

}  // namespace subresgb
