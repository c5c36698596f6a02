// The arithmetic of Buchberger's algorithm on term lists, over any field and in any number of
// variables. It counts its work, and pauses when that exceeds what it is allowed.
#pragma once

#include "kernel/groebner/buchberger.h"
#include "kernel/groebner/keys.h"
#include "kernel/groebner/term_sum.h"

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

  using Stair = typename Stairs<Row>::Stair;

  SparseRows(const K& k, const Ordering& ordering, Division division, bool isWide)
      : k_(k), ordering_(ordering), division_(division), keys_(ordering, isWide) {}

  // The terms of f must decrease.
  Row read(const PolyOver<K>& f) {
    Row row{{keys_.width(), f.coefficients}, hasSugar() ? f.degree() : 0};
    if (f.empty()) return row;
    keys_.check(std::ranges::max(f.exponents));
    row.terms.resize(f.size());
    for (std::size_t t = 0; t < f.size(); ++t) {
      Word* const key = &row.terms.exponents[t * keys_.width()];
      for (std::size_t i = 0; i < keys_.width(); ++i) key[i] = keys_.one()[i];
      keys_.multiply(key, f.monomial(t));
    }
    if (division_ != Division::kExact && k_.clearFractions(row.terms.coefficients)) measure(row);
    return row;
  }

  // Moves the terms of the row to `out`.
  void write(Row& row, PolyOver<K>& out) {
    out.variables = exponents_.size();
    out.coefficients = std::move(row.terms.coefficients);
    out.resize(out.size());
    for (std::size_t t = 0; t < out.size(); ++t) {
      const Exponents& m = exponents(row.terms.monomial(t).data());
      for (std::size_t v = 0; v < m.size(); ++v) out.exponents[t * m.size() + v] = m[v];
    }
  }

  void allow(std::size_t work) { allowed_ = work; }
  std::size_t work() const { return work_; }
  bool charge(std::size_t monomials) { return (work_ += monomials) <= allowed_; }

  bool less(Monomial a, Monomial b) const { return ordering_.less(a, b); }
  void lead(const Row& f, Exponents& m) {
    f.terms.empty() ? m.clear() : static_cast<void>(m = exponents(f.terms.exponents.data()));
  }
  static bool isTerm(const Row& f) { return f.terms.size() == 1; }
  Word excess(const Row& f, Monomial lead) const { return f.sugar - sugar(lead, 0); }
  Word sugar(Monomial m, Word excess) const { return hasSugar() ? totalDegree(m) + excess : 0; }

  Row times(const Row& f, Monomial m) {
    keys_.check(f.highest + std::ranges::max(m));
    work_ += f.terms.size() * costs_.term;
    Row product{f.terms, sugar(m, f.sugar)};
    for (std::size_t t = 0; t < f.terms.size(); ++t)
      keys_.multiply(&product.terms.exponents[t * keys_.width()], m);
    return product;
  }

  void normalize(Row& f) {
    if (f.isNormal) return;
    if (division_ == Division::kExact || !k_.clearFractions(f.terms.coefficients)) {
      k_.scale(f.terms.coefficients, Scaling::kMonic);
    }
    measure(f);
    work_ += 4 * costs_.limbProduct * f.limbs * f.limbs / f.terms.size();
  }

  bool reduce(Row& f, const Stairs<Row>& stairs, const Reduction<Row>& how) {
    Terms<Scalar>& done = f.terms;
    std::size_t kept = how.sparesLead ? 1 : 0;
    while (kept < done.size() && !stairs.divisorOf(exponents(done.monomial(kept).data()))) ++kept;
    if (kept == done.size()) return true;
    sum_.absorb(done, kept);
    f.isNormal = false;
    // Each factor on the dividend is owed to the terms that were done by then.
    std::vector<std::pair<std::size_t, Scalar>> owed;
    bool isPaused = false;
    bool waits = false;
    Scalar c;
    const Word* key = nullptr;
    for (bool isFirst = true; (key = sum_.take(c)) != nullptr; isFirst = false) {
      isPaused = isPaused || (!isFirst && !waits && work_ > allowed_);
      const Stair* divisor = isPaused || waits ? nullptr : stairs.divisorOf(exponents(key));
      if (divisor != nullptr) {
        divisor = !isFirst                 ? bestDivisor(stairs, divisor)
                  : how.partner != nullptr ? how.partner
                                           : divisor;
      }
      if (divisor != nullptr && done.empty()) {
        const Word next = sugar(exponents_, excess(divisor->row, divisor->lead));
        waits = next > f.sugar && next >= how.waitsFrom && !isFirst;
        f.sugar = std::max(f.sugar, next);
      }
      if (divisor == nullptr || waits) {
        done.push(std::move(c), {key, keys_.width()});
      } else if (auto factor = cancel(c, key, *divisor); factor && !done.empty()) {
        owed.emplace_back(done.size(), std::move(*factor));
      }
    }
    pay(done.coefficients, owed);
    if (isPaused && how.sparesLead) normalize(f);
    return !isPaused;
  }

 private:
  bool hasSugar() const { return division_ == Division::kScaledWithSugar; }

  // The exponents of a key, which last until the next call.
  const Exponents& exponents(const Word* key) {
    keys_.unpack(key, exponents_);
    return exponents_;
  }

  void measure(Row& f) {
    f.isNormal = true;
    f.limbs = f.highest = 0;
    for (std::size_t t = 0; t < f.terms.size(); ++t) {
      f.limbs += k_.limbs(f.terms.coefficients[t]);
      f.highest = std::max(f.highest, std::ranges::max(exponents(f.terms.monomial(t).data())));
    }
  }

  // The best divisor adds the least sugar, and then the fewest terms.
  std::pair<Word, std::size_t> rank(const Stair* s) const {
    return {excess(s->row, s->lead), s->row.terms.size()};
  }

  // The best among some divisors of the current monomial.
  const Stair* bestDivisor(const Stairs<Row>& stairs, const Stair* best) {
    const Stair* other = best;
    for (int tried = 0; tried < threshold::kDivisorsTried; ++tried) {
      if ((other = stairs.divisorOf(exponents_, other)) == nullptr) break;
      if (rank(other) < rank(best)) best = other;
    }
    return best;
  }

  // Subtracts the multiple of the divisor that starts with the term that was just taken out. If
  // that takes a factor on the dividend, the factor is returned.
  std::optional<Scalar> cancel(Scalar& c, const Word* key, const Stair& divisor) {
    k_.context().poll();
    const Terms<Scalar>& g = divisor.row.terms;
    work_ += threshold::kStepCost + 4 * costs_.term;
    if (g.size() == 1) return std::nullopt;
    for (std::size_t i = 0; i < shift_.size(); ++i) shift_[i] = key[i] - g.exponents[i];
    for (std::size_t v = 0; v < exponents_.size(); ++v)
      keys_.check(divisor.row.highest + exponents_[v] - divisor.lead[v]);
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
    sum_.addTail(k_.neg(std::move(c)), shift_.data(), g);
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
  Keys keys_;
  TermSum<K> sum_{k_, keys_.width()};
  Exponents exponents_ = Exponents(ordering_.variables());
  Exponents shift_ = Exponents(keys_.width());
  std::size_t work_ = 0;
  std::size_t allowed_ = kNoBudget;
};

// One run of the algorithm on term lists with decreasing terms. The ordering must outlive it.
template <Coefficients K>
struct SparseRun {
  SparseRun(const K& k, const Ordering& ordering, Division division, bool isWide,
            const PolysOver<K>& generators)
      : rows(k, ordering, division, isWide),
        run(rows, mapped(generators, [this](const auto& f) { return rows.read(f); })) {}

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
    if (!rows.reduce(row, run.stairs(), {})) return std::nullopt;
    rows.write(row, forms.emplace_back());
  }
  return forms;
}

// The reduced basis for a global ordering, sorted, and either monic or free of fractions. Nothing
// if that takes more work than the budget.
template <Coefficients K>
std::optional<PolysOver<K>> basisWithin(const K& k, const Ordering& ordering,
                                        const PolysOver<K>& generators, std::size_t budget) {
  return onFittingKeys([&](bool isWide) -> std::optional<PolysOver<K>> {
    SparseRun<K> sparse(k, ordering, Division::kScaledWithSugar, isWide,
                        sorted(generators, ordering));
    sparse.rows.allow(budget);
    if (sparse.run.complete() != Outcome::kBasis) return std::nullopt;
    PolysOver<K> basis;
    deliver(k, sparse.rows, sparse.run, appendTo(basis));
    return basis;
  });
}

// The normal forms of the polynomials. Nothing unless `basis` is one for the ordering, or if that
// takes more work than the budget. Its last so many elements are `known` to be a basis by
// themselves.
template <Coefficients K>
std::optional<PolysOver<K>> normalForms(const K& k, const Ordering& ordering,
                                        const PolysOver<K>& polys, const PolysOver<K>& basis,
                                        std::size_t known = 0, std::size_t budget = kNoBudget) {
  k.context().report("test of the basis");
  Monomials settled =
      mapped(std::span(basis).last(known), [&](const auto& f) { return leadOf(f, ordering); });
  std::ranges::sort(settled);
  return onFittingKeys([&](bool isWide) -> std::optional<PolysOver<K>> {
    SparseRun<K> sparse(k, ordering, Division::kExact, isWide, sorted(basis, ordering));
    sparse.rows.allow(budget);
    if (sparse.run.verify(settled) != Outcome::kBasis) return std::nullopt;
    return remainders(k, sparse.rows, sparse.run, sorted(polys, ordering));
  });
}

}  // namespace subresgb
