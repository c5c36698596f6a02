// Faugere's algorithm F4 modulo a word-size prime.
//
// All pairs of the least degree become the rows of one matrix, together with a multiple of the
// basis for each monomial that one of its leading monomials divides. The echelon form of that
// matrix has the new elements. Gebauer and Moeller's criteria spare most pairs.
#pragma once

#include "kernel/groebner/f4_matrix.h"
#include "kernel/poly/ordering.h"

namespace subresgb {

struct F4 {
  const WordField& field;
  // Any global one will do, but only one that isGraded keeps the matrices small.
  const Ordering& ordering;
  F4Trace* trace = nullptr;
  WorkMeter meter = [](std::size_t /*work*/) {};

  // The reduced basis of nonzero generators: monic, sorted, and with decreasing terms.
  std::vector<Terms<Word>> basis(std::span<const Terms<Word>> generators) const;
  // The same for generators that are a basis already.
  std::vector<Terms<Word>> reduced(std::span<const Terms<Word>> basis) const;
};

}  // namespace subresgb
