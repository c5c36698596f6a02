// A division goes through the weights from the top. Each slice collects what all quotient terms so
// far contribute, as one linear combination; its own reducible terms then extend the quotient.
#include "kernel/ordering/graded_rows.h"

#include <limits>

namespace subresgb {

void GradedRows::append(Row& f, std::size_t weight, std::size_t lowY, WordView entries) {
  if (f.words.empty()) f.words.resize(kPad);
  f.slices.push_back({weight, lowY, f.words.size(), entries.size()});
  f.words.resize(f.words.size() + entries.size() + kPad);
  std::ranges::copy(entries, &f.words[f.slices.back().at]);
}

GradedRows::Row GradedRows::fromTerms(std::span<const Term> terms) const {
  Row f;
  WordPoly entries;
  for (auto first = terms.begin(); first != terms.end();) {
    const std::size_t weight = weights_.of(first->monomial);
    const auto last = std::find_if(
        first, terms.end(), [&](const Term& t) { return weights_.of(t.monomial) != weight; });
    const std::size_t lowY = last[-1].monomial.y;
    entries.assign(position(first->monomial.y - lowY) + 1, 0);
    for (; first != last; ++first) entries[position(first->monomial.y - lowY)] = first->coefficient;
    append(f, weight, lowY, entries);
  }
  return f;
}

std::optional<Corner> GradedRows::lead(const Row& f) const {
  if (f.slices.empty()) return std::nullopt;
  const Slice& top = f.slices.front();
  return monomial(top.weight, top.lowY + (top.length - 1) * weights_.x);
}

GradedRows::Row GradedRows::timesY(Row f, std::size_t exponent) const {
  for (Slice& slice : f.slices) {
    slice.weight += exponent * weights_.y;
    slice.lowY += exponent;
  }
  return f;
}

void GradedRows::normalize(Row& f) const {
  const Word lead = f.words[kPad + f.slices.front().length - 1];
  if (lead != 1) f.words = field_.scaled(f.words, field_.inverse(lead));
}

bool GradedRows::isReduced(const Row& f, const Stairs<Row>& stairs, Reduce part) const {
  std::size_t found = 0;
  forTerms(f, [&](const Corner& m, Word) { found += stairs.divisorOf(m) != nullptr ? 1 : 0; });
  return found == (part == Reduce::kTail ? 1 : 0);
}

void GradedRows::addBatch(Range batch, Range& filled) {
  const std::size_t n = batch.to - batch.from;
  pointers_.clear();
  for (const auto& [words, from] : starts_) pointers_.push_back(words - (from - batch.from));
  if (sum_.size() < batch.to) sum_.resize(2 * batch.to);
  if (filled.to == 0) {
    field_.combine(&sum_[batch.from], n, factors_.data(), pointers_.data(), factors_.size());
  } else {
    part_.resize(n);
    field_.combine(part_.data(), n, factors_.data(), pointers_.data(), factors_.size());
    field_.addTo(&sum_[batch.from], part_);
  }
  filled = {std::min(filled.from, batch.from), std::max(filled.to, batch.to)};
  factors_.clear();
  starts_.clear();
}

// Adds up the slices of that weight, in batches whose ends differ by no more than the padding.
// Their exponents of y share a residue modulo the weight of x.
GradedRows::Range GradedRows::gather(std::size_t weight, std::size_t& residue) {
  constexpr std::size_t kNone = std::numeric_limits<std::size_t>::max() / 2;
  Range filled{kNone, 0};
  Range outer{kNone, 0};
  Range inner{0, kNone};
  for (Multiple& m : multiples_) {
    if (m.next->weight + m.weight != weight) continue;
    const Slice& slice = *m.next++;
    const std::size_t from = position(slice.lowY + m.y);
    const std::size_t to = from + slice.length;
    residue = slice.lowY + m.y - from * weights_.x;
    if (std::max(inner.from, from) > std::min(outer.from, from) + kPad ||
        std::max(outer.to, to) > std::min(inner.to, to) + kPad) {
      addBatch(outer, filled);
      outer = inner = {from, to};
    }
    outer = {std::min(outer.from, from), std::max(outer.to, to)};
    inner = {std::max(inner.from, from), std::min(inner.to, to)};
    factors_.push_back(m.factor);
    starts_.emplace_back(m.words + slice.at, from);
  }
  addBatch(outer, filled);
  return filled;
}

bool GradedRows::reduce(Row& f, const Stairs<Row>& stairs, Reduce part) {
  if (f.slices.empty() || stairs.begin() == stairs.end()) return true;
  const Corner top = lead(f).value_or(Corner{});
  if (part == Reduce::kTail && isReduced(f, stairs, part)) return true;
  const auto multiple = [](Word factor, const Row& g, std::size_t weight, std::size_t y) {
    const Slice* const first = g.slices.data();
    return Multiple{factor, g.words.data(), first, first + g.slices.size(), weight, y};
  };
  const WordField field = field_;
  Row result;
  result.words.reserve(f.words.size() + f.words.size() / 8);
  for (multiples_ = {multiple(1, f, 0, 0)}; !multiples_.empty();) {
    field.context().poll();
    std::size_t weight = 0;
    for (const Multiple& m : multiples_) weight = std::max(weight, m.next->weight + m.weight);
    std::size_t residue = 0;
    auto [from, to] = gather(weight, residue);

    Corner m = monomial(weight, residue + (to - 1) * weights_.x);
    auto above = stairs.above(m.y);
    for (std::size_t t = to; t-- > from; m = {m.y - weights_.x, m.x + weights_.y}) {
      while (above != stairs.begin() && above[-1].lead.y > m.y) --above;
      if (above == stairs.begin()) break;
      const auto& [corner, g] = above[-1];
      if (corner.x > m.x || sum_[t] == 0 || (part == Reduce::kTail && m == top)) continue;
      const Word factor = field.neg(sum_[t]);
      const std::size_t length = g.slices.front().length;
      Word* const out = &sum_[t + 1 - length];
      for (std::size_t k = 0; k < length; ++k) {
        out[k] = field.add(out[k], field.mul(factor, g.words[kPad + k]));
      }
      from = std::min(from, t + 1 - length);
      multiples_.push_back(multiple(factor, g, weight - weights_.of(corner), m.y - corner.y));
      ++multiples_.back().next;
    }
    std::erase_if(multiples_, [](const Multiple& done) { return done.next == done.end; });

    while (from < to && sum_[to - 1] == 0) --to;
    while (from < to && sum_[from] == 0) ++from;
    if (from == to) continue;
    append(result, weight, residue + from * weights_.x, WordView(sum_).subspan(from, to - from));
    std::fill(&sum_[from], &sum_[from] + (to - from), 0);
  }
  f = std::move(result);
  return true;
}

}  // namespace subresgb
