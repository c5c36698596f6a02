// Two polynomials on a rectangle, in doubles, as sums of the products T_i(u) T_j(v) of Chebyshev's
// polynomials. The rectangle is the image of the square -1 <= u, v <= 1.
//
// There |T_i| <= 1 and |T_i'| <= i^2, so the coefficients bound the values and the slopes. They
// fall off quickly on a small rectangle, and the last ones are dropped. One number for each
// polynomial bounds, on the whole rectangle, all that has been dropped or lost by rounding.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace subresgb {

// A number for each of the two polynomials.
using Both [[gnu::vector_size(16)]] = double;

// Coefficients with the indices i < extents[0] and j < extents[1], and with i + j < diagonals.
struct Grid {
  std::array<std::size_t, 2> extents;
  std::size_t diagonals;
  std::array<std::size_t, 2> strides{extents[1], 1};
  std::vector<Both> entries = std::vector<Both>(extents[0] * extents[1]);

  Both& at(std::size_t i, std::size_t j) { return entries[i * strides[0] + j]; }
  Both at(std::size_t i, std::size_t j) const { return entries[i * strides[0] + j]; }
  // The number of entries along an axis, where the other index is `across`.
  std::size_t length(std::size_t axis, std::size_t across) const {
    return std::min(extents[axis], diagonals - across);
  }
};

struct Cell {
  std::array<double, 2> centre;
  std::array<double, 2> radius;
};

// Entry [k][i] is the coefficient of T_k in a polynomial number i, which has the degree i.
using BasisChange = std::vector<std::vector<double>>;

// The change for the polynomials T_i((u + 1) / 2), with i < count.
BasisChange halvingChange(std::size_t count);

class Patch {
 public:
  // From the coefficients of the monomials, which may be off by a unit in their last place. Their
  // absolute values are at most 1, and the grid has at least the linear terms.
  Patch(const Grid& monomials, const Cell& cell);

  const Cell& cell() const { return cell_; }
  // About the nanoseconds that it takes to make a patch like this, and to examine it.
  double cost() const;
  // Whether both polynomials exceed their error bounds by that factor, somewhere.
  bool isSharp(double factor) const;

  // The number of common zeros on the closed rectangle, as far as the coefficients prove it.
  enum class Zeros { kNone, kAtMostOne, kUnknown };
  Zeros zeros() const;
  // After kAtMostOne: a guess at the zero, or nothing unless it seems to lie inside.
  std::optional<std::array<double, 2>> guess() const;
  // Cuts across the axis along which the polynomials vary most.
  std::array<Patch, 2> halves(const BasisChange& halving) const;

 private:
  Patch(Grid grid, const Patch& whole, Both rounding, std::size_t axis, double direction);
  void dropTail(Both allowance);
  Both combined(Both values) const;

  Grid grid_;
  Cell cell_;
  Both error_{};
  double slopeFactor_;  // the sum of the squares of the true degrees in u and in v
  // The sums of the absolute values of the coefficients: plain, and weighted by i^2 and by j^2.
  Both size_{};
  std::array<Both, 2> slopes_{};
};

}  // namespace subresgb
