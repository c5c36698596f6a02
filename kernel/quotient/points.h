// The solutions in the field itself, from the algebra or from a parametrization.
#pragma once

#include "kernel/quotient/echelon.h"

namespace subresgb {

// The element a generates the part of the algebra where the first variables have the given values.
// If f is the minimal polynomial of the next one there, then f / (x - c)^e cuts out its value c.
template <Field K, class Row, class Scalar>
void findPoints(Quotient<K>& algebra, Row a, const std::vector<Scalar>& values,
                std::vector<Point<Scalar>>& out) {
  const K& k = algebra.field();
  if (values.size() == algebra.variables()) {
    Echelon<K> span(k, algebra.degree());
    const Degree multiplicity =
        std::ssize(spanIdeal(algebra, std::vector<Row>{std::move(a)}, span));
    return out.push_back({values, multiplicity});
  }
  const Krylov<K> krylov(k, algebra.matrix(values.size()), std::move(a));
  for (const auto& [c, exponent] : k.roots(krylov.minimal)) {
    std::vector<Scalar> longer = values;
    longer.push_back(c);
    const Row cofactor = withoutFactor(k, krylov.minimal, Row{k.neg(c), k.one()});
    findPoints(algebra, krylov.at(k, cofactor), longer, out);
  }
}

// This needs no element that separates the solutions.
template <Field K, class Scalar = typename K::Scalar>
std::vector<Point<Scalar>> pointsOf(Quotient<K>& algebra) {
  std::vector<Point<Scalar>> points;
  findPoints(algebra, algebra.one(), {}, points);
  return points;
}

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
