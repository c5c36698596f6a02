// The monomials of an ideal with finitely many solutions, in any number of variables.
//
// The corners are the leading monomials of the reduced basis. The standard monomials are those
// that no corner divides, and the border is made of their other products with a variable.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/runtime/context.h"
#include "kernel/runtime/owners.h"

namespace subresgb {

using Exponents = std::vector<Degree>;
using Monomials = std::vector<Exponents>;

// A power of one of `count` variables.
Exponents purePower(std::size_t count, std::size_t variable, Degree exponent);

// Monomials compare as their keys do, which are affine in the exponents modulo 2^64.
struct MonomialOrder {
  using Key = std::vector<Word>;

  Key one;
  std::vector<Key> steps;  // what each variable adds

  static MonomialOrder lex(std::size_t count);
  Key key(const Exponents& m) const;
};

// Of each variable: whether the standard monomials are finitely many.
bool hasPurePowers(const Monomials& corners);

// The number of standard monomials, or nothing if they are infinitely many.
std::optional<Integer> countStandard(const Context& context, const Monomials& corners);

// Of a proper ideal that is not zero. Nothing if that would take more than a moment.
std::optional<std::size_t> dimensionOf(const Context& context, const Monomials& corners);

// For finitely many. Each comes after its divisors.
Monomials standardMonomials(const Monomials& corners);

// Numbers the standard monomials from 0, and the border after them.
class Border {
 public:
  // A monomial is `variable` times the one with that index, which is standard only if it is.
  // A corner has no variable, and the index says which corner it is.
  struct Origin {
    std::optional<std::size_t> variable;
    std::size_t index = 0;
  };

  // Each standard monomial must come after its divisors.
  Border(Monomials standard, Monomials corners);

  std::size_t variables() const { return products_.size(); }
  std::size_t degree() const { return standard_.size(); }
  std::size_t size() const { return origins_.size(); }
  const Monomials& standard() const { return standard_; }
  const Monomials& corners() const { return corners_; }

  std::optional<std::size_t> find(const Exponents& m) const;
  // Of a variable and a standard monomial.
  std::size_t product(std::size_t variable, std::size_t i) const { return products_[variable][i]; }
  const Origin& origin(std::size_t i) const { return origins_[i]; }

 private:
  struct Hash {
    std::size_t operator()(const Exponents& m) const;
  };

  Monomials standard_;
  Monomials corners_;
  std::unordered_map<Exponents, std::size_t, Hash> indices_;
  std::vector<std::vector<std::size_t>> products_;
  std::vector<Origin> origins_;
};

}  // namespace subresgb
