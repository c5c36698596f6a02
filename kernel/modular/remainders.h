// Chinese remaindering of integers.
#pragma once

#include "kernel/arith/owners.h"
#include "kernel/arith/word_field.h"

namespace subresgb {

// For a fixed list of primes, from any thread.
class Remainders {
 public:
  explicit Remainders(WordView primes);
  Remainders(const Remainders&) = delete;
  Remainders& operator=(const Remainders&) = delete;
  ~Remainders() { fmpz_comb_clear(comb_); }

  std::size_t count() const { return count_; }
  const Integer& modulus() const { return modulus_; }
  // The integer of least absolute value with these residues.
  Integer combine(WordView residues) const;
  WordPoly residues(const Integer& n) const;

 private:
  std::size_t count_;
  Integer modulus_;
  fmpz_comb_t comb_;
};

}  // namespace subresgb
