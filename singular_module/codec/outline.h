// What the exponents of an ideal's generators tell about the cost of its dense routes.
#pragma once

#include <optional>

#include "singular_module/codec/corners.h"

namespace subresgb {

class Outline {
 public:
  Outline(const Plane& plane, Polys generators);

  // The generators with a few terms, of a degree so far above the others' that they are best
  // reduced by repeated squaring.
  const std::vector<poly>& far() const { return far_; }
  // A guess at the number of solutions, from above.
  double degree() const { return degree_; }
  // A guess at the nanoseconds for a lex basis on dense rows.
  double denseCost() const { return cost_; }
  // The work that the sparse route may try first. Nothing if copying the input would waste more.
  std::optional<std::size_t> sparseBudget() const;

 private:
  struct Shape {
    poly f;
    Corner lead;  // the lexicographic one
    double x;
    double total;
    double terms;

    double y() const { return static_cast<double>(lead.y); }
    double area() const;
  };

  void findFar();
  void estimate();
  bool isStaircase() const;

  std::vector<Shape> shapes_;  // by lead
  std::vector<poly> far_;
  double degree_ = 0;
  double cost_ = 0;
};

}  // namespace subresgb
