// The monomials of an ideal with finitely many solutions, in any number of variables.
//
// The corners are the leading monomials of the reduced basis. The standard monomials are those
// that no corner divides, and the border is made of their other products with a variable.
#pragma once

#include <optional>
#include <unordered_map>

#include "kernel/poly/terms.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Whether each variable has a power among the corners, so that the standard monomials are finitely
// many.
bool hasPurePowers(const Monomials& corners);

// The number of standard monomials, or nothing if they are infinitely many.
std::optional<Integer> countStandard(const Context& context, const Monomials& corners);

// The dimension of a proper ideal that is not zero. Nothing if that would take more than a moment.
std::optional<std::size_t> dimensionOf(const Context& context, const Monomials& corners);

// The standard monomials, which must be finitely many. Each comes after its divisors.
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
  // The index of the product of a variable and a standard monomial.
  std::size_t product(std::size_t variable, std::size_t i) const { return products_[variable][i]; }
  const Origin& origin(std::size_t i) const { return origins_[i]; }

 private:
  struct Hash {
    std::size_t operator()(const Exponents& m) const {
      return std::accumulate(m.begin(), m.end(), Word{0},
                             [](Word h, Word e) { return h * 1000003 + e; });
    }
  };

  Monomials standard_;
  Monomials corners_;
  std::unordered_map<Exponents, std::size_t, Hash> indices_;
  std::vector<std::vector<std::size_t>> products_;
  std::vector<Origin> origins_;
};

}  // namespace subresgb
