// Chinese remaindering of integers. FLINT's takes longer to set up than a search can afford.
#pragma once

#include "kernel/domain/integers.h"
#include "kernel/domain/remainder_tree.h"
#include "kernel/word/word_field.h"

namespace subresgb {

// For a fixed list of primes below 2^32, from any thread.
class Remainders {
 public:
  Remainders(const Context& context, WordView primes);
  Remainders(const Remainders&) = delete;
  Remainders& operator=(const Remainders&) = delete;

  std::size_t count() const { return primes_.size(); }
  const Integer& modulus() const { return tree_.product(); }
  // The integer of least absolute value with these residues.
  Integer combine(WordView residues) const;
  WordPoly residues(const Integer& n) const;

 private:
  struct Prime {
    Word p;
    Word weight;     // p / M modulo p
    Integer others;  // in its leaf of the tree
  };

  Integers integers_;
  RemainderTree<Integers> tree_;
  std::vector<Prime> primes_;
};

}  // namespace subresgb
