// Each shortcut from an ideal to its family, against resultants or the paper's plain algorithm.
#include "kernel/ideal/bases.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

using Poly = YPoly<WordPolys>;

// Calls test(d, a, b, r) for monic curves with many tangencies, and their nonzero resultant.
template <class Test>
void forEachTangentPair(Test test) {
  const Context context;
  Random random;
  for (const Word p : {2, 3, 65521}) {
    const WordPolys d(context, p);
    for (int round = rounds(20); round > 0; --round) {
      const WordPoly base = d.mul(line(d, 0), line(d, round % 2));
      const Poly a = branches(d, random, base, 2 + random.below(3));
      const Poly b = add(d, branches(d, random, base, 2), {power(d, base, 1 + random.below(7))});
      const Poly last = subresultantsBySequence(d, a, b, 1).front();
      if (!last.empty()) test(d, a, b, normal(d, last.front()));
    }
  }
}

Basis<WordPolys> basisByPlainEuclid(const WordPolys& d, const YPolys<WordPolys>& generators,
                                    const WordPoly& modulus) {
  return basisOf(d, subresToGBD5(d, generators, modulus), Form::kReduced);
}

// Exchanging x and y keeps the number of solutions, but the curves are then no longer monic.
TEST(Ideal, TheDegreeIsThatOfTheResultant) {
  forEachTangentPair([](const WordPolys& d, const Poly& a, const Poly& b, const WordPoly& r) {
    ASSERT_EQ(degreeOf(d, decompose(d, {a, b}).family), d.size(r));
    const YPolys<WordPolys> exchanged{transposed(d, a), transposed(d, b)};
    ASSERT_EQ(degreeOf(d, decompose(d, exchanged).family), d.size(r));
    if (degree(exchanged[0]) == 0 || degree(exchanged[1]) == 0) return;
    ASSERT_EQ(intersectionNumber(d, exchanged), d.size(r));
  });
}

// The cofactors generate <a, b>^2, which contains r^2. Two of them share a further factor.
TEST(Ideal, ACommonFactorIsSplitOff) {
  forEachTangentPair([](const WordPolys& d, const Poly& a, const Poly& b, const WordPoly& r) {
    const Poly factor{d.one(), line(d, 1), line(d, 0)};
    YPolys<WordPolys> generators{multiply(d, a, a), multiply(d, a, b),
                                 multiply(d, b, add(d, b, a, 1))};
    const auto expected = basisByPlainEuclid(d, generators, d.mul(r, r));
    for (Poly& f : generators) f = multiply(d, f, factor);
    const auto ideal = decompose(d, generators);
    ASSERT_EQ(ideal.factor, factor);
    ASSERT_EQ(basisOf(d, ideal.family, Form::kReduced), expected);
  });
}

TEST(Ideal, DeflationChangesNothing) {
  forEachTangentPair([](const WordPolys& d, const Poly& a, const Poly& b, const WordPoly& r) {
    for (const std::size_t k : {2, 3}) {
      YPolys<WordPolys> generators{a, b};
      for (Poly& f : generators) inflate(f, k);
      ASSERT_EQ(deflation(d, generators) % k, 0);
      const auto basis = standardBasis(d, generators);
      ASSERT_EQ(colength(d, basis), k * d.size(r));
      ASSERT_EQ(basis, basisByPlainEuclid(d, generators, r));
    }
  });
}

// The second modulus need not lie in <a, b>, so the doubling may have to run up to it.
TEST(Ideal, DoublingThePrecisionChangesNothing) {
  forEachTangentPair([](const WordPolys& d, const Poly& a, const Poly& b, const WordPoly& r) {
    for (const WordPoly& modulus : {r, power(d, d.mul(line(d, 0), line(d, 1)), 5)}) {
      for (const Degree precision : {1, 3}) {
        ASSERT_EQ(basisOf(d, familyByDoubling(d, {a, b}, modulus, precision), Form::kReduced),
                  basisByPlainEuclid(d, {a, b}, modulus));
      }
    }
  });
}

}  // namespace
}  // namespace subresgb::test
