// Random input and plain references for the kernel's tests.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

#include "kernel/domain/word_polys.h"
#include "kernel/domain/ypoly.h"

namespace subresgb::test {

// Both sides of each bound at which the arithmetic changes its method.
inline constexpr std::array<Word, 14> kPrimes{2,
                                              3,
                                              251,
                                              65521,
                                              8388593,
                                              268435399,
                                              268435459,
                                              2147483647,
                                              2147483659,
                                              4294967291,
                                              4294967311,
                                              562949953421231,
                                              (Word{1} << 63) - 25,
                                              ~Word{0} - 58};

// The rounds of a property test, times SUBRESGB_MULTIPLIER.
inline int rounds(int count) {
  const char* const multiplier = std::getenv("SUBRESGB_MULTIPLIER");
  return count * (multiplier != nullptr ? std::stoi(multiplier) : 1);
}

class Random {
 public:
  Word below(Word bound) { return engine_() % bound; }
  // Small lengths, those near a power of two, and others.
  std::size_t length(std::size_t most) {
    if (below(3) == 0) return 1 + below(std::min<std::size_t>(most, 20));
    const std::size_t any = 1 + below(most);
    return below(2) == 0 ? any : std::max<std::size_t>(std::bit_floor(any) + below(3), 2) - 1;
  }

  // An integer of either sign, or zero, with about that many words.
  Integer integer(std::size_t words) {
    Integer n = toInteger(static_cast<slong>(below(5)) - 2);
    for (; words > 0; --words) fmpz_mul_ui(n, n, 1 + below(~Word{0}));
    return n;
  }

  // Sometimes with the greatest entries, which give the greatest sums, and sometimes sparse.
  WordPoly poly(Word p, std::size_t length) {
    WordPoly f(length);
    const Word style = below(8);
    for (Word& c : f) c = style == 0 ? p - 1 : style == 1 && below(8) != 0 ? 0 : below(p);
    if (length > 0 && f.back() == 0) f.back() = 1;
    return f;
  }

  template <PolynomialDomain D>
  ElemOf<D> element(const D& d, std::size_t length, Word bound = ~Word{0}) {
    YPoly<D> constants;
    for (std::size_t i = 0; i < length; ++i) constants.push_back(d.constant(below(bound)));
    return d.fromCoefficients(constants);
  }
  template <PolynomialDomain D>
  YPoly<D> curve(const D& d, std::size_t inY, std::size_t inX, Word bound = ~Word{0}) {
    YPoly<D> f;
    for (std::size_t j = 0; j <= inY; ++j) f.push_back(element(d, inX + 1, bound));
    if (d.isZero(f.back())) f.back() = d.one();
    return f;
  }

 private:
  std::mt19937_64 engine_;
};

template <class Test>
void forEachField(Test test) {
  for (const Kernels* kernels : availableKernels()) {
    const Context context(*kernels);
    for (const Word p : kPrimes) {
      SCOPED_TRACE(std::string(kernels->name) + " modulo " + std::to_string(p));
      test(WordPolys(context, p));
    }
  }
}

template <class D>
bool equal(const D& d, const YPoly<D>& f, const YPoly<D>& g) {
  return subtract(d, f, g).empty();
}

template <class D>
bool equal(const D& d, const YPolys<D>& a, const YPolys<D>& b) {
  return std::ranges::equal(a, b, [&](const auto& f, const auto& g) { return equal(d, f, g); });
}

// The product of y - c - k p^e, which touch each other over the roots of p.
template <PolynomialDomain D>
YPoly<D> branches(const D& d, Random& random, const ElemOf<D>& p, std::size_t count) {
  YPoly<D> f{d.one()};
  for (std::size_t i = 0; i < count; ++i) {
    const auto slope = d.mul(d.constant(random.below(5)), power(d, p, 1 + random.below(2)));
    f = multiply(d, f, YPoly<D>{d.add(d.constant(random.below(2)), slope), d.one()});
  }
  return f;
}

// x + c
template <PolynomialDomain D>
ElemOf<D> line(const D& d, Word c) {
  return d.fromCoefficients(YPoly<D>{d.constant(c), d.one()});
}

}  // namespace subresgb::test
