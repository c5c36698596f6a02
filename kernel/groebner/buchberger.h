// Buchberger's algorithm, for any number of variables, any global ordering and any arithmetic.
//
// The rows of the basis so far are called stairs. Two stairs make a pair unless their leading
// monomials are coprime, or a third stair has a smaller common multiple with each of them. In the
// plane that leaves the pairs of neighbours. A row that a new stair displaces is reduced again.
// Work is taken by increasing sugar, which is the degree that a row would have if the input had
// been homogenised, and then by leading monomial.
#pragma once

#include <optional>

#include "kernel/poly/corners.h"

namespace subresgb {

// The rows of a basis in the making, in at least two variables. No leading monomial divides
// another. They are sorted by their leading monomials in lexicographic order. In the plane, the
// exponents of y then rise while those of x fall, and the divisors of any monomial are adjacent.
template <class Row>
class Stairs {
 public:
  struct Stair {
    Exponents lead;
    Row row;
    Corner corner = cornerOf(lead);  // the first two exponents, close at hand
  };
  using Iterator = typename std::vector<Stair>::const_iterator;

  Iterator begin() const { return stairs_.begin(); }
  Iterator end() const { return stairs_.end(); }
  std::size_t size() const { return stairs_.size(); }
  std::vector<Stair>& all() { return stairs_; }

  // The first with a greater exponent of variable 0.
  Iterator above(std::size_t y) const {
    return std::partition_point(begin(), end(), [y](const Stair& s) { return s.corner.y <= y; });
  }

  // The last of those that divide m, or null. With `after`, the last that comes before that one.
  const Stair* divisorOf(Monomial m, const Stair* after = nullptr) const {
    for (auto s = after != nullptr ? begin() + (after - stairs_.data()) : above(m[0]);
         s != begin();) {
      if ((--s)->corner.x <= m[1] && (m.size() == 2 || divides(s->lead, m))) return &*s;
      if (m.size() == 2) break;
    }
    return nullptr;
  }

  // The one with that leading monomial, or null.
  const Stair* find(const Exponents& lead) const {
    const auto s = std::ranges::lower_bound(stairs_, lead, {}, &Stair::lead);
    return s != end() && s->lead == lead ? &*s : nullptr;
  }

 private:
  std::vector<Stair> stairs_;
};

// How a row is to be divided by the stairs.
template <class Row>
struct Reduction {
  bool sparesLead = false;
  // The stair for the first step. In the plane that is the last divisor in any case.
  const typename Stairs<Row>::Stair* partner = nullptr;
  // Other work is waiting with this sugar. A step that raises the row's own that far is put off.
  Word waitsFrom = ~Word{0};
};

// What the algorithm asks of an arithmetic. One that keeps no sugar always gives 0.
template <class Rows, class Row = typename Rows::Row>
concept RowArithmetic = requires(Rows& rows, Row& f, const Stairs<Row>& stairs, Monomial m,
                                 Exponents& out) {
  { rows.less(m, m) } -> std::same_as<bool>;
  // Stores the leading monomial, which is empty for zero.
  rows.lead(f, out);
  // True only if f has a single term.
  { Rows::isTerm(f) } -> std::same_as<bool>;
  // By how much the sugar exceeds the degree of the leading monomial m.
  { rows.excess(f, m) } -> std::same_as<Word>;
  { rows.sugar(m, Word{}) } -> std::same_as<Word>;
  { rows.times(f, m) } -> std::same_as<Row>;
  // Divides in place, up to a constant factor. It says false if it has paused.
  { rows.reduce(f, stairs, Reduction<Row>()) } -> std::same_as<bool>;
  rows.normalize(f);
  // Accounts for a look at so many monomials. It says false if the algorithm should pause.
  { rows.charge(std::size_t{}) } -> std::same_as<bool>;
};

enum class Outcome { kBasis, kPaused, kNoBasis };

template <RowArithmetic Rows>
class Buchberger {
  using Row = typename Rows::Row;
  using Stair = typename Stairs<Row>::Stair;

 public:
  Buchberger(Rows& rows, std::vector<Row> generators) : rows_(rows) {
    queue_.reserve(generators.size() + 4);
    for (Row& f : generators) enqueue(std::move(f));
  }

  // Makes the stairs the reduced basis. After a pause, the next call goes on from there.
  Outcome complete() {
    if (run(true) == Outcome::kPaused) return Outcome::kPaused;
    for (const std::vector<Stair*> sorted = increasing(); reduced_ < sorted.size(); ++reduced_) {
      Row& f = sorted[reduced_]->row;
      if (!rows_.reduce(f, stairs_, {.sparesLead = true})) return Outcome::kPaused;
      rows_.normalize(f);
    }
    return Outcome::kBasis;
  }

  // Makes the stairs a minimal basis.
  Outcome completeLeads() { return run(true); }

  // Buchberger's criterion: the same, but it gives kNoBasis unless the generators are a basis
  // already. The rows must keep no sugar. If some generators are known to be a basis by themselves,
  // their sorted leading monomials spare the pairs among them.
  Outcome verify(std::span<const Exponents> settled = {}) {
    settled_ = settled;
    return run(false);
  }

  const Stairs<Row>& stairs() const { return stairs_; }

  // Generators of the ideal, at any time. A basis comes by increasing leading monomial.
  std::vector<Row*> generators() {
    std::vector<Row*> all = mapped(increasing(), [](Stair* stair) { return &stair->row; });
    for (Task& task : queue_) {
      if (task.low.empty()) all.push_back(&task.row);
    }
    if (current_) all.push_back(&*current_);
    return all;
  }

 private:
  // A row to reduce, or else the pair of the stairs `low` and `high`, with their common multiple.
  struct Task {
    Word sugar;
    Exponents lead;
    Row row;
    Exponents low{};
    Exponents high{};
  };

  auto isLater() const {
    return [this](const Task& a, const Task& b) {
      if (a.sugar != b.sugar) return a.sugar > b.sugar;
      return a.lead == b.lead ? !a.low.empty() && b.low.empty() : rows_.less(b.lead, a.lead);
    };
  }

  Outcome run(bool mayGrow) {
    while (current_ || !queue_.empty()) {
      if (!rows_.charge(0)) return Outcome::kPaused;
      Reduction<Row> how;
      bool isCorner = false;  // a generator that a test takes as it is
      if (!current_) {
        std::ranges::pop_heap(queue_, isLater());
        Task& task = queue_.back();
        if (task.low.empty()) current_ = std::move(task.row);
        if (!task.low.empty()) how.partner = startPair(task);
        lead_ = std::move(task.lead);
        queue_.pop_back();
        if (!current_) continue;
        isCorner = !mayGrow && stairs_.divisorOf(lead_) == nullptr;
      }
      if (!queue_.empty()) how.waitsFrom = queue_.front().sugar;
      if (!isCorner && !rows_.reduce(*current_, stairs_, how)) return Outcome::kPaused;
      Row f = *std::exchange(current_, std::nullopt);
      rows_.lead(f, lead_);
      if (lead_.empty() || stairs_.divisorOf(lead_) != nullptr) {
        enqueue(std::move(f));
        continue;
      }
      if (!mayGrow && !isCorner) return Outcome::kNoBasis;
      rows_.normalize(f);
      insert({std::move(lead_), std::move(f)});
    }
    return Outcome::kBasis;
  }

  void push(Task task) {
    queue_.push_back(std::move(task));
    std::ranges::push_heap(queue_, isLater());
  }

  void enqueue(Row f) {
    rows_.lead(f, lead_);
    if (!lead_.empty())
      push({rows_.sugar(lead_, rows_.excess(f, lead_)), std::move(lead_), std::move(f)});
  }

  void enqueuePair(const Stair& low, const Stair& high) {
    const auto areCoprime = [](Word a, Word b) { return a == 0 || b == 0; };
    if (std::ranges::equal(low.lead, high.lead, areCoprime)) return;
    const auto isSettled = [&](const Stair& s) {
      return std::ranges::binary_search(settled_, s.lead);
    };
    if ((isSettled(low) && isSettled(high)) || (Rows::isTerm(low.row) && Rows::isTerm(high.row)))
      return;
    Exponents multiple = low.lead;
    std::ranges::transform(multiple, high.lead, multiple.begin(), std::ranges::max);
    if (isLinked(multiple, low, high)) return;
    const Word excess =
        std::max(rows_.excess(low.row, low.lead), rows_.excess(high.row, high.lead));
    const Word sugar = rows_.sugar(multiple, excess);
    push({sugar, std::move(multiple), {}, low.lead, high.lead});
  }

  // Whether a third stair makes the pair with that common multiple needless.
  bool isLinked(const Exponents& multiple, const Stair& low, const Stair& high) {
    const auto staysBelow = [&](const Stair& a, const Stair& b) {
      for (std::size_t v = 0; v < multiple.size(); ++v) {
        if (std::max(a.lead[v], b.lead[v]) < multiple[v]) return true;
      }
      return false;
    };
    if (multiple.size() > 2) rows_.charge(stairs_.size());
    for (const Stair* s = nullptr; (s = stairs_.divisorOf(multiple, s)) != nullptr;) {
      if (staysBelow(*s, low) && staysBelow(*s, high)) return true;
    }
    return false;
  }

  // Makes a multiple of the lower stair the current row, and returns the higher one, which is to
  // reduce it first. It returns null if the pair is no longer needed.
  const Stair* startPair(Task& pair) {
    const Stair* const low = stairs_.find(pair.low);
    const Stair* const high = stairs_.find(pair.high);
    if (low == nullptr || high == nullptr || isLinked(pair.lead, *low, *high)) return nullptr;
    std::ranges::transform(pair.lead, pair.low, pair.high.begin(), std::minus());
    current_ = rows_.times(low->row, pair.high);
    return high;
  }

  void insert(Stair stair) {
    std::vector<Stair>& all = stairs_.all();
    const auto first = std::ranges::lower_bound(all, stair.lead, {}, &Stair::lead);
    const std::ptrdiff_t at = first - all.begin();
    const auto isDisplaced = [&](Stair& s) {
      if (!divides(stair.lead, s.lead)) return false;
      enqueue(std::move(s.row));
      return true;
    };
    all.erase(std::remove_if(first, all.end(), isDisplaced), all.end());
    const bool isUnit = totalDegree(stair.lead) == 0;
    const std::ptrdiff_t reach = stair.lead.size() == 2 ? 1 : std::ssize(all);
    all.insert(all.begin() + at, std::move(stair));
    for (auto i = std::max(at - reach, 0L); i <= at + reach && i < std::ssize(all); ++i) {
      if (i != at) enqueuePair(all[std::min(i, at)], all[std::max(i, at)]);
    }
    if (isUnit) queue_.clear();
  }

  std::vector<Stair*> increasing() {
    std::vector<Stair*> sorted = mapped(stairs_.all(), [](Stair& stair) { return &stair; });
    std::ranges::sort(sorted, [this](Stair* a, Stair* b) { return rows_.less(a->lead, b->lead); });
    return sorted;
  }

  Rows& rows_;
  Stairs<Row> stairs_;
  std::vector<Task> queue_;  // a heap
  std::optional<Row> current_;
  std::span<const Exponents> settled_;
  Exponents lead_;           // spares an allocation for each task
  std::size_t reduced_ = 0;  // the number of stairs whose tails are reduced
};

}  // namespace subresgb
