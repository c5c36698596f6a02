#include "kernel/solve/patch.h"

#include <cmath>

#include "kernel/runtime/owners.h"

namespace subresgb {
namespace {

// Bounds the relative error of one operation, twice over.
constexpr double kUlp = 0x1p-52;
// Bounds the sum of all underflows in one patch.
constexpr double kUnderflow = 0x1p-900;
// Covers the relative errors in any sum of positive terms here.
constexpr double kSumSlack = 1 + 0x1p-30;
// A tail is dropped if it is within this multiple of the rounding errors.
constexpr double kDroppedShare = 16;

double squared(std::size_t i) { return static_cast<double>(i * i); }

Both absolute(Both c) {
  using Bits [[gnu::vector_size(16)]] = unsigned long;
  return reinterpret_cast<Both>(reinterpret_cast<Bits>(c) & (~0UL >> 1));
}

template <class Visit>
void forEntries(const Grid& grid, Visit visit) {
  for (std::size_t i = 0; i < grid.extents[0]; ++i) {
    for (std::size_t j = 0, end = grid.length(1, i); j < end; ++j) visit(i, j, grid.at(i, j));
  }
}

// The change for the powers of centre + radius u. It uses 2 u T_k = T_(k+1) + T_|k-1|.
BasisChange powerChange(double centre, double radius, std::size_t count) {
  BasisChange change(count + 1, std::vector<double>(count));
  change[0][0] = 1;
  for (std::size_t i = 1; i < count; ++i) {
    for (std::size_t k = 0; k <= i; ++k) {
      const double below = k == 0 ? 0 : change[k - 1][i - 1] * (k == 1 ? 2 : 1);
      change[k][i] = centre * change[k][i - 1] + radius / 2 * (below + change[k + 1][i - 1]);
    }
  }
  return change;
}

// Changes the basis along one axis, and returns the result second. The first result is that of the
// mirrored change, whose entries have the further signs (-1)^(i+k).
std::array<Grid, 2> changed(const Grid& grid, std::size_t axis, const BasisChange& change) {
  std::array<Grid, 2> results{Grid{grid.extents, grid.diagonals}, {grid.extents, grid.diagonals}};
  const std::size_t step = grid.strides[axis];
  for (std::size_t line = 0; line < grid.extents[1 - axis]; ++line) {
    const Both* const in = &grid.entries[line * grid.strides[1 - axis]];
    const std::size_t length = grid.length(axis, line);
    for (std::size_t k = 0; k < length; ++k) {
      const double* const row = change[k].data();
      Both even{};
      Both odd{};
      std::size_t i = k;
      for (; i + 1 < length; i += 2) {
        even += row[i] * in[i * step];
        odd += row[i + 1] * in[(i + 1) * step];
      }
      if (i < length) even += row[i] * in[i * step];
      const std::size_t out = k * results[0].strides[axis] + line * results[0].strides[1 - axis];
      results[0].entries[out] = even - odd;
      results[1].entries[out] = even + odd;
    }
  }
  return results;
}

}  // namespace

// T_(i+1)(w) = 2 w T_i(w) - T_(i-1)(w), here for 2 w = u + 1. It runs on the integers 2^i T_i(w).
BasisChange halvingChange(std::size_t count) {
  BasisChange change(count, std::vector<double>(count));
  std::vector<Integer> older(count + 1);
  std::vector<Integer> newer(count + 1);
  fmpz_one(older[0]);
  fmpz_one(newer[0]);
  fmpz_one(newer[1]);
  for (std::size_t i = 0; i < count; ++i, std::swap(older, newer)) {
    for (std::size_t k = 0; k <= i; ++k) {
      change[k][i] = std::ldexp(fmpz_get_d(older[k]), -static_cast<int>(i));
    }
    for (std::size_t k = 0; k <= i + 2 && i + 2 < count; ++k) {
      fmpz_mul_si(older[k], older[k], -4);
      fmpz_addmul_ui(older[k], newer[k], 2);
      fmpz_add(older[k], older[k], newer[k + 1]);
      if (k > 0) fmpz_addmul_ui(older[k], newer[k - 1], k == 1 ? 2 : 1);
    }
  }
  return change;
}

// The coefficients of (c + r u)^i have absolute values that sum to (|c| + r)^i, and so have the
// terms that make them up. Each term passes through fewer than 4 roundings for each degree.
Patch::Patch(const Grid& monomials, const Cell& cell)
    : grid_(monomials),
      cell_(cell),
      slopeFactor_(squared(monomials.extents[0] - 1) + squared(monomials.extents[1] - 1)) {
  std::array<std::vector<double>, 2> powers;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const std::size_t count = grid_.extents[axis];
    const BasisChange change = powerChange(cell.centre[axis], cell.radius[axis], count);
    grid_ = std::move(changed(grid_, axis, change)[1]);
    const double reach = std::abs(cell.centre[axis]) + cell.radius[axis];
    for (double power = 1; powers[axis].size() < count; power *= reach)
      powers[axis].push_back(power);
  }
  forEntries(monomials, [&](std::size_t i, std::size_t j, Both c) {
    error_ += absolute(c) * powers[0][i] * powers[1][j];
  });
  error_ = error_ * static_cast<double>(4 * (grid_.extents[0] + grid_.extents[1])) * kUlp;
  error_ += kUnderflow;
  dropTail(kDroppedShare * error_);
}

Patch::Patch(Grid grid, const Patch& whole, Both rounding, std::size_t axis, double direction)
    : grid_(std::move(grid)),
      cell_(whole.cell_),
      error_(whole.error_ + rounding),
      slopeFactor_(whole.slopeFactor_) {
  cell_.radius[axis] /= 2;
  cell_.centre[axis] += direction * cell_.radius[axis];
  dropTail(kDroppedShare * rounding);
}

// Moves the last diagonals, rows and columns to the error, within the allowance. Then it takes the
// sums of what is left.
void Patch::dropTail(Both allowance) {
  auto& [rows, columns] = grid_.extents;
  const auto drops = [&](std::size_t from, std::size_t to, auto entry) {
    Both sum{};
    for (std::size_t k = from; k < to; ++k) sum += absolute(entry(k));
    if (sum[0] > allowance[0] || sum[1] > allowance[1]) return false;
    allowance -= sum;
    error_ += sum;
    return true;
  };
  const auto lastRow = [&](std::size_t j) { return grid_.at(grid_.extents[0] - 1, j); };
  const auto lastColumn = [&](std::size_t i) { return grid_.at(i, grid_.extents[1] - 1); };
  const auto lastDiagonal = [&](std::size_t i) { return grid_.at(i, grid_.diagonals - 1 - i); };
  while (rows > 2 && drops(0, grid_.length(1, rows - 1), lastRow)) --rows;
  while (columns > 2 && drops(0, grid_.length(0, columns - 1), lastColumn)) --columns;
  std::size_t& diagonals = grid_.diagonals;
  while (diagonals > std::max(rows, columns) && drops(diagonals - columns, rows, lastDiagonal))
    --diagonals;
  error_ *= kSumSlack;

  Both size{};
  std::array<Both, 2> slopes{};
  forEntries(grid_, [&](std::size_t i, std::size_t j, Both c) {
    size += absolute(c);
    slopes[0] += squared(i) * absolute(c);
    slopes[1] += squared(j) * absolute(c);
  });
  size_ = size;
  slopes_ = slopes;
}

double Patch::cost() const {
  const auto [rows, columns] = grid_.extents;
  const std::size_t corner = std::max(rows + columns - 1, grid_.diagonals) - grid_.diagonals;
  const auto entries = static_cast<double>(2 * rows * columns - corner * (corner + 1)) / 2;
  return 150 + entries * (4 + static_cast<double>(rows + columns) / 32);
}

bool Patch::isSharp(double factor) const {
  return size_[0] > factor * error_[0] && size_[1] > factor * error_[1];
}

// The two combinations whose linear terms are about det u and det v, where det is the determinant
// of the linear terms.
Both Patch::combined(Both values) const {
  const Both du = grid_.at(1, 0);
  const Both dv = grid_.at(0, 1);
  return Both{dv[1], du[0]} * values - Both{dv[0], du[1]} * Both{values[1], values[0]};
}

// There is no zero if a polynomial or a combination has a constant term that outweighs all else.
// There is at most one if the combinations have a Jacobian whose diagonal dominates everywhere. By
// Markov's inequality, the slopes of an error of degree n are at most n^2 times its bound.
Patch::Zeros Patch::zeros() const {
  const auto outweighs = [](Both term, Both sum, Both error) {
    return 2 * absolute(term) > (sum + error) * kSumSlack;
  };
  if (const auto is = outweighs(grid_.at(0, 0), size_, error_); is[0] != 0 || is[1] != 0) {
    return Zeros::kNone;
  }
  Both size{};
  Both slopes{};
  forEntries(grid_, [&](std::size_t i, std::size_t j, Both c) {
    const Both term = absolute(combined(c));
    size += term;
    slopes += (squared(i) + squared(j)) * term;
  });
  const Both du = absolute(grid_.at(1, 0));
  const Both dv = absolute(grid_.at(0, 1));
  const Both own = error_ + 2 * kUlp * size_;
  const Both error =
      Both{dv[1], du[0]} * own + Both{dv[0], du[1]} * Both{own[1], own[0]} + kUnderflow;
  if (const auto is = outweighs(combined(grid_.at(0, 0)), size, error); is[0] != 0 || is[1] != 0) {
    return Zeros::kNone;
  }
  const Both diagonal{combined(grid_.at(1, 0))[0], combined(grid_.at(0, 1))[1]};
  const auto dominates = outweighs(diagonal, slopes, slopeFactor_ * error);
  return dominates[0] != 0 && dominates[1] != 0 ? Zeros::kAtMostOne : Zeros::kUnknown;
}

// Newton's iteration with the linear terms for a Jacobian, which the dominant diagonal makes
// contract.
std::optional<std::array<double, 2>> Patch::guess() const {
  constexpr int kMostSteps = 60;
  const double determinant = combined(grid_.at(1, 0))[0];
  Both point{};
  std::vector<Both> chebyshev(std::max(grid_.extents[0], grid_.extents[1]), Both{1, 1});
  for (int steps = 0; steps < kMostSteps; ++steps) {
    chebyshev[1] = point;
    for (std::size_t i = 2; i < chebyshev.size(); ++i)
      chebyshev[i] = 2 * point * chebyshev[i - 1] - chebyshev[i - 2];
    Both value{};
    forEntries(grid_, [&](std::size_t i, std::size_t j, Both c) {
      value += chebyshev[i][0] * chebyshev[j][1] * c;
    });
    const Both step = combined(value) / determinant;
    point -= step;
    const double reach = std::max(std::abs(point[0]), std::abs(point[1]));
    const double change = std::abs(step[0]) + std::abs(step[1]);
    if (reach - change > 1 - 0x1p-12) break;
    if (change > 0x1p-40) continue;
    return std::array{cell_.centre[0] + cell_.radius[0] * point[0],
                      cell_.centre[1] + cell_.radius[1] * point[1]};
  }
  return std::nullopt;
}

// By Parseval, the coefficients of T_i((u + 1) / 2) have absolute values that sum to at most
// sqrt(2 i + 1).
std::array<Patch, 2> Patch::halves(const BasisChange& halving) const {
  const Both shares = slopes_[0] / (slopes_[0] + slopes_[1] + kUnderflow);
  const std::size_t axis = shares[0] + shares[1] >= 1 ? 0 : 1;
  const auto n = static_cast<double>(grid_.extents[axis]);
  const Both rounding = size_ * (n / 2 + 4) * std::sqrt(2 * n) * kUlp + kUnderflow;
  auto [low, high] = changed(grid_, axis, halving);
  return {Patch(std::move(low), *this, rounding, axis, -1),
          Patch(std::move(high), *this, rounding, axis, 1)};
}

}  // namespace subresgb
