// Buchberger's algorithm on the input as it stands: within a budget where a dense route waits, and
// to the end under orderings that are not lexicographic.
#pragma once

#include "singular_module/codec/numbers.h"
#include "singular_module/codec/sparse_rows.h"

namespace subresgb {

inline constexpr std::size_t kNoBudget = ~std::size_t{0};

// These three work in the basering, under its ordering. They give nothing if the budget runs out,
// or if there is one and they meet an Obstacle.
struct Attempt {
  const Context& context;
  const Numbers& numbers;
  Plane plane;
  Route route;
  std::size_t budget;

  // Sorted, and either monic or free of fractions.
  std::optional<std::vector<OwnedPoly>> reducedBasis(Polys generators) const;
  // The leading monomials of a minimal basis, in either role of the variables. If it verifies,
  // also nothing if the generators are no basis.
  std::optional<std::vector<Corner>> corners(Polys generators, bool verifies = false) const;
  // Also nothing if the generators are no basis.
  std::optional<std::vector<OwnedPoly>> normalForms(Polys polys, Polys basis) const;
};

// While it lives, the basering has just the two variables of a plane, under another ordering.
class PlaneRing {
 public:
  PlaneRing(const Plane& plane, rRingOrder_t ordering);
  PlaneRing(const PlaneRing&) = delete;
  PlaneRing& operator=(const PlaneRing&) = delete;
  ~PlaneRing();

  const Plane& plane() const { return inner_; }
  // The copies live as long as this does.
  std::vector<poly> import(Polys polys);
  // Throws an Obstacle if the user's ring cannot hold the exponents.
  OwnedPoly exported(poly f) const;

 private:
  Plane outer_;
  Plane inner_;
  ring home_;
  ring ring_;
  std::vector<OwnedPoly> copies_;
};

}  // namespace subresgb
