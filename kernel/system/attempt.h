// Buchberger's algorithm in the plane, on the input as it stands.
//
// It runs within a budget where a dense route waits, and to the end where there is none. Either
// strategy, with sugar or without, can take thousands of times as long as the other. So where sugar
// usually pays, the two take turns, and so does a Detour. Modulo a prime, rows that have filled up
// go on as GradedRows.
#pragma once

#include "kernel/groebner/graded_rows.h"
#include "kernel/quotient/prime_field.h"
#include "kernel/system/detour.h"

namespace subresgb {

// Each of these gives up if the budget runs out. If there is a budget, it also gives up when the
// arithmetic is Unable to go on.
template <Coefficients K>
struct Attempt {
  const K& k;
  PlaneOrdering ordering;
  Route route = Route::kAny;
  std::size_t budget = kNoBudget;

  // Delivers the reduced basis: sorted, and either monic or free of fractions.
  bool reducedBasis(const PolysOver<K>& generators, const Sink<K>& sink) const {
    return run(generators, {}, Goal::kReducedBasis, [&](auto& rows, auto& finished) {
      deliver(k, rows, finished,
              [&](PolyOver<K>& f) { sink(f = ordering.oriented(std::move(f))); });
      return true;
    });
  }

  // Delivers the least element of the reduced basis, and spares the tails of the others. Its own
  // terms lie below all leading monomials.
  bool leastElement(const PolysOver<K>& generators, const Sink<K>& sink) const {
    return run(generators, {}, Goal::kLeads, [&](auto& rows, auto& finished) {
      PolyOver<K> f{2};
      if (const auto all = finished.generators(); !all.empty()) rows.write(*all.front(), f);
      sink(f = ordering.oriented(std::move(f)));
      return true;
    });
  }

  // The minimal corners of the ideal, with either variable as y. If it `verifies`, it also gives up
  // if the generators are no basis.
  std::optional<std::vector<Corner>> corners(const PolysOver<K>& generators,
                                             bool verifies = false) const {
    std::optional<std::vector<Corner>> found;
    run(generators, {}, verifies ? Goal::kTest : Goal::kLeads, [&](auto& /*rows*/, auto& finished) {
      found = mapped(finished.stairs(), [](const auto& stair) { return stair.corner; });
      return true;
    });
    return found;
  }

  // This also gives up if `basis` is none.
  std::optional<PolysOver<K>> normalForms(const PolysOver<K>& polys,
                                          const PolysOver<K>& basis) const {
    const PolysOver<K> dividends = prepared(polys);
    std::optional<PolysOver<K>> forms;
    run(basis, dividends, Goal::kTest, [&](auto& rows, auto& finished) {
      return (forms = remainders(k, rows, finished, dividends)).has_value();
    });
    if (!forms) return forms;
    return mapped(*forms, [&](PolyOver<K>& f) { return ordering.oriented(std::move(f)); });
  }

  // In the variables of the weights, and with decreasing terms.
  PolysOver<K> prepared(const PolysOver<K>& polys) const {
    return mapped(polys,
                  [&](const PolyOver<K>& f) { return sorted(ordering.oriented(f), matrix); });
  }

  Ordering matrix = ordering.matrix();

 private:
  enum class Goal { kReducedBasis, kLeads, kTest };

  template <class Run>
  static Outcome advance(Run& run, Goal goal) {
    if (goal == Goal::kTest) return run.verify();
    return goal == Goal::kLeads ? run.completeLeads() : run.complete();
  }

  // Whether the prepared polynomials would cost less as GradedRows.
  bool looksDense(const PolysOver<K>& polys) const {
    std::size_t terms = 0;
    std::size_t cost = 0;
    for (const PolyOver<K>& f : polys) {
      const auto weightAt = [&](std::size_t t) {
        return ordering.weights.of(cornerOf(f.monomial(t)));
      };
      const std::size_t each = 1 + f.degree(0) / ordering.weights.x / threshold::kEntriesPerTerm;
      for (std::size_t t = 0; t < f.size(); ++t, ++terms) {
        if (t == 0 || weightAt(t) != weightAt(t - 1)) cost += each;
      }
    }
    return terms > 0 && 3 * cost <= 2 * terms;
  }

  template <class Finish>
  bool onGradedRows(const PolysOver<K>& start, Goal goal, Finish finish) const {
    if constexpr (std::same_as<K, PrimeField>) {
      k.context().report("Buchberger on dense rows");
      GradedRows rows(k.field(), ordering.weights);
      Buchberger dense(rows, mapped(start, [&](const Terms<Word>& f) { return rows.read(f); }));
      return advance(dense, goal) == Outcome::kBasis && finish(rows, dense);
    }
    return false;
  }

  // Once the goal is reached, `finish` reads the answer off the basis. The prepared `dividends` are
  // to be reduced there, so they count as input.
  template <class Finish>
  bool run(const PolysOver<K>& given, const PolysOver<K>& dividends, Goal goal,
           Finish finish) const {
    const PolysOver<K> generators = prepared(given);
    return onFittingKeys(
        [&](bool isWide) { return run(generators, dividends, goal, finish, isWide); });
  }

  template <class Finish>
  bool run(const PolysOver<K>& generators, const PolysOver<K>& dividends, Goal goal, Finish finish,
           bool isWide) const {
    using namespace threshold;
    const bool mayBeDense = std::same_as<K, PrimeField> && route != Route::kSparse &&
                            !ordering.isLex() && budget == kNoBudget;
    if (mayBeDense && (route == Route::kDense || looksDense(dividends))) {
      return onGradedRows(generators, goal, finish);
    }
    std::optional<SparseRun<K>> plain;
    std::optional<SparseRun<K>> sugared;
    Detour<K> detour(k, matrix, isWide);
    const auto [light, heavy] = std::minmax(ordering.weights.x, ordering.weights.y);
    if (heavy >= kSugarRatio * light && goal != Goal::kTest) {
      sugared.emplace(k, matrix, Division::kScaledWithSugar, isWide, generators);
    }
    const auto workOf = [](const auto& sparse) { return sparse ? sparse->rows.work() : 0; };
    const auto aside = [&] { return workOf(plain) + detour.work(); };
    for (std::size_t spent = 0; spent <= budget; spent = aside() + workOf(sugared)) {
      const bool isAside = !sugared || workOf(sugared) > kSugarHeadStart + kSugarParts * aside();
      const bool isDetour = sugared && isAside && detour.isOpen() && detour.work() <= workOf(plain);
      const bool isPlain = isAside && !isDetour;
      const auto turnAfter = [&](std::size_t work) {
        return work +
               std::min(std::clamp(work / 2, kFirstLook, kWorkBetweenReports), budget - spent);
      };
      if (isDetour && !detour.second) {
        detour.advance(generators, turnAfter(detour.work()));
        continue;
      }
      if (isPlain && !plain) {
        plain.emplace(k, matrix, dividends.empty() ? Division::kScaled : Division::kExact, isWide,
                      generators);
      }
      auto& [rows, sparse] = isDetour ? *detour.second : isPlain ? *plain : *sugared;
      k.context().report("Buchberger on sparse rows", sparse.stairs().size());
      rows.allow(turnAfter(rows.work()));
      Outcome outcome = Outcome::kNoBasis;
      try {
        outcome = advance(sparse, goal);
      } catch (const Unable&) {
        if (isDetour) {
          detour.close();
          continue;
        }
        if (budget == kNoBudget) throw;
      }
      if (outcome != Outcome::kPaused) {
        rows.allow(budget);
        return outcome == Outcome::kBasis && finish(rows, sparse);
      }
      if (!mayBeDense || !isPlain) continue;
      PolysOver<K> current;
      for (const auto* f : sparse.generators()) {
        auto copy = *f;
        rows.write(copy, current.emplace_back());
      }
      if (looksDense(current))
        return onGradedRows(goal == Goal::kTest ? generators : current, goal, finish);
    }
    return false;
  }
};

}  // namespace subresgb
