// The word-size arithmetic against FLINT, in every instruction set.
#include "kernel/word/word_divisor.h"
#include "kernel/word/word_product.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

WordPoly wordsOf(const nmod_poly_struct* f) { return {f->coeffs, f->coeffs + f->length}; }

WordPoly flintProduct(Word p, WordView a, WordView b) {
  NmodPoly product(p);
  nmod_poly_mul(product, NmodPoly(p, a), NmodPoly(p, b));
  return wordsOf(product);
}

WordPoly window(WordPoly f, std::size_t from, std::size_t to) {
  f.resize(to);
  f.erase(f.begin(), f.begin() + static_cast<Degree>(from));
  trim(f);
  return f;
}

TEST(Arith, RecurrencesMatchFlints) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const Word p = d.field().prime();
    for (int round = rounds(12); round > 0; --round) {
      const WordPoly f = random.poly(p, random.length(round % 3 == 0 ? 300 : 20));
      WordPoly sequence = round % 5 == 0 ? WordPoly(f.size()) : random.poly(p, f.size());
      for (std::size_t at = 0; at < f.size() + round % 4; ++at) {
        WideSum sum;
        for (std::size_t i = 0; i < f.size(); ++i) sum.add(f[i], sequence[at + i]);
        sequence.push_back(d.field().reduce(sum));
      }
      nmod_berlekamp_massey_t state;
      nmod_berlekamp_massey_init(state, p);
      const AtExit clear([&] { nmod_berlekamp_massey_clear(state); });
      nmod_berlekamp_massey_add_points(state, sequence.data(), std::ssize(sequence));
      nmod_berlekamp_massey_reduce(state);
      const nmod_poly_struct* const g = nmod_berlekamp_massey_V_poly(state);
      ASSERT_EQ(recurrenceOf(d.field(), sequence),
                normal(d, WordPoly(g->coeffs, g->coeffs + g->length)));
    }
  });
}

TEST(Arith, SumsOfProducts) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const Word p = d.field().prime();
    for (int round = rounds(60); round > 0; --round) {
      std::vector<WordPoly> polys(2 * (1 + random.below(3)));
      // The long operands are multiplied by transforms, and the short ones by the schoolbook.
      for (WordPoly& f : polys)
        f = random.poly(p, round % 4 < 2 ? random.length(300) : random.below(1500));
      std::vector<WordPair> pairs;
      WordPoly sum;
      for (std::size_t i = 0; i < polys.size(); i += 2) {
        pairs.push_back({polys[i], polys[i + 1]});
        sum = d.add(sum, flintProduct(p, polys[i], polys[i + 1]));
      }
      const std::size_t to = round % 2 == 0 ? 4000 : 1 + random.below(sum.size() + 1);
      const std::size_t from = round % 3 == 0 ? random.below(to) : 0;
      ASSERT_EQ(window(dot(d.field(), pairs, from, to), 0, to), window(sum, from, to));
    }
  });
}

TEST(Arith, LongProductsOfTheGreatestResidues) {
  forEachField([&](const WordPolys& d) {
    const Word p = d.field().prime();
    for (const std::size_t length : {4096, 4097, 20000}) {
      const WordPoly a(length, p - 1);
      WordPoly square(2 * length - 1);
      for (std::size_t k = 0; k < square.size(); ++k)
        square[k] = std::min(k + 1, square.size() - k) % p;
      ASSERT_EQ(multiply(d.field(), a, a), square);
    }
  });
}

TEST(Arith, Division) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const Word p = d.field().prime();
    for (int round = rounds(15); round > 0; --round) {
      const WordPoly b = random.poly(p, random.length(700));
      const WordDivisor divisor(d.field(), b);
      for (int use = 0; use < 4; ++use) {
        WordPoly a = random.poly(p, b.size() - 1 + random.length(900));
        NmodPoly q(p);
        NmodPoly r(p);
        nmod_poly_divrem(q, r, NmodPoly(p, a), NmodPoly(p, b));
        ASSERT_EQ(divisor.quotient(a), wordsOf(q));
        WordPoly alone = a;
        divisor.reduce(alone);
        ASSERT_EQ(alone, wordsOf(r));
        WordPoly quotient;
        divisor.reduce(a, &quotient);
        ASSERT_EQ(quotient, wordsOf(q));
        ASSERT_EQ(a, wordsOf(r));
      }
    }
  });
}

TEST(Arith, GcdsAndInverses) {
  Random random;
  forEachField([&](const WordPolys& d) {
    const Word p = d.field().prime();
    for (int round = rounds(20); round > 0; --round) {
      const WordPoly common = random.poly(p, round % 2 == 0 ? 1 : random.length(200));
      WordPoly a = d.mul(common, random.poly(p, 1 + random.length(900)));
      WordPoly b = d.mul(common, random.poly(p, random.length(900)));
      NmodPoly g(p);
      nmod_poly_gcd(g, NmodPoly(p, a), NmodPoly(p, b));
      ASSERT_EQ(wordGcd(d.field(), a, b), wordsOf(g));
      b = remainder(d, b, a);
      WordPoly inverse;
      if (b.empty() || d.invert(b, a, inverse) != d.one()) continue;
      ASSERT_LT(inverse.size(), a.size());
      ASSERT_EQ(remainder(d, d.mul(inverse, b), a), d.one());
    }
  });
}

TEST(Arith, ProductsInTwoVariables) {
  Random random;
  forEachField([&](const WordPolys& d) {
    for (int round = rounds(8); round > 0; --round) {
      const auto f = random.curve(d, random.length(30), random.length(100));
      const auto g = random.curve(d, random.length(30), random.length(100));
      YPoly<WordPolys> product(f.size() + g.size() - 1);
      for (std::size_t i = 0; i < f.size(); ++i) {
        for (std::size_t j = 0; j < g.size(); ++j) {
          product[i + j] = d.add(product[i + j], d.mul(f[i], g[j]));
        }
      }
      ASSERT_EQ(multiply(d, f, g), product);
    }
  });
}

TEST(Arith, UnknownInstructionSetIsRefused) { EXPECT_THROW(kernelsNamed("mmx"), InputError); }

}  // namespace
}  // namespace subresgb::test
