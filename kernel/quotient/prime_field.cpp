#include "kernel/quotient/prime_field.h"

#include <random>

namespace subresgb {
namespace {

// A matrix that is multiplied by columns. Its dense rows are kept transposed, in narrow panels.
class ColumnProduct {
 public:
  ColumnProduct(const WordField& field, std::span<const MatrixRow<WordPoly>> matrix, std::size_t n)
      : field_(field), n_(n) {
    std::vector<const WordPoly*> dense;
    for (const auto& [row, column] : matrix) {
      sources_.push_back(row == nullptr ? column : n + dense.size());
      if (row != nullptr) dense.push_back(row);
    }
    count_ = (dense.size() + kMostLanes - 1) / kMostLanes * kMostLanes;
    entries_.resize(count_ * n);
    for (std::size_t first = 0; first < count_; first += kPanel) {
      const std::size_t width = std::min(kPanel, count_ - first);
      for (std::size_t j = 0; j < n; ++j) {
        Word* const row = &entries_[first * n + j * width];
        rows_.push_back(row);
        for (std::size_t i = first; i < std::min(first + width, dense.size()); ++i) {
          row[i - first] = (*dense[i])[j];
        }
      }
    }
  }

  // The column has n entries before, and one for each row after.
  void apply(WordPoly& column) {
    column.resize(n_ + count_);
    // The panels are taken back and forth, so that the last ones are still in the cache.
    const std::size_t panels = (count_ + kPanel - 1) / kPanel;
    isBackwards_ = !isBackwards_;
    for (std::size_t k = 0; k < panels; ++k) {
      const std::size_t first = kPanel * (isBackwards_ ? panels - 1 - k : k);
      field_.combine(&column[n_ + first], std::min(kPanel, count_ - first), column.data(),
                     &rows_[first / kPanel * n_], n_);
    }
    next_.resize(sources_.size());
    for (std::size_t i = 0; i < sources_.size(); ++i) next_[i] = column[sources_[i]];
    column.swap(next_);
  }

 private:
  static constexpr std::size_t kPanel = 32;

  const WordField& field_;
  std::size_t n_;
  std::size_t count_;
  std::vector<std::size_t> sources_;
  WordPoly entries_;
  std::vector<const Word*> rows_;
  WordPoly next_;
  bool isBackwards_ = false;
};

// The sum of s_k / t^(k+1), times its recurrence f.
WordPoly numeratorOf(const WordField& field, WordView sequence, const WordPoly& f) {
  const std::size_t n = f.size() - 1;
  WordPoly numerator = multiply(field, WordPoly(sequence.rend() - n, sequence.rend()), f, n);
  trim(numerator);
  return numerator;
}

}  // namespace

// After Faugere and Mou. For a linear form l, the l(a t^k) are the expansion at infinity of a
// fraction N_a / f. If f has the degree of the algebra for a = 1, then t generates, and a is
// N_a / N_1. Chance decides only whether that happens.
std::optional<Parametrization<WordPoly>> PrimeField::univariate(
    Quotient<PrimeField>& algebra, std::span<const MatrixRow<Row>> t) const {
  const std::size_t n = algebra.degree();
  // All attempts together cost no more than elimination does.
  const std::size_t dense =
      std::ranges::count_if(t, [](auto& row) { return row.dense != nullptr; });
  const std::size_t attempts = std::min(threshold::kSequenceForms, n / (2 * dense + 1));
  if (n < threshold::kSequenceDegree || attempts == 0) return std::nullopt;
  std::vector<Row> variables(algebra.variables());
  std::vector<MatrixRow<Row>> rows(t.begin(), t.end());
  for (std::size_t v = 0; v < variables.size(); ++v) {
    variables[v] = algebra.times(v, algebra.one());
    const std::size_t index = algebra.border()->product(v, 0);
    rows.push_back({index < n ? nullptr : &variables[v], index});
  }
  ColumnProduct product(field(), rows, n);
  std::minstd_rand random;
  for (std::size_t attempt = 0; attempt < attempts; ++attempt) {
    Row form(n);
    for (Word& c : form) c = field().reduce(random());
    Row sequence;
    std::vector<Row> coordinates(variables.size());
    while (sequence.size() < 2 * n) {
      if (sequence.size() % 64 == 0) context().report("Krylov sequence", sequence.size(), 2 * n);
      sequence.push_back(form[0]);
      product.apply(form);
      for (std::size_t v = 0; v < variables.size(); ++v) coordinates[v].push_back(form[n + v]);
    }
    Row f = recurrenceOf(field(), sequence);
    if (d_.size(f) + threshold::kSequenceNearMiss < std::ssize(t) ||
        (f.size() <= n && attempt > 0 && order() > n)) {
      break;
    }
    if (f.size() <= n) continue;
    Row inverse;
    d_.invert(numeratorOf(field(), sequence, f), f, inverse);
    const WordDivisor divisor(field(), f);
    for (Row& c : coordinates) {
      c = d_.mul(numeratorOf(field(), c, f), inverse);
      divisor.reduce(c);
      c.resize(n);
    }
    return Parametrization<Row>{{}, std::move(f), {1}, std::move(coordinates)};
  }
  return std::nullopt;
}

}  // namespace subresgb
