// Guesses a list of polynomials over Q from its images modulo primes. The caller proves the guess.
#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "kernel/modular/remainders.h"

namespace subresgb {

class RationalLift {
 public:
  // A residue passes for a fraction by chance about once in 2^margin times.
  explicit RationalLift(const Context& context, slong margin = 32)
      : context_(&context), margin_(margin) {}

  // The images of the list, which has the same length at each prime. The field must outlive this.
  void add(const WordField& field, std::span<const WordPoly> images);
  // Drops the images at greater primes, which came first.
  void forgetAbove(Word p);
  std::size_t primeCount() const { return primes_.size(); }

  // Nothing while the primes are too few. A later call starts afresh after one that gave a list.
  std::optional<std::vector<RationalPoly>> guess();

 private:
  // The images of one polynomial, prime by prime.
  using Images = std::vector<std::vector<std::uint32_t>>;

  const Remainders& remainders(std::size_t count);
  Integer combined(const Images& images, std::size_t i, WordView scale,
                   const Remainders& crt) const;
  std::optional<Fraction> probe(const Images& images);
  std::optional<RationalPoly> guess(const Images& images);

  const Context* context_;
  slong margin_;
  std::vector<Word> primes_;
  std::vector<const WordField*> fields_;
  std::vector<Images> images_;
  std::vector<RationalPoly> found_;
  std::map<std::size_t, Remainders> remainders_;
};

}  // namespace subresgb
