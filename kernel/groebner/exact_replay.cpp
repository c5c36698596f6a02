// The replay of a trace over Z. A dense row stands for its multiples, so it is scaled whenever a
// pivot's leading coefficient does not divide its entry. The pivots share most of their factors, so
// that is seldom.
#include "kernel/groebner/f4_matrix.h"

namespace subresgb {
namespace {

struct IntegerRow {
  std::span<const ColumnIndex> columns;
  std::span<const Integer> values;
};

struct Remainder {
  ColumnList columns;
  std::vector<Integer> values;  // coprime
};

Remainder exactRemainder(const Context& context, IntegerRow row, std::span<const IntegerRow> pivots,
                         bool sparesLead) {
  std::vector<Integer> dense(pivots.size());
  for (std::size_t t = 0; t < row.columns.size(); ++t) dense[row.columns[t]] = row.values[t];
  Remainder result;
  Integer common;
  Integer scale;
  for (ColumnIndex c = std::ranges::min(row.columns); c < dense.size(); ++c) {
    if (fmpz_is_zero(dense[c]) != 0) continue;
    const auto [columns, values] = pivots[c];
    if (columns.empty() || (sparesLead && result.columns.empty())) {
      result.columns.push_back(c);
      continue;
    }
    context.poll();
    Integer factor = std::exchange(dense[c], {});
    fmpz_gcd(common, factor, values[0]);
    fmpz_divexact(factor, factor, common);
    fmpz_divexact(scale, values[0], common);
    if (fmpz_is_one(scale) == 0)
      _fmpz_vec_scalar_mul_fmpz(dense.front(), dense.front(), std::ssize(dense), scale);
    for (std::size_t t = 1; t < columns.size(); ++t)
      fmpz_submul(dense[columns[t]], factor, values[t]);
  }
  result.values = mapped(result.columns, [&](ColumnIndex c) { return std::move(dense[c]); });
  if (result.values.empty()) return result;
  fmpz* const values = result.values.front();
  _fmpz_vec_content(common, values, std::ssize(result.values));
  if (fmpz_sgn(values) < 0) fmpz_neg(common, common);
  _fmpz_vec_scalar_divexact_fmpz(values, values, std::ssize(result.values), common);
  return result;
}

}  // namespace

std::optional<std::vector<std::vector<Integer>>> F4Trace::replay(
    const Context& context, std::vector<std::vector<Integer>> polys) const {
  for (const F4Matrix& matrix : matrices_) {
    const auto rowOf = [&](const F4Matrix::Row& row) {
      return IntegerRow{row.columns, polys[row.source]};
    };
    std::vector<IntegerRow> pivots(matrix.width);
    for (const F4Matrix::Row& row : matrix.pivots) pivots[row.columns.front()] = rowOf(row);
    std::vector<Remainder> found(matrix.rows.size());
    const auto lead = [&](std::size_t i) { return matrix.results[i].front(); };
    for (std::size_t i = 0; i < found.size(); ++i) {
      context.report("the trace of F4 over Q", &matrix - matrices_.data(), matrices_.size());
      found[i] = exactRemainder(context, rowOf(matrix.rows[i]), pivots, false);
      if (found[i].columns.empty() || found[i].columns.front() != lead(i)) return std::nullopt;
      pivots[lead(i)] = {found[i].columns, found[i].values};
    }
    // A row is free of the earlier leads, so the later rows are reduced first.
    for (std::size_t i = found.size(); i-- > 0;) {
      found[i] = exactRemainder(context, pivots[lead(i)], pivots, true);
      pivots[lead(i)] = {found[i].columns, found[i].values};
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
      const ColumnList& wanted = matrix.results[i];
      if (!std::ranges::includes(wanted, found[i].columns)) return std::nullopt;
      std::vector<Integer>& values = polys.emplace_back(wanted.size());
      for (std::size_t t = 0; t < found[i].columns.size(); ++t) {
        values[std::ranges::lower_bound(wanted, found[i].columns[t]) - wanted.begin()] =
            std::move(found[i].values[t]);
      }
    }
  }
  polys.erase(polys.begin(), polys.end() - std::ssize(matrices_.back().rows));
  return polys;
}

}  // namespace subresgb
