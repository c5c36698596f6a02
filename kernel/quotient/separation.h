// The solutions of a finite algebra, by a parametrization or as points over the field itself.
//
// An element t separates the solutions if it takes a different value at each. It then generates
// the algebra modulo its nilpotents, so that each variable is a polynomial in t.
#pragma once

#include <random>

#include "kernel/quotient/fglm.h"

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

// The matrix of the multiplication by a polynomial t. That of the last variable is sparse, and
// mostly free. Any other points into `rows`, so a copy must not outlive the original.
template <class K, class Row = typename K::Row>
struct Multiplier {
  Multiplier(Quotient<K>& algebra, const Combination<Row>& t) {
    const K& k = algebra.field();
    const Row& form = t.coefficients;
    if (t.monomials == allVariables(algebra.variables()) && k.isOne(form.back()) &&
        std::all_of(form.begin(), form.end() - 1, [&](auto& c) { return k.isZero(c); })) {
      matrix = algebra.matrix(algebra.variables() - 1);
    } else {
      rows = algebra.multiples(algebra.normalForm(t.monomials, form));
      matrix = matrixOf(rows);
    }
  }

  std::vector<Row> rows;
  std::vector<MatrixRow<Row>> matrix;
};

// The characteristic polynomial of t, as the product of the minimal polynomials of a chain of
// Krylov spaces.
template <class K, class Row>
Row characteristicPolynomial(Quotient<K>& algebra, const Combination<Row>& t) {
  const K& k = algebra.field();
  const Multiplier<K> by(algebra, t);
  Echelon<K> span(k, algebra.degree());
  Row product{k.one()};
  for (std::size_t i = 0; span.rank() < algebra.degree(); ++i) {
    const Krylov<K> next(k, by.matrix, k.unit(algebra.degree(), i), span);
    product = productOf(k, product, next.minimal);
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
    const std::vector<Row> part = spanIdeal(algebra, {open.back()}, span);
    Row weights;
    while (weights.size() < part.size()) weights.push_back(k.constant(random() % k.order()));
    Row a = k.apply(weights, matrixOf(part), algebra.degree());
    const std::vector<Row> multiples = algebra.multiples(a);
    const Krylov<K> krylov(k, matrixOf(multiples), open.back());
    const Row& f = krylov.minimal;
    if (const std::vector<Row> factors = k.factors(f); factors.size() > 1) {
      open.pop_back();
      Row rest;
      for (const Row& g : factors) open.push_back(krylov.at(k, divideRows(k, rest = f, g)));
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
  const Multiplier<K> by(algebra, t);
  std::optional<Parametrization<Row>> found = quickUnivariate(algebra, by.matrix);
  if (!found) {
    const K& k = algebra.field();
    Echelon<K> span(k, algebra.degree());
    found = {{}, Krylov<K>(k, by.matrix, algebra.one(), span).minimal, Row{k.one()}, {}};
    if (span.rank() < algebra.degree()) return std::nullopt;
    for (std::size_t v = 0; v < algebra.variables(); ++v) {
      found->numerators.push_back(*span.insert(algebra.times(v, algebra.one())));
    }
  }
  found->t = std::move(t);
  return found;
}

// A parametrization of an algebra without nilpotents. Nothing if no element generates it.
template <class K, class Row = typename K::Row>
std::optional<Parametrization<Row>> parametrizedReduced(Quotient<K>& algebra) {
  const K& k = algebra.field();
  using threshold::kRandomForms;
  const Word n = algebra.variables();
  const Word degree = algebra.degree();
  const Word q = k.order();
  const Monomials variables = allVariables(n);
  const bool isSmall = q <= n * degree * degree;
  for (Word attempt = 0; attempt < kRandomForms || !isSmall; ++attempt) {
    if (attempt == kRandomForms && k.imperfection() != 0 && k.imperfection() <= degree) return {};
    if (isSmall && attempt > threshold::kLeastForms &&
        attempt * degree * degree * degree > threshold::kFormWork)
      break;
    if (auto found = parametrizedBy(algebra, {variables, linearForm(k, n, attempt)})) return found;
  }
  // The forms whose last nonzero coefficient is 1, one after the other, as far as work allows.
  const Word work = degree * degree * degree + threshold::kFormOverhead;
  for (Word last = 0, count = 1, spent = 0; last < n && spent < threshold::kFormWork; ++last) {
    for (Word index = 0; index < count && spent < threshold::kFormWork; ++index, spent += work) {
      Row form = k.unit(n, last);
      for (Word v = 0, digits = index; v < last; digits /= q) form[v++] = k.constant(digits % q);
      if (auto found = parametrizedBy(algebra, {variables, std::move(form)})) return found;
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

// Appends the solutions in the field whose first variables have the given values. The element a
// generates that part of the algebra. If f is the minimal polynomial of the next variable there,
// then f / (x - c)^e cuts out its value c.
template <Field K, class Row, class Scalar>
void findPoints(Quotient<K>& algebra, Row a, std::vector<Scalar> values,
                std::vector<Point<Scalar>>& out) {
  const K& k = algebra.field();
  if (values.size() == algebra.variables()) {
    Echelon<K> span(k, algebra.degree());
    return out.push_back({values, std::ssize(spanIdeal(algebra, {std::move(a)}, span))});
  }
  const Krylov<K> krylov(k, algebra.matrix(values.size()), std::move(a));
  values.emplace_back();
  for (const auto& [c, exponent] : k.roots(krylov.minimal)) {
    values.back() = c;
    Row cofactor = krylov.minimal;
    for (auto e = exponent; e > 0; --e) cofactor = divideRows(k, cofactor, Row{k.neg(c), k.one()});
    findPoints(algebra, krylov.at(k, cofactor), values, out);
  }
}

// The solutions with coordinates in the field. This needs no element that separates them.
template <Field K, class Scalar = typename K::Scalar>
std::vector<Point<Scalar>> pointsOf(Quotient<K>& algebra) {
  std::vector<Point<Scalar>> points;
  findPoints(algebra, algebra.one(), {}, points);
  return points;
}

// The same from a parametrization.
template <Field K, class Row, class Scalar = typename K::Scalar>
std::vector<Point<Scalar>> pointsOf(const K& k, const Parametrization<Row>& rur) {
  return mapped(k.roots(rur.m), [&](const Power<Scalar>& root) {
    const auto valueOf = [&](const Row& f) {
      k.context().poll();
      Scalar value{};
      for (std::size_t i = f.size(); i-- > 0;) value = k.add(k.mul(value, root.base), f[i]);
      return value;
    };
    const Scalar unit = k.inverse(valueOf(rur.d));
    const auto coordinate = [&](const Row& f) { return k.mul(valueOf(f), unit); };
    return Point<Scalar>{mapped(rur.numerators, coordinate), root.exponent};
  });
}

}  // namespace subresgb
