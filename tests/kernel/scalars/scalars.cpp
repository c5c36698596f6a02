// Each form of scalars against FLINT's arithmetic, and each fast method against the plain one.
#include "kernel/domain/finite_polys.h"
#include "kernel/resultant/subresultants.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

template <class Test>
void forEachExtension(Test test) {
  const std::vector<std::pair<Word, std::size_t>> fields{
      {2, 2}, {2, 8},  {2, 64}, {2, 65},    {2, 128},   {2, 131},       {3, 2},
      {3, 5}, {3, 11}, {37, 3}, {65521, 2}, {65521, 3}, {2147483647, 3}};
  Random random;
  for (const auto& [p, n] : fields) {
    WordPoly m;
    do {
      m = random.poly(p, n);
      m.back() = random.below(p);
      m.push_back(1);
    } while (nmod_poly_is_irreducible(NmodPoly(p, m)) == 0);
    for (const Kernels* kernels : {availableKernels().front(), availableKernels().back()}) {
      SCOPED_TRACE(std::string(kernels->name) + " " + std::to_string(p) + "^" + std::to_string(n));
      const Context context(*kernels);
      test(FinitePolys(WordField(context, p), m), p, m);
    }
  }
}

// With the greatest digits now and then.
void checkLongMethods(const FinitePolys& d, Word bound) {
  Random random;
  const Scalars& k = d.field();
  const auto poly = [&](std::size_t length) {
    const FinitePoly f = d.fromDigits(random.poly(bound, length * k.digits()));
    return f.empty() ? d.one() : f;
  };
  for (int round = rounds(4); round > 0; --round) {
    const FinitePoly a = poly(4 * k.longLength() + random.length(2 * k.longLength()));
    const FinitePoly b = poly(a.size() - random.length(k.longLength()));
    const FinitePoly product = d.mul(a, b);
    WordPoly plain(product.words.size());
    k.dot(plain.data(), std::array{pairOf(a, b)}, 0, product.size());
    ASSERT_EQ(product.words, plain);
    ASSERT_EQ(d.divideExactly(product, a).words, b.words);
    ASSERT_EQ(remainder(d, d.add(d.mul(product, a), b), a).words, b.words);
    FinitePoly inverse;
    const FinitePoly g = d.invert(b, a, inverse);
    ASSERT_TRUE(divides(d, g, a) && divides(d, g, b));
    ASSERT_TRUE(!isUnit(d, g) || isOne(d, remainder(d, d.mul(inverse, b), a)));
  }
}

TEST(Scalars, ExtensionsMultiplyAsFlintDoes) {
  Random random;
  forEachExtension([&](const FinitePolys& d, Word p, const WordPoly& m) {
    for (int round = rounds(20); round > 0; --round) {
      const WordPoly a = random.poly(p, m.size() - 1);
      const WordPoly b = random.poly(p, m.size() - 1);
      NmodPoly product(p);
      nmod_poly_mulmod(product, NmodPoly(p, a), NmodPoly(p, b), NmodPoly(p, m));
      const WordPoly ours = d.digits(d.mul(d.fromDigits(a), d.fromDigits(b)));
      ASSERT_TRUE(nmod_poly_equal(NmodPoly(p, ours), product));
    }
    if (m.size() < 12) checkLongMethods(d, p);
  });
}

TEST(Scalars, ResiduesMultiplyAsIntegersDo) {
  const Context context;
  for (const auto& [bits, less] : {std::pair(64, 59), {128, 159}, {255, 19}, {521, 1}, {130, 0}}) {
    Integer n;
    fmpz_setbit(n, bits);
    fmpz_sub_ui(n, n, less);
    const FinitePolys d(context, n, {});
    IntegerPoly top;
    fmpz_poly_set_si(top, -1);
    const FinitePoly f = d.fromCoordinates(std::vector(300, top));
    const FinitePoly square = d.mul(f, f);
    for (Degree i = 0; i < 599; ++i) {
      ASSERT_EQ(fmpz_poly_get_coeff_si(d.coordinates(square, i), 0), std::min(i + 1, 599 - i));
    }
    if (less == 0) {
      EXPECT_THROW(d.normalizer(d.constant(6)), ZeroDivisor);
    } else {
      checkLongMethods(d, ~Word{0});
    }
  }
}

// With gaps in the sequence, and leading coefficients that vanish at a point.
TEST(Scalars, SubresultantsMatchTheSequence) {
  Random random;
  forEachExtension([&](const FinitePolys& d, Word /*p*/, const WordPoly& m) {
    for (int round = m.size() < 12 ? rounds(4) : 1; round > 0; --round) {
      auto a = random.curve(d, 6 + random.below(3), 2);
      auto b = random.curve(d, 5 + random.below(2), 1);
      for (auto* f : {&a, &b}) {
        if (round % 2 == 0) std::fill(f->begin() + 2, f->end() - 1, FinitePoly());
        if (random.below(3) != 0) f->back() = d.sub(line(d, 0), d.one());
      }
      ASSERT_TRUE(equal(d, subresultants(d, a, b, 5), subresultantsBySequence(d, a, b, 5)));
    }
  });
}

}  // namespace
}  // namespace subresgb::test
