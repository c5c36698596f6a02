#include "kernel/word/word_divisor.h"

namespace subresgb {

// The schoolbook quotient, one coefficient after the other, from as many top coefficients.
void WordDivisor::recurrence(WordView top, Word* quotient) const {
  const WordField field = *field_;
  const std::size_t m = degree();
  for (std::size_t i = top.size(); i-- > 0;) {
    WideSum sum;
    const std::size_t reach = std::min(m, top.size() - 1 - i);
    for (std::size_t k = reach; k > 0; --k) sum.add(quotient[i + k], divisor_[m - k]);
    const Word c = field.sub(top[i], field.reduce(sum));
    quotient[i] = leadInverse_ == 1 ? c : field.mul(c, leadInverse_);
  }
}

// Newton's iteration in 1/x: the top of the reciprocal stays, and lower terms join it.
void WordDivisor::extendReciprocal(std::size_t length) const {
  if (reciprocal_.size() >= length) return;
  if (length * std::min(length, degree()) <= 2 * threshold::kBarrettWork) {
    WordPoly power(length);
    power.back() = 1;
    reciprocal_.resize(length);
    recurrence(power, reciprocal_.data());
    return;
  }
  extendReciprocal((length + 1) / 2);
  const std::size_t known = reciprocal_.size();
  const std::size_t fresh = length - known;
  WordPoly top(length);
  const WordView lead = divisor_.last(std::min(length, divisor_.size()));
  std::copy_backward(lead.begin(), lead.end(), top.end());
  const WordPoly error = multiply(*field_, top, reciprocal_, known - 1, known - 1 + fresh);
  WordPoly lower = multiply(*field_, error, WordView(reciprocal_).last(fresh), fresh - 1);
  for (Word& c : lower) c = field_->neg(c);
  reciprocal_.insert(reciprocal_.begin(), lower.begin(), lower.end());
}

WordPoly WordDivisor::topQuotient(WordView top) const {
  const std::size_t k = top.size();
  // The reciprocal is worth computing once the recurrence has cost as much as it will.
  const std::size_t reach = std::min(k / 2, degree());
  const std::size_t work = k * (reach + 4);
  const bool cheaper =
      reach <= 8 && work * threshold::kScalarProduct < schoolbookCost(*field_, k / 2, k);
  if (k <= 4 || cheaper ||
      (k > reciprocal_.size() && (scalarWork_ += work) <= threshold::kBarrettWork)) {
    WordPoly result(k);
    recurrence(top, result.data());
    return result;
  }
  extendReciprocal(k);
  return multiply(*field_, top, WordView(reciprocal_).last(k), k - 1);
}

// Leaves window - quotient * divisor, whose degree is below the divisor's, at the window's start.
void WordDivisor::subtractMultiple(std::span<Word> window, WordView quotient) const {
  const std::size_t m = degree();
  if (schoolbookCost(*field_, std::min(quotient.size(), m / 2), m) <= Cyclic::cost(*field_, m, 2)) {
    const WordView low = quotient.first(std::min(quotient.size(), m));
    field_->subtractFrom(window.data(), multiply(*field_, low, divisor_, 0, m));
    return;
  }
  if (!divisorImage_) {
    const Cyclic cyclic(*field_, m, m + 1);
    divisorImage_ = {cyclic, cyclic.image(divisor_)};
  }
  const auto& [cyclic, image] = *divisorImage_;
  for (std::size_t at = cyclic.size(); at < window.size(); at += cyclic.size()) {
    field_->addTo(window.data(), window.subspan(at, std::min(m, window.size() - at)));
  }
  field_->subtractFrom(window.data(), cyclic.product(cyclic.image(quotient), image, 0, m));
}

// Writes the remainders of x r, x^2 r, ... behind the remainder r in `row`. Each row has a zero
// before it, so that reading it one place early multiplies it by x.
void WordDivisor::writeMultiples(Word* row, std::size_t count) const {
  const std::size_t m = degree();
  const Word scale = field_->neg(leadInverse_);
  for (; count > 0; --count, row += m + 1) {
    const std::array<Word, 2> factors{1, field_->mul(row[m - 1], scale)};
    const std::array<const Word*, 2> rows{row - 1, divisor_.data()};
    field_->combine(row + m + 1, m, factors.data(), rows.data(), 2);
  }
}

// The remainder as one combination of the low part of a and of the remainders of x^m, x^(m+1), ...
void WordDivisor::reduceByTable(WordPoly& a) const {
  const std::size_t m = degree();
  const std::size_t k = a.size() - m;
  if (const std::size_t known = rows_.size(); known <= k) {
    // It starts with x^(m-1), whose place in the combination the low part takes.
    table_.resize((k + 1) * (m + 1));
    table_[m] = 1;
    const std::size_t last = std::max<std::size_t>(known, 1) - 1;
    writeMultiples(&table_[last * (m + 1) + 1], k - last);
    rows_.resize(k + 1);
    for (std::size_t i = 0; i <= k; ++i) rows_[i] = &table_[i * (m + 1) + 1];
  }
  std::array<Word, 2 * threshold::kTableDivisor + 1> copy;
  std::copy_n(a.data(), m, copy.data());
  copy[m] = 1;
  std::copy_n(&a[m], k, &copy[m + 1]);
  rows_[0] = copy.data();
  field_->combine(a.data(), m, &copy[m], rows_.data(), k + 1);
}

bool WordDivisor::addProduct(std::span<WordPoly> f, int sign, std::span<const WordPoly> q,
                             std::span<const WordPoly> g) const {
  constexpr std::size_t kMostTerms = 3;
  const std::size_t m = degree();
  const auto isReduced = [m](const WordPoly& c) { return c.size() <= m; };
  if (m == 0 || m > threshold::kTableDivisor || q.size() > kMostTerms ||
      (!truncates_ && threshold::kTableUses * g.size() < m) || !std::ranges::all_of(f, isReduced) ||
      !std::ranges::all_of(q, isReduced) || !std::ranges::all_of(g, isReduced)) {
    return false;
  }
  // The rows are f_j, then x^k q_i for each i and k, or g_(j-i) alone where q_i is constant.
  const std::size_t room = truncates_ ? 2 * m : m * (m + 1);
  const Scratch<Word, 2048> tables(q.size() * room);
  std::array<const Word*, kMostTerms * threshold::kTableDivisor + 1> rows;
  std::array<Word, rows.size()> factors;
  std::array<Word, threshold::kTableDivisor> own;
  std::array<std::size_t, kMostTerms> starts{};
  rows[0] = own.data();
  factors[0] = 1;
  std::size_t count = 1;
  for (std::size_t i = 0; i < q.size(); ++i) {
    starts[i] = count;
    if (q[i].empty()) continue;
    Word* const table = &tables[i * room];
    Word* const first = table + (truncates_ ? m : 1);
    std::fill(table, first + m, 0);
    for (std::size_t k = 0; k < q[i].size(); ++k)
      first[k] = sign < 0 ? field_->neg(q[i][k]) : q[i][k];
    if (q[i].size() == 1) {
      factors[count] = *first;
      rows[count++] = table;
      continue;
    }
    for (std::size_t k = 0; k < m; ++k)
      rows[count++] = truncates_ ? first - k : first + k * (m + 1);
    if (truncates_) continue;
    for (std::size_t k = 1; k < m; ++k) table[k * (m + 1)] = 0;
    writeMultiples(first, m - 1);
  }
  const auto pad = [m](WordView c, Word* out) {
    std::fill(std::copy(c.begin(), c.end(), out), out + m, 0);
  };
  for (std::size_t j = 0; j < f.size(); ++j) {
    if (j % 64 == 63) field_->context().poll();
    bool changes = false;
    for (std::size_t i = 0; i < q.size(); ++i) {
      if (q[i].empty()) continue;
      const WordView c = j >= i && j - i < g.size() ? WordView(g[j - i]) : WordView();
      changes = changes || !c.empty();
      pad(c, q[i].size() == 1 ? &tables[i * room] : &factors[starts[i]]);
    }
    if (!changes) continue;
    const std::size_t skip = f[j].empty() ? 1 : 0;
    if (skip == 0) pad(f[j], own.data());
    f[j].resize(m);
    field_->combine(f[j].data(), m, &factors[skip], &rows[skip], count - skip);
    trim(f[j]);
  }
  return true;
}

void WordDivisor::reduce(WordPoly& a, WordPoly* quotient) const {
  const std::size_t m = degree();
  if (quotient != nullptr) quotient->clear();
  if (a.size() <= m) return;
  if (truncates_) {
    if (quotient != nullptr) *quotient = this->quotient(a);
  } else if (quotient == nullptr && m > 0 &&
             std::max(m, a.size() - m) <= threshold::kTableDivisor && uses_++ > 0) {
    reduceByTable(a);
  } else {
    const std::size_t block = std::max<std::size_t>(m, 64);
    for (std::size_t end = a.size(); end > m;) {
      const std::size_t k = std::min(end - m, block);
      end -= k;
      WordPoly part = topQuotient(WordView(a).subspan(end, k));
      subtractMultiple(std::span(a).subspan(end - m, m + k), part);
      if (quotient == nullptr) continue;
      if (k == a.size() - m) {
        *quotient = std::move(part);
      } else {
        quotient->resize(a.size() - m);
        std::copy(part.begin(), part.end(), quotient->data() + end - m);
      }
    }
  }
  a.resize(m);
  trim(a);
}

WordPoly WordDivisor::quotient(WordView a) const {
  if (a.size() <= degree()) return {};
  const WordView top = a.subspan(degree());
  if (!truncates_) return topQuotient(top);
  return leadInverse_ == 1 ? WordPoly(top.begin(), top.end()) : field_->scaled(top, leadInverse_);
}

}  // namespace subresgb
