#include "kernel/roots/complex_roots.h"

#include "kernel/poly/terms.h"
#include "kernel/roots/cluster.h"
#include "kernel/roots/guesses.h"
#include "kernel/runtime/partition.h"

namespace subresgb {
namespace {

// Calls visit(i, j) for each two boxes that meet, in one sweep from the left.
template <class Visit>
void forMeetingBoxes(const Complexes& boxes, Visit visit) {
  std::vector<std::array<Float, 2>> ends(boxes.size());
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const slong precision = 64 + acb_bits(boxes[i]);
    arb_get_interval_arf(ends[i][0], ends[i][1], acb_realref(boxes[i].get()), precision);
  }
  std::vector<std::size_t> order = firstIndices(boxes.size());
  std::ranges::sort(order, [&](std::size_t i, std::size_t j) { return ends[i][0] < ends[j][0]; });
  for (auto i = order.begin(); i != order.end(); ++i) {
    for (auto j = i + 1; j != order.end() && ends[*j][0] <= ends[*i][1]; ++j) {
      if (acb_overlaps(boxes[*i], boxes[*j]) != 0) visit(*i, *j);
    }
  }
}

struct Crowd {
  Cluster cluster;
  std::vector<std::size_t> indices;  // of its points
};

// Groups the points and real roots whose boxes meet. A point that no longer moves counts without
// its box, which may be all rounding error.
std::vector<Crowd> crowdsAmong(const Complexes& points, Complexes boxes, const Complexes& steps,
                               const Balls* reals) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (isLost(steps[i])) boxes[i] = points[i];
  }
  for (std::size_t i = 0; reals != nullptr && i < reals->size(); ++i) {
    acb_set_arb(boxes.emplace_back(), (*reals)[i]);
  }
  Partition groups(boxes.size());
  forMeetingBoxes(boxes, [&](std::size_t i, std::size_t j) { groups.join(i, j); });
  std::vector<Crowd> found;
  for (std::vector<std::size_t>& group : groups.classes()) {
    Cluster cluster;
    for (const std::size_t i : group) {
      const bool touches = reals != nullptr && arb_is_positive(acb_imagref(boxes[i].get())) == 0;
      if (touches && !cluster.reals) cluster.reals.emplace();
      if (i >= points.size()) {
        cluster.reals->push_back((*reals)[i - points.size()]);
        continue;
      }
      cluster.points.push_back(points[i]);
      mag_max(cluster.reach, cluster.reach, arb_radref(acb_realref(boxes[i].get())));
    }
    group.resize(cluster.points.size());
    if (cluster.size() > 1 && mag_is_zero(cluster.reach) == 0)
      found.push_back({std::move(cluster), std::move(group)});
  }
  return found;
}

// All approximations that repel a point: the points, and for a real polynomial their conjugates
// and the real roots.
class Poles {
 public:
  Poles(Complexes& points, const Balls* reals, slong exponent)
      : points_(points), symmetric_(reals != nullptr), exponent_(exponent) {
    all_.resize(symmetric_ ? 2 * points.size() + reals->size() : points.size());
    guesses_.resize(all_.size());
    for (std::size_t i = 0; i < points.size(); ++i) update(i);
    for (std::size_t i = 2 * points.size(); i < all_.size(); ++i) {
      acb_set_arb(all_[i], (*reals)[i - 2 * points.size()]);
      acb_get_mid(all_[i], all_[i]);
      guesses_[i] = toGuess(all_[i], exponent);
    }
  }

  // Aberth's correction of Newton's step N is N / (1 - N S), with S the sum of the 1 / (z - pole).
  void move(std::size_t i, const Complex& newton, slong precision) {
    Complex step = repulsion(i);
    acb_mul(step, step, newton, precision);
    acb_sub_ui(step, step, 1, precision);
    acb_get_mid(step, step);
    acb_div(step, newton, step, precision);
    acb_add(step, step, points_[i], precision);
    acb_get_mid(step, step);
    if (acb_is_finite(step) == 0 || (symmetric_ && acb_is_real(step) != 0))
      return nudge(i, precision / 2);
    place(i, std::move(step));
  }

  void place(std::size_t i, Complex z) {
    points_[i] = std::move(z);
    update(i);
  }

  // Breaks a symmetry or a coincidence, by a relative change of about 2^-bits.
  void nudge(std::size_t i, slong bits) {
    const Complex change = fromGuess({0.3, 0.7 + static_cast<double>(i % 7)}, -bits);
    acb_addmul(points_[i], Complex(points_[i]), change, 2 * bits + 64);
    acb_get_mid(points_[i], points_[i]);
    update(i);
  }

 private:
  void update(std::size_t i) {
    if (symmetric_) arb_abs(acb_imagref(points_[i].get()), acb_imagref(points_[i].get()));
    all_[i] = points_[i];
    guesses_[i] = toGuess(all_[i], exponent_);
    if (!symmetric_) return;
    acb_conj(all_[points_.size() + i], all_[i]);
    guesses_[points_.size() + i] = std::conj(guesses_[i]);
  }

  // Returns the sum S for point i. It uses doubles, except for poles too close for them to resolve.
  Complex repulsion(std::size_t i) const {
    Guess far;
    Complex near;
    Complex term;
    const double least = 0x1p-50 * std::norm(guesses_[i]);
    for (std::size_t j = 0; j < all_.size(); ++j) {
      const Guess gap = guesses_[i] - guesses_[j];
      if (const double square = squareOf(gap); square > least) {
        far += std::conj(gap) * (1 / square);
      } else if (j != i) {
        acb_sub(term, all_[i], all_[j], 64);
        acb_inv(term, term, 64);
        acb_add(near, near, term, 64);
      }
    }
    acb_add(near, near, fromGuess(far, -exponent_), 64);
    return near;
  }

  Complexes& points_;
  bool symmetric_;
  slong exponent_;
  Complexes all_;
  std::vector<Guess> guesses_;
};

// Gives new points to the clusters that prove to be tight, and returns their indices.
std::vector<std::size_t> restartClusters(const Context& context, const Complexes& f,
                                         const std::vector<Crowd>& crowds, Poles& poles,
                                         slong precision) {
  std::vector<std::optional<Complexes>> fresh(crowds.size());
  context.forEach(
      "clusters of roots", crowds.size(), 8 * crowds.size() * f.size() * precision,
      [&](std::size_t k) { fresh[k] = pointsInCluster(context, f, crowds[k].cluster, precision); });
  std::vector<std::size_t> placed;
  for (std::size_t k = 0; k < crowds.size(); ++k) {
    for (std::size_t j = 0; fresh[k] && j < fresh[k]->size(); ++j) {
      poles.place(placed.emplace_back(crowds[k].indices[j]), std::move((*fresh[k])[j]));
    }
  }
  return placed;
}

}  // namespace

std::optional<Complexes> ComplexRoots::isolate(const Context& context, const Complexes& f,
                                               const Balls* reals, slong bits, slong precision) {
  const std::size_t n = f.size() - 1;
  if (n == (reals != nullptr ? reals->size() : 0)) return Complexes();
  if (acb_contains_zero(f.front()) != 0 || acb_contains_zero(f.back()) != 0) return std::nullopt;
  if (points_.empty()) points_ = firstGuesses(context, f, reals);
  const Complexes slope = slopeOf(f, precision);
  Poles poles(points_, reals, meanExponent(f));

  Complexes steps(points_.size());
  Complexes boxes(points_.size());
  std::vector<std::size_t> moved = firstIndices(points_.size());
  const auto measure = [&](const std::vector<std::size_t>& some) {
    context.forEach("complex roots", some.size(), some.size() * n * precision, [&](std::size_t k) {
      const std::size_t i = some[k];
      steps[i] = newtonStep(f, slope, points_[i], precision);
      auto radius = resultOf<Magnitude>(acb_get_mag, steps[i]);
      mag_mul_ui(radius, radius, n);
      boxes[i] = points_[i];
      acb_add_error_mag(boxes[i], radius);
    });
  };
  // The wait for the next look at the clusters grows while none is found.
  slong wait = 1;
  for (slong sweep = 0, look = 1; !moved.empty(); ++sweep) {
    measure(moved);
    if (sweep == look && sweep < precision) {
      moved =
          restartClusters(context, f, crowdsAmong(points_, boxes, steps, reals), poles, precision);
      measure(moved);
      wait = moved.empty() ? wait + 1 + wait / 4 : 1;
      look += wait;
    }
    std::vector<bool> crowded(boxes.size());
    forMeetingBoxes(boxes, [&](std::size_t i, std::size_t j) { crowded[i] = crowded[j] = true; });
    bool finished = true;
    moved.clear();
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const bool touches = reals != nullptr && arb_is_positive(acb_imagref(boxes[i].get())) == 0;
      if (!crowded[i] && !touches && acb_rel_accuracy_bits(boxes[i]) >= bits) continue;
      finished = false;
      if (acb_is_finite(steps[i]) == 0 || sweep == precision) poles.nudge(i, precision / 4);
      if (isLost(steps[i]) || sweep == precision) continue;
      poles.move(i, steps[i], precision);
      moved.push_back(i);
    }
    if (finished) return boxes;
  }
  return std::nullopt;
}

}  // namespace subresgb
