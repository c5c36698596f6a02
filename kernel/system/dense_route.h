// From term lists in the plane to dense rows and back, over F_p and Q.
#pragma once

#include "kernel/groebner/outline.h"
#include "kernel/ideal/bases.h"
#include "kernel/quotient/field.h"

namespace subresgb {

// The domain k[x] of such a field.
template <class K>
using DomainOf = std::remove_cvref_t<decltype(std::declval<K>().polys())>;

template <RowField K>
YPoly<DomainOf<K>> rowsOf(const K& k, const PolyOver<K>& f) {
  return mapped(denseRows<std::vector<typename K::Scalar>>(f),
                [&](const auto& row) { return k.rowOf(row); });
}

// In decreasing lexicographic order.
template <RowField K>
PolyOver<K> termsOf(const K& k, const YPoly<DomainOf<K>>& f) {
  PolyOver<K> terms{2};
  for (Word j = f.size(); j-- > 0;) {
    auto row = k.scalars(f[j]);
    for (Word i = row.size(); i-- > 0;) {
      if (!k.isZero(row[i])) terms.push(std::move(row[i]), std::array{j, i});
    }
  }
  return terms;
}

template <RowField K>
LaidOut<DomainOf<K>> laidOut(const K& k, const PolysOver<K>& generators, const Outline& outline) {
  LaidOut<DomainOf<K>> ideal;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    const PolyOver<K>& f = generators[i];
    if (std::ranges::count(outline.far(), i) == 0) {
      ideal.near.push_back(rowsOf(k, f));
    } else {
      const auto constant = [&](const auto& c) { return k.rowOf({c}); };
      ideal.far.push_back({2, mapped(f.coefficients, constant), f.exponents});
    }
  }
  return ideal;
}

// The reduced lex basis, monic and sorted.
template <RowField K>
PolysOver<K> denseLexBasis(const K& k, const PolysOver<K>& generators, const Outline& outline) {
  auto ideal = decompose(k.polys(), laidOut(k, generators, outline));
  return mapped(basisOf(k.polys(), std::move(ideal), Form::kReduced),
                [&](const auto& f) { return termsOf(k, f); });
}

}  // namespace subresgb
