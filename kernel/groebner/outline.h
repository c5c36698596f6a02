// What the exponents of an ideal's generators in the plane tell about the cost of its dense routes.
//
// A dense route lays each generator out as rows of coefficients, and evaluates a resultant at as
// many points as its degree. Buchberger's algorithm on the terms may end far sooner, or never. So
// it runs first, for about as long as the dense route would take.
#pragma once

#include <optional>

#include "kernel/poly/coefficients.h"
#include "kernel/poly/corners.h"

namespace subresgb {

// What the cost depends on, for one generator.
struct Summary {
  std::size_t limbs = 1;  // of a typical coefficient
  Corner lead{};          // the lexicographic one
  std::size_t width = 0;  // the degree in x
  std::size_t total = 0;  // the total degree
  std::size_t terms = 0;
  std::size_t index = 0;  // among the generators
  bool isFar = false;

  void add(const Corner& m) {
    lead = std::max(lead, m);
    width = std::max(width, m.x);
    total = std::max(total, m.x + m.y);
    ++terms;
  }

  // The number of monomials within those three degrees.
  double area() const;
};

class Outline {
 public:
  Outline(std::vector<Summary> generators, NumberCosts costs);

  // The indices of the far generators. These have a few terms, and a degree so far above that of
  // the others that they are best reduced by repeated squaring, as y^q - y is.
  const std::vector<std::size_t>& far() const { return far_; }
  // A guess at the number of solutions, from above.
  double degree() const { return degree_; }
  // A guess at the nanoseconds for a lex basis on dense rows.
  double denseCost() const { return cost_; }
  // The work that Buchberger's algorithm may try first. Nothing if the route is the dense one, or
  // if even copying the input would waste too much.
  std::optional<std::size_t> budget(Route route) const;
  // Whether it may pay to replace the generators by their lex basis, before a dense route.
  bool invitesDetour(Route route) const;

 private:
  void findFar();
  void estimate();

  std::vector<Summary> summaries_;  // of the nonzero generators, sorted by lead
  NumberCosts costs_;
  std::vector<std::size_t> far_;
  double degree_ = 0;
  double cost_ = 0;
};

template <Coefficients K>
Outline outlineOf(const K& k, const PolysOver<K>& generators) {
  const auto summaryOf = [&](const PolyOver<K>& f) {
    Summary summary{f.empty() ? 1 : k.limbs(f.coefficients.front())};
    for (std::size_t t = 0; t < f.size(); ++t) summary.add(cornerOf(f.monomial(t)));
    return summary;
  };
  return {mapped(generators, summaryOf), k.costs()};
}

}  // namespace subresgb
