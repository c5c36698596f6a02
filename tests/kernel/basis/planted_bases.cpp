// Splitting, merging, reducing and recognising bases that are built to satisfy Lazard's theorem.
#include "kernel/basis/merge.h"
#include "kernel/basis/normal_form.h"
#include "kernel/basis/split.h"
#include "kernel/domain/integers.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// Random polynomials and bases whose coefficients are made of a few primes of D.
template <class D>
struct BasisPlanter {
  const D& d;
  std::vector<ElemOf<D>> primes;
  Random random;

  const ElemOf<D>& prime() { return primes[random.below(primes.size())]; }

  YPoly<D> monic(std::size_t inY) {
    YPoly<D> f(inY);
    for (ElemOf<D>& c : f) {
      for (Word i = random.below(6); i > 0; --i) c = d.sub(d.mul(c, prime()), d.one());
    }
    f.push_back(d.one());
    return f;
  }

  // The h_i g_i are a basis, since g_(i+1) lies in <g_i, g_(i-1) h_(i-1) / h_i>.
  Basis<D> basis() {
    Lazard<D> steps{{d.one(), {d.one()}}};
    YPoly<D> below;
    for (Word i = 2 + random.below(3); i > 0; --i) {
      const ElemOf<D> ratio = power(d, prime(), 1 + random.below(2));
      YPoly<D> g = add(d, multiply(d, steps.back().g, monic(1 + random.below(2))), below);
      below = scaled(d, steps.back().g, ratio);
      for (Step<D>& step : steps) step.h = d.mul(step.h, ratio);
      steps.push_back({d.one(), std::move(g)});
    }
    return expanded(d, std::move(steps));
  }
};

// Calls test(d, planter, basis) over F_7[x], and over Z with both kinds of remainders.
template <class Test>
void forEachPlantedBasis(Test test) {
  const auto run = [&]<class D>(const D& d, std::vector<ElemOf<D>> primes) {
    BasisPlanter<D> planter{d, std::move(primes), {}};
    for (int round = rounds(40); round > 0; --round) test(d, planter, planter.basis());
  };
  const Context context;
  run(WordPolys(context, 7), {{0, 1}, {1, 1}, {1, 0, 1}});
  for (const auto range : {Integers::Range::kSymmetric, Integers::Range::kNonNegative})
    run(Integers(context, range), {toInteger(2), toInteger(3), toInteger(2305843009213693951)});
}

TEST(Basis, MergingUndoesSplitting) {
  forEachPlantedBasis([]<class D>(const D& d, BasisPlanter<D>& planter, const Basis<D>& basis) {
    const Lazard<D> steps = lazardForm(d, basis);
    Family<D> byPrimes;
    for (const ElemOf<D>& p : planter.primes) {
      const ElemOf<D> part = isolFactor(d, steps.front().h, p).nil;
      if (!isUnit(d, part)) byPrimes.push_back(restricted(d, steps, part));
    }
    Family<D> byStaircases;
    for (const auto& [staircase, member] : canonicalFamily(d, {steps}))
      byStaircases.push_back(member);
    for (const Family<D>& family : {byPrimes, byStaircases}) {
      for (const Lazard<D>& member : family)
        ASSERT_TRUE(containsAll(d, expanded(d, member), basis));
      ASSERT_TRUE(equal(d, basisOf(d, family, Form::kReduced), reducedBasis(d, basis)));
    }
  });
}

// A polynomial under the staircase is the normal form of itself plus any member of the ideal.
TEST(Basis, NormalFormsRemoveExactlyTheMembers) {
  forEachPlantedBasis([]<class D>(const D& d, BasisPlanter<D>& planter, const Basis<D>& basis) {
    YPoly<D> rest = planter.monic(basis.back().size());
    YPoly<D> member;
    for (const YPoly<D>& g : basis) {
      for (Degree j = degree(g); j <= degree(rest); ++j) d.divide(rest[j], g.back(), nullptr);
      member = add(d, member, multiply(d, g, planter.monic(planter.random.below(6))));
    }
    trim(d, rest);
    const Reducer<D> reducer(d, basis);
    ASSERT_TRUE(equal(d, reducer.normalForm(rest), rest));
    ASSERT_TRUE(equal(d, reducer.normalForm(add(d, rest, member)), rest));
  });
}

// Adding h_i to element i puts h_(i-1) into the ideal, and for i > 1 that is no multiple of h_0.
TEST(Basis, ASpoiledBasisIsRejected) {
  forEachPlantedBasis([]<class D>(const D& d, BasisPlanter<D>& /*planter*/, const Basis<D>& basis) {
    ASSERT_TRUE(isBasis(d, basis));
    for (std::size_t i = 2; i < basis.size(); ++i) {
      Basis<D> spoiled = basis;
      spoiled[i][0] = d.add(basis[i][0], basis[i].back());
      ASSERT_FALSE(isBasis(d, spoiled));
    }
  });
}

}  // namespace
}  // namespace subresgb::test
