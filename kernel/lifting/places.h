// The maps from a number field Q[a]/m to prime fields.
//
// A place is a prime p at which m splits into distinct linear factors, with the roots of m. Each
// root maps the field to F_p, and the images at all roots give the coordinates modulo p. For Q
// every prime is a place. A field in which such primes are rare gets the places of Q instead.
#pragma once

#include <deque>

#include "kernel/domain/word_polys.h"

namespace subresgb {

// A prime and one root: a homomorphism to F_p.
struct Embedding {
  const WordPolys& d;
  Word root;
  std::size_t fieldDegree;

  // The image of a polynomial with integer coordinates, in the layout of NumberFieldPolys.
  WordPoly operator()(const IntegerPoly& f) const;
  std::vector<WordPoly> operator()(std::span<const IntegerPoly> f) const;
  // The image, or nothing if the leading coefficient vanishes.
  std::optional<WordPoly> sameDegree(const IntegerPoly& f) const {
    WordPoly image = (*this)(f);
    if (std::cmp_less(image.size() * fieldDegree, f->length)) return std::nullopt;
    return image;
  }
};

// A prime and all roots.
class Place {
 public:
  // The minpoly is given modulo p.
  Place(const Context& context, Word p, const WordPoly& minpoly, WordPoly roots);

  const WordField& field() const { return d_.field(); }
  Embedding operator[](std::size_t i) const { return {d_, roots_[i], roots_.size()}; }
  std::size_t size() const { return roots_.size(); }
  // Turns the images of a list of polynomials at each root into its coordinates modulo the prime.
  std::vector<WordPoly> coordinates(std::vector<std::vector<WordPoly>> images) const;

 private:
  WordPolys d_;
  WordPoly roots_;
  std::vector<WordPoly> lagrange_;
};

// The minimal polynomial a, which gives Q.
inline IntegerPoly minpolyOfQ() { return resultOf<IntegerPoly>(fmpz_poly_set_coeff_ui, 1, 1); }

// The roots of the minpoly modulo p, or none unless it splits into distinct linear factors there.
// Q has the root 0.
WordPoly splittingRoots(const IntegerPoly& minpoly, Word p);

// All places, found on demand by any thread. They go downwards from 2^31, since greater primes take
// more than one multiplication in a lane.
class Places {
 public:
  static constexpr std::size_t kBits = 30;  // that each adds to a product, at least

  explicit Places(const Context& context, IntegerPoly minpoly = minpolyOfQ());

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
