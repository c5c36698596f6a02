// Between Singular's term lists and dense rows.
#pragma once

#include "kernel/runtime/errors.h"
#include "singular_module/request/plane.h"

namespace subresgb {

// Reads one variable's exponent from a term.
class Exponent {
 public:
  explicit Exponent(int variable) {
    if (variable == 0) return;
    word_ = currRing->VarOffset[variable] & 0xFFFFFF;
    shift_ = currRing->VarOffset[variable] >> 24;
    mask_ = currRing->bitmask;
  }
  std::size_t operator()(poly term) const { return (term->exp[word_] >> shift_) & mask_; }

 private:
  int word_ = 0;
  int shift_ = 0;
  unsigned long mask_ = 0;
};

// Entry [j][i] is the converted coefficient of x^i y^j. No row has a missing term on top.
template <class Row, class Convert>
std::vector<Row> readRows(const Plane& plane, poly f, Convert convert) {
  const Exponent x(plane.x);
  const Exponent y(plane.y);
  std::vector<std::size_t> lengths;
  std::size_t total = 0;
  for (poly term = f; term != nullptr; term = pNext(term)) {
    const std::size_t j = y(term);
    if (j >= lengths.size()) {
      kDegreeLimit.check(j);
      lengths.resize(j + 1);
    }
    if (x(term) < lengths[j]) continue;
    kDegreeLimit.check(x(term));
    total += x(term) + 1 - lengths[j];
    lengths[j] = x(term) + 1;
  }
  kDenseSizeLimit.check(total);
  std::vector<Row> rows(lengths.size());
  for (std::size_t j = 0; j < rows.size(); ++j) rows[j].resize(lengths[j]);
  for (; f != nullptr; f = pNext(f)) rows[y(f)][x(f)] = convert(pGetCoeff(f));
  return rows;
}

// What to say of an exponent that a ring cannot hold.
std::string exponentFault(std::size_t exponent, ring owner);

// Builds polynomials from their terms, which come in decreasing lexicographic order. For a plane
// that claims to be lexicographic they may come in the ring's order instead.
class TermWriter {
 public:
  explicit TermWriter(const Plane& plane);

  // Refuses exponents that the ring cannot hold.
  void startRow(std::size_t j, std::size_t length);
  // Takes over a nonzero coefficient.
  void push(std::size_t i, number coefficient) {
    poly term = nullptr;
    p_AllocBin(term, ring_->PolyBin, ring_);
    for (std::size_t k = 0; k < row_.size(); ++k) term->exp[k] = row_[k] + i * x_[k];
    pSetCoeff0(term, coefficient);
    pNext(term) = nullptr;
    if (last_ == nullptr) {
      first_.reset(term);
    } else {
      pNext(last_) = term;
    }
    last_ = term;
    if (++count_ % kTermsBetweenHints == 0) askForHugePage(term);
  }
  // The same for any row.
  void push(std::size_t j, std::size_t i, number coefficient) {
    if (std::max(i, j) > ring_->bitmask / 2) refuse(std::max(i, j), coefficient);
    for (std::size_t k = 0; k < row_.size(); ++k) row_[k] = one_[k] + j * y_[k];
    push(i, coefficient);
  }
  OwnedPoly finish();

 private:
  static constexpr std::size_t kTermsBetweenHints = 4096;
  static void askForHugePage(poly term);
  [[noreturn]] void refuse(std::size_t exponent, number coefficient) const;

  ring ring_;
  bool sorted_;
  // The words of a monomial, ordering weights included, are affine in its exponents.
  std::vector<unsigned long> one_, x_, y_, row_;
  OwnedPoly first_;
  poly last_ = nullptr;
  std::size_t count_ = 0;
};

}  // namespace subresgb
