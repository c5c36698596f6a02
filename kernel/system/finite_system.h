// A system in two or more variables, from its first basis to a basis for another ordering.
//
// With finitely many solutions the quotient is an algebra of finite degree, and linear algebra in
// it answers every further question. That costs the cube of the degree, so it comes last.
#pragma once

#include "kernel/quotient/lifted_rur.h"
#include "kernel/system/first_basis.h"

namespace subresgb {

// The row over an extension of the field, or over the field itself.
template <RowField L, RowField K>
typename L::Row embedded(const L& l, const K& k, const typename K::Row& row,
                         std::size_t length = 0) {
  if constexpr (std::same_as<L, K>) {
    return row;
  } else {
    auto scalars = mapped(k.scalars(row), [&](const auto& c) { return l.scalar(c); });
    scalars.resize(std::max(scalars.size(), length));
    return l.rowOf(std::move(scalars));
  }
}

template <class C>
std::size_t termCount(const std::vector<Terms<C>>& polys) {
  std::size_t count = 0;
  for (const Terms<C>& f : polys) count += f.size();
  return count;
}

// Delivers the reduced basis for a target, if Buchberger's algorithm finds it within the budget.
template <RowField K>
bool trySparseBasis(const K& k, const PolysOver<K>& generators, const Target& target, double budget,
                    Scaling scaling, const Sink<K>& sink) {
  k.context().report("sparse basis");
  Ordering::Key isDropped(target.order.variables(), 1);
  for (const std::size_t v : target.variables) isDropped[v] = 0;
  const Ordering ordering = target.order.after(isDropped);
  auto polys = basisWithin(k, ordering, generators, static_cast<std::size_t>(budget));
  if (!polys) return false;
  for (PolyOver<K>& f : *polys) {
    if (ordering != target.order && ordering.key(f.monomial(0)).front() > 0) continue;
    k.scale(f.coefficients, scaling);
    sink(f);
  }
  return true;
}

// What a system is set up for: its first basis, the number of its solutions, a basis that suits the
// shape of the last variable, or the solutions. The last three may do without the first.
enum class Aim { kFirstBasis, kCount, kShape, kSolutions };

// The last variable is the one that the solutions are best parametrized by. The setting must
// outlive the system.
template <RowField K>
class System {
  using Scalar = typename K::Scalar;
  using Row = typename K::Row;

 public:
  System(const Setting<K>& setting, PolysOver<K> generators, Aim aim = Aim::kFirstBasis)
      : setting_(&setting),
        generators_(nonzero(std::move(generators))),
        first_(cheapBasis(setting, generators_, aim == Aim::kFirstBasis, budget_)) {
    if (!first_ && aim != Aim::kFirstBasis && setting.ordering.variables() > 2) trySpare(aim);
    if (!count_) count_ = countStandard(field().context(), first().corners());
  }

  const Setting<K>& setting() const { return *setting_; }
  const K& field() const { return setting_->k; }
  const PolysOver<K>& generators() const { return generators_; }
  const FirstBasis<K>& first() const {
    if (!first_) first_ = basisByDegree(setting(), generators_);
    return *first_;
  }
  // Over Q, the parametrization if it was found without the first basis.
  const std::optional<Parametrization<Row>>& traced() const { return traced_; }
  // The number of solutions with multiplicity, or nothing if they are infinitely many.
  const std::optional<Integer>& count() const { return count_; }

  // The same, cut off at the greatest Degree. It refuses infinitely many.
  Degree degree() const {
    if (count_) return fmpz_fits_si(*count_) != 0 ? fmpz_get_si(*count_) : WORD_MAX;
    const auto dimension = dimensionOf(field().context(), first().corners());
    throw InfinitelyMany(
        "the ideal has " +
        (dimension ? "dimension " + std::to_string(*dimension) : "positive dimension") +
        ", so it has infinitely many solutions; add equations");
  }

  bool fitsMatrices() const { return count_ && degree() <= kSpaceDegreeLimit; }

  // The quotient by a proper ideal, over the field or an extension.
  template <RowField L>
  Quotient<L> algebraOver(const L& l) const {
    const K& k = field();
    checkDegree();
    const Monomials corners = first().corners();
    const auto border = std::make_shared<const Border>(standardMonomials(corners), corners);
    const auto tailOf = [&, m = Exponents()](const PolyOver<K>& f) mutable {
      k.context().poll();
      std::vector<Scalar> row(border->degree());
      for (std::size_t t = 1; t < f.size(); ++t) {
        m.assign(f.monomial(t).begin(), f.monomial(t).end());
        row.at(border->find(m).value()) = f.coefficients[t];
      }
      const Row tail = k.rowOf(std::move(row));
      const Row factor = k.rowOf({k.neg(k.inverse(f.coefficients.front()))});
      const std::array matrix{MatrixRow<Row>{&tail}};
      return embedded(l, k, k.apply(factor, matrix, border->degree()), border->degree());
    };
    Quotient<L> algebra(l, border, mapped(first().polys, tailOf));
    if constexpr (std::same_as<L, K>) algebra.generators = generators_;
    return algebra;
  }

  // Delivers the reduced basis for a target, sorted, if it is part of the first basis: a reduced
  // basis that keeps its leading monomials is the reduced basis for the other ordering too.
  bool readyBasis(const Target& target, Scaling scaling, const Sink<K>& sink) const {
    const auto isWanted = [&](Monomial m) {
      Word degree = 0;
      for (const std::size_t v : target.variables) degree += m[v];
      return degree == totalDegree(m);
    };
    std::vector<const PolyOver<K>*> wanted;
    for (const PolyOver<K>& f : first().polys) {
      field().context().poll();
      if (!isWanted(f.monomial(0))) continue;
      for (std::size_t t = 1; t < f.size(); ++t) {
        if (!isWanted(f.monomial(t)) || target.order.less(f.monomial(0), f.monomial(t)))
          return false;
      }
      wanted.push_back(&f);
    }
    std::ranges::sort(wanted, [&](auto* f, auto* g) {
      return target.order.less(f->monomial(0), g->monomial(0));
    });
    for (const PolyOver<K>* f : wanted) deliverScaled(*f, scaling, sink);
    return true;
  }

  // Delivers that basis in any case, for finitely many solutions.
  void basis(const Target& target, Scaling scaling, const Sink<K>& sink) const {
    const auto count = static_cast<double>(degree());
    if constexpr (std::same_as<K, RationalField>) {
      const std::size_t last = target.order.variables() - 1;
      if (traced_ && target.variables.back() == last && target.suitsShape(degree()) &&
          fmpq_poly_equal(traced_->t.coefficients, K::unit(0, last)) != 0)
        return deliver(shapeBasisOf(field().polys(), *traced_, target), scaling, sink);
    }
    if (readyBasis(target, scaling, sink)) return;
    // Buchberger's algorithm gets a second try, for about the cost of the linear algebra. Modulo a
    // prime that is least in shape position, which short generators often lack.
    const bool isSparse = termCount(generators_) <= threshold::kFewTerms;
    const double perEntry =
        std::same_as<K, PrimeField> ? 1 + (isSparse ? count / 64 : 0) : count / 4;
    const double budget =
        workOfSteps(field().costs(),
                    count > kSpaceDegreeLimit ? threshold::kLastSteps : count * count * perEntry);
    const bool eliminates = target.variables.size() < target.order.variables();
    if (budget_ > 0 && (eliminates ? isSparse : budget >= 2 * budget_) &&
        trySparseBasis(field(), generators_, target, budget, scaling, sink)) {
      return;
    }
    Quotient<K> algebra = algebraOver(field());
    deliver(reordered(algebra, target), scaling, sink);
  }

  // Delivers the polynomials corner - tail of a presentation.
  void deliver(Presentation<Row> basis, Scaling scaling, const Sink<K>& sink) const {
    const K& k = field();
    for (std::size_t i = 0; i < basis.corners.size(); ++i) {
      PolyOver<K> f{basis.corners[i].size()};
      f.push(k.one(), basis.corners[i]);
      if constexpr (std::same_as<K, RationalField>) {
        // The common denominator is at hand, and the fractions would each cost a gcd.
        if (scaling == Scaling::kPrimitive) fmpz_swap(&f.coefficients[0]->num, basis.tails[i]->den);
      }
      std::vector<Scalar> tail = k.scalars(std::exchange(basis.tails[i], {}));
      for (std::size_t j = tail.size(); j-- > 0;) {
        if (!k.isZero(tail[j])) f.push(k.neg(std::move(tail[j])), basis.standard[j]);
      }
      deliverScaled(std::move(f), scaling, sink);
    }
  }

 private:
  void checkDegree() const {
    if (degree() <= kSpaceDegreeLimit) return;
    const std::unique_ptr<char, void (*)(void*)> digits(fmpz_get_str(nullptr, 10, *count_),
                                                        flint_free);
    throw OutOfScope(std::string("the degree ") + digits.get() + " exceeds the limit of " +
                     std::to_string(kSpaceDegreeLimit) +
                     " for the matrices of three or more variables; split the system with facstd");
  }

  // As many equations as unknowns, with no solution at infinity, have Bezout's number of solutions.
  // Past the limit, sparse generators may still have a basis that needs no matrix.
  void trySpare(Aim aim) {
    if constexpr (requires { missesInfinity(field(), generators_); }) {
      Integer bezout = toInteger(1);
      for (const PolyOver<K>& f : generators_) fmpz_mul_ui(bezout, bezout, f.degree());
      const bool isRefused = fmpz_cmp_si(bezout, kSpaceDegreeLimit) > 0 &&
                             (aim != Aim::kShape ||
                              termCount(generators_) > threshold::kFewTerms * generators_.size());
      if ((aim == Aim::kCount || isRefused) &&
          generators_.size() == setting().ordering.variables() &&
          missesInfinity(field(), generators_)) {
        count_ = bezout;
        if (aim != Aim::kCount) checkDegree();
      }
    }
    if constexpr (std::same_as<K, RationalField>) {
      if (aim == Aim::kCount) return;
      traced_ = tracedParametrization(field(), generators_, aim == Aim::kShape);
      if (traced_) count_ = toInteger(traced_->m->length - 1);
    }
  }

  void deliverScaled(PolyOver<K> f, Scaling scaling, const Sink<K>& sink) const {
    field().context().poll();
    field().scale(f.coefficients, scaling);
    sink(f);
  }

  const Setting<K>* setting_;
  PolysOver<K> generators_;
  double budget_ = 0;  // of the first try in the user's ordering
  mutable std::optional<FirstBasis<K>> first_;
  std::optional<Parametrization<Row>> traced_;
  std::optional<Integer> count_;
};

}  // namespace subresgb
