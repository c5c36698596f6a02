#include "kernel/solve/subdivision.h"

#include <cmath>

#include "kernel/domain/word_polys.h"
#include "kernel/runtime/candidates.h"
#include "kernel/solve/patch.h"

namespace subresgb {
namespace {

using Curves = std::array<TermList, 2>;

// The edges of these cells and of their halves avoid 0 and the simple fractions. Centres stay exact
// down to the least radius.
constexpr Cell kWholeChart{{0x1.5p-9, -0x1.7p-9}, {1 + 0x1.dp-8, 1 + 0x1.3p-8}};
constexpr double kLeastCell = 0x1p-36;
// The powers of a cell's coordinates stay within the range of a double up to this degree.
constexpr double kMostSubdividedDegree = 800;

// A chart has the coordinates x^m[k][0] y^m[k][1] for k = 0 and 1. Each of these matrices is its
// own inverse.
using ChartMap = std::array<std::array<slong, 2>, 2>;
constexpr ChartMap kAffine{{{1, 0}, {0, 1}}};
constexpr std::array<ChartMap, 3> kProjectivePlane{
    {kAffine, {{{-1, 0}, {-1, 1}}}, {{{1, -1}, {0, -1}}}}};
constexpr std::array<ChartMap, 4> kProductOfLines{
    {kAffine, {{{-1, 0}, {0, 1}}}, {{{1, 0}, {0, -1}}}, {{{-1, 0}, {0, -1}}}}};

ComplexPair imageUnder(const ChartMap& map, const ComplexPair& z) {
  ComplexPair image;
  for (std::size_t k = 0; k < 2; ++k) {
    acb_mul(image[k], resultOf<Complex>(acb_pow_si, z[0], map[k][0], 64),
            resultOf<Complex>(acb_pow_si, z[1], map[k][1], 64), 64);
  }
  return image;
}

// Whether a guess in a chart looks like a point at infinity, for which there will be no proof.
bool isAtInfinity(const ChartMap& map, std::array<double, 2> guess) {
  const auto isPole = [&](std::size_t k) { return map[k][k] < 0 && std::abs(guess[k]) < 0x1p-44; };
  return isPole(0) || isPole(1);
}

// Whether no common factor has variable v. A line on which the first curve keeps its degree would
// show such a factor, modulo a prime too.
bool areCoprimeAlong(const Context& context, const Curves& curves, std::size_t v) {
  const WordPolys d(context, kLanePrimeBound - 1);
  const WordField& field = d.field();
  WordPoly powers{1, field.reduce(scattered(v))};
  std::array<WordPoly, 2> fibres;
  for (std::size_t n = 0; n < 2; ++n) {
    const TermList& f = curves[n];
    fibres[n].resize(f.degree(v) + 1);
    for (std::size_t t = 0; t < f.size(); ++t) {
      const Monomial m = f.monomial(t);
      while (powers.size() <= m[1 - v]) powers.push_back(field.mul(powers.back(), powers[1]));
      const Word c = fmpz_fdiv_ui(f.coefficients[t], field.prime());
      fibres[n][m[v]] = field.add(fibres[n][m[v]], field.mul(c, powers[m[1 - v]]));
    }
  }
  trim(fibres[1]);
  return fibres[0].back() != 0 && d.size(d.gcd(fibres[0], fibres[1])) == 0;
}

// Whether the leading forms seem to have a common factor of odd degree, which has a real root.
bool seemToMeetAtInfinity(const Context& context, const Curves& curves) {
  const WordPolys d(context, kLanePrimeBound - 1);
  const std::vector forms = mapped(curves, [&](const TermList& f) {
    WordPoly form(f.degree() + 1);
    for (std::size_t t = 0; t < f.size(); ++t) {
      if (totalDegree(f.monomial(t)) + 1 == form.size())
        form[f.monomial(t)[0]] = fmpz_fdiv_ui(f.coefficients[t], d.field().prime());
    }
    trim(form);
    return form;
  });
  return d.size(d.gcd(forms[0], forms[1])) % 2 == 1;
}

// About log2 of the sizes of x and y at which the terms of each curve are most alike, by least
// squares. A small diagonal keeps the normal equations regular.
std::array<slong, 2> typicalExponents(const Curves& curves) {
  std::array<std::array<double, 3>, 2> moments{{{0x1p-12, 0, 0}, {0, 0x1p-12, 0}}};
  for (const TermList& f : curves) {
    const auto sample = [&](std::size_t t, std::size_t k) {
      return static_cast<double>(k < 2 ? f.monomial(t)[k] : fmpz_bits(f.coefficients[t]));
    };
    for (std::size_t v = 0; v < 2; ++v) {
      double mean = 0;
      for (std::size_t t = 0; t < f.size(); ++t) mean += sample(t, v);
      mean /= static_cast<double>(f.size());
      for (std::size_t t = 0; t < f.size(); ++t) {
        for (std::size_t k = 0; k < 3; ++k) moments[v][k] += (sample(t, v) - mean) * sample(t, k);
      }
    }
  }
  const auto cross = [&](std::size_t i, std::size_t j) {
    return moments[0][i] * moments[1][j] - moments[0][j] * moments[1][i];
  };
  return {std::lround(cross(1, 2) / cross(0, 1)), std::lround(cross(2, 0) / cross(0, 1))};
}

// The curves in a chart, after x and y have been divided by the powers of two in `scales`. Each is
// multiplied by the monomial that clears its denominators, and by a power of two.
Grid gridIn(const ChartMap& map, const Curves& curves, std::array<slong, 2> scales) {
  struct Entry {
    std::array<slong, 2> at;
    double mantissa;
    slong exponent;
  };
  std::array<std::vector<Entry>, 2> entries;
  std::array<std::size_t, 3> ends{2, 2, 2};
  for (std::size_t n = 0; n < 2; ++n) {
    std::array<slong, 2> least{};
    slong top = WORD_MIN;
    for (std::size_t t = 0; t < curves[n].size(); ++t) {
      const auto i = static_cast<slong>(curves[n].monomial(t)[0]);
      const auto j = static_cast<slong>(curves[n].monomial(t)[1]);
      Entry e{{i * map[0][0] + j * map[1][0], i * map[0][1] + j * map[1][1]}, 0, 0};
      e.mantissa = fmpz_get_d_2exp(&e.exponent, curves[n].coefficients[t]);
      top = std::max(top, e.exponent += i * scales[0] + j * scales[1]);
      least = {std::min(least[0], e.at[0]), std::min(least[1], e.at[1])};
      entries[n].push_back(e);
    }
    for (auto& [at, mantissa, exponent] : entries[n]) {
      at = {at[0] - least[0], at[1] - least[1]};
      mantissa = std::ldexp(mantissa, static_cast<int>(std::max<slong>(exponent - top, -2000)));
      ends = {std::max<std::size_t>(ends[0], at[0] + 1), std::max<std::size_t>(ends[1], at[1] + 1),
              std::max<std::size_t>(ends[2], at[0] + at[1] + 1)};
    }
  }
  Grid grid{{ends[0], ends[1]}, ends[2]};
  for (std::size_t n = 0; n < 2; ++n) {
    for (const Entry& e : entries[n]) grid.at(e.at[0], e.at[1])[n] = e.mantissa;
  }
  return grid;
}

// Whether coordinate v of a real zero is 0, or nothing if the balls cannot tell. A zero on that
// axis is a simple root of the gcd of the curves there, and the region has no other.
std::optional<bool> isOnAxis(const Context& context, const Curves& curves, const SimpleZero& zero,
                             std::size_t v) {
  if (acb_contains_zero(zero.box()[v]) == 0) return false;
  std::array<IntegerPoly, 2> traces;
  for (std::size_t n = 0; n < 2; ++n) {
    for (std::size_t t = 0; t < curves[n].size(); ++t) {
      if (const Monomial m = curves[n].monomial(t); m[v] == 0)
        fmpz_poly_set_coeff_fmpz(traces[n], static_cast<slong>(m[1 - v]),
                                 curves[n].coefficients[t]);
    }
  }
  const IntegerPoly common = IntegerPolys(context).gcd(traces[0], traces[1]);
  Interval side;
  arb_get_interval_arf(side.low, side.high, acb_realref(zero.region()[1 - v].get()),
                       ARF_PREC_EXACT);
  const auto signAt = [&](const Float& x) { return signOf(valueAt(common, toBall(x), 256)); };
  const int product = signAt(side.low) * signAt(side.high);
  return product == 0 ? std::nullopt : std::optional(product < 0);
}

class Subdivision {
 public:
  Subdivision(const Context& context, const Curves& curves, double budget)
      : context_(context), curves_(curves), budget_(budget) {}

  // Each real solution once, in no particular order.
  std::optional<std::vector<SimplePoint>> points() {
    std::span<const ChartMap> maps = kProjectivePlane;
    if (layOut(maps) ? seemToMeetAtInfinity(context_, curves_) : !layOut(maps = kProductOfLines))
      return std::nullopt;
    // The charts at infinity come first, since they are the likelier to fail.
    for (std::size_t k = maps.size(); k-- > 0;) {
      context_.report("subdivision", maps.size() - 1 - k, maps.size());
      if (!search(maps[k], grids_[k])) return std::nullopt;
    }
    // The proofs cost more than the guesses, so they wait until nothing else can fail.
    const auto pair = std::make_shared<const CurvePair>(context_, curves_);
    std::vector<SimpleZero> zeros;
    std::vector<SimplePoint> points;
    for (const Lead& lead : leads_) {
      std::optional<SimpleZero> zero = proved(*pair, lead);
      if (!zero) return std::nullopt;
      // The charts overlap.
      const auto isSame = [&](const SimpleZero& other) {
        return acb_contains(other.region()[0], zero->box()[0]) != 0 &&
               acb_contains(other.region()[1], zero->box()[1]) != 0;
      };
      if (std::ranges::any_of(zeros, isSame)) continue;
      const std::optional<bool> x = isOnAxis(context_, curves_, *zero, 0);
      const std::optional<bool> y = isOnAxis(context_, curves_, *zero, 1);
      if (!x || !y) return std::nullopt;
      points.emplace_back(pair, *zero, std::array{*x, *y});
      zeros.push_back(std::move(*zero));
    }
    return points;
  }

 private:
  // A cell with at most one solution, and a guess at that, in the coordinates of a chart.
  struct Lead {
    ChartMap map;
    Cell cell;
    std::array<double, 2> guess;
  };

  // Makes the grids. False if the origin of a chart at infinity is a solution.
  bool layOut(std::span<const ChartMap> maps) {
    grids_ = mapped(maps, [&](const ChartMap& map) { return gridIn(map, curves_, scales_); });
    return std::none_of(grids_.begin() + 1, grids_.end(), [](const Grid& grid) {
      return grid.at(0, 0)[0] == 0 && grid.at(0, 0)[1] == 0;
    });
  }

  // Adds the leads of one chart, or gives up. It goes into depth, to meet an obstacle early.
  bool search(const ChartMap& map, const Grid& grid) {
    const std::size_t count = std::max(grid.extents[0], grid.extents[1]);
    if (halving_.size() < count) halving_ = halvingChange(count);
    std::vector<Patch> open{Patch(grid, kWholeChart)};
    const double expansionCost = 3 * open.back().cost();
    while (!open.empty()) {
      context_.poll();
      Patch patch = std::move(open.back());
      open.pop_back();
      budget_ -= patch.cost();
      const Patch::Zeros zeros = patch.zeros();
      if (zeros == Patch::Zeros::kNone) continue;
      if (const auto guess = zeros == Patch::Zeros::kAtMostOne ? patch.guess() : std::nullopt) {
        if (isAtInfinity(map, *guess)) return false;
        leads_.push_back({map, patch.cell(), *guess});
        continue;
      }
      if (budget_ < 0 || std::ranges::min(patch.cell().radius) < kLeastCell) return false;
      if (!patch.isSharp(threshold::kBlurred)) {
        budget_ -= expansionCost;
        patch = Patch(grid, patch.cell());
        if (!patch.isSharp(threshold::kSharp)) return false;
      }
      for (Patch& half : patch.halves(halving_)) open.push_back(std::move(half));
    }
    return true;
  }

  // The solution in the lead's cell, if Newton's method proves that there is one.
  std::optional<SimpleZero> proved(const CurvePair& pair, const Lead& lead) const {
    ComplexPair z = imageUnder(lead.map, {resultOf<Complex>(acb_set_d, lead.guess[0]),
                                          resultOf<Complex>(acb_set_d, lead.guess[1])});
    std::array<Magnitude, 2> leastUnits;
    for (std::size_t v = 0; v < 2; ++v) {
      acb_mul_2exp_si(z[v], z[v], scales_[v]);
      mag_set_ui_2exp_si(leastUnits[v], 1, scales_[v] - 10);
    }
    std::optional<SimpleZero> zero = SimpleZero::near(pair, z, 128, leastUnits);
    if (!zero) return zero;
    for (std::size_t v = 0; v < 2; ++v) {
      z[v] = resultOf<Complex>(acb_mul_2exp_si, zero->box()[v], -scales_[v]);
    }
    z = imageUnder(lead.map, z);
    for (std::size_t k = 0; k < 2; ++k) {
      const auto end = [&](double side) {
        return resultOf<Ball>(arb_set_d, lead.cell.centre[k] + side * lead.cell.radius[k]);
      };
      arb_srcptr value = acb_realref(z[k].get());
      if (arb_le(end(-1), value) == 0 || arb_le(value, end(1)) == 0) return std::nullopt;
    }
    return zero;
  }

  const Context& context_;
  const Curves& curves_;
  double budget_;
  std::array<slong, 2> scales_ = typicalExponents(curves_);
  std::vector<Grid> grids_;
  BasisChange halving_;
  std::vector<Lead> leads_;
};

// Refines the points until they are apart, and sorts them. False if two may have the same first
// coordinate, which only the exact route can prove unless it is zero.
bool sortedApart(std::vector<SimplePoint>& points, slong bits) {
  const auto isBefore = [](const SimplePoint& a, const SimplePoint& b) {
    return std::ranges::lexicographical_compare(a.box(), b.box(), {}, &Interval::low,
                                                &Interval::low);
  };
  const auto areTied = [](const SimplePoint& a, const SimplePoint& b) {
    const std::size_t v = a.box()[0].isZero() && b.box()[0].isZero() ? 1 : 0;
    return a.box()[v].meets(b.box()[v]);
  };
  for (;; bits = std::max(2 * bits, slong{32})) {
    for (SimplePoint& point : points) point.refine(bits);
    std::ranges::sort(points, isBefore);
    if (std::ranges::adjacent_find(points, areTied) == points.end()) return true;
    if (bits >= threshold::kBitsBeforeEliminant) return false;
  }
}

}  // namespace

void SimplePoint::refine(slong bits) {
  for (slong extra = 16; this->bits() < bits; extra *= 2) {
    zero_.refine(bits + extra);
    Balls values(2);
    for (std::size_t v = 0; v < 2; ++v) {
      if (!isZero_[v]) acb_get_real(values[v], zero_.box()[v]);
    }
    narrowTo(values, bits);
  }
}

std::optional<std::vector<SimplePoint>> pointsBySubdivision(const Context& context,
                                                            const Curves& curves, slong bits,
                                                            double budget) {
  const auto d = static_cast<double>(std::max(curves[0].degree(), curves[1].degree()));
  const double genericCost = threshold::kExpectedPatches * (150 + d * d * (2 + d / 32));
  if (d > kMostSubdividedDegree || genericCost > budget) return std::nullopt;
  // A mirror symmetry makes ties.
  const auto isEven = [](const TermList& f) {
    return std::ranges::all_of(firstIndices(f.size()),
                               [&](std::size_t t) { return f.monomial(t)[1] % 2 == 0; });
  };
  if (std::ranges::all_of(curves, isEven) || !areCoprimeAlong(context, curves, 0) ||
      !areCoprimeAlong(context, curves, 1)) {
    return std::nullopt;
  }
  std::optional<std::vector<SimplePoint>> points = Subdivision(context, curves, budget).points();
  if (points && !sortedApart(*points, bits)) points.reset();
  return points;
}

}  // namespace subresgb
