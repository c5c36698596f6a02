#include "kernel/poly/ordering.h"

namespace subresgb {

Ordering::Ordering(std::size_t variables, std::span<const Key> matrix) : variables_(variables) {
  for (const Key& weights : matrix) {
    Row row;
    for (std::size_t v = 0; v < variables; ++v) {
      if (weights[v] != 0) row.push_back({v, weights[v]});
    }
    if (!row.empty()) rows_.push_back(std::move(row));
  }
}

Ordering Ordering::lex(std::size_t variables) {
  Ordering result(variables);
  for (std::size_t v = 0; v < variables; ++v) result.rows_.push_back({{v, 1}});
  return result;
}

Ordering Ordering::byDegree(std::size_t variables, bool isReverse) {
  Ordering result(variables);
  result.rows_.emplace_back();
  for (std::size_t v = 0; v < variables; ++v) {
    result.rows_.front().push_back({v, 1});
    result.rows_.push_back({isReverse ? Weight{variables - 1 - v, -1} : Weight{v, 1}});
  }
  return result;
}

Ordering::Key Ordering::key(Monomial m) const {
  return mapped(rows_, [m](const Row& row) {
    Degree sum = 0;
    for (const auto& [v, weight] : row) sum += weight * static_cast<Degree>(m[v]);
    return sum;
  });
}

bool Ordering::less(Monomial a, Monomial b) const {
  for (const Row& row : rows_) {
    __int128 gap = 0;
    for (const auto& [v, weight] : row) gap += __int128{weight} * static_cast<Degree>(b[v] - a[v]);
    if (gap != 0) return gap > 0;
  }
  return false;
}

bool Ordering::isGlobal() const {
  const Exponents one(variables_);
  return std::ranges::all_of(firstIndices(variables_),
                             [&](std::size_t v) { return less(one, purePower(variables_, v, 1)); });
}

std::vector<std::size_t> Ordering::ranking() const {
  std::vector<std::size_t> all = firstIndices(variables_);
  const auto keys = mapped(all, [&](std::size_t v) { return key(purePower(variables_, v, 1)); });
  std::ranges::sort(all, [&](std::size_t u, std::size_t v) { return keys[v] < keys[u]; });
  return all;
}

Ordering Ordering::rearranged(std::span<const std::size_t> variables) const {
  const auto moved = [&](const Row& row) {
    Key weights(variables_);
    for (const auto& [v, weight] : row) weights[v] = weight;
    return mapped(variables, [&](std::size_t v) { return weights[v]; });
  };
  return {variables.size(), mapped(rows_, moved)};
}

}  // namespace subresgb
