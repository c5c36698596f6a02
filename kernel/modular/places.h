// The primes for images of a number field: those at which its minimal polynomial has distinct roots
// in F_p only, so that every image is one over F_p. For Q that is every prime. Their density is one
// over the order of the Galois group; a field in which they are rare gets the places of Q.
#pragma once

#include <deque>
#include <mutex>

#include "kernel/domain/word_polys.h"

namespace subresgb {

// A prime and one root: a homomorphism to F_p.
struct Embedding {
  const WordPolys& d;
  Word root;
  std::size_t fieldDegree;

  // Of numerators in the layout of NumberFieldPolys.
  WordPoly operator()(const IntegerPoly& f) const;
  std::vector<WordPoly> operator()(std::span<const IntegerPoly> f) const;
  // Nothing if the leading coefficient vanishes.
  std::optional<WordPoly> sameDegree(const IntegerPoly& f) const;
};

// A prime and all roots.
class Place {
 public:
  Place(const Context& context, Word p, const IntegerPoly& minpoly, WordPoly roots);

  const WordField& field() const { return d_.field(); }
  Embedding operator[](std::size_t i) const { return {d_, roots_[i], roots_.size()}; }
  std::size_t size() const { return roots_.size(); }
  // Lists of polynomials, one list for each root, as one list in the layout of NumberFieldPolys.
  std::vector<WordPoly> coordinates(std::vector<std::vector<WordPoly>> images) const;

 private:
  WordPolys d_;
  WordPoly roots_;
  std::vector<WordPoly> lagrange_;
};

// Downwards from 2^31, the greatest primes that take one multiplication in a lane. For any thread.
class Places {
 public:
  static constexpr std::size_t kBits = 30;  // that each adds to a product, at least

  Places(const Context& context, IntegerPoly minpoly);

  const Place& operator[](std::size_t i) const;

 private:
  void tryNextPrime() const;

  const Context* context_;
  IntegerPoly minpoly_;
  mutable std::mutex mutex_;
  mutable std::deque<Place> found_;
  mutable Word last_ = kLanePrimeBound + 1;
};

}  // namespace subresgb
