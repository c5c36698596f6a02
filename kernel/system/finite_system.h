// A system in two or more variables, from its first basis to a basis for another ordering.
//
// With finitely many solutions the quotient is an algebra of finite degree, and linear algebra in
// it answers every further question. That costs the cube of the degree, so it comes last.
#pragma once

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

// The last variable is the one that the solutions are best parametrized by. The setting must
// outlive the system.
template <RowField K>
class System {
  using Scalar = typename K::Scalar;
  using Row = typename K::Row;

 public:
  System(const Setting<K>& setting, PolysOver<K> generators)
      : setting_(&setting),
        generators_(nonzero(std::move(generators))),
        first_(firstBasis(setting, generators_, budget_)),
        count_(countStandard(field().context(), first_.corners())) {}

  const Setting<K>& setting() const { return *setting_; }
  const K& field() const { return setting_->k; }
  const PolysOver<K>& generators() const { return generators_; }
  const FirstBasis<K>& first() const { return first_; }
  // The number of solutions with multiplicity, or nothing if they are infinitely many.
  const std::optional<Integer>& count() const { return count_; }

  // The same, cut off at the greatest Degree. It refuses infinitely many.
  Degree degree() const {
    if (count_) return fmpz_fits_si(*count_) != 0 ? fmpz_get_si(*count_) : WORD_MAX;
    const auto dimension = dimensionOf(field().context(), first_.corners());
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
    if (degree() > kSpaceDegreeLimit) {
      const std::unique_ptr<char, void (*)(void*)> digits(fmpz_get_str(nullptr, 10, *count_),
                                                          flint_free);
      throw OutOfScope(
          std::string("the degree ") + digits.get() + " exceeds the limit of " +
          std::to_string(kSpaceDegreeLimit) +
          " for the matrices of three or more variables; split the system with facstd");
    }
    const Monomials corners = first_.corners();
    const auto border = std::make_shared<const Border>(standardMonomials(corners), corners);
    const auto tailOf = [&, m = Exponents()](const PolyOver<K>& f) mutable {
      k.context().poll();
      std::vector<Scalar> row(border->degree());
      for (std::size_t t = 1; t < f.size(); ++t) {
        m.assign(f.monomial(t).begin(), f.monomial(t).end());
        row.at(border->find(m).value()) = f.coefficients[t];
      }
      const Row tail = timesScalar(k, k.rowOf(std::move(row)), border->degree(),
                                   k.neg(k.inverse(f.coefficients.front())));
      return embedded(l, k, tail, border->degree());
    };
    Quotient<L> algebra(l, border, mapped(first_.polys, tailOf));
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
    for (const PolyOver<K>& f : first_.polys) {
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
    if (readyBasis(target, scaling, sink)) return;
    // Buchberger's algorithm gets a second try, for about the cost of the linear algebra.
    const double steps = count > kSpaceDegreeLimit
                             ? threshold::kLastSteps
                             : count * count * (std::same_as<K, PrimeField> ? 1 : count / 4);
    const double budget = workOfSteps(field().costs(), steps);
    if (target.variables.size() == target.order.variables() && budget_ > 0 &&
        budget >= 2 * budget_) {
      field().context().report("sparse basis");
      if (auto polys =
              basisWithin(field(), target.order, generators_, static_cast<std::size_t>(budget))) {
        for (PolyOver<K>& f : *polys) deliverScaled(std::move(f), scaling, sink);
        return;
      }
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
  void deliverScaled(PolyOver<K> f, Scaling scaling, const Sink<K>& sink) const {
    field().context().poll();
    field().scale(f.coefficients, scaling);
    sink(f);
  }

  const Setting<K>* setting_;
  PolysOver<K> generators_;
  double budget_ = 0;  // of the first try in the user's ordering
  FirstBasis<K> first_;
  std::optional<Integer> count_;
};

// Generators of the solutions where a nonzero h is not 0, with their multiplicities. They must be
// finitely many. A further variable z with z h = 1 singles them out, and is then eliminated.
template <RowField K>
PolysOver<K> saturated(Setting<K> setting, PolysOver<K> generators, PolyOver<K> h) {
  const std::size_t n = setting.ordering.variables();
  std::vector<std::size_t> places = firstIndices(n + 1);
  std::rotate(places.begin(), places.end() - 1, places.end());
  generators.push_back(std::move(h));
  for (PolyOver<K>& f : generators) f = rearranged(std::move(f), places);
  PolyOver<K>& inverse = generators.back();
  for (std::size_t t = 0; t < inverse.size(); ++t) inverse.exponents[t * (n + 1)] = 1;
  inverse.push(setting.k.neg(setting.k.one()), Exponents(n + 1));
  setting.ordering = Ordering::byDegree(n + 1);
  if (n <= 2) setting.engine = nullptr;
  Target target(setting.ordering);
  std::erase(target.variables, 0);
  PolysOver<K> basis;
  System<K>(setting, std::move(generators)).basis(target, Scaling::kPrimitive, [&](PolyOver<K>& f) {
    basis.push_back(rearranged(std::move(f), target.variables));
  });
  return basis;
}

}  // namespace subresgb
