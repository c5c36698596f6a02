// The boxes of the real solutions, and their order.
#include <set>

#include "kernel/solve/points.h"

namespace subresgb {
namespace {

// Whether the points provably agree in coordinate i, whose values lie in `hull`. Those are roots of
// one polynomial, so they are equal if that is monotone around them.
bool agreeIn(const Context& context, std::span<RealPoint> cluster, std::size_t i, const Ball& hull,
             slong bits, const auto& eliminant) {
  if (arb_is_zero(hull) != 0) return true;
  std::set<const Piece*> pieces;
  for (const RealPoint& point : cluster) pieces.insert(&point.piece());
  const IntegerPolys z(context);
  const auto isMonotone = [&](const IntegerPoly& f) {
    return signOf(valueAt(z.derivative(f), hull, bits + 64)) != 0;
  };
  if (!std::ranges::all_of(pieces, [i](auto* p) { return p->coordinates[i].isParameter(); })) {
    return bits >= threshold::kBitsBeforeEliminant && isMonotone(eliminant(i));
  }
  const auto sharesRoot = [&](auto& p) { return &p.parameter() == &cluster[0].parameter(); };
  if (std::ranges::all_of(cluster, sharesRoot)) return true;
  IntegerPoly multiple = z.one();
  for (const Piece* p : pieces)
    multiple = z.mul(multiple, z.divideExactly(p->base, z.gcd(p->base, multiple)));
  return isMonotone(multiple);
}

// Sorts points that agree before coordinate i, and refines them until each two have disjoint sides
// or provably the same value.
void sortApart(const Context& context, std::span<RealPoint> points, std::size_t i,
               const auto& eliminant) {
  const auto lowEnd = [i](const RealPoint& p) -> const Float& { return p.box()[i].low; };
  std::ranges::stable_sort(points, {}, lowEnd);
  for (auto first = points.begin(), last = first; first != points.end(); first = last) {
    context.poll();
    Interval hull = first->box()[i];
    for (++last; last != points.end() && last->box()[i].meets(hull); ++last) {
      arf_max(hull.high, hull.high, last->box()[i].high);
    }
    const std::span cluster(first, last);
    if (cluster.size() == 1) continue;
    const slong bits = std::ranges::min_element(cluster, {}, &RealPoint::bits)->bits();
    const bool tied =
        i + 1 < first->box().size() && agreeIn(context, cluster, i, hull.ball(), bits, eliminant);
    for (RealPoint& point : cluster) point.refine(tied ? bits : 2 * bits);
    sortApart(context, cluster, tied ? i + 1 : i, eliminant);
  }
}

// The root of the linear remainder in Euclid's algorithm. The ball is infinite if there is none.
Ball rootOfRemainder(Balls a, Balls b, slong precision) {
  for (; b.size() > 2; std::swap(a, b)) {
    for (; a.size() >= b.size(); a.pop_back()) {
      arb_div(a.back(), a.back(), b.back(), precision);
      for (std::size_t i = 0; i + 1 < b.size(); ++i)
        arb_submul(a[a.size() - b.size() + i], a.back(), b[i], precision);
    }
  }
  return resultOf<Ball>(arb_div, resultOf<Ball>(arb_neg, b[0]), b[1], precision);
}

}  // namespace

slong RealBox::narrowTo(const Balls& values, slong bits) {
  slong accuracy = ARF_PREC_EXACT;
  for (const Ball& value : values) accuracy = std::min(accuracy, arb_rel_accuracy_bits(value));
  if (accuracy < bits + 3) return accuracy;
  std::vector<Interval> box(values.size());
  for (std::size_t i = 0; i < box.size(); ++i) {
    arb_get_interval_arf(box[i].low, box[i].high, values[i], bits + 4);
    if (box_.empty()) continue;
    arf_max(box[i].low, box[i].low, box_[i].low);
    arf_min(box[i].high, box[i].high, box_[i].high);
  }
  box_ = std::move(box);
  bits_ = bits;
  return accuracy;
}

// The long polynomials of a coordinate lose about as many bits as the base does. Euclid's algorithm
// on the fibres of the curves mostly loses far fewer, so t need not be refined as far.
void RealPoint::refineOnCurves(slong bits) {
  const auto& [a, b] = *piece_->curves;
  const std::size_t v = piece_->coordinates[0].isParameter() ? 1 : 0;
  while (this->bits() < bits && 2 * lossOnCurves_ < t_->loss()) {
    const slong precision = bits + lossOnCurves_;
    const Ball t = t_->ball(precision);
    Balls values(2, t);
    values[v] = rootOfRemainder(fibreAt(a, t, precision), fibreAt(b, t, precision), precision);
    const slong accuracy = narrowTo(values, bits);
    if (this->bits() < bits) lossOnCurves_ += accuracy > 0 ? bits + 16 - accuracy : precision;
  }
}

void RealPoint::refine(slong bits) {
  if (piece_->curves && piece_->fibre.empty()) refineOnCurves(bits);
  while (this->bits() < bits) {
    const slong precision = bits + loss_ + 32;
    const Ball t = t_->ball(bits + loss_);
    const Ball w = w_.ball(bits + loss_);
    Balls values;
    for (const auto& [numerator, denominator, slope] : piece_->coordinates) {
      Ball& value = values.emplace_back(valueAt(numerator, t, precision));
      arb_addmul_si(value, w, slope, precision);
      arb_div(value, value, valueAt(denominator, t, precision), precision);
    }
    const slong accuracy = narrowTo(values, bits);
    if (this->bits() < bits)
      loss_ += accuracy > 0 ? bits + 16 - accuracy : std::max(bits + loss_, t_->loss() - loss_);
  }
}

SharedPolynomial fibreOver(std::vector<IntegerPoly> fibre, std::shared_ptr<RealRoot> t) {
  kRootsLimit.check(fibre.size() - 1);
  return ballPolynomial([fibre = std::move(fibre), t = std::move(t)](slong precision) {
    return fibreAt(fibre, t->ball(precision), precision);
  });
}

std::vector<RealPoint> realPoints(const Context& context, const Pieces& pieces, slong bits) {
  std::vector<std::pair<const Piece*, std::shared_ptr<RealRoot>>> bases;
  std::size_t work = 0;
  for (const Piece& piece : pieces.all) {
    for (RealRoot& t : realRoots(context, piece.base)) {
      bases.emplace_back(&piece, std::make_shared<RealRoot>(std::move(t)));
      work += 10 * bits * (piece.base->length + piece.fibre.size() * piece.fibre.size());
    }
  }
  std::vector<std::vector<RealPoint>> fibres(bases.size());
  context.forEach("real solutions", bases.size(), work, [&](std::size_t k) {
    const auto& [piece, t] = bases[k];
    std::vector<RealRoot> roots(1);
    if (!piece->fibre.empty()) roots = realRoots(context, fibreOver(piece->fibre, t));
    for (RealRoot& w : roots) fibres[k].emplace_back(*piece, t, std::move(w)).refine(bits);
  });
  std::vector<RealPoint> points;
  for (auto& fibre : fibres) append(points, std::move(fibre));
  std::map<std::size_t, IntegerPoly> eliminants;
  sortApart(context, points, 0, [&](std::size_t i) -> const IntegerPoly& {
    if (!eliminants.contains(i)) eliminants[i] = pieces.eliminant(i);
    return eliminants[i];
  });
  return points;
}

}  // namespace subresgb
