#include "singular_module/codec/outline.h"

#include <cmath>
#include <limits>

#include "singular_module/codec/sparse_rows.h"

namespace subresgb {
namespace {

// None of these changes an answer. Costs are in nanoseconds, for a word-size prime.
constexpr double kSetUpCost = 20e3;
constexpr double kEntryCost = 4;
constexpr double kRowCost = 60;
constexpr double kPointCost = 600;
constexpr double kChainCost = 0.4;
constexpr double kResidueCost = 10;
// A far generator has at most so many terms, and this many times the degree of the near ones.
constexpr double kFarTerms = 8;
constexpr double kFarRatio = 16;
constexpr double kFarDegree = 128;
// Input with more terms than this, that fills this share of its Newton polygons, is dense. It
// seldom has a cheap basis, and gets a small share of the dense cost.
constexpr double kDenseTerms = 60;
constexpr double kDenseFilling = 0.4;
constexpr double kDenseShare = 0.02;
// What the sparse route may spend on input that the dense one would refuse.
constexpr double kHopelessBudget = 5e8;

}  // namespace

double Outline::Shape::area() const {
  const double cut = std::max(0.0, x + y() - total);
  return (x + 1) * (y() + 1) - cut * (cut + 1) / 2;
}

Outline::Outline(const Plane& plane, Polys generators) {
  const Exponent x(plane.x);
  const Exponent y(plane.y);
  shapes_.reserve(generators.size());
  for (poly f : generators) {
    Corner lead{};
    std::size_t width = 0;
    std::size_t total = 0;
    std::size_t terms = 0;
    for (poly term = f; term != nullptr; term = pNext(term), ++terms) {
      const Corner m{y(term), x(term)};
      lead = std::max(lead, m);
      width = std::max(width, m.x);
      total = std::max(total, m.x + m.y);
    }
    if (terms == 0) continue;
    shapes_.push_back({f, lead, static_cast<double>(width), static_cast<double>(total),
                       static_cast<double>(terms)});
  }
  std::ranges::sort(shapes_, [](const Shape& a, const Shape& b) { return a.lead < b.lead; });
  findFar();
  estimate();
}

// The near ones must be able to have finitely many solutions. So beside a single curve, a generator
// in x alone is near, and is laid out.
void Outline::findFar() {
  if (shapes_.size() < 3) return;
  double lowest = std::numeric_limits<double>::max();
  for (const Shape& s : shapes_) {
    if (s.lead.y > 0) lowest = std::min(lowest, s.total);
  }
  const auto isFar = [&](const Shape& s) {
    return s.terms <= kFarTerms && s.total >= std::max(kFarDegree, kFarRatio * lowest);
  };
  const bool lacksOne = std::ssize(shapes_) - std::ranges::count_if(shapes_, isFar) < 2;
  if (lacksOne && (shapes_.front().lead.y > 0 || !isFar(shapes_.front()))) return;
  for (auto s = shapes_.begin() + (lacksOne ? 1 : 0); s != shapes_.end(); ++s) {
    if (isFar(*s)) far_.push_back(s->f);
  }
}

void Outline::estimate() {
  std::vector<const Shape*> curves;
  double modulus = -1;
  double layout = 0;
  double limbs = 1;
  double squarings = 0;
  bool fits = true;
  const NumberCosts costs(currRing->cf);
  for (const Shape& s : shapes_) {
    if (std::ranges::find(far_, s.f) != far_.end()) {
      squarings += s.terms * std::log2(s.total);
      continue;
    }
    fits = fits && std::max(s.x, s.y()) <= static_cast<double>(kDegreeLimit.value);
    layout += kRowCost * s.y() + kEntryCost * std::min(s.area(), s.terms * (s.x + 1));
    limbs = std::max(limbs, static_cast<double>(costs.size(pGetCoeff(s.f))));
    if (s.lead.y > 0) {
      curves.push_back(&s);
    } else if (modulus < 0) {
      modulus = s.x;
    }
  }
  double work = kResidueCost * modulus * static_cast<double>(shapes_.size());
  double rows = 1;
  degree_ = std::max(modulus, 0.0);
  if (!curves.empty()) {
    const Shape& a = *curves.front();
    const Shape& b = *curves[std::min<std::size_t>(1, curves.size() - 1)];
    const double points = std::min(a.y() * b.x + b.y() * a.x, a.total * b.total) + 1;
    rows = a.y() + b.y();
    if (modulus >= 0) {
      degree_ = modulus * a.y();
      work += modulus * (kPointCost + kResidueCost * a.y() * b.y());
    } else {
      degree_ = points;
      work = points * (kPointCost + kChainCost * a.y() * b.y());
      fits = fits && points <= static_cast<double>(kResultantLimit.value);
    }
    for (std::size_t k = 2; k < curves.size(); ++k) work += kResidueCost * curves[k]->area();
  }
  work += squarings * degree_ * kResidueCost * 4;
  // Numbers that grow take a prime, or a point, for each few rows of Sylvester's matrix.
  const bool grows = n_GetChar(currRing->cf) == 0 || nCoeff_is_transExt(currRing->cf) != 0;
  const double images = grows ? 2 + rows * limbs / 4 : 1;
  const double slowness = static_cast<double>(costs.term) / 8;
  cost_ = slowness * (kSetUpCost + layout) + work * images * std::max(1.0, slowness / 6);
  if (!fits) cost_ = kHopelessBudget;
}

bool Outline::isStaircase() const {
  return std::ranges::adjacent_find(shapes_, [](const Shape& low, const Shape& high) {
           return low.lead.divides(high.lead);
         }) == shapes_.end();
}

std::optional<std::size_t> Outline::sparseBudget() const {
  double terms = 0;
  double area = 0;
  for (const Shape& s : shapes_) {
    terms += s.terms;
    area += s.area();
  }
  const double pass = terms * static_cast<double>(NumberCosts(currRing->cf).term);
  double budget = std::min(cost_, 1e18);
  // With parameters, fractions swell from a smaller size on.
  const double few = nCoeff_is_transExt(currRing->cf) != 0 ? kDenseTerms / 2.5 : kDenseTerms;
  if (terms > few && terms > kDenseFilling * area) {
    budget *= kDenseShare;
    if (budget < 3 * pass && !isStaircase()) return std::nullopt;
  }
  return static_cast<std::size_t>(budget);
}

}  // namespace subresgb
