#include "kernel/groebner/f4_matrix.h"

#include <deque>
#include <memory>

namespace subresgb {
namespace {

struct OwnedRow {
  ColumnList columns;
  WordPoly values;

  SparseRow view() const { return {columns.data(), values.data(), columns.size()}; }
};

SparseRow viewOf(const F4Matrix::Row& row, const std::vector<WordPoly>& polys) {
  return {row.columns.data(), polys[row.source].data(), row.columns.size()};
}

std::vector<SparseRow> pivotsByColumn(const F4Matrix& matrix, const std::vector<WordPoly>& polys) {
  std::vector<SparseRow> pivots(matrix.width);
  for (const F4Matrix::Row& row : matrix.pivots) pivots[row.columns.front()] = viewOf(row, polys);
  return pivots;
}

// A dense row for each lane. All are zero between two reductions.
class DenseLanes {
 public:
  // For one field, or for one in each lane.
  DenseLanes(std::span<const WordField* const> fields, std::span<const SparseRow> pivots)
      : field_(*fields.front()),
        pivots_(pivots),
        lanes_(lanesFor(field_)),
        isShared_(fields.size() == 1),
        memory_((pivots.size() + 1) * lanes_),
        remaining_(pivots.size()) {
    for (std::size_t l = 0; l < lanes_; ++l) primes_[l] = fields[l % fields.size()]->prime();
    void* start = memory_.data();
    std::size_t bytes = memory_.size() * sizeof(Word);
    dense_ = static_cast<Word*>(std::align(lanes_ * sizeof(Word), 0, start, bytes));
  }

  static std::size_t lanesFor(const WordField& field) {
    return field.prime() < kLanePrimeBound ? field.context().kernels().lanes : 1;
  }
  std::size_t work() const { return work_; }

  // For one field: the remainders of up to one row for each lane. A lead may be spared.
  std::vector<OwnedRow> remainders(std::span<const SparseRow> rows, bool sparesLead = false) {
    std::vector<OwnedRow> results(rows.size());
    std::size_t first = pivots_.size();
    for (std::size_t l = 0; l < rows.size(); ++l) {
      const auto [columns, values, size] = rows[l];
      for (std::size_t t = sparesLead ? 1 : 0; t < size; ++t) {
        dense_[columns[t] * lanes_ + l] = values[t];
        first = std::min<std::size_t>(first, columns[t]);
      }
      if (sparesLead) results[l] = {{columns[0]}, {values[0]}};
    }
    for (const ColumnIndex c : eliminate(first)) {
      for (std::size_t l = 0; l < rows.size(); ++l) {
        if (const Word value = std::exchange(dense_[c * lanes_ + l], 0); value != 0) {
          results[l].columns.push_back(c);
          results[l].values.push_back(value);
        }
      }
    }
    return results;
  }

  // For a field in each lane: the remainder of a row without its first so many terms.
  OwnedRow remainder(SparseRow row, std::size_t skipped) {
    std::size_t first = pivots_.size();
    for (std::size_t t = skipped; t < row.size; ++t) {
      std::copy_n(row.values + t * lanes_, lanes_, dense_ + row.columns[t] * lanes_);
      first = std::min<std::size_t>(first, row.columns[t]);
    }
    const std::span<const ColumnIndex> columns = eliminate(first);
    OwnedRow result{{columns.begin(), columns.end()}, WordPoly(columns.size() * lanes_)};
    for (std::size_t t = 0; t < columns.size(); ++t)
      std::swap_ranges(&result.values[t * lanes_], &result.values[t * lanes_] + lanes_,
                       dense_ + columns[t] * lanes_);
    return result;
  }

 private:
  // Returns the columns that are left.
  std::span<const ColumnIndex> eliminate(std::size_t first) {
    field_.context().poll();
    EliminationJob job{primes_.data(), isShared_,      dense_,           first,
                       pivots_.size(), pivots_.data(), remaining_.data()};
    lanes_ > 1 ? field_.context().kernels().eliminate(job) : eliminateAlone(job);
    work_ += job.work + job.width - first;
    return {job.remaining, job.count};
  }

  void eliminateAlone(EliminationJob& job) const {
    const WordField field = field_;
    for (std::size_t c = job.first; c < job.width; ++c) {
      if (dense_[c] == 0) continue;
      const auto [columns, values, size] = pivots_[c];
      if (size == 0) job.remaining[job.count++] = static_cast<ColumnIndex>(c);
      const Word factor = dense_[c];
      for (std::size_t t = 0; t < size; ++t)
        dense_[columns[t]] = field.sub(dense_[columns[t]], field.mul(factor, values[t]));
      job.work += size;
    }
  }

  const WordField& field_;
  std::span<const SparseRow> pivots_;
  std::size_t lanes_;
  bool isShared_;
  std::array<Word, kMostLanes> primes_{};
  WordPoly memory_;
  Word* dense_;  // aligned, with the lanes of one column side by side
  ColumnList remaining_;
  std::size_t work_ = 0;
};

// The remainders of the rows, on several threads. `cost` is a guess at the work for each.
std::vector<OwnedRow> allRemainders(const WordField& field, std::span<const SparseRow> pivots,
                                    std::span<const SparseRow> rows, bool sparesLead,
                                    std::size_t cost, const WorkMeter& meter) {
  constexpr std::size_t kTask = threshold::kF4RowsPerTask;
  const std::size_t lanes = DenseLanes::lanesFor(field);
  std::vector<OwnedRow> results(rows.size());
  std::atomic<std::size_t> work = 0;
  const auto task = [&](std::size_t k) {
    DenseLanes dense(std::array{&field}, pivots);
    for (std::size_t i = k * kTask; i < std::min(rows.size(), (k + 1) * kTask); i += lanes) {
      const auto batch = rows.subspan(i, std::min(lanes, rows.size() - i));
      std::ranges::move(dense.remainders(batch, sparesLead), &results[i]);
    }
    work += dense.work();
  };
  field.context().forEach({}, (rows.size() + kTask - 1) / kTask, rows.size() * cost / lanes, task);
  meter(work);
  return results;
}

// The values of a row with a word for each lane, on the columns from `wanted` on. A lane that has
// an entry in another column is marked as lost.
WordPoly valuesOn(const OwnedRow& row, std::span<const ColumnIndex> wanted,
                  std::vector<bool>& isLost) {
  const std::size_t lanes = isLost.size();
  WordPoly values(wanted.size() * lanes);
  auto place = wanted.begin();
  for (std::size_t t = 0; t < row.columns.size(); ++t) {
    while (place != wanted.end() && *place < row.columns[t]) ++place;
    const Word* const entry = &row.values[t * lanes];
    if (place != wanted.end() && *place == row.columns[t]) {
      std::copy_n(entry, lanes, &values[(place - wanted.begin()) * lanes]);
    } else {
      for (std::size_t l = 0; l < lanes; ++l) isLost[l] = isLost[l] || entry[l] != 0;
    }
  }
  return values;
}

// Makes the row monic at that column. A lane that has its lead elsewhere is marked as lost.
OwnedRow monicAt(ColumnIndex lead, const OwnedRow& row, std::span<const WordField* const> fields,
                 std::vector<bool>& isLost) {
  OwnedRow result{{lead}, {}};
  result.columns.insert(result.columns.end(), std::ranges::upper_bound(row.columns, lead),
                        row.columns.end());
  result.values = valuesOn(row, result.columns, isLost);
  for (std::size_t l = 0; l < fields.size(); ++l) {
    isLost[l] = isLost[l] || result.values[l] == 0;
    if (isLost[l]) continue;
    const WordField field = *fields[l];
    const Word unit = field.inverse(result.values[l]);
    for (std::size_t i = l; i < result.values.size(); i += fields.size())
      result.values[i] = field.mul(result.values[i], unit);
  }
  return result;
}

}  // namespace

// A block of rows is reduced on all threads by the pivots so far. The few that survive become
// pivots one after the other, so the same rows are kept for any number of threads and lanes.
void echelonize(const WordField& field, F4Matrix& matrix, std::vector<WordPoly>& polys,
                const WorkMeter& meter) {
  std::vector<SparseRow> pivots = pivotsByColumn(matrix, polys);
  std::size_t cost = matrix.width;
  for (const F4Matrix::Row& row : matrix.pivots) cost += row.columns.size();
  const std::size_t lanes = DenseLanes::lanesFor(field);
  DenseLanes dense(std::array{&field}, pivots);
  std::deque<OwnedRow> found;
  std::vector<F4Matrix::Row> kept;
  for (std::size_t first = 0; first < matrix.rows.size(); first += threshold::kF4RowsPerBlock) {
    field.context().report("F4, rows of a matrix", first, matrix.rows.size());
    const auto block = std::span(matrix.rows)
                           .subspan(first)
                           .first(std::min(threshold::kF4RowsPerBlock, matrix.rows.size() - first));
    std::vector<OwnedRow> rest =
        allRemainders(field, pivots, mapped(block, [&](auto& row) { return viewOf(row, polys); }),
                      false, cost, meter);
    std::vector<std::size_t> open = firstIndices(block.size());
    const auto isZero = [&](std::size_t i) { return rest[i].columns.empty(); };
    for (bool isStale = false; std::erase_if(open, isZero), !open.empty();) {
      if (isStale) {
        const auto batch = std::span(open).first(std::min(lanes, open.size()));
        auto reduced =
            dense.remainders(mapped(batch, [&](std::size_t i) { return rest[i].view(); }));
        for (std::size_t l = 0; l < batch.size(); ++l) rest[batch[l]] = std::move(reduced[l]);
        const auto next = std::ranges::find_if_not(batch, isZero);
        if (next == batch.end()) continue;
        std::swap(open.front(), *next);
      }
      OwnedRow& row = found.emplace_back(std::exchange(rest[open.front()], {}));
      row.values = field.scaled(row.values, field.inverse(row.values.front()));
      pivots[row.columns.front()] = row.view();
      kept.push_back(std::move(block[open.front()]));
      isStale = true;
    }
  }
  meter(dense.work());
  matrix.rows = std::move(kept);
  const std::vector views = mapped(found, std::mem_fn(&OwnedRow::view));
  for (OwnedRow& row : allRemainders(field, pivots, views, true, matrix.width, meter)) {
    matrix.results.push_back(std::move(row.columns));
    polys.push_back(std::move(row.values));
  }
}

void F4Trace::add(F4Matrix matrix) {
  std::vector<bool> isMet(matrix.width);
  const auto meet = [&](const F4Matrix::Row& row) {
    for (const ColumnIndex c : row.columns) isMet[c] = true;
  };
  std::ranges::for_each(matrix.rows, meet);
  std::ranges::sort(matrix.pivots, {},
                    [](const F4Matrix::Row& row) { return row.columns.front(); });
  for (F4Matrix::Row& row : std::exchange(matrix.pivots, {})) {
    if (isMet[row.columns.front()]) meet(matrix.pivots.emplace_back(std::move(row)));
  }
  if (!matrix.rows.empty()) matrices_.push_back(std::move(matrix));
}

std::vector<std::optional<std::vector<WordPoly>>> F4Trace::replay(
    std::span<const WordField* const> fields, std::vector<WordPoly> polys) const {
  const std::size_t lanes = fields.size();
  std::vector<bool> isLost(lanes);
  for (const F4Matrix& matrix : matrices_) {
    std::vector<SparseRow> pivots = pivotsByColumn(matrix, polys);
    DenseLanes dense(fields, pivots);
    std::vector<OwnedRow> found(matrix.rows.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
      const ColumnIndex lead = matrix.results[i].front();
      found[i] = monicAt(lead, dense.remainder(viewOf(matrix.rows[i], polys), 0), fields, isLost);
      pivots[lead] = found[i].view();
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
      polys.push_back(valuesOn(dense.remainder(found[i].view(), 1), matrix.results[i], isLost));
      std::fill_n(polys.back().begin(), lanes, 1);
    }
  }
  return mapped(firstIndices(lanes), [&](std::size_t l) -> std::optional<std::vector<WordPoly>> {
    if (isLost[l]) return std::nullopt;
    return mapped(std::span(polys).last(matrices_.back().rows.size()), [&](const WordPoly& all) {
      WordPoly own(all.size() / lanes);
      for (std::size_t t = 0; t < own.size(); ++t) own[t] = all[t * lanes + l];
      return own;
    });
  });
}

}  // namespace subresgb
