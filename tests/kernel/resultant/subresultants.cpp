// Each route to the subresultants against the remainder sequence, and each route to a basis
// against the paper's.
#include "kernel/ideal/bases.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

using Poly = YPoly<WordPolys>;

// Dense, with gaps in the sequence, with vanishing leading coefficients, or with a common factor.
Column<Poly> awkwardPair(const WordPolys& d, Random& random, int kind, std::size_t most) {
  Column<Poly> pair;
  const Poly common = random.curve(d, 1, 1);
  for (Poly& f : pair) {
    f = random.curve(d, 2 + random.below(most), random.below(most));
    if (kind % 5 == 1) {
      for (std::size_t j = f.size() - 1; j-- > 0;) f[j] = random.below(3) == 0 ? f[j] : WordPoly();
    }
    if (kind % 5 == 2)
      f.back() = d.mul(d.sub(line(d, 0), d.one()), d.sub(line(d, 0), d.constant(4)));
    if (kind % 5 == 3) f = multiply(d, f, branches(d, random, d.sub(line(d, 0), d.one()), 3));
    if (kind % 5 == 4) f = multiply(d, f, common);
  }
  if (pair[0].size() < pair[1].size()) pair[0].swap(pair[1]);
  return pair;
}

TEST(Resultant, MatchesTheSequence) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(25); round > 0; --round) {
      const auto [a, b] = awkwardPair(d, random, round, round < 6 ? 20 : 8);
      const auto count = static_cast<Degree>(1 + random.below(std::min<Degree>(degree(b), 5)));
      ASSERT_EQ(subresultants(d, a, b, count), subresultantsBySequence(d, a, b, count));
    }
  });
}

TEST(Resultant, HalvedPseudoDivisionMatchesThePlainOne) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(12); round > 0; --round) {
      const Residues<WordPolys> ring(d, round % 2 == 0 ? WordPoly() : power(d, line(d, 1), 4));
      const Poly b = random.curve(d, 1 + random.below(3), 1);
      Poly a = random.curve(d, degree(b) + random.length(200), 1);
      if (round % 3 == 0) std::fill(a.begin() + 1, a.end() - 1, WordPoly());
      ASSERT_EQ(pseudoRemainder(ring, a, b), pseudoRemainderByTerms(ring, a, b));
    }
  });
}

TEST(Resultant, BasisMatchesEuclidModuloTheResultant) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(15); round > 0; --round) {
      const auto [a, b] = awkwardPair(d, random, round, 6);
      const auto basis = standardBasis(d, {a, b});
      ASSERT_TRUE(isBasis(d, basis) && containsAll(d, basis, {a, b}));
      const WordPoly r = normal(d, resultant(d, a, b));
      if (d.size(r) <= 0) continue;
      Family<WordPolys> family = subresToGBD5(d, {a, b}, r);
      ASSERT_EQ(basis, reducedBasis(d, expanded(d, merged(d, std::span(family)))));
    }
  });
}

}  // namespace
}  // namespace subresgb::test
