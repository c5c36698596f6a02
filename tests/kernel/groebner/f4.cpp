// F4 on every instruction set and on threads, against Buchberger's algorithm; and its trace.
#include "kernel/groebner/f4.h"

#include "kernel/groebner/sparse_rows.h"
#include "kernel/quotient/traced.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

// So many quadrics in n variables, with small integer coefficients that are not zero.
std::vector<TermList> quadrics(Random& random, std::size_t n, std::size_t count) {
  return mapped(firstIndices(count), [&](std::size_t /*k*/) {
    TermList f{n};
    for (std::size_t i = 0; i <= n; ++i) {
      for (std::size_t j = i; j <= n; ++j) {
        Exponents m(n + 1);
        ++m[i];
        ++m[j];
        f.push(fromWord(1 + random.below(50)), Monomial(m).first(n));
      }
    }
    return f;
  });
}

PolysOver<PrimeField> imagesOf(const PrimeField& k, const std::vector<TermList>& polys) {
  return nonzero(mapped(polys, [&](const TermList& f) { return overField(k, f); }));
}

TEST(F4, AgreesWithBuchberger) {
  Random random;
  for (const Kernels* kernels : availableKernels()) {
    const Context context(*kernels, nullptr, 3, 1);
    for (const Word p : kPrimes) {
      const PrimeField k(WordPolys(context, p));
      const std::size_t n = 3 + random.below(3);
      const auto generators = imagesOf(k, quadrics(random, n, n - 1 + random.below(3)));
      const Ordering ordering =
          Ordering::byDegree(n, generators.size() < n || random.below(2) == 0);
      const auto wanted = basisWithin(k, ordering, generators, kNoBudget).value();
      const auto found = F4{k.field(), ordering}.basis(generators);
      ASSERT_EQ(found.size(), wanted.size()) << kernels->name << " modulo " << p;
      for (std::size_t i = 0; i < found.size(); ++i) {
        EXPECT_EQ(found[i].coefficients, wanted[i].coefficients);
        EXPECT_EQ(found[i].exponents, wanted[i].exponents);
      }
    }
  }
}

// Modulo 2 the steps cannot stay the same, and that lane alone must say so.
TEST(F4, ReplaysOnePrimeInEachLane) {
  Random random;
  const std::vector<TermList> system = quadrics(random, 5, 5);
  const Ordering dp = Ordering::byDegree(5);
  for (const Kernels* kernels : availableKernels()) {
    const Context context(*kernels);
    const PrimeField first(WordPolys(context, 2147483647));
    F4Trace trace;
    F4{first.field(), dp, &trace}.basis(imagesOf(first, system));
    EXPECT_FALSE(trace.hasFalls);
    const std::vector fields = mapped(firstIndices(kernels->lanes), [&](std::size_t l) {
      return PrimeField(WordPolys(context, l == 2 ? 2 : n_nextprime(2147480000 + 100 * l, 1)));
    });
    const auto residues = [&](const TermList& f) {
      WordPoly all;
      for (const Integer& c : f.coefficients) {
        for (const PrimeField& k : fields) all.push_back(k.scalar(c));
      }
      return all;
    };
    const auto bases =
        trace.replay(mapped(fields, [](auto& k) { return &k.field(); }), mapped(system, residues));
    for (std::size_t l = 0; l < fields.size(); ++l) {
      const auto own = F4{fields[l].field(), dp}.basis(imagesOf(fields[l], system));
      const auto wanted = mapped(own, [](auto& f) { return PrimeField::rowOf(f.coefficients); });
      EXPECT_EQ(bases[l], l == 2 ? std::nullopt : std::optional(wanted)) << kernels->name;
    }
  }
}

TEST(Trace, EliminantOfASymmetricSystem) {
  const Context context(kernelsNamed(""), nullptr, 1, 1);
  const RationalField k(context);
  // x^2 - 2, y^2 - 3 and z^2 - 5: each value of z belongs to four solutions.
  const auto generators = mapped(firstIndices(3), [&](std::size_t i) {
    TermList f{3};
    Exponents square(3);
    square[i] = 2;
    f.push(toInteger(1), square);
    f.push(toInteger(std::array{-2, -3, -5}[i]), Exponents(3));
    return overField(k, f);
  });
  RationalPoly wanted;
  fmpq_poly_set_str(wanted, "9  625 0 -500 0 150 0 -20 0 1");
  EXPECT_NE(fmpq_poly_equal(tracedEliminant(k, generators).value(), wanted), 0);
}

TEST(Threads, TracedParametrization) {
  Random random;
  const std::vector<TermList> system = quadrics(random, 7, 7);
  const auto solve = [&](std::size_t threads) {
    const Context context(kernelsNamed(""), nullptr, threads, 1);
    const RationalField k(context);
    const auto generators = mapped(system, [&](const TermList& f) { return overField(k, f); });
    return tracedParametrization(k, generators, true).value().m;
  };
  const RationalPoly m = solve(1);
  EXPECT_EQ(m->length, 129);
  EXPECT_NE(fmpq_poly_equal(m, solve(3)), 0);
}

}  // namespace
}  // namespace subresgb::test
