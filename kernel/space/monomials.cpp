#include "kernel/space/monomials.h"

#include <algorithm>
#include <numeric>

namespace subresgb {
namespace {

bool isFreeOfFirst(const Exponents& m, std::size_t count) {
  return std::all_of(m.begin(), m.begin() + count, [](Degree e) { return e == 0; });
}

// In the first `count` variables. Between two corners, all slices along the last one look alike.
Integer countInSlices(const Context& context, std::vector<const Exponents*> corners,
                      std::size_t count) {
  if (count-- == 0) return toInteger(corners.empty() ? 1 : 0);
  context.poll();
  std::ranges::sort(corners, {}, [count](const Exponents* m) { return (*m)[count]; });
  Integer total;
  Degree height = 0;
  for (auto m = corners.begin();; ++m) {
    if (const Degree next = (**m)[count]; next > height) {
      fmpz_addmul_ui(total, countInSlices(context, {corners.begin(), m}, count), next - height);
      height = next;
    }
    if (isFreeOfFirst(**m, count)) return total;
  }
}

// The fewest further variables, if below the bound, such that every corner has a taken one.
std::size_t leastCover(const Context& context, const Monomials& corners, Exponents& taken,
                       std::size_t bound) {
  context.poll();
  const auto isMissed = [&](const Exponents& m) {
    return std::inner_product(m.begin(), m.end(), taken.begin(), Degree{}) == 0;
  };
  const auto missed = std::ranges::find_if(corners, isMissed);
  if (missed == corners.end()) return 0;
  for (std::size_t v = 0; v < taken.size() && bound > 1; ++v) {
    if ((*missed)[v] == 0) continue;
    taken[v] = 1;
    bound = 1 + leastCover(context, corners, taken, bound - 1);
    taken[v] = 0;
  }
  return bound;
}

}  // namespace

Exponents purePower(std::size_t count, std::size_t variable, Degree exponent) {
  Exponents m(count);
  m[variable] = exponent;
  return m;
}

MonomialOrder MonomialOrder::lex(std::size_t count) {
  MonomialOrder order{Key(count), std::vector(count, Key(count))};
  for (std::size_t i = 0; i < count; ++i) order.steps[i][i] = 1;
  return order;
}

MonomialOrder::Key MonomialOrder::key(const Exponents& m) const {
  Key result = one;
  for (std::size_t i = 0; i < m.size(); ++i) {
    for (std::size_t k = 0; k < one.size(); ++k) result[k] += m[i] * steps[i][k];
  }
  return result;
}

bool hasPurePowers(const Monomials& corners) {
  for (std::size_t i = 0; corners.empty() || i < corners.front().size(); ++i) {
    const auto isPower = [i](const Exponents& m) {
      return m[i] == std::reduce(m.begin(), m.end());
    };
    if (std::ranges::none_of(corners, isPower)) return false;
  }
  return true;
}

std::optional<Integer> countStandard(const Context& context, const Monomials& corners) {
  if (!hasPurePowers(corners)) return std::nullopt;
  std::vector<const Exponents*> all;
  for (const Exponents& m : corners) all.push_back(&m);
  return countInSlices(context, std::move(all), corners.front().size());
}

std::size_t dimensionOf(const Context& context, const Monomials& corners) {
  Exponents taken(corners.front().size());
  return taken.size() - leastCover(context, corners, taken, taken.size());
}

Monomials standardMonomials(const Monomials& corners) {
  const std::size_t count = corners.front().size();
  Monomials standard{Exponents(count)};
  for (std::size_t at = 0; at < standard.size(); ++at) {
    // Each monomial is reached by its first variable only.
    for (std::size_t i = 0; i < count && isFreeOfFirst(standard[at], i); ++i) {
      Exponents m = standard[at];
      ++m[i];
      const auto divides = [&](const Exponents& corner) {
        return corner[i] == m[i] && std::ranges::equal(corner, m, std::less_equal());
      };
      if (std::ranges::none_of(corners, divides)) standard.push_back(std::move(m));
    }
  }
  return standard;
}

std::size_t Border::Hash::operator()(const Exponents& m) const {
  std::size_t hash = 0;
  for (const Degree e : m) hash = hash * 1000003 + e;
  return hash;
}

Border::Border(Monomials standard, Monomials corners)
    : standard_(std::move(standard)),
      corners_(std::move(corners)),
      products_(standard_.front().size()) {
  for (const Exponents& m : standard_) indices_.emplace(m, indices_.size());
  Exponents m;
  for (std::size_t v = 0; v < variables(); ++v) {
    for (const Exponents& factor : standard_) {
      m = factor;
      ++m[v];
      products_[v].push_back(indices_.try_emplace(m, indices_.size()).first->second);
    }
  }
  origins_.resize(indices_.size());
  for (const auto& [monomial, i] : indices_) {
    m = monomial;
    for (std::size_t v = 0; v < variables() && !origins_[i].variable; ++m[v++]) {
      const std::optional<std::size_t> factor = m[v]-- > 0 ? find(m) : std::nullopt;
      if (factor && (*factor < degree()) == (i < degree())) origins_[i] = {v, *factor};
    }
  }
  for (std::size_t c = 0; c < corners_.size(); ++c) origins_[indices_.at(corners_[c])].index = c;
}

std::optional<std::size_t> Border::find(const Exponents& m) const {
  const auto found = indices_.find(m);
  if (found == indices_.end()) return std::nullopt;
  return found->second;
}

}  // namespace subresgb
