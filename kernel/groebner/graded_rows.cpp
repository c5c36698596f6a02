// A division goes through the weights from the top. Each slice collects what all quotient terms so
// far contribute, as one linear combination; its own reducible terms then extend the quotient.
#include "kernel/groebner/graded_rows.h"

#include <limits>

namespace subresgb {

GradedRows::Row GradedRows::read(const Terms<Word>& f) const {
  Row row;
  WordPoly entries;
  for (std::size_t first = 0, last = 0; first < f.size();) {
    const std::size_t weight = weights_.of(cornerOf(f.monomial(first)));
    while (last < f.size() && weights_.of(cornerOf(f.monomial(last))) == weight) ++last;
    const std::size_t lowY = f.monomial(last - 1)[0];
    entries.assign(position(f.monomial(first)[0] - lowY) + 1, 0);
    for (; first < last; ++first) {
      entries[position(f.monomial(first)[0] - lowY)] = f.coefficients[first];
    }
    append(row, weight, lowY, entries);
  }
  return row;
}

void GradedRows::write(Row& f, Terms<Word>& out) const {
  out.variables = 2;
  out.resize(f.words.size());
  std::size_t count = 0;
  forTerms(std::exchange(f, {}), [&](const Corner& m, Word c) {
    out.exponents[2 * count] = m.y;
    out.exponents[2 * count + 1] = m.x;
    out.coefficients[count++] = c;
  });
  out.resize(count);
}

Corner GradedRows::lead(const Row& f) const {
  const Slice& top = f.slices.front();
  return monomial(top.weight, top.lowY + (top.length - 1) * weights_.x);
}

void GradedRows::lead(const Row& f, Exponents& m) const {
  f.slices.empty() ? m.clear() : m.assign({lead(f).y, lead(f).x});
}

GradedRows::Row GradedRows::times(Row f, Monomial m) const {
  for (Slice& slice : f.slices) {
    slice.weight += weights_.of(cornerOf(m));
    slice.lowY += m[0];
  }
  return f;
}

template <class Visit>
void GradedRows::forReducible(const Stairs<Row>& stairs, std::size_t weight, std::size_t residue,
                              const Range& range, Visit visit) const {
  Corner m = monomial(weight, residue + (range.to - 1) * weights_.x);
  auto above = stairs.above(m.y);
  for (std::size_t t = range.to; t-- > range.from; m = {m.y - weights_.x, m.x + weights_.y}) {
    while (above != stairs.begin() && above[-1].corner.y > m.y) --above;
    if (above == stairs.begin()) return;
    if (above[-1].corner.x <= m.x) visit(t, m, above[-1]);
  }
}

// Multiples by one monomial whose remaining slices are alike become one, by one long combination.
void GradedRows::mergeMultiples(std::deque<Row>& sums) {
  const auto key = [](const Multiple& m) { return std::tuple(m.weight, m.y, m.end - m.next); };
  const auto sameSlice = [](const Slice& a, const Slice& b) {
    return a.weight == b.weight && a.lowY == b.lowY && a.length == b.length;
  };
  std::ranges::sort(multiples_, {}, key);
  auto kept = multiples_.begin();
  for (auto first = kept, last = kept; first != multiples_.end(); first = last) {
    last = std::find_if(first + 1, multiples_.end(), [&](const Multiple& m) {
      return key(m) != key(*first) || !std::equal(m.next, m.end, first->next, sameSlice);
    });
    if (last - first > 1) {
      pointers_.clear();
      for (const Multiple& m : std::span(first, last)) {
        factors_.push_back(m.factor);
        pointers_.push_back(m.words + m.next->at - kPad);
      }
      Row& sum = sums.emplace_back(Row{{first->next, first->end}, {}});
      for (Slice& slice : sum.slices) slice.at -= first->next->at - kPad;
      sum.words.resize(sum.slices.back().at + sum.slices.back().length + kPad);
      field_.combine(sum.words.data(), sum.words.size(), factors_.data(), pointers_.data(),
                     factors_.size());
      factors_.clear();
      *first = {1, &sum, first->weight, first->y};
    }
    *kept++ = *first;
  }
  multiples_.erase(kept, multiples_.end());
}

// Moves the slice in the making to f. One that is nearly full is stored in full, so that those of
// dense rows are alike.
void GradedRows::keep(Row& f, std::size_t weight, std::size_t residue, Range range) {
  auto& [from, to] = range;
  while (from < to && sum_[to - 1] == 0) --to;
  while (from < to && sum_[from] == 0) ++from;
  if (from == to) return;
  if (const std::size_t full = position(weight / weights_.y - residue) + 1; !f.slices.empty()) {
    if (from <= kPad) from = 0;
    if (to + kPad >= full) to = full;
    sum_.resize(std::max(sum_.size(), to));
  }
  append(f, weight, residue + from * weights_.x, WordView(sum_).subspan(from, to - from));
  std::fill_n(&sum_[from], to - from, 0);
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

bool GradedRows::reduce(Row& f, const Stairs<Row>& stairs, const Reduction<Row>& how) {
  std::size_t lowest = std::numeric_limits<std::size_t>::max();
  for (const auto& stair : stairs) lowest = std::min(lowest, weights_.of(stair.corner));
  if (f.slices.empty() || f.slices.front().weight < lowest) return true;
  field_.context().report("Buchberger on dense rows", stairs.end() - stairs.begin());
  const Corner top = lead(f);
  const WordField field = field_;
  Row result;
  result.slices.reserve(f.slices.size());
  result.words.reserve(f.words.size() + f.words.size() / 8);
  std::deque<Row> sums;
  bool isMerged = false;
  for (multiples_ = {{1, &f, 0, 0}}; !multiples_.empty();) {
    field.context().poll();
    std::size_t weight = 0;
    for (const Multiple& m : multiples_) weight = std::max(weight, m.next->weight + m.weight);
    if (weight < lowest && !std::exchange(isMerged, true)) mergeMultiples(sums);
    std::size_t residue = 0;
    Range range = gather(weight, residue);
    const auto cancel = [&](std::size_t t, const Corner& m, const Stairs<Row>::Stair& divisor) {
      if (sum_[t] == 0 || (how.sparesLead && m == top)) return;
      const auto& [lead, g, corner] = divisor;
      const Word factor = field.neg(sum_[t]);
      const std::size_t length = g.slices.front().length;
      Word* const out = &sum_[t + 1 - length];
      for (std::size_t k = 0; k < length; ++k) {
        out[k] = field.add(out[k], field.mul(factor, g.words[kPad + k]));
      }
      range.from = std::min(range.from, t + 1 - length);
      multiples_.push_back({factor, &g, weight - weights_.of(corner), m.y - corner.y});
      ++multiples_.back().next;
    };
    if (!isMerged) forReducible(stairs, weight, residue, range, cancel);
    std::erase_if(multiples_, [](const Multiple& m) { return m.next == m.end; });
    keep(result, weight, residue, range);
  }
  f = std::move(result);
  return true;
}

}  // namespace subresgb
