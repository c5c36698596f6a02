// The domain F_p[x] for a prime p < 2^64. An element lists its coefficients from the constant up.
#pragma once

#include "kernel/domain/domain.h"
#include "kernel/word/word_divisor.h"

namespace subresgb {

class WordPolys {
 public:
  using Elem = WordPoly;
  using Divisor = WordDivisor;
  static constexpr bool kThreadSafe = true;

  WordPolys(const Context& context, Word p) : field_(context, p) {}

  const Context& context() const { return field_.context(); }
  const WordField& field() const { return field_; }

  static Elem one() { return {1}; }
  static bool isZero(const Elem& a) { return a.empty(); }
  static Degree size(const Elem& a) { return std::ssize(a) - 1; }
  Elem add(Elem a, const Elem& b) const;
  Elem sub(Elem a, const Elem& b) const;
  Elem mul(const Elem& a, const Elem& b) const {
    const ElemPair<Elem> pair{&a, &b};
    return dot({&pair, 1});
  }
  // The sum of the products, modulo x^length.
  Elem dot(std::span<const ElemPair<Elem>> pairs, std::size_t length = ~std::size_t{0}) const;
  auto convolve(std::span<const Product<Elem>> products, std::size_t from, std::size_t to) const {
    return convolveWords(field_, products, from, to);
  }
  void divide(Elem& a, const Elem& b, Elem* quotient) const {
    Divisor(field_, b).reduce(a, quotient);
  }
  Elem divideExactly(const Elem& a, const Elem& b) const { return Divisor(field_, b).quotient(a); }
  Elem gcd(const Elem& a, const Elem& b) const {
    return a.size() == 1 || b.size() == 1 ? one() : wordGcd(field_, a, b);
  }
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const;
  Elem normalizer(const Elem& a) const { return {field_.inverse(a.back())}; }

  static Elem coefficient(const Elem& a, Degree i) {
    return i < std::ssize(a) && a[i] != 0 ? Elem{a[i]} : Elem{};
  }
  static Elem fromCoefficients(std::span<const Elem> constants) {
    Elem result;
    for (const Elem& c : constants) result.push_back(c.empty() ? 0 : c.front());
    trim(result);
    return result;
  }
  Elem constant(Word index) const { return coefficient({field_.reduce(index)}, 0); }
  Integer order() const { return fromWord(field_.prime()); }
  Elem derivative(const Elem& a) const {
    Elem slope;
    for (Word i = 1; i < a.size(); ++i) slope.push_back(field_.mul(a[i], field_.reduce(i)));
    trim(slope);
    return slope;
  }
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;
  // The roots with their multiplicities, and just those of multiplicity 1.
  std::vector<Power<Word>> roots(const Elem& a) const;
  WordPoly simpleRoots(const Elem& a) const;

  // A gcd in F_p[x, y].
  std::vector<Elem> commonFactor(const std::vector<Elem>& a, const std::vector<Elem>& b) const;

 private:
  WordField field_;
};

}  // namespace subresgb
