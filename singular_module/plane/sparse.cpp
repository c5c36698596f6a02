#include "singular_module/plane/sparse.h"

#include "kernel/ordering/graded_rows.h"

namespace subresgb {
namespace {

// The sparse work before the first look at whether dense rows would do better, and between reports.
constexpr std::size_t kFirstLook = 6000;
constexpr std::size_t kWorkBetweenReports = 100'000'000;
// From this ratio of the weights on, sugar usually pays. But either strategy can take thousands of
// times as long as the other, so a run without it starts after so much work, and gets one part to
// so many.
constexpr std::size_t kSugarRatio = 4;
constexpr std::size_t kSugarHeadStart = 100'000;
constexpr std::size_t kSugarParts = 3;
// A slice costs as much as one sparse term, and so do this many of its entries.
constexpr std::size_t kEntriesPerTerm = 12;

// Dense rows hold residues modulo a prime below 2^64, which may be a subfield.
bool hasWordCoefficients(const Numbers& numbers, Polys polys) {
  const Integer& p = numbers.characteristic();
  if (fmpz_is_zero(p) != 0 || fmpz_abs_fits_ui(p) == 0) return false;
  if (numbers.isIntegers()) return n_is_prime(fmpz_get_ui(p)) != 0;
  if (!numbers.isAlgebraic() && !numbers.hasParameters()) return true;
  return std::ranges::all_of(polys, [&](poly f) {
    while (f != nullptr && numbers.inPrimeField(pGetCoeff(f))) f = pNext(f);
    return f == nullptr;
  });
}

bool looksDense(const OrderedPlane& plane, Polys polys) {
  const Weights weights = plane.weights;
  const Exponent y(plane.y);
  const Exponent x(plane.x);
  std::size_t terms = 0;
  double cost = 0;
  for (poly f : polys) {
    std::size_t slices = 0;
    std::size_t width = 0;
    for (std::size_t last = kNoBudget; f != nullptr; f = pNext(f), ++terms) {
      const Corner m{y(f), x(f)};
      if (std::exchange(last, weights.of(m)) != weights.of(m)) ++slices;
      width = std::max(width, m.y);
    }
    const std::size_t each = 1 + width / weights.x / kEntriesPerTerm;
    cost += static_cast<double>(slices * each);
  }
  return terms > 0 && 1.5 * cost <= static_cast<double>(terms);
}

// GradedRows with the conversions of SparseRows.
class DenseRows : public GradedRows {
 public:
  DenseRows(const WordField& field, const OrderedPlane& plane, const Numbers& numbers)
      : GradedRows(field, plane.weights), plane_(plane), numbers_(numbers) {}

  std::vector<Row> read(Polys polys) const {
    const Exponent y(plane_.y);
    const Exponent x(plane_.x);
    std::vector<Row> rows;
    std::vector<Term> terms;
    for (poly f : polys) {
      for (terms.clear(); f != nullptr; f = pNext(f)) {
        if (const Word c = numbers_.toWord(pGetCoeff(f))) terms.push_back({{y(f), x(f)}, c});
      }
      rows.push_back(fromTerms(terms));
    }
    return rows;
  }
  OwnedPoly write(const Row& f) {
    forTerms(f, [&](const Corner& m, Word c) { writer_.push(m.y, m.x, numbers_.fromWord(c)); });
    return writer_.finish();
  }

 private:
  OrderedPlane plane_;
  const Numbers& numbers_;
  TermWriter writer_{{plane_.x, plane_.y}};
};

OwnedPoly written(SparseRows& /*rows*/, SparseRows::Row& f) { return std::move(f.terms); }
OwnedPoly written(DenseRows& rows, DenseRows::Row& f) { return rows.write(std::exchange(f, {})); }

struct SparseRun {
  SparseRun(const Context& context, const OrderedPlane& plane, SparseRows::Mode mode,
            Polys generators)
      : rows(context, plane, mode), run(rows, plane.weights, rows.read(generators)) {}

  SparseRows rows;
  Buchberger<SparseRows> run;
};

// Takes `steps` on sparse rows, and hands what it has to dense rows once those pay. Then `finish`
// reads the result off the basis. `others` are to be reduced there, and so count as input.
template <class Result, class Steps, class Finish>
std::optional<Result> attempted(const Attempt& attempt, Polys generators, Polys others,
                                bool verifies, Steps steps, Finish finish) try {
  using enum SparseRows::Mode;
  const auto& [context, numbers, plane, route, budget] = attempt;
  const OrderedPlane ordered = orderingOn(plane);
  const Weights weights = ordered.weights;
  const bool mayBeDense = route != Route::kSparse && !plane.isLex && budget == kNoBudget &&
                          hasWordCoefficients(numbers, generators) &&
                          hasWordCoefficients(numbers, others);
  const auto onDenseRows = [&](Polys start) -> std::optional<Result> {
    attempt.context.report("Buchberger on dense rows");
    const WordField field(attempt.context, fmpz_get_ui(attempt.numbers.characteristic()));
    DenseRows rows(field, ordered, attempt.numbers);
    Buchberger run(rows, weights, rows.read(start));
    if (steps(run) == Outcome::kNoBasis) return std::nullopt;
    return finish(rows, run);
  };
  if (mayBeDense && (route == Route::kDense || (!others.empty() && looksDense(ordered, others)))) {
    return onDenseRows(generators);
  }

  std::optional<SparseRun> plain;
  std::optional<SparseRun> sugared;
  const bool isSteep =
      std::max(weights.x, weights.y) >= kSugarRatio * std::min(weights.x, weights.y);
  if (isSteep && !verifies) {
    sugared.emplace(context, ordered, kScaledWithSugar, generators);
  }
  const auto workOf = [](const std::optional<SparseRun>& r) { return r ? r->rows.work() : 0; };
  for (std::size_t spent = 0; spent <= budget; spent = workOf(plain) + workOf(sugared)) {
    const bool isPlain =
        !sugared || workOf(sugared) > kSugarHeadStart + kSugarParts * workOf(plain);
    if (isPlain && !plain)
      plain.emplace(context, ordered, others.empty() ? kScaled : kExact, generators);
    auto& [rows, run] = isPlain ? *plain : *sugared;
    context.report("Buchberger on sparse rows", run.stairs().end() - run.stairs().begin());
    const std::size_t turn = std::clamp(rows.work() / 2, kFirstLook, kWorkBetweenReports);
    rows.allow(rows.work() + std::min(turn, budget - spent));
    const Outcome outcome = steps(run);
    if (outcome == Outcome::kNoBasis) break;
    if (outcome == Outcome::kBasis) {
      rows.allow(budget);
      return finish(rows, run);
    }
    if (!mayBeDense || !isPlain) continue;
    std::vector<poly> all;
    for (const SparseRows::Row* f : run.generators()) all.push_back(f->terms.get());
    if (looksDense(ordered, all)) return onDenseRows(others.empty() ? all : generators);
  }
  return std::nullopt;
} catch (const Obstacle&) {
  if (attempt.budget == kNoBudget) throw;
  return std::nullopt;
}

OwnedPoly moved(poly f, const Plane& from, ring source, const Plane& to, ring target) {
  OwnedPoly result(nullptr, {target});
  for (; f != nullptr; f = pNext(f)) {
    poly term = p_Init(target);
    pSetCoeff0(term, n_Copy(pGetCoeff(f), source->cf));
    pNext(term) = result.release();
    result.reset(term);
    for (const auto& [u, v] : {std::pair(from.x, to.x), std::pair(from.y, to.y)}) {
      if (u == 0 || v == 0) continue;
      const unsigned long exponent = p_GetExp(f, u, source);
      if (exponent > target->bitmask / 2) throw Obstacle(exponentFault(exponent, target));
      p_SetExp(term, v, exponent, target);
    }
    p_Setm(term, target);
  }
  return {p_SortMerge(result.release(), target, TRUE), {target}};
}

ring ringOfPlane(rRingOrder_t ordering) {
  std::string y = "@y";
  std::string x = "@x";
  char* names[] = {y.data(), x.data()};
  return rDefault(nCopyCoeff(currRing->cf), 2, names, ordering);
}

}  // namespace

std::optional<std::vector<OwnedPoly>> Attempt::reducedBasis(Polys generators) const {
  return attempted<std::vector<OwnedPoly>>(
      *this, generators, {}, false, [](auto& run) { return run.complete(); },
      [this](auto& rows, auto& run) {
        std::vector<OwnedPoly> basis;
        for (auto* f : run.generators()) {
          context.poll();
          basis.push_back(written(rows, *f));
        }
        return basis;
      });
}

std::optional<std::vector<Corner>> Attempt::corners(Polys generators, bool verifies) const {
  return attempted<std::vector<Corner>>(
      *this, generators, {}, verifies,
      [=](auto& run) { return verifies ? run.verify() : run.completeLeads(); },
      [](auto& /*rows*/, auto& run) {
        std::vector<Corner> leads;
        for (const auto& stair : run.stairs()) leads.push_back(stair.lead);
        return leads;
      });
}

std::optional<std::vector<OwnedPoly>> Attempt::normalForms(Polys polys, Polys basis) const {
  using Forms = std::vector<OwnedPoly>;
  return attempted<Forms>(
      *this, basis, polys, true, [](auto& run) { return run.verify(); },
      [&](auto& rows, auto& run) -> std::optional<Forms> {
        Forms forms;
        for (auto& f : rows.read(polys)) {
          context.report("normal forms", forms.size(), polys.size());
          if (!rows.reduce(f, run.stairs(), Reduce::kAll)) return std::nullopt;
          forms.push_back(written(rows, f));
        }
        return forms;
      });
}

PlaneRing::PlaneRing(const Plane& plane, rRingOrder_t ordering)
    : outer_(plane),
      inner_{2, 1, ordering == ringorder_lp},
      home_(currRing),
      ring_(ringOfPlane(ordering)) {
  // rChangeCurrRing would change the options too.
  currRing = ring_;
}

PlaneRing::~PlaneRing() {
  copies_.clear();
  currRing = home_;
  rDelete(ring_);
}

std::vector<poly> PlaneRing::import(Polys polys) {
  std::vector<poly> result;
  for (poly f : polys) {
    result.push_back(copies_.emplace_back(moved(f, outer_, home_, inner_, ring_)).get());
  }
  return result;
}

OwnedPoly PlaneRing::exported(poly f) const { return moved(f, inner_, ring_, outer_, home_); }

}  // namespace subresgb
