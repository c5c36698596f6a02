// The arithmetic of Buchberger's algorithm on term lists, over any field and in any number of
// variables. It counts its work, and pauses when that exceeds what it is allowed.
#pragma once

#include "kernel/groebner/buchberger.h"
#include "kernel/groebner/term_sum.h"
#include "kernel/runtime/costs.h"

namespace subresgb {

inline constexpr std::size_t kNoBudget = ~std::size_t{0};

// Over a field of fractions, rows are kept integral unless remainders must be exact. All others
// are monic.
enum class Division { kExact, kScaled, kScaledWithSugar };

template <Coefficients K>
class SparseRows {
  using Scalar = typename K::Scalar;

 public:
  struct Row {
    Terms<Scalar> terms;  // in decreasing order, with keys for monomials
    Word sugar = 0;
    // The next three are set by normalize.
    bool isNormal = false;
    std::size_t limbs = 0;
    Word highest = 0;  // exponent
  };

  // A key has the weights under all rows of the ordering, and then the exponents that no row shows.
  SparseRows(const K& k, const Ordering& ordering, Division division)
      : k_(k), ordering_(ordering), division_(division), layout_(ordering.rows()) {
    for (std::size_t v = 0; v < ordering.variables(); ++v) {
      const auto shows = [v](const Ordering::Row& row) {
        return row.size() == 1 && row[0].variable == v && std::abs(row[0].value) == 1;
      };
      places_.push_back(std::ranges::find_if(layout_, shows) - layout_.begin());
      if (places_.back() == layout_.size()) layout_.push_back({{v, 1}});
    }
    for (const Ordering::Row& row : layout_) {
      Word sum = 0;
      for (const Ordering::Weight& weight : row) sum += std::abs(weight.value);
      highest_ = std::min(highest_, (~Word{0} >> 1) / sum);
    }
  }

  Row read(PolyOver<K> f) {
    f = sorted(std::move(f), ordering_);
    Row row{{layout_.size()}, hasSugar() ? f.degree() : 0};
    row.terms.exponents.reserve(f.size() * layout_.size());
    for (std::size_t t = 0; t < f.size(); ++t) appendKey(row.terms.exponents, f.monomial(t));
    row.terms.coefficients = std::move(f.coefficients);
    if (division_ != Division::kExact && !row.terms.empty() &&
        k_.clearFractions(row.terms.coefficients)) {
      measure(row);
    }
    return row;
  }

  std::vector<Row> read(const PolysOver<K>& polys) {
    return mapped(polys, [this](const PolyOver<K>& f) { return read(f); });
  }

  // Moves the terms of the row to `out`, in decreasing order.
  void write(Row& row, PolyOver<K>& out) {
    out = {places_.size(), std::move(row.terms.coefficients)};
    out.exponents.reserve(out.size() * out.variables);
    for (std::size_t t = 0; t < out.size(); ++t) {
      for (const Word e : exponents(row.terms.monomial(t))) out.exponents.push_back(e);
    }
  }

  void allow(std::size_t work) { allowed_ = work; }
  std::size_t work() const { return work_; }
  bool charge(std::size_t monomials) { return (work_ += monomials) <= allowed_; }

  bool less(Monomial a, Monomial b) const { return ordering_.less(a, b); }
  Exponents lead(const Row& f) {
    return f.terms.empty() ? Exponents() : exponents(f.terms.monomial(0));
  }
  Word excess(const Row& f, Monomial lead) const { return f.sugar - sugar(lead, 0); }
  Word sugar(Monomial m, Word excess) const { return hasSugar() ? totalDegree(m) + excess : 0; }

  Row times(const Row& f, Monomial m) {
    checkExponents(f, std::ranges::max(m));
    work_ += f.terms.size() * costs_.term;
    shift_.clear();
    appendKey(shift_, m);
    Row product{f.terms, sugar(m, f.sugar)};
    for (auto word = product.terms.exponents.begin(); word != product.terms.exponents.end();) {
      word = std::ranges::transform(shift_, std::span(word, shift_.size()), word, std::plus()).out;
    }
    return product;
  }

  void normalize(Row& f) {
    if (f.isNormal) return;
    if (division_ == Division::kExact || !k_.clearFractions(f.terms.coefficients)) {
      k_.scale(f.terms.coefficients, Scaling::kMonic);
    }
    measure(f);
  }

  bool reduce(Row& f, const Stairs<Row>& stairs, Reduce part,
              const typename Stairs<Row>::Stair* partner = nullptr) {
    std::size_t kept = part == Reduce::kTail ? 1 : 0;
    while (kept < f.terms.size() && !stairs.divisorOf(exponents(f.terms.monomial(kept)))) ++kept;
    if (kept == f.terms.size()) return true;
    Terms<Scalar> done{layout_.size()};
    for (std::size_t t = 0; t < kept; ++t) {
      done.push(std::move(f.terms.coefficients[t]), f.terms.monomial(t));
    }
    sum_.start(std::move(f.terms), kept);
    // Each factor on the dividend is owed to the terms that were done by then.
    std::vector<std::pair<std::size_t, Scalar>> owed;
    bool isPaused = false;
    bool waits = false;
    Scalar c;
    Monomial key;
    for (bool isFirst = true; sum_.take(c, key); isFirst = false) {
      isPaused = isPaused || (!isFirst && !waits && work_ > allowed_);
      const Stair* divisor = isPaused || waits ? nullptr : stairs.divisorOf(exponents(key));
      if (divisor != nullptr) {
        divisor = !isFirst ? bestDivisor(stairs, divisor) : partner != nullptr ? partner : divisor;
      }
      if (divisor != nullptr && done.empty()) {
        const Word next = sugar(exponents_, excess(divisor->row, divisor->lead));
        waits = next > f.sugar && !isFirst;
        f.sugar = std::max(f.sugar, next);
      }
      if (divisor == nullptr || waits) {
        done.push(std::move(c), key);
      } else if (auto factor = cancel(std::move(c), key, *divisor); factor && !done.empty()) {
        owed.emplace_back(done.size(), std::move(*factor));
      }
    }
    pay(done.coefficients, owed);
    f = {std::move(done), f.sugar};
    if (isPaused && part == Reduce::kTail) normalize(f);
    return !isPaused;
  }

 private:
  using Stair = typename Stairs<Row>::Stair;

  bool hasSugar() const { return division_ == Division::kScaledWithSugar; }

  void appendKey(std::vector<Word>& keys, Monomial m) const {
    for (const Ordering::Row& row : layout_) {
      Word& sum = keys.emplace_back();
      for (const auto& [v, weight] : row) sum += weight * m[v];
    }
  }

  // They last until the next call.
  const Exponents& exponents(Monomial key) {
    for (std::size_t v = 0; v < places_.size(); ++v) {
      exponents_[v] = std::abs(static_cast<Degree>(key[places_[v]]));
    }
    return exponents_;
  }

  void measure(Row& f) {
    f.isNormal = true;
    for (std::size_t t = 0; t < f.terms.size(); ++t) {
      f.limbs += k_.limbs(f.terms.coefficients[t]);
      f.highest = std::max(f.highest, std::ranges::max(exponents(f.terms.monomial(t))));
    }
  }

  void checkExponents(const Row& f, Word shift) const {
    if (f.highest + shift <= highest_) return;
    throw Unable("the computation meets an exponent above " + std::to_string(highest_ / 2) +
                 "; substitute a variable for a high power, or reduce a lower power first");
  }

  // Among some divisors of the current monomial, the one that adds the least sugar and then the
  // fewest terms.
  const Stair* bestDivisor(const Stairs<Row>& stairs, const Stair* best) {
    const auto rank = [this](const Stair* s) {
      return std::pair(excess(s->row, s->lead), s->row.terms.size());
    };
    const Stair* other = best;
    for (int tried = 0; tried < threshold::kDivisorsTried; ++tried) {
      if ((other = stairs.divisorOf(exponents_, other)) == nullptr) break;
      if (rank(other) < rank(best)) best = other;
    }
    return best;
  }

  // Subtracts the multiple of the divisor that starts with the term that was just taken out. If
  // that takes a factor on the dividend, the factor is returned.
  std::optional<Scalar> cancel(Scalar c, Monomial key, const Stair& divisor) {
    k_.context().poll();
    const Terms<Scalar>& g = divisor.row.terms;
    work_ += threshold::kStepCost + 4 * costs_.term;
    if (g.size() == 1) return std::nullopt;
    shift_.resize(key.size());
    std::ranges::transform(key, g.monomial(0), shift_.begin(), std::minus());
    checkExponents(divisor.row, std::ranges::max(exponents(shift_)));
    std::optional<Scalar> factor;
    if (const Scalar& lead = g.coefficients.front(); !k_.isOne(lead)) {
      k_.cancel(factor.emplace(lead), c);
      work_ += 8 * costs_.limbProduct * k_.limbs(lead) * k_.limbs(c);
      if (k_.isOne(*factor)) factor.reset();
    }
    if (factor) {
      sum_.scale(*factor);
      work_ += sum_.size() * workOfProduct(*factor, c);
    }
    work_ += (g.size() - 1) * costs_.term + costs_.limbProduct * k_.limbs(c) * divisor.row.limbs;
    sum_.addTail(k_.neg(c), shift_, g);
    return factor;
  }

  void pay(std::vector<Scalar>& done, std::vector<std::pair<std::size_t, Scalar>>& owed) {
    for (std::size_t i = owed.size(); i-- > 0;) {
      auto& [count, factor] = owed[i];
      if (i + 1 < owed.size()) factor = k_.mul(factor, owed[i + 1].second);
      for (std::size_t t = i > 0 ? owed[i - 1].first : 0; t < count; ++t) {
        work_ += workOfProduct(done[t], factor);
        done[t] = k_.mul(done[t], factor);
      }
    }
  }

  std::size_t workOfProduct(const Scalar& a, const Scalar& b) const {
    return costs_.term + costs_.limbProduct * k_.limbs(a) * k_.limbs(b);
  }

  const K& k_;
  const Ordering& ordering_;
  Division division_;
  NumberCosts costs_ = k_.costs();
  std::vector<Ordering::Row> layout_;  // of a key
  std::vector<std::size_t> places_;    // of each variable's exponent in a key, up to its sign
  Word highest_ = Word{1} << 33;       // no key overflows with exponents up to this
  TermSum<K> sum_{k_};
  Exponents exponents_ = Exponents(ordering_.variables());
  Exponents shift_;
  std::size_t work_ = 0;
  std::size_t allowed_ = kNoBudget;
};

// One run of the algorithm on term lists. The ordering must outlive it.
template <Coefficients K>
struct SparseRun {
  SparseRun(const K& k, const Ordering& ordering, Division division, const PolysOver<K>& generators)
      : rows(k, ordering, division), run(rows, rows.read(generators)) {}

  SparseRows<K> rows;
  Buchberger<SparseRows<K>> run;
};

// Hands the generators of a run to the sink, with their terms in decreasing order.
template <Coefficients K, RowArithmetic Rows>
void deliver(const K& k, Rows& rows, Buchberger<Rows>& run, const Sink<K>& sink) {
  PolyOver<K> f;
  for (auto* row : run.generators()) {
    k.context().poll();
    rows.write(*row, f);
    sink(f);
  }
}

// The remainders of the polynomials modulo the stairs of a run. Nothing if the work runs out.
template <Coefficients K, RowArithmetic Rows>
std::optional<PolysOver<K>> remainders(const K& k, Rows& rows, const Buchberger<Rows>& run,
                                       const PolysOver<K>& polys) {
  PolysOver<K> forms;
  for (const PolyOver<K>& f : polys) {
    k.context().report("normal forms", forms.size(), polys.size());
    auto row = rows.read(f);
    if (!rows.reduce(row, run.stairs(), Reduce::kAll, nullptr)) return std::nullopt;
    rows.write(row, forms.emplace_back());
  }
  return forms;
}

// The reduced basis for a global ordering, sorted, and either monic or free of fractions. Nothing
// if that takes more work than the budget.
template <Coefficients K>
std::optional<PolysOver<K>> basisWithin(const K& k, const Ordering& ordering,
                                        const PolysOver<K>& generators, std::size_t budget) {
  SparseRun<K> sparse(k, ordering, Division::kScaledWithSugar, generators);
  sparse.rows.allow(budget);
  if (sparse.run.complete() != Outcome::kBasis) return std::nullopt;
  PolysOver<K> basis;
  deliver(k, sparse.rows, sparse.run, appendTo(basis));
  return basis;
}

// The normal forms of the polynomials. Nothing unless `basis` is one for the ordering, or if that
// takes more work than the budget.
template <Coefficients K>
std::optional<PolysOver<K>> normalForms(const K& k, const Ordering& ordering,
                                        const PolysOver<K>& polys, const PolysOver<K>& basis,
                                        std::size_t budget = kNoBudget) {
  k.context().report("test of the basis");
  SparseRun<K> sparse(k, ordering, Division::kExact, basis);
  sparse.rows.allow(budget);
  if (sparse.run.verify() != Outcome::kBasis) return std::nullopt;
  return remainders(k, sparse.rows, sparse.run, polys);
}

}  // namespace subresgb
