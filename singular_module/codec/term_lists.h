// Polys over any of our coefficients, as term lists over Z or modulo a word-size prime.
//
// Parameters and algebraic generators become further variables, and other residues become
// integers. So a polynomial in the coefficients, such as a resultant, has the right image.
#pragma once

#include "kernel/resultant/term_lists.h"
#include "singular_module/codec/numbers.h"
#include "singular_module/host/object.h"

namespace subresgb {

class TermListCodec {
 public:
  TermListCodec(const Context& context, const Numbers& numbers, std::vector<int> variables);

  // 0 for Z.
  Word prime() const { return prime_; }
  // The terms of f times a constant that clears its denominators, which `scale` receives.
  TermList read(poly f, OwnedPoly& scale) const;
  // Terms that differ in the parameters only must be adjacent.
  OwnedPoly write(const TermList& f) const;

 private:
  number baseNumber(const Integer& c) const;
  number numberOf(const TermList& f, std::size_t from, std::size_t to) const;

  const Context& context_;
  const Numbers& numbers_;
  std::vector<int> variables_;
  ring parameters_;  // or null
  Numbers base_;
  std::size_t width_;
  Word prime_ = 0;
};

}  // namespace subresgb
