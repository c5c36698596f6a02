#include "kernel/groebner/outline.h"

#include <cmath>

namespace subresgb {
namespace {

double real(std::size_t n) { return static_cast<double>(n); }

}  // namespace

double Summary::area() const {
  const double cut = real(std::max(width + lead.y, total) - total);
  return real(width + 1) * real(lead.y + 1) - cut * (cut + 1) / 2;
}

Outline::Outline(std::vector<Summary> generators, NumberCosts costs)
    : summaries_(std::move(generators)), costs_(costs) {
  for (std::size_t i = 0; i < summaries_.size(); ++i) summaries_[i].index = i;
  std::erase_if(summaries_, [](const Summary& e) { return e.terms == 0; });
  std::ranges::sort(summaries_, [](const Summary& a, const Summary& b) { return a.lead < b.lead; });
  findFar();
  estimate();
}

// The other generators must be able to have finitely many solutions. So beside a single curve, a
// generator in x alone is not far, and is laid out.
void Outline::findFar() {
  using namespace threshold;
  if (summaries_.size() < 3) return;
  double lowest = HUGE_VAL;
  for (const Summary& e : summaries_) {
    if (e.lead.y > 0) lowest = std::min(lowest, real(e.total));
  }
  const auto isFar = [&](const Summary& e) {
    return e.terms <= kFarTerms && real(e.total) >= std::max(kFarDegree, kFarRatio * lowest);
  };
  const bool lacksOne = std::ssize(summaries_) - std::ranges::count_if(summaries_, isFar) < 2;
  if (lacksOne && (summaries_.front().lead.y > 0 || !isFar(summaries_.front()))) return;
  for (Summary& e : std::span(summaries_).subspan(lacksOne ? 1 : 0)) {
    if ((e.isFar = isFar(e))) far_.push_back(e.index);
  }
}

void Outline::estimate() {
  using namespace threshold;
  std::vector<const Summary*> curves;
  double modulus = -1;  // the degree of a generator in x alone
  double layout = 0;
  double limbs = 1;
  double squarings = 0;
  bool fits = true;
  for (const Summary& e : summaries_) {
    if (e.isFar) {
      squarings += real(e.terms) * std::log2(e.total);
      continue;
    }
    fits = fits && std::max(e.width, e.lead.y) <= kDegreeLimit.value;
    layout += kRowCost * real(e.lead.y) +
              kEntryCost * std::min(e.area(), real(e.terms) * real(e.width + 1));
    limbs = std::max(limbs, real(e.limbs));
    if (e.lead.y > 0) {
      curves.push_back(&e);
    } else if (modulus < 0) {
      modulus = real(e.width);
    }
  }
  double work = kResidueCost * modulus * real(summaries_.size());
  double rows = 1;
  degree_ = std::max(modulus, 0.0);
  if (!curves.empty()) {
    const Summary& a = *curves.front();
    const Summary& b = *curves[std::min<std::size_t>(1, curves.size() - 1)];
    const double m = real(a.lead.y);
    const double n = real(b.lead.y);
    rows = m + n;
    if (modulus >= 0) {
      degree_ = modulus * m;
      work += modulus * (kPointCost + kResidueCost * m * n);
    } else {
      degree_ = std::min(m * real(b.width) + n * real(a.width), real(a.total) * real(b.total)) + 1;
      work = degree_ * (kPointCost + kChainCost * m * n);
      fits = fits && degree_ <= real(kResultantLimit.value);
    }
    for (std::size_t k = 2; k < curves.size(); ++k) work += kResidueCost * curves[k]->area();
  }
  work += squarings * degree_ * kResidueCost * 4;
  // Numbers that grow take a prime, or a point, for each few rows of Sylvester's matrix.
  const double images = costs_.grows ? 2 + rows * limbs / 4 : 1;
  const double slowness = real(costs_.term) / real(NumberCosts().term);
  cost_ = slowness * (kSetUpCost + layout) + work * images * std::max(1.0, slowness / 6);
  cost_ = fits ? std::min(cost_, 1e17) : kHopelessBudget;
}

std::optional<std::size_t> Outline::budget(Route route) const {
  using namespace threshold;
  if (route == Route::kDense) return std::nullopt;
  if (route == Route::kSparse) return ~std::size_t{0};
  double terms = 0;
  double area = 0;
  for (const Summary& e : summaries_) {
    terms += real(e.terms);
    area += e.area();
  }
  const double few = costs_.hasParameters ? kDenseTermsWithParameters : kDenseTerms;
  if (terms <= few || terms <= kDenseFilling * area) return static_cast<std::size_t>(cost_);
  const auto isNoStep = [](const Summary& low, const Summary& high) {
    return low.lead.divides(high.lead);
  };
  const bool mayBeBasis = std::ranges::adjacent_find(summaries_, isNoStep) == summaries_.end();
  if (kDenseShare * cost_ < 3 * terms * real(costs_.term) && !mayBeBasis) return std::nullopt;
  return static_cast<std::size_t>(kDenseShare * cost_);
}

bool Outline::invitesDetour(Route route) const {
  return route == Route::kSparse || !far_.empty() ||
         (cost_ >= threshold::kWorthADetour && budget(route));
}

}  // namespace subresgb
