// Rows for Buchberger's algorithm on Singular's own term lists, over any of its exact fields.
#pragma once

#include "kernel/ordering/buchberger.h"
#include "kernel/runtime/context.h"
#include "singular_module/codec/terms.h"
#include "singular_module/request/ordering.h"

namespace subresgb {

// What arithmetic on Singular's numbers costs, in about nanoseconds. Work is counted, not timed, so
// that the same input always takes the same route.
struct NumberCosts {
  explicit NumberCosts(coeffs field);

  // In limbs.
  std::size_t size(number c) const;

  coeffs field;
  std::size_t term = 8;
  std::size_t limbProduct = 0;
};

// The ring cannot hold an exponent, or a leading coefficient modulo n has no inverse.
struct Obstacle : InputError {
  using InputError::InputError;
};

// In the basering, under its ordering.
class SparseRows {
 public:
  struct Row {
    OwnedPoly terms;
    std::size_t sugar = 0;  // its degree, had the input been homogenised
    // Set by normalize.
    int length = 0;
    std::size_t limbs = 0;
    Corner extent{};
  };

  // Over Q and fields with parameters, rows are kept free of fractions unless remainders must be
  // exact. All others are monic.
  enum class Mode { kExact, kScaled, kScaledWithSugar };

  SparseRows(const Context& context, const OrderedPlane& plane, Mode mode);
  SparseRows(const SparseRows&) = delete;
  SparseRows& operator=(const SparseRows&) = delete;
  ~SparseRows() { kBucketDeleteAndDestroy(&bucket_); }

  Row read(poly f) const;
  std::vector<Row> read(Polys polys) const;
  Corner monomial(poly term) const { return {y_(term), x_(term)}; }

  // A reduction stops early once the work so far exceeds this.
  void allow(std::size_t work) { allowed_ = work; }
  std::size_t work() const { return work_; }

  std::optional<Corner> lead(const Row& f) const;
  std::size_t sugar(const Row& f, const Corner& shift) const {
    return f.sugar + grading_.of(shift);
  }
  Row timesY(const Row& f, std::size_t exponent);
  bool reduce(Row& f, const Stairs<Row>& stairs, Reduce part);
  void normalize(Row& f) const;

 private:
  using Stair = Stairs<Row>::Stair;

  void checkExponents(const Row& f, const Corner& shift) const;
  const Stair* bestDivisor(const Stairs<Row>& stairs, const Stair* last, const Corner& m) const;
  OwnedPoly cancel(OwnedPoly term, const Stair& divisor);
  void scale(poly first, std::vector<std::pair<poly, OwnedPoly>>& factors);

  const Context& context_;
  ring ring_;
  int variableY_;
  Exponent y_;
  Exponent x_;
  Weights grading_;  // of the sugar
  NumberCosts costs_;
  bool fractionFree_;
  kBucket_pt bucket_;
  std::size_t work_ = 0;
  std::size_t allowed_ = ~std::size_t{0};
};

// Divides by the leading coefficient.
void makeMonic(OwnedPoly& f);

}  // namespace subresgb
