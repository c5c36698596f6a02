#include "kernel/curve/landmarks.h"

#include <cmath>

namespace subresgb {
namespace {

using Landmark = Landmarks::Landmark;

// Landmarks merge if they are closer than their extent divided by this.
constexpr double kResolution = 40;
// Far features lie 2^3 times as far from the middle as the near ones. Those must be worth more
// than three times as much, and so must their solutions alone.
constexpr slong kGapBits = 3;
constexpr int kNearMajority = 3;
// A passing landmark is shown within this many extents of the features: at all, and after a focus.
constexpr slong kFarthest = 20;
constexpr slong kFarthestInFocus = 3;
// In tenths of an extent: the side of a window with a small margin.
constexpr slong kSnugSide = 14;
// The slopes are measured on so many lines each way, for at most so many windows.
constexpr int kProbes = 16;
constexpr int kMostRescalings = 100;
constexpr std::size_t kMostShifted = 256;  // coefficients

// What the landmarks span beyond doubt. Where they may all be equal, the range is a point.
Window spanOf(std::span<const Landmark> landmarks) {
  Window span;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    std::optional<Interval> inner;
    for (const Landmark& landmark : landmarks) {
      const std::optional<Interval>& side = landmark.sides[axis];
      if (!side) continue;
      if (!inner) inner = {side->high, side->low};
      arf_min(inner->low, inner->low, side->high);
      arf_max(inner->high, inner->high, side->low);
    }
    if (inner) span[axis] = {toFraction(inner->low), toFraction(inner->high)};
    if (span[axis].high < span[axis].low) span[axis] = span[axis].resized({});
  }
  return span;
}

Fraction extentOf(const Window& span) { return std::max(span[0].length(), span[1].length()); }

Window squareAround(const Window& span, const Fraction& side) {
  return {span[0].resized(side), span[1].resized(side)};
}

// That many tenths of the extent. A single point gets a few units.
Fraction sideFor(const Window& span, slong tenths) {
  const Fraction extent = extentOf(span);
  return (fmpq_is_zero(extent) != 0 ? ratio(3) : extent) * ratio(tenths, 10);
}

// The worth of the features in a square around them. Those that merge are worth one mark at most.
int worthOf(std::span<const Landmark> features) {
  const Window span = spanOf(features);
  const Window square = squareAround(span, sideFor(span, 10));
  std::vector<std::pair<std::array<double, 2>, int>> groups;
  for (const auto& [sides, worth] : features) {
    const std::array place{square[0].place(toFraction(sides[0].value().low)),
                           square[1].place(toFraction(sides[1].value().low))};
    auto group = std::ranges::find_if(groups, [&](const auto& other) {
      return kResolution * std::hypot(place[0] - other.first[0], place[1] - other.first[1]) < 1;
    });
    if (group == groups.end()) group = groups.insert(group, {place, 0});
    group->second = std::min<int>(group->second + worth, Landmarks::kMark);
  }
  int sum = 0;
  for (const auto& group : groups) sum += group.second;
  return sum;
}

// Counts the points in which curves meet evenly spaced lines of a window. By Crofton's formula the
// vertical lines measure how far the branches run along x, and the horizontal ones along y.
class Probes {
 public:
  // Lines along an axis look the same at every scale, and are left out.
  Probes(const LiftedPolys& q, const std::vector<PlanePoly>& curves) : q_(q) {
    for (const PlanePoly& f : curves) {
      const PlanePoly turned = reducedInY(q, transposed(q, reducedInY(q, f)));
      rows_[0].push_back(RationalPolys::primitive(transposed(q, turned)));
      rows_[1].push_back(RationalPolys::primitive(turned));
    }
  }

  int along(const Window& window, std::size_t axis) const {
    const Range& across = window[1 - axis];
    int count = 0;
    for (int k = 0; k < kProbes; ++k) {
      const Fraction at =
          window[axis].low + window[axis].length() * ratio(7 * k + 3, 7UL * kProbes);
      const auto line = resultOf<Float>(arf_set_fmpq, at, window[axis].bits(), ARF_RND_NEAR);
      for (const std::vector<IntegerPoly>& f : rows_[axis]) {
        const RationalPoly fibre = RationalPolys::fromIntegers(exactFibre(f, line));
        for (RealRoot& root :
             realRoots(q_.context(), RationalPolys::primitive(squarefreePart(q_, fibre)))) {
          const double place = across.place(toFraction(midpointOf(root.ball(across.bits()))));
          if (place >= 0 && place <= 1) ++count;
        }
      }
    }
    return count;
  }

  // About how far the complex points of the curves lie from a point, on its line along an axis.
  Fraction reach(const Window& point, std::size_t axis) const {
    constexpr slong kBits = 256;
    Magnitude radius;
    for (const std::vector<IntegerPoly>& f : rows_[1 - axis]) {
      if (f.size() > kMostShifted) continue;
      Balls fibre = fibreAt(f, resultOf<Ball>(arb_set_fmpq, point[1 - axis].low, kBits), kBits);
      while (!fibre.empty() &&
             (signOf(fibre.back()) == 0 || arb_rel_accuracy_bits(fibre.back()) < kBits / 2))
        fibre.pop_back();
      if (fibre.empty()) continue;
      _arb_poly_taylor_shift(fibre.front(), resultOf<Ball>(arb_set_fmpq, point[axis].low, kBits),
                             std::ssize(fibre), kBits);
      for (std::size_t k = 0; k + 1 < fibre.size(); ++k) {
        auto size = resultOf<Magnitude>(arb_get_mag_lower,
                                        resultOf<Ball>(arb_div, fibre[k], fibre.back(), 32));
        mag_root(size, size, fibre.size() - 1 - k);
        mag_max(radius, radius, size);
      }
    }
    return toFraction(resultOf<Float>(arf_set_mag, radius));
  }

 private:
  const LiftedPolys& q_;
  std::array<std::vector<std::vector<IntegerPoly>>, 2> rows_;
};

// Changes the scale of one axis if the curves run more than four times as far along the `steep` one
// as along the other, until that is twice. The steep axis grows if the landmarks are less spread
// along it. Otherwise the other one shrinks, as far as they allow.
Window balanced(const Probes& probes, const Window& square, const Window& span) {
  const std::array counts{probes.along(square, 0), probes.along(square, 1)};
  const std::size_t steep = counts[0] < counts[1] ? 1 : 0;
  const std::size_t other = 1 - steep;
  if (2 * counts[steep] < kProbes || 2 * counts[steep] <= 3 * counts[other]) return square;
  Window window = square;
  if (counts[steep] <= 4 * counts[other]) {
    // A slanted line looks balanced at any scale, and can hide the rest. The landmarks then decide.
    const Fraction wide = span[other].length() * ratio(2);
    if (fmpq_is_zero(wide) == 0 && wide * ratio(6) < span[steep].length())
      window[other] = span[other].resized(wide);
    return window;
  }
  const bool grows = span[steep].length() < span[other].length();
  const Fraction least = span[other].length() * ratio(kSnugSide, 10);
  Range& range = window[grows ? steep : other];
  if (const Fraction near = least * ratio(64);
      !grows && fmpq_is_zero(near) == 0 && near < range.length()) {
    range = range.resized(near);
  }
  for (int step = 0; step < kMostRescalings; ++step) {
    const Fraction length = range.length() * ratio(grows ? 3 : 2, grows ? 2 : 3);
    range = range.resized(grows ? length : std::max(length, least));
    if (!grows && length <= least) return window;
    const int many = probes.along(window, steep);
    if (4 * many < kProbes) break;
    if (many <= 2 * probes.along(window, other)) return window;
  }
  return square;
}

}  // namespace

void Landmarks::add(std::size_t axis, const Float& value) {
  passing_.emplace_back().sides[axis] = blurred(value, value, bits_ - kPlaceBits);
}

void Landmarks::add(const Position& position, Worth worth, slong shear) {
  (worth == kPassing ? passing_ : features_)
      .push_back({{blurred(position.x, shearedSize(position, shear), bits_ - kPlaceBits),
                   blurred(position.y, position.y, bits_ - kPlaceBits)},
                  worth});
}

// The features are sorted by their distance from the median of each coordinate. Each wide gap in
// those distances offers a choice of the near ones.
void Landmarks::focus() {
  if (features_.empty()) return;
  std::array<Float, 2> middle;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    auto values =
        mapped(features_, [axis](const Landmark& l) { return l.sides[axis].value().low; });
    std::ranges::sort(values);
    middle[axis] = values[values.size() / 2];
  }
  const auto distance = [&](const Landmark& landmark) {
    const auto gap = [&](std::size_t axis) {
      return resultOf<Float>(arf_abs, landmark.sides[axis].value().low - middle[axis]);
    };
    return resultOf<Float>(arf_max, gap(0), gap(1));
  };
  std::ranges::stable_sort(features_, {}, distance);
  for (std::size_t k = features_.size(); --k > 0;) {
    if (dyadic(distance(features_[k - 1]), kGapBits) >= distance(features_[k])) continue;
    const auto isSolution = [](const Landmark& l) { return l.worth == kSolution; };
    const auto gap = features_.begin() + static_cast<std::ptrdiff_t>(k);
    const auto lost = std::count_if(gap, features_.end(), isSolution);
    if (lost > 0 && std::count_if(features_.begin(), gap, isSolution) <= kNearMajority * lost)
      continue;
    const int all = worthOf(features_);
    const int near = worthOf(std::span(features_).first(k));
    if (near <= all || near <= kNearMajority * (all - kMark)) continue;
    features_.resize(k);
    isFocused_ = true;
  }
}

bool Landmarks::isSpread() const {
  return std::ranges::all_of(spanOf(features_), [](auto& r) { return r.low < r.high; });
}

std::vector<Landmark> Landmarks::shown() const {
  const Window span = spanOf(features_);
  const bool isPoint = fmpq_is_zero(extentOf(span)) != 0;
  const Window reach =
      squareAround(span, sideFor(span, 20 * (isFocused_ ? kFarthestInFocus : kFarthest)));
  std::vector<Landmark> all = features_;
  std::ranges::copy_if(passing_, std::back_inserter(all), [&](const Landmark& landmark) {
    const auto isNear = [&](std::size_t axis) {
      const std::optional<Interval>& side = landmark.sides[axis];
      return !side || std::abs(reach[axis].place(toFraction(side->low)) - 0.5) <= 0.5;
    };
    return isPoint || (isNear(0) && isNear(1));
  });
  return all;
}

Window Landmarks::window() const {
  const Window span = spanOf(shown());
  return squareAround(span, sideFor(span, kSnugSide));
}

// The fewer features there are, the more of the picture goes to the branches.
Window Landmarks::windowFor(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                            bool hasBounded) const {
  const Probes probes(q, curves);
  Window span = spanOf(shown());
  // A single landmark tells no scale, but the complex points around it may.
  if (const Window point = span; fmpq_is_zero(extentOf(point)) != 0) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const Fraction reach = probes.reach(point, axis);
      if (sideFor(point, 10) < reach) span[axis] = point[axis].resized(reach);
    }
  }
  const Window inner = spanOf(features_);
  const int worth = worthOf(features_);
  const slong tenths = hasBounded || worth > 8 * kMark ? kSnugSide : worth > 3 * kMark ? 20 : 30;
  const Fraction side = std::max(
      sideFor(span, kSnugSide), sideFor(fmpq_is_zero(extentOf(inner)) != 0 ? span : inner, tenths));
  return balanced(probes, squareAround(span, side), span);
}

}  // namespace subresgb
