// Descartes' method in doubles. Where their balls have lost the sign, the polynomial is expanded
// anew on that interval, in as much precision as gives full doubles again. On a broad interval
// with much cancellation, the form comes from one in long integers instead.
#include "kernel/roots/real_roots.h"

#include <algorithm>
#include <optional>

#include "kernel/roots/wide_bernstein.h"
#include "kernel/runtime/candidates.h"

namespace subresgb {
namespace {

using threshold::kClusterRun;
using threshold::kFirstJump;
using threshold::kFirstPrecision;

// A ball may fail to tell a sign because it is too coarse, or because the point is a root. There
// can be as many of those as the degree, so after a few doublings the precision grows linearly.
slong raisedPrecision(slong first, slong steps) {
  return first * (steps <= 4 ? slong{1} << steps : 4 * steps);
}

Float between(const Float& low, const Float& high, int sixteenths) {
  Float x = dyadic(low, 4);
  arf_addmul_ui(x, high - low, sixteenths, ARF_PREC_EXACT, ARF_RND_DOWN);
  return dyadic(x, -4);
}

// An interval whose ends are no roots, with the polynomial's Bernstein form on it.
struct Segment {
  Float low;
  Float high;
  int lowSign = 0;
  int highSign = 0;
  SplitPath path{};
  Bernstein form{};
  std::shared_ptr<const LocalPolynomial> local{};  // on this segment or a wider one
  bool fresh = false;  // whether the form comes straight from an expansion
  slong precision = kFirstPrecision;
  int run = 0;              // halvings in a row that left all roots on one side
  slong jump = kFirstJump;  // the bits by which a jump to a cluster narrows it

  Bernstein::Changes changes() const { return form.changes(lowSign, highSign); }
};

class Isolation {
 public:
  explicit Isolation(std::shared_ptr<const Chart> chart) : chart_(std::move(chart)) {}

  // Returns the chart's roots, by increasing u.
  std::vector<RealRoot> roots(int signAtZero, int signAtOne) {
    std::vector<RealRoot> found;
    std::vector<Segment> open{{{}, dyadic(1, 0), signAtZero, signAtOne, SplitPath::whole()}};
    expand(open.back());
    while (!open.empty()) {
      chart_->context->poll();
      Segment s = std::move(open.back());
      open.pop_back();
      if (const int most = s.changes().most; most > 1) {
        subdivide(std::move(s), open);
      } else if (most == 1) {
        found.emplace_back(chart_, std::move(s.low), std::move(s.high), s.lowSign,
                           s.precision - kDoubleBits);
      }
    }
    return found;
  }

 private:
  // Computes the segment's form anew, to that many bits, and returns the Taylor coefficients.
  Balls expand(Segment& s, slong bits = kDoubleBits) const {
    const Context& context = *chart_->context;
    std::optional<Expansion> e;
    if (s.local) e = s.local->expansion(context, s.low, s.high);
    for (bool first = true; !e || !e->isAccurate(bits); first = false) {
      if (!first) s.precision += s.precision / 2;
      const bool keeps = s.precision >= threshold::kLocalPrecision;
      e.emplace(context, chart_->polynomial->at(s.precision), s.low, s.high, s.precision,
                keeps ? s.precision : kDoubleBits);
      s.local.reset();
      if (keeps && e->isAccurate(2 * bits))
        s.local = std::make_shared<const LocalPolynomial>(*e, s.low, s.high);
    }
    s.form = Bernstein(context, degree(), e->head, e->tail);
    s.fresh = true;
    return std::move(e->head);
  }

  // The value at a point that is no root, to a double's accuracy. Raises the precision as needed.
  Ball accurateValue(const Float& x, slong& precision) const {
    for (;; precision += precision / 2) {
      chart_->context->poll();
      Ball value = valueAt(chart_->polynomial->at(precision), toBall(x), precision);
      if (arb_rel_accuracy_bits(value) >= kDoubleBits) return value;
    }
  }

  slong degree() const { return std::ssize(chart_->polynomial->at(kFirstPrecision)) - 1; }
  slong wideLoss() const { return std::max(threshold::kWideLoss, degree() / 4); }

  // Whether the values on the segment may lose enough bits for long integers to pay. It judges by
  // the expansions so far and by the value at 1, so that most polynomials need one evaluation only.
  bool mayCancel(const Segment& s) {
    if (degree() < threshold::kWideDegree) return false;
    if (precisionAtOne_ == 0) accurateValue(dyadic(1, 0), precisionAtOne_ = kFirstPrecision);
    return wide_ || std::max(s.precision, precisionAtOne_) - kDoubleBits >= wideLoss();
  }

  // Sees to it that the long integers give full doubles at both ends of the segment. Returns false
  // if Taylor's expansion is cheaper: on a narrow segment, or if the values lose few bits compared
  // with the degree or with the length of those integers.
  bool preparesWide(Segment& s) {
    const slong n = degree();
    if (s.path.depth() == 0 || n >> s.path.depth() == 0 || !mayCancel(s)) return false;
    slong precision = s.precision;
    slong unit = ARF_PREC_EXACT;
    slong loss = 0;
    for (const Float* end : {&s.low, &s.high}) {
      const Ball value = accurateValue(*end, precision);
      loss = std::max(loss, precision - arb_rel_accuracy_bits(value));
      if (!wide_ && loss < wideLoss()) return false;
      unit = std::min(unit, exponentOf(arb_midref(value.get())) - kDoubleBits - 8);
    }
    if (!wide_ || wide_->unit() > unit) {
      slong top = unit;
      for (const Ball& c : chart_->polynomial->at(precision))
        top = std::max(top, exponentOf(arb_midref(c.get())));
      if (loss < wideLoss() || top - unit > 4 * (loss + n)) return false;
      unit -= (top - unit) / 2;
      const auto isFine = [unit](const Ball& c) {
        return mag_cmp_2exp_si(arb_radref(c.get()), unit) <= 0;
      };
      precision = top - unit + 32;
      while (!std::ranges::all_of(chart_->polynomial->at(precision), isFine))
        precision += precision / 2;
      wide_.emplace(*chart_->context, chart_->polynomial->at(precision), unit);
    }
    s.precision = kFirstPrecision + loss + loss / 8;
    return true;
  }

  // Computes the segment's form anew, in the cheaper way.
  void renew(Segment& s) {
    if (preparesWide(s)) {
      s.form = wide_->form(s.path);
      s.fresh = true;
    } else {
      expand(s);
    }
  }

  int signAt(const Float& x, slong precision) const {
    return signOf(valueAt(chart_->polynomial->at(precision), toBall(x), precision));
  }

  static void push(Segment left, Segment right, std::vector<Segment>& open) {
    const bool oneSided = left.changes().most == 0 || right.changes().most == 0;
    left.run = right.run = oneSided ? left.run + 1 : 0;
    open.push_back(std::move(right));
    open.push_back(std::move(left));
  }

  void subdivide(Segment s, std::vector<Segment>& open) {
    // The middle may be a root.
    for (const int sixteenths : {8, 7}) {
      Segment right = s;
      Bernstein left = right.form.splitOff(sixteenths);
      if (right.form.firstSign() == 0) continue;
      s.form = std::move(left);
      s.high = right.low = between(s.low, s.high, sixteenths);
      s.highSign = right.lowSign = right.form.firstSign();
      s.fresh = right.fresh = false;
      right.path = s.path.child(sixteenths, true);
      s.path = s.path.child(sixteenths, false);
      return push(std::move(s), std::move(right), open);
    }
    if (wide_) wide_->forgetBefore(s.path);
    if (s.fresh) return halveByBalls(std::move(s), open);
    if (s.run < kClusterRun) renew(s);
    while (s.run >= kClusterRun && jumpToCluster(s)) s.jump *= 2;
    open.push_back(std::move(s));
  }

  // Halves the segment in ball arithmetic, for values whose range no double spans.
  void halveByBalls(Segment s, std::vector<Segment>& open) {
    Segment right = s;
    slong precision = s.precision;
    if (mayCancel(s)) {
      for (const Float* end : {&s.low, &s.high}) accurateValue(*end, precision);
    }
    // The first trials are the two usual places, which keep the path.
    constexpr slong kUsualTrials = 6;
    int sixteenths = 8;
    for (slong k = 0;; ++k) {
      chart_->context->poll();
      sixteenths = k % 2 == 0 ? 8 : 7;
      if (k == kUsualTrials) s.path = {};
      right.low =
          k < kUsualTrials ? between(s.low, s.high, sixteenths) : between(right.low, s.high, 1);
      right.lowSign = signAt(right.low, raisedPrecision(precision, k / 2));
      if (right.lowSign != 0) break;
    }
    right.path = s.path.child(sixteenths, true);
    s.path = s.path.child(sixteenths, false);
    s.high = right.low;
    s.highSign = right.lowSign;
    renew(s);
    renew(right);
    push(std::move(s), std::move(right), open);
  }

  // Newton's step for the centre of v roots. If a small segment around it has all v sign changes,
  // the rest has none.
  bool jumpToCluster(Segment& s) const {
    const Balls c = expand(s, kDoubleBits + s.jump);
    const int v = s.changes().most;
    Segment inner = s;
    inner.path = {};
    s.run = 0;
    s.jump = kFirstJump;
    if (v < 2 || std::cmp_greater_equal(v, c.size()) || signOf(c[v]) == 0) return false;
    auto centre =
        resultOf<Float>(arf_mul_si, arb_midref(c[v].get()), -v, inner.precision, ARF_RND_DOWN);
    arf_div(centre, arb_midref(c[v - 1].get()), centre, inner.jump + 4, ARF_RND_NEAR);
    const Float width = s.high - s.low;
    arf_mul(centre, centre, width, inner.jump + 4, ARF_RND_NEAR);
    const Float radius = dyadic(1, exponentOf(width) - inner.jump);
    arf_max(inner.low, s.low + centre - radius, s.low);
    arf_min(inner.high, s.low + centre + radius, s.high);
    if (inner.low >= inner.high) return false;
    expand(inner);
    inner.lowSign = arf_equal(inner.low, s.low) != 0 ? s.lowSign : inner.form.firstSign();
    inner.highSign = inner.form.lastSign();
    if (inner.lowSign == 0 || inner.highSign == 0 || inner.changes().least < v) return false;
    s = std::move(inner);
    return true;
  }

  std::shared_ptr<const Chart> chart_;
  std::optional<WideBernstein> wide_;
  slong precisionAtOne_ = 0;  // that gives the value at 1 as a full double, once it is known
};

// The two charts on one side of zero meet at `scale`, which is no root.
struct Side {
  Float scale;
  int sign = 0;

  // Finds a scale between 2^exponent and twice that, with few bits if it can.
  Side(const Context& context, const BallPolynomial& f, int direction, slong exponent) {
    constexpr Word kShortScales = 48;
    for (Word k = 0; sign == 0; ++k) {
      context.poll();
      const slong precision = raisedPrecision(kFirstPrecision, static_cast<slong>(k / 3));
      const auto digits =
          static_cast<slong>(k < kShortScales ? 64 + k : scattered(k - kShortScales));
      arf_set_si(scale, direction * digits);
      arf_mul_2exp_si(scale, scale, exponent + 1 - exponentOf(scale));
      sign = signOf(valueAt(f.at(precision), toBall(scale), precision));
    }
  }
};

std::shared_ptr<const Chart> chartOf(const Context& context, const SharedPolynomial& f,
                                     const Float& scale, bool inverted) {
  const auto source = [=](slong precision) {
    Balls g = f->at(precision);
    auto power = resultOf<Ball>(arb_one);
    for (Ball& c : g) {
      arb_mul(c, c, power, precision);
      arb_mul_arf(power, power, scale, precision);
    }
    if (inverted) std::reverse(g.begin(), g.end());
    return g;
  };
  return std::make_shared<const Chart>(Chart{&context, ballPolynomial(source), scale, inverted});
}

// Returns the real roots of f, and the number zero among them if asked to. Only an exact f goes to
// threads, since the balls of another depend on how far the roots that define it have been refined.
std::vector<RealRoot> isolate(const Context& context, const SharedPolynomial& f, bool exact,
                              bool zero) {
  slong precision = kFirstPrecision;
  while (signOf(f->at(precision).front()) * signOf(f->at(precision).back()) == 0) {
    context.poll();
    precision *= 2;
  }
  const Balls& c = f->at(precision);
  const slong n = std::ssize(c) - 1;
  if (n == 0) return std::vector<RealRoot>(zero ? 1 : 0);
  const slong mean =
      (exponentOf(arb_midref(c.front().get())) - exponentOf(arb_midref(c.back().get()))) / n;
  const std::array sides{Side(context, *f, -1, mean), Side(context, *f, 1, mean)};
  std::array<std::vector<RealRoot>, 4> quarters;
  context.forEach("real roots", 4, exact ? 20 * n * n : 0, [&](std::size_t i) {
    const bool inverted = i % 3 == 0;
    const int far = signOf(c.back()) * (i == 0 && n % 2 != 0 ? -1 : 1);
    quarters[i] = Isolation(chartOf(context, f, sides[i / 2].scale, inverted))
                      .roots(inverted ? far : signOf(c.front()), sides[i / 2].sign);
    if (i % 2 != 0) std::reverse(quarters[i].begin(), quarters[i].end());
  });
  if (zero) quarters[1].emplace_back();
  std::vector<RealRoot> all;
  for (auto& roots : quarters) append(all, std::move(roots));
  return all;
}

}  // namespace

std::vector<RealRoot> realRoots(const Context& context, const SharedPolynomial& f) {
  return isolate(context, f, false, false);
}

std::vector<RealRoot> realRoots(const Context& context, const IntegerPoly& f) {
  kRootsLimit.check(f->length - 1);
  const slong zeros = fmpz_is_zero(f->coeffs) != 0 ? 1 : 0;
  const auto source = [f, zeros](slong precision) {
    Balls c(f->length - zeros);
    for (slong i = 0; i < std::ssize(c); ++i)
      arb_set_round_fmpz(c[i], f->coeffs + zeros + i, precision);
    return c;
  };
  return isolate(context, ballPolynomial(source), true, zeros != 0);
}

bool isRootOfFirst(RealRoot& root, const IntegerPoly& first, const IntegerPoly& second) {
  for (slong bits = 64;; bits *= 2) {
    const Ball x = root.ball(bits);
    if (signOf(valueAt(second, x, bits)) != 0) return true;
    if (signOf(valueAt(first, x, bits)) != 0) return false;
  }
}

// A rational root times the leading coefficient is an integer.
std::vector<Fraction> rationalRoots(const Context& context, const IntegerPoly& f) {
  const fmpz* const lead = fmpz_poly_lead(f.get());
  std::vector<Fraction> result;
  for (RealRoot& root : realRoots(context, f)) {
    Ball x;
    slong bits = 32;
    do {
      bits *= 2;
      arb_mul_fmpz(x, root.ball(bits), lead, bits);
    } while (mag_cmp_2exp_si(arb_radref(x.get()), -16) > 0);
    Integer numerator;
    if (arb_get_unique_fmpz(numerator, x) == 0) continue;
    auto q = resultOf<Fraction>(fmpq_set_fmpz_frac, numerator, lead);
    if (fmpq_is_zero(exactValue(f, q)) == 0) continue;
    // It is a root, but maybe the neighbour of this one.
    if (result.empty() || result.back() != q) result.push_back(std::move(q));
  }
  return result;
}

}  // namespace subresgb
