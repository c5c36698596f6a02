// Integers from their residues modulo primes, and the loop that takes as many primes as a bound on
// the integers asks for.
#pragma once

#include <map>

#include "kernel/domain/integers.h"
#include "kernel/domain/remainder_tree.h"

namespace subresgb {

// Chinese remaindering for a fixed list of primes below 2^32, from any thread. FLINT's takes longer
// to set up than a search can afford.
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

// Bounds the Euclidean length of a row of polynomials, wherever all variables have absolute value
// 1. By Hadamard, no coefficient of a determinant exceeds the product of these over its rows.
class RowLength {
 public:
  // Takes in one coefficient of the polynomial in that column.
  void add(Word column, const fmpz* c) {
    Integer& norm = norms_[column];
    (fmpz_sgn(c) < 0 ? fmpz_sub : fmpz_add)(norm, norm, c);
  }
  double bits() const;

 private:
  std::map<Word, Integer> norms_;
};

struct PrimeImage {
  Word prime;
  std::vector<WordPoly> polys;
};

// Returns a list of integer polynomials, of which number n is determined by counts[n] primes.
// image(0), image(1), ... give the list modulo different primes, or nothing for a bad one. They run
// on several threads, and take about `work` word multiplications each.
std::vector<IntegerPoly> liftToBound(
    const Context& context, std::string_view stage, std::span<const std::size_t> counts,
    std::size_t work, const std::function<std::optional<PrimeImage>(std::size_t)>& image);

}  // namespace subresgb
