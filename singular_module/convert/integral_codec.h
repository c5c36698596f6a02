// Polys over any of our coefficients, as term lists over Z or modulo a word-size prime.
//
// Parameters and algebraic generators become further variables, and other residues become
// integers. So a polynomial in the coefficients, such as a resultant, has the right image.
#pragma once

#include <optional>

#include "singular_module/convert/frame.h"
#include "singular_module/convert/numbers.h"

namespace subresgb {

class IntegralCodec {
 public:
  IntegralCodec(const Context& context, const Numbers& numbers, std::vector<int> variables);

  // 0 for Z.
  Word prime() const { return numbers_.wordPrime(); }
  // The terms of f times a constant that clears its denominators, which `scale` receives.
  TermList read(poly f, OwnedPoly& scale);
  // Terms that differ in the parameters only must be adjacent.
  OwnedPoly write(const TermList& f);

 private:
  Terms<Fraction> inParameters(number c);
  number numberOf(const TermList& f, std::size_t from, std::size_t to);

  const Context& context_;
  const Numbers& numbers_;
  Frame frame_;
  std::optional<Frame> parameters_;  // if the numbers are made of polys
  std::size_t width_;
};

}  // namespace subresgb
