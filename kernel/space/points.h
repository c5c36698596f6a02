// The solutions in the field itself, with no need for an element that separates them. K also has
//   factors(f)    the distinct irreducible factors, monic
//   roots(f)      the distinct roots
#pragma once

#include "kernel/space/echelon.h"

namespace subresgb {

template <class Row>
struct FieldPoint {
  Row coordinates;
  std::size_t multiplicity;
};

// The element a generates the part of the algebra where the variables before `v` have the given
// values. If f is the minimal polynomial of the next one there, f / (x - c)^e cuts out its value c.
template <class K, class Row>
void findPoints(Quotient<K>& algebra, Row a, const Row& values, std::vector<FieldPoint<Row>>& out) {
  const K& k = algebra.field();
  if (values.size() == algebra.variables()) {
    Echelon<K> span(k, algebra.degree());
    return out.push_back({values, spanIdeal(algebra, std::vector<Row>{std::move(a)}, span).size()});
  }
  const Krylov<K> krylov(k, algebra.matrix(values.size()), std::move(a));
  for (const auto& c : k.roots(krylov.minimal)) {
    Row longer = values;
    longer.push_back(c);
    const Row cofactor = withoutFactor(k, krylov.minimal, Row{k.neg(c), k.one()});
    findPoints(algebra, krylov.at(k, cofactor), longer, out);
  }
}

template <class K, class Row = typename K::Row>
std::vector<FieldPoint<Row>> pointsOf(Quotient<K>& algebra) {
  std::vector<FieldPoint<Row>> points;
  findPoints(algebra, algebra.one(), Row(), points);
  return points;
}

}  // namespace subresgb
