// The solutions of a system over Q, exactly, in disjoint pieces of one multiplicity; and the
// rational and real points that are read from those.
//
// A coordinate is a rational function of a root t and perhaps a root w. Its box or ball comes from
// balls around those roots, and shrinks as they are refined.
#pragma once

#include "kernel/domain/integer_polys.h"
#include "kernel/poly/answers.h"
#include "kernel/roots/real_roots.h"

namespace subresgb {

// (numerator(t) + slope w) / denominator(t). On a piece it is zero everywhere or nowhere.
struct Coordinate {
  IntegerPoly numerator;
  IntegerPoly denominator = IntegerPolys::one();
  slong slope = 0;

  static Coordinate parameter() { return {resultOf<IntegerPoly>(fmpz_poly_set_coeff_ui, 1, 1)}; }
  bool isZero() const { return numerator->length == 0 && slope == 0; }
  bool isParameter() const {
    return slope == 0 && fmpz_poly_is_gen(numerator) != 0 && fmpz_poly_is_one(denominator) != 0;
  }
};

// One solution for each root t of `base`, or if there is a fibre, for each root w of fibre(t, w).
// All these roots are simple, and a solution is real exactly if they are.
struct Piece {
  IntegerPoly base;
  // At no t does its first or its last coefficient vanish.
  std::vector<IntegerPoly> fibre;
  std::vector<Coordinate> coordinates;
  Degree multiplicity = 1;
  Degree order = 1;  // in the plane: of y as a root of the gcd of the generators, at that t
  // If known, and only if t is a coordinate in the plane: two polynomials in t and the other
  // coordinate that vanish at the solutions. The first has no lower degree than the second.
  using Curves = const std::array<std::vector<IntegerPoly>, 2>;
  std::shared_ptr<Curves> curves{};
};

struct Pieces {
  std::vector<Piece> all;
  // A squarefree polynomial that vanishes at that coordinate of every solution. It is asked for
  // only if balls cannot tell two solutions apart there.
  std::function<IntegerPoly(std::size_t)> eliminant;

  // Adds a piece without a fibre. It is split where a coordinate vanishes at some solutions only.
  void add(const IntegerPolys& z, Piece piece, std::size_t from = 0);
};

// The solutions with rational coordinates, sorted by those.
std::vector<Point<Fraction>> rationalPoints(const Context& context, const Pieces& pieces);

struct Interval {
  Float low;
  Float high;

  bool isZero() const { return arf_is_zero(low) != 0 && arf_is_zero(high) != 0; }
  bool meets(const Interval& other) const { return low <= other.high && other.low <= high; }
  Ball ball() const {
    return resultOf<Ball>(arb_set_interval_arf, low, high,
                          std::max(arf_bits(low), arf_bits(high)) + 8);
  }
};

// A box around a real solution. Each side is [0, 0], or has a relative width of at most 2^-bits().
class RealBox {
 public:
  const std::vector<Interval>& box() const { return box_; }
  slong bits() const { return bits_; }
  bool meets(const RealBox& other) const {
    return std::ranges::equal(box_, other.box_, &Interval::meets);
  }

 protected:
  // Shrinks the box to that many bits, if these balls around the coordinates are accurate enough.
  // Returns their least relative accuracy.
  slong narrowTo(const Balls& values, slong bits);

 private:
  std::vector<Interval> box_;
  slong bits_ = 0;
};

// A real solution of a piece, to which it refers. Points over the same t share that root, and so
// belong to one thread.
class RealPoint : public RealBox {
 public:
  RealPoint(const Piece& piece, std::shared_ptr<RealRoot> t, RealRoot w)
      : piece_(&piece), t_(std::move(t)), w_(std::move(w)) {}

  const Piece& piece() const { return *piece_; }
  Degree multiplicity() const { return piece_->multiplicity; }
  RealRoot& parameter() const { return *t_; }

  // Shrinks the box to at least that many bits.
  void refine(slong bits);

 private:
  void refineOnCurves(slong bits);

  const Piece* piece_;
  std::shared_ptr<RealRoot> t_;
  RealRoot w_;
  slong loss_ = 24 + piece_->base->length / 8;  // in bits, from the roots to the coordinates
  slong lossOnCurves_ = threshold::kFirstPrecision;
};

// The polynomial in w at a real root t.
SharedPolynomial fibreOver(std::vector<IntegerPoly> fibre, std::shared_ptr<RealRoot> t);

// The real solutions, sorted by their coordinates. In the first one in which two points differ,
// their boxes are apart.
std::vector<RealPoint> realPoints(const Context& context, const Pieces& pieces, slong bits);

// A ball that contains the values of f at the points in these balls.
Complex valueAt(const TermList& f, const Complexes& point, slong precision);

inline Complex toComplex(const Ball& x) { return resultOf<Complex>(acb_set_arb, x); }

}  // namespace subresgb
