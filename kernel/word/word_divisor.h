// Division in F_p[x]: by one polynomial, with what can be precomputed kept between calls, and
// Euclid's algorithm for gcds, inverses and linear recurrences. Also irreducible polynomials.
#pragma once

#include "kernel/word/cyclic.h"
#include "kernel/word/word_product.h"

namespace subresgb {

// The divisor must outlive this object. Only one thread may use it, since it fills caches.
class WordDivisor {
 public:
  WordDivisor(const WordField& field, WordView divisor)
      : field_(&field),
        divisor_(divisor),
        leadInverse_(field.inverse(divisor.back())),
        truncates_(std::all_of(divisor.begin(), divisor.end() - 1, [](Word c) { return c == 0; })) {
  }

  // Replaces a by its remainder.
  void reduce(WordPoly& a, WordPoly* quotient = nullptr) const;
  // The quotient alone, which needs only the top of a.
  WordPoly quotient(WordView a) const;
  // Whether the divisor is a multiple of a power of x, and reduction a truncation.
  bool truncates() const { return truncates_; }

  // Adds sign * q * g to f, as far as f reaches, for polynomials in y with reduced coefficients.
  // Returns false and does nothing unless q is short and g is long, so that a table of x^k q pays.
  bool addProduct(std::span<WordPoly> f, int sign, std::span<const WordPoly> q,
                  std::span<const WordPoly> g) const;

 private:
  struct Transformed {
    Cyclic cyclic;
    Cyclic::Image image;
  };

  std::size_t degree() const { return divisor_.size() - 1; }
  void extendReciprocal(std::size_t length) const;
  void recurrence(WordView top, Word* quotient) const;
  WordPoly topQuotient(WordView top) const;
  void writeMultiples(Word* row, std::size_t count) const;
  void reduceByTable(WordPoly& a) const;
  void subtractMultiple(std::span<Word> window, WordView quotient) const;

  const WordField* field_;
  WordView divisor_;
  Word leadInverse_;
  bool truncates_;
  mutable std::size_t scalarWork_ = 0;
  mutable std::size_t uses_ = 0;
  mutable WordPoly table_;
  mutable std::vector<const Word*, Recycled<const Word*>> rows_;
  mutable WordPoly reciprocal_;  // the quotient of a power of x
  mutable std::optional<Transformed> divisorImage_;
};

// Returns the monic gcd, or zero. If that is 1 and deg b < deg a, `inverse` receives 1/b mod a.
WordPoly wordGcd(const WordField& field, WordPoly a, WordPoly b, WordPoly* inverse = nullptr);

// Returns the least monic recurrence of a sequence that has one of at most half its length.
WordPoly recurrenceOf(const WordField& field, WordView sequence);

// Replaces a monic f of degree above 1 by the next irreducible of that degree, counting upwards in
// the number whose digits are the lower coefficients.
void nextIrreducible(const WordField& field, WordPoly& f);

}  // namespace subresgb
