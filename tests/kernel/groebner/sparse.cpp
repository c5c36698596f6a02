// Buchberger's algorithm on term lists.
#include "kernel/groebner/sparse_rows.h"
#include "kernel/quotient/prime_field.h"
#include "tests/kernel/terms.h"

namespace subresgb::test {
namespace {

TEST(Buchberger, SparseBasesPassTheCriterionAndHoldTheirGenerators) {
  const Context context;
  const PrimeField k(WordPolys(context, 7));
  Random random;
  for (int round = rounds(12); round > 0; --round) {
    const std::size_t n = 2 + round % 3;
    const auto equation = [&](std::size_t v) {
      return overField(k,
                       productOf(sparseEquation(random, n, v, 2), sparseEquation(random, n, v, 1)));
    };
    const PolysOver<PrimeField> generators = nonzero(mapped(firstIndices(2), equation));
    for (const Ordering& ordering : someOrderings(n)) {
      auto basis = basisWithin(k, ordering, generators, kNoBudget).value();
      for (const Terms<Word>& f :
           normalForms(k, ordering, generators, basis).value_or(generators)) {
        ASSERT_TRUE(f.empty());
      }
      // An element that is missing shows, either in the criterion or in a remainder.
      basis.pop_back();
      const auto forms = normalForms(k, ordering, generators, basis);
      ASSERT_TRUE(!forms || !nonzero(*forms).empty());
    }
  }
}

// z^1000 is x^(1000 * 300 * 300) modulo these, which only wide keys hold.
TEST(Buchberger, KeysWidenInsteadOfWrappingAround) {
  const Context context;
  const PrimeField k(WordPolys(context, 7));
  const auto over = [&](const TermList& f) { return overField(k, f); };
  const PolysOver<PrimeField> chain{over(polynomial({{1, {1, 0, 0}}, {-1, {0, 300, 0}}})),
                                    over(polynomial({{1, {0, 1, 0}}, {-1, {0, 0, 300}}}))};
  const auto forms =
      normalForms(k, Ordering::lex(3), {over(polynomial({{1, {1000, 0, 0}}}))}, chain);
  EXPECT_EQ(forms.value().front().exponents, (Exponents{0, 0, 90'000'000}));
  EXPECT_FALSE(
      normalForms(k, Ordering::lex(3), {over(polynomial({{1, {1000, 0, 0}}}))}, chain, 0, 10'000));
}

}  // namespace
}  // namespace subresgb::test
