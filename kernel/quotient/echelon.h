// Linear algebra on rows over a Field: Gaussian elimination one row at a time, and from that the
// minimal polynomials and the ideals of a finite algebra.
#pragma once

#include "kernel/quotient/algebra.h"

namespace subresgb {

// The row a times a matrix with n columns. A Field can use this for its `apply`.
template <class K, class Row>
Row rowTimesMatrix(const K& k, const Row& a, std::span<const MatrixRow<Row>> matrix,
                   std::size_t n) {
  k.context().poll();
  Row result(n);
  Row factors;
  std::vector<const typename K::Scalar*> rows;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (k.isZero(a[i])) continue;
    if (matrix[i].dense == nullptr) {
      result[matrix[i].column] = a[i];
    } else {
      factors.push_back(a[i]);
      rows.push_back(matrix[i].dense->data());
    }
  }
  k.addCombination(result, factors, rows);
  return result;
}

// The product of two polynomials.
template <class K, class Row>
Row productOf(const K& k, const Row& f, const Row& g) {
  Row product(f.size() + g.size() - 1);
  const auto* const row = f.data();
  for (std::size_t e = 0; e < g.size(); ++e) {
    k.addCombination(std::span(product).subspan(e, f.size()), Row{g[e]}, {&row, 1});
  }
  return product;
}

// Replaces f by its remainder modulo a monic g, and gives the quotient.
template <class K, class Row>
Row divideRows(const K& k, Row& f, const Row& g) {
  k.context().poll();
  const std::size_t n = std::min(f.size(), g.size() - 1);
  const auto* const row = g.data();
  for (std::size_t i = f.size() - n; i-- > 0;) {
    k.addCombination(std::span(f).subspan(i, n), Row{k.neg(f[i + n])}, {&row, 1});
  }
  Row quotient(f.begin() + n, f.end());
  f.resize(n);
  return quotient;
}

// The span of some rows, in echelon form.
template <Field K>
class Echelon {
  using Row = typename K::Row;

 public:
  Echelon(const K& k, std::size_t columns) : k_(k), columns_(columns) {}

  std::size_t rank() const { return rows_.size(); }

  // Keeps a row that does not depend on those kept. Of any other, gives the coordinates in them.
  std::optional<Row> insert(const Row& given) {
    Row a(lengthOf(rank()));
    std::ranges::copy(given, a.begin());
    for (std::size_t first = 0; first < rank(); first += K::kBlock) eliminate(a, first);
    const auto end = a.begin() + columns_;
    const auto pivot = std::find_if(a.begin(), end, [&](const auto& c) { return !k_.isZero(c); });
    if (pivot == end) {
      Row coordinates(rank());
      std::transform(end, end + rank(), coordinates.begin(), [&](auto& c) { return k_.neg(c); });
      return coordinates;
    }
    a[columns_ + rank()] = k_.one();
    pivots_.push_back(pivot - a.begin());
    const auto* const row = a.data();
    k_.addCombination(rows_.emplace_back(a.size()), Row{k_.inverse(*pivot)}, {&row, 1});
    return std::nullopt;
  }

 private:
  // A row is followed by its coordinates, padded to the length of the last in its block.
  std::size_t lengthOf(std::size_t i) const { return columns_ + (i / K::kBlock + 1) * K::kBlock; }

  void eliminate(Row& a, std::size_t first) {
    k_.context().poll();
    factors_.clear();
    used_.clear();
    for (std::size_t i = first; i < std::min(first + K::kBlock, rank()); ++i) {
      auto c = a[pivots_[i]];
      for (std::size_t j = 0; j < used_.size(); ++j) {
        c = k_.add(c, k_.mul(factors_[j], used_[j][pivots_[i]]));
      }
      if (k_.isZero(c)) continue;
      factors_.push_back(k_.neg(c));
      used_.push_back(rows_[i].data());
    }
    k_.addCombination(std::span(a).first(lengthOf(first)), factors_, used_);
  }

  const K& k_;
  std::size_t columns_;
  std::vector<Row> rows_;  // each is 1 at its pivot, and 0 at the pivots before
  std::vector<std::size_t> pivots_;
  Row factors_;
  std::vector<const typename K::Scalar*> used_;
};

// The rows a, t a, t^2 a, ... up to the first that depends on the others and on `span`.
template <Field K>
struct Krylov {
  using Row = typename K::Row;

  Krylov(const K& k, std::span<const MatrixRow<Row>> t, Row a, Echelon<K>& span) {
    const std::size_t before = span.rank();
    std::optional<Row> relation;
    while (!(relation = span.insert(a))) {
      k.context().report("minimal polynomial", span.rank());
      powers.push_back(std::move(a));
      a = k.apply(powers.back(), t, t.size());
    }
    for (std::size_t i = before; i < span.rank(); ++i) minimal.push_back(k.neg((*relation)[i]));
    minimal.push_back(k.one());
  }
  Krylov(const K& k, std::span<const MatrixRow<Row>> t, Row a, Echelon<K>&& span)
      : Krylov(k, t, std::move(a), span) {}
  Krylov(const K& k, std::span<const MatrixRow<Row>> t, Row a)
      : Krylov(k, t, std::move(a), Echelon<K>(k, t.size())) {}

  // f(t) a, for f of lower degree than `minimal`.
  Row at(const K& k, const Row& f) const {
    return k.apply(f, matrixOf(powers), powers.front().size());
  }

  std::vector<Row> powers;
  Row minimal;  // monic
};

// Puts the ideal that the rows generate into `span`, and gives the rows that were kept.
template <class K, class Row = typename K::Row>
std::vector<Row> spanIdeal(Quotient<K>& algebra, const std::vector<Row>& generators,
                           Echelon<K>& span) {
  std::vector<Row> basis;
  const auto offer = [&](Row a) {
    if (!span.insert(a)) basis.push_back(std::move(a));
  };
  for (const Row& a : generators) offer(a);
  for (std::size_t i = 0; i < basis.size(); ++i) {
    algebra.field().context().report("ideal", i);
    for (std::size_t v = 0; v < algebra.variables(); ++v) offer(algebra.times(v, basis[i]));
  }
  return basis;
}

}  // namespace subresgb
