#include "kernel/quotient/algebra.h"

namespace subresgb {
namespace {

bool isFreeOfFirst(const Exponents& m, std::size_t count) {
  return std::all_of(m.begin(), m.begin() + count, [](Word e) { return e == 0; });
}

// The number of standard monomials in the first `count` variables. Between two corners, all slices
// along the last one look alike.
Integer countInSlices(const Context& context, std::vector<const Exponents*> corners,
                      std::size_t count) {
  if (count-- == 0) return toInteger(corners.empty() ? 1 : 0);
  context.poll();
  std::ranges::stable_sort(corners, {}, [count](const Exponents* m) { return (*m)[count]; });
  Integer total;
  Word height = 0;
  Word width = ~Word{0};  // of a slice in one variable
  for (auto m = corners.begin();; ++m) {
    if (const Word next = (**m)[count]; next > height) {
      fmpz_addmul_ui(
          total, count == 1 ? fromWord(width) : countInSlices(context, {corners.begin(), m}, count),
          next - height);
      height = next;
    }
    width = std::min(width, (**m)[0]);
    if (isFreeOfFirst(**m, count)) return total;
  }
}

// A search by branch and bound for the fewest variables such that each corner has one of them. The
// problem is NP-hard, so the search gives up after a fixed amount of work.
struct Cover {
  const Context& context;
  std::vector<bool> taken;
  std::size_t least = taken.size();
  std::vector<std::vector<std::size_t>> supports{};  // the variables of each corner
  std::size_t work = 0;

  // Tries the covers that extend the `count` variables taken, and returns false if it gives up.
  // Missed corners without a common variable need one each, which bounds the search.
  bool extend(std::size_t count) {
    context.poll();
    const std::vector<std::size_t>* missed = nullptr;
    std::vector<bool> needed(taken.size());
    std::size_t bound = count;
    for (const std::vector<std::size_t>& support : supports) {
      work += support.size();
      if (std::ranges::any_of(support, [&](std::size_t v) { return taken[v] || needed[v]; }))
        continue;
      if (missed == nullptr) missed = &support;
      for (const std::size_t v : support) needed[v] = true;
      ++bound;
    }
    if (missed == nullptr) least = std::min(least, count);
    for (std::size_t i = 0; missed != nullptr && i < missed->size() && bound < least; ++i) {
      taken[(*missed)[i]] = true;
      if (work > threshold::kCoverWork || !extend(count + 1)) return false;
      taken[(*missed)[i]] = false;
    }
    return true;
  }
};

}  // namespace

bool hasPurePowers(const Monomials& corners) {
  for (std::size_t i = 0; corners.empty() || i < corners.front().size(); ++i) {
    const auto isPower = [i](const Exponents& m) { return m[i] == totalDegree(m); };
    if (std::ranges::none_of(corners, isPower)) return false;
  }
  return true;
}

std::optional<Integer> countStandard(const Context& context, const Monomials& corners) {
  if (!hasPurePowers(corners)) return std::nullopt;
  const auto address = [](const Exponents& m) { return &m; };
  return countInSlices(context, mapped(corners, address), corners.front().size());
}

std::optional<std::size_t> dimensionOf(const Context& context, const Monomials& corners) {
  const std::size_t n = corners.front().size();
  Cover cover{context, std::vector<bool>(n)};
  for (const Exponents& m : corners) {
    std::erase_if(cover.supports.emplace_back(firstIndices(n)), [&](auto v) { return m[v] == 0; });
  }
  std::ranges::stable_sort(cover.supports, {}, &std::vector<std::size_t>::size);
  return cover.extend(0) ? std::optional(n - cover.least) : std::nullopt;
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
        return corner[i] == m[i] && subresgb::divides(corner, m);
      };
      if (std::ranges::none_of(corners, divides)) standard.push_back(std::move(m));
    }
  }
  return standard;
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

}  // namespace subresgb
