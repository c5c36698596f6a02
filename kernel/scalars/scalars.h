// Finite rings beyond Z/p for a word-size p: extension fields, and Z/n for any n.
//
// A scalar is width() words, all zero for zero, in a form that suits the ring. Each operation
// takes whole vectors, so one virtual call serves many scalars and a sum is reduced once.
#pragma once

#include <algorithm>

#include "kernel/runtime/owners.h"
#include "kernel/word/word_field.h"

namespace subresgb {

// Thrown when a ring that we treat as a field turns out to have a zero divisor.
struct ZeroDivisor : Unable {
  using Unable::Unable;
};

// The error for an integer c that is neither zero nor a unit modulo n. It gives their gcd.
ZeroDivisor factorOfModulus(const Integer& c, const Integer& n);

// Two polynomials with m and n coefficients.
struct ScalarPair {
  const Word* a;
  std::size_t m;
  const Word* b;
  std::size_t n;
};

class Scalars {
 public:
  virtual ~Scalars() = default;

  const Context& context() const { return *context_; }
  std::size_t width() const { return width_; }
  const WordPoly& one() const { return one_; }
  // The length from which longProduct beats the schoolbook.
  std::size_t longLength() const { return longLength_; }

  // The digits of a scalar are its coordinates over F_p, or the limbs of its residue.
  std::size_t digits() const { return digits_; }
  virtual void fromDigits(Word* out, const Word* digits) const = 0;
  virtual void toDigits(Word* digits, const Word* a) const = 0;

  // out[i] += a[i], and likewise -=, for i < n.
  virtual void add(Word* out, const Word* a, std::size_t n) const = 0;
  virtual void subtract(Word* out, const Word* a, std::size_t n) const = 0;
  // out[i] = a[i] * b[i * step]. out may be a.
  virtual void multiply(Word* out, const Word* a, const Word* b, std::size_t n,
                        std::size_t step) const = 0;
  // out[0, n) = sum of factors[k] * rows[k][0, n). out overlaps no row.
  virtual void combine(Word* out, std::size_t n, const Word* factors, const Word* const* rows,
                       std::size_t count) const = 0;
  // The coefficients [from, to) of the sum of the products, by the schoolbook.
  virtual void dot(Word* out, std::span<const ScalarPair> pairs, std::size_t from,
                   std::size_t to) const = 0;
  // Leaves the remainder in a[0, n - 1) and the quotient behind it, given 1 / b[n - 1].
  virtual void divide(Word* a, std::size_t m, const Word* b, std::size_t n,
                      const Word* inverse) const = 0;
  // Writes all m + n - 1 coefficients of the product. The default is Karatsuba's method.
  virtual void longProduct(Word* out, ScalarPair pair) const;
  // The inverse of a nonzero scalar. Throws ZeroDivisor if it has none.
  virtual WordPoly inverse(const Word* a) const = 0;

  bool isZero(const Word* a) const {
    return std::all_of(a, a + width_, [](Word w) { return w == 0; });
  }
  WordPoly power(const Word* a, const Integer& exponent) const;
  // 1, a, ..., a^(n-1).
  WordPoly powers(const Word* a, std::size_t n) const;
  void negate(Word* a, std::size_t n) const {
    const WordPoly copy(a, a + n * width_);
    std::fill_n(a, copy.size(), 0);
    subtract(a, copy.data(), n);
  }
  // Inverts n nonzero scalars in place, with a single inversion.
  void invertAll(Word* a, std::size_t n) const;

 protected:
  Scalars(const Context& context, std::size_t width, std::size_t digits, std::size_t longLength)
      : context_(&context), width_(width), digits_(digits), longLength_(longLength) {}

  WordPoly one_;

 private:
  const Context* context_;
  std::size_t width_;
  std::size_t digits_;
  std::size_t longLength_;
};

using OwnedScalars = std::unique_ptr<const Scalars>;

// Z/n for n > 1.
OwnedScalars residueScalars(const Context& context, const Integer& n);
// F_p[a]/m for a monic m and p < 2^32, as digits. m may be reducible.
OwnedScalars digitScalars(const WordField& field, WordView m);
// F_p[a]/m for an irreducible m of degree above 1: as bits for p = 2, or as tables of logarithms.
OwnedScalars binaryScalars(const Context& context, WordView m);
OwnedScalars tableScalars(const WordField& field, WordView m);

}  // namespace subresgb
