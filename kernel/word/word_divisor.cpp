#include "kernel/word/word_divisor.h"

#include <algorithm>

#include "kernel/runtime/thresholds.h"
#include "kernel/word/word_product.h"

namespace subresgb {

WordDivisor::WordDivisor(const WordField& field, WordView divisor)
    : field_(&field),
      divisor_(divisor),
      leadInverse_(field.inverse(divisor.back())),
      truncates_(std::all_of(divisor.begin(), divisor.end() - 1, [](Word c) { return c == 0; })) {}

bool WordDivisor::transformPays(std::size_t terms, std::size_t width, std::size_t length) const {
  return schoolbookCost(*field_, terms, width) > Cyclic::cost(*field_, length, 2);
}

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
  if (!transformPays(k / 2, k, 2 * k - 1)) {
    return multiply(*field_, top, WordView(reciprocal_).last(k), k - 1);
  }
  if (reciprocalImageLength_ < k || reciprocalImageLength_ >= 2 * k) {
    const Cyclic cyclic(*field_, 2 * k - 1, k);
    reciprocalImage_ = {cyclic, cyclic.image(WordView(reciprocal_).last(k))};
    reciprocalImageLength_ = k;
  }
  const auto& [cyclic, image] = *reciprocalImage_;
  const std::size_t from = reciprocalImageLength_ - 1;
  return cyclic.product(cyclic.image(top), image, from, from + k);
}

// Leaves window - quotient * divisor, whose degree is below the divisor's, at the window's start.
void WordDivisor::subtractMultiple(std::span<Word> window, WordView quotient) const {
  const std::size_t m = degree();
  if (!transformPays(std::min(quotient.size(), m / 2), m, m)) {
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

// The remainder as one combination of the low part of a and of the remainders of x^m, x^(m+1), ...
void WordDivisor::reduceByTable(WordPoly& a) const {
  const std::size_t m = degree();
  const std::size_t k = a.size() - m;
  // A zero before each row makes it its own multiple by x.
  std::size_t known = table_.size() / (m + 1);
  if (known < k) table_.resize(k * (m + 1));
  const auto row = [&](std::size_t i) { return &table_[i * (m + 1) + 1]; };
  for (; known < k; ++known) {
    if (known == 0) {
      std::ranges::copy(field_->scaled(divisor_.first(m), field_->neg(leadInverse_)), row(0));
    } else {
      const std::array<Word, 2> factors{1, row(known - 1)[m - 1]};
      const std::array<const Word*, 2> rows{row(known - 1) - 1, row(0)};
      field_->combine(row(known), m, factors.data(), rows.data(), 2);
    }
  }
  std::array<const Word*, threshold::kTableDivisor + 1> rows;
  for (std::size_t i = 0; i < k; ++i) rows[i + 1] = row(i);
  rows[0] = a.data();
  std::array<Word, threshold::kTableDivisor + 1> factors;
  factors[0] = 1;
  std::copy_n(&a[m], k, &factors[1]);
  std::array<Word, threshold::kTableDivisor> result;
  field_->combine(result.data(), m, factors.data(), rows.data(), k + 1);
  std::copy_n(result.begin(), m, a.begin());
}

void WordDivisor::reduce(WordPoly& a, WordPoly* quotient) const {
  const std::size_t m = degree();
  if (quotient != nullptr) quotient->clear();
  if (a.size() <= m) return;
  if (truncates_) {
    if (quotient != nullptr) *quotient = this->quotient(a);
  } else if (quotient == nullptr && std::max(m, a.size() - m) <= threshold::kTableDivisor &&
             uses_++ > 0) {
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
