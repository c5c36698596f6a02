// What decompositions and the invariants of curves share: the factors of a curve, and the order of
// primes.
#pragma once

#include "kernel/primary/components.h"
#include "singular_module/ideals/dense_codec.h"

namespace subresgb {

// The irreducible factors of a curve: over the ring's field, or if it `staysSmall` over the prime
// field where that holds the curve. FLINT has none over number fields or with parameters.
std::vector<Power<OwnedPoly>> factorsOfCurve(const Input& input, const Plane& plane,
                                             OwnedPoly curve, bool staysSmall);

// Over F_p(t): generators of the radical of an ideal of points, or of each of its primes.
std::vector<OwnedPolys> imperfectRadical(const Input& input, const Plane& plane,
                                         const OwnedPolys& points, bool splits);

template <class Io, class D = typename Io::D>
Factoring<D> factoringOf(const Io& io, bool staysSmall) {
  Factoring<D> factoring{[&io, staysSmall](const YPoly<D>& curve) {
    return mapped(factorsOfCurve(io.input, io.plane, io.write(curve), staysSmall), [&](auto& g) {
      return Power<YPoly<D>>{io.read(g.base.get()), g.exponent};
    });
  }};
  if (fmpz_is_zero(io.d.order()) != 0 && !io.input.numbers.hasCharacteristicZero()) {
    factoring.inseparable = [&io](const YPolys<D>& points, bool splits) {
      return mapped(imperfectRadical(io.input, io.plane, io.write(points), splits),
                    [&](const OwnedPolys& ideal) { return io.read(borrowed(ideal)); });
    };
  }
  return factoring;
}

// An entry of a result that belongs to a prime ideal. The entry owns the prime.
struct RankedEntry {
  std::array<Degree, 3> rank;  // as in a Component
  ideal prime;
  Object entry;
};

// The list of the entries, by their ranks and then by the text of their primes.
Object rankedList(std::vector<RankedEntry> entries);

}  // namespace subresgb
