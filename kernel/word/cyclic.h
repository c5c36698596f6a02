// Sums of products in F_p[x]/(x^n - 1), with each operand transformed once however often it is
// used. The portable variant keeps the operands as they are and lets FLINT multiply them.
#pragma once

#include <bit>

#include "kernel/word/word_field.h"

namespace subresgb {

class Cyclic {
 public:
  class Image {
   public:
    bool isZero() const { return !spectrum_ && plain_.empty(); }

   private:
    friend Cyclic;
    std::unique_ptr<Scratch<double, 1>> spectrum_;
    WordPoly plain_;
  };
  using Pair = std::pair<const Image*, const Image*>;

  // Takes n = sizeFor(length). No coefficient of a result may sum more than `terms` products.
  Cyclic(const WordField& field, std::size_t length, std::size_t terms);

  static std::size_t sizeFor(std::size_t length) {
    return std::bit_ceil(std::max(length, kLeastTransform));
  }
  // The cost of that many transforms, in the unit of thresholds.h.
  static std::size_t cost(const WordField& field, std::size_t length, std::size_t transforms);

  std::size_t size() const { return size_; }
  // The transform of f modulo x^n - 1.
  Image image(WordView f) const;
  // The coefficients [from, to) of the sum of the products, untrimmed.
  WordPoly dot(std::span<const Pair> pairs, std::size_t from, std::size_t to) const;
  WordPoly product(const Image& a, const Image& b, std::size_t from, std::size_t to) const {
    const Pair pair{&a, &b};
    return dot({&pair, 1}, from, to);
  }

 private:
  WordPoly dotByFlint(std::span<const Pair> pairs, std::size_t from, std::size_t to) const;
  void recombine(double* residues, std::size_t from, std::size_t to, Word* out) const;

  const WordField* field_;
  const FftKernels* fft_;
  std::size_t size_;
  std::size_t primeCount_;
  std::array<FftPrime, kFftPrimes.size()> primes_{};
};

}  // namespace subresgb
