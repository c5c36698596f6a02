// The search for an element t that separates the solutions, and the parametrization by it.
#pragma once

#include <random>

#include "kernel/quotient/nilradical.h"
#include "kernel/runtime/costs.h"

namespace subresgb {

// The coefficients of the linear form in n variables for that attempt. The last variable comes
// first, then small random forms, and from kRandomForms on the powers of the attempt. Two solutions
// take the same value at fewer than n of those.
template <class K, class Row = typename K::Row>
Row linearForm(const K& k, std::size_t n, Word attempt) {
  using threshold::kRandomForms;
  Row form(n);
  std::mt19937_64 random(attempt);
  form.back() = k.one();
  for (std::size_t v = n - 1; v-- > 0 && attempt > 0;) {
    form[v] = attempt < kRandomForms ? k.constant(random() % (Word{2} << attempt) % k.order())
                                     : k.mul(form[v + 1], k.constant(attempt - kRandomForms));
  }
  return form;
}

// The matrix of the multiplication by a polynomial. That of a variable is sparse, and mostly free.
template <class K>
class Multiplier {
  using Row = typename K::Row;

 public:
  Multiplier(Quotient<K>& algebra, const Combination<Row>& t) {
    const std::size_t n = algebra.variables();
    if (t.monomials == allVariables(n) && isLast(algebra.field(), t.coefficients)) {
      matrix = algebra.matrix(n - 1);
    } else {
      rows_ = algebra.multiples(algebra.normalForm(t.monomials, t.coefficients));
      matrix = matrixOf(rows_);
    }
  }
  Multiplier(const Multiplier&) = delete;
  Multiplier& operator=(const Multiplier&) = delete;

  std::vector<MatrixRow<Row>> matrix;

 private:
  static bool isLast(const K& k, const Row& form) {
    return k.isOne(form.back()) &&
           std::all_of(form.begin(), form.end() - 1, [&](auto& c) { return k.isZero(c); });
  }

  std::vector<Row> rows_;
};

// The characteristic polynomial of t, as the product of the minimal polynomials of a chain of
// Krylov spaces.
template <class K, class Row>
Row characteristicPolynomial(Quotient<K>& algebra, const Combination<Row>& t) {
  const K& k = algebra.field();
  const Multiplier<K> multiplier(algebra, t);
  Echelon<K> span(k, algebra.degree());
  Row product{k.one()};
  for (std::size_t i = 0; span.rank() < algebra.degree(); ++i) {
    const Row f = Krylov<K>(k, multiplier.matrix, k.unit(algebra.degree(), i), span).minimal;
    product = productOf(k, product, f);
  }
  return product;
}

// The number of elements of degree exactly e over the field with q elements. Saturates at 2^40.
inline Word elementsOfDegree(Word q, std::size_t e) {
  Word count = 1;
  for (std::size_t i = 0; i < e; ++i) {
    if (__builtin_mul_overflow(count, q, &count) || count >> 40 != 0) return Word{1} << 40;
  }
  for (std::size_t part = 1; part < e; ++part)
    count -= e % part == 0 ? elementsOfDegree(q, part) : 0;
  return count;
}

// Splits a reduced algebra over a finite field into fields, and gives each a generator with a
// minimal polynomial of its own. Nothing if there are too few irreducible polynomials for that.
template <class K, class Row = typename K::Row>
std::optional<Row> separatingElement(Quotient<K>& algebra) {
  const K& k = algebra.field();
  const auto equal = [&](const auto& a, const auto& b) { return k.isZero(k.add(a, k.neg(b))); };
  std::mt19937_64 random;
  std::map<std::size_t, std::vector<Row>> taken;
  std::vector<Row> summands;
  for (std::vector<Row> open{algebra.one()}; !open.empty();) {
    k.context().report("separating element", summands.size());
    Echelon<K> span(k, algebra.degree());
    const std::vector<Row> part = spanIdeal(algebra, std::vector<Row>{open.back()}, span);
    Row weights;
    while (weights.size() < part.size()) weights.push_back(k.constant(random() % k.order()));
    Row a = k.apply(weights, matrixOf(part), algebra.degree());
    const std::vector<Row> multiples = algebra.multiples(a);
    const Krylov<K> krylov(k, matrixOf(multiples), open.back());
    const Row& f = krylov.minimal;
    if (const std::vector<Row> factors = k.factors(f); factors.size() > 1) {
      open.pop_back();
      for (const Row& g : factors) open.push_back(krylov.at(k, withoutFactor(k, f, g)));
    } else if (f.size() > part.size()) {
      std::vector<Row>& others = taken[part.size()];
      if (others.size() * part.size() == elementsOfDegree(k.order(), part.size())) return {};
      if (std::ranges::any_of(others, [&](auto& g) { return std::ranges::equal(f, g, equal); })) {
        continue;
      }
      others.push_back(f);
      summands.push_back(std::move(a));
      open.pop_back();
    }
  }
  return k.apply(Row(summands.size(), k.one()), matrixOf(summands), algebra.degree());
}

// The parametrization by t, or nothing unless t generates the algebra. Here m is its minimal
// polynomial, and d is 1.
template <class K, class Row = typename K::Row>
std::optional<Parametrization<Row>> parametrizedBy(Quotient<K>& algebra, Combination<Row> t) {
  std::optional<Univariate<Row>> shape = univariate(algebra, Multiplier<K>(algebra, t).matrix);
  if (!shape) return std::nullopt;
  return Parametrization<Row>{std::move(t), std::move(shape->minimal), Row{algebra.field().one()},
                              std::move(shape->coordinates)};
}

// A parametrization of an algebra without nilpotents. Nothing if no element generates it.
template <class K, class Row = typename K::Row>
std::optional<Parametrization<Row>> parametrizedReduced(Quotient<K>& algebra) {
  const K& k = algebra.field();
  using threshold::kRandomForms;
  const Word n = algebra.variables();
  const Word degree = algebra.degree();
  const Word q = k.order();
  const auto byForm = [&](Row form) {
    return parametrizedBy(algebra, {allVariables(n), std::move(form)});
  };
  const bool isSmall = q <= n * degree * degree;
  for (Word attempt = 0; attempt < kRandomForms || !isSmall; ++attempt) {
    if (attempt == kRandomForms && k.imperfection() != 0 && k.imperfection() <= degree) return {};
    if (isSmall && attempt > threshold::kLeastForms &&
        attempt * degree * degree * degree > threshold::kFormWork)
      break;
    if (auto found = byForm(linearForm(k, n, attempt))) return found;
  }
  // The forms whose last nonzero coefficient is 1, one after the other, as far as work allows.
  const Word work = degree * degree * degree + threshold::kFormOverhead;
  for (Word last = 0, count = 1, spent = 0; last < n && spent < threshold::kFormWork; ++last) {
    for (Word index = 0; index < count && spent < threshold::kFormWork; ++index, spent += work) {
      Row form = k.unit(n, last);
      for (Word v = 0, digits = index; v < last; digits /= q) form[v++] = k.constant(digits % q);
      if (auto found = byForm(std::move(form))) return found;
    }
    count *= q;
  }
  std::optional<Row> t = separatingElement(algebra);
  if (!t) return std::nullopt;
  return parametrizedBy(algebra, {algebra.border()->standard(), std::move(*t)});
}

// A parametrization of any algebra, or nothing if the field has none. `source` is the ordering of
// the algebra's own basis.
template <class K, class Row = typename K::Row>
std::optional<Parametrization<Row>> parametrized(Quotient<K>& algebra, const Target& source) {
  const K& k = algebra.field();
  const std::size_t n = algebra.variables();
  if (auto found = parametrizedBy(algebra, {allVariables(n), linearForm(k, n, 0)})) return found;
  std::optional<Presentation<Row>> radical = radicalOf(algebra, source);
  if (!radical) return parametrizedReduced(algebra);
  Quotient<K> reduced(k, std::move(*radical));
  std::optional<Parametrization<Row>> found = parametrizedReduced(reduced);
  if (found) found->m = characteristicPolynomial(algebra, found->t);
  return found;
}

}  // namespace subresgb
