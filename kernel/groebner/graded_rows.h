// Dense polynomials in two variables modulo a word-size prime, for positive weights.
//
// A polynomial is cut into slices of one weight. The monomial y^j x^i has the position j / w in its
// slice, where w is the weight of x; so a multiple of a slice is a shift of it.
#pragma once

#include <deque>

#include "kernel/groebner/buchberger.h"
#include "kernel/word/word_field.h"

namespace subresgb {

class GradedRows {
 public:
  struct Slice {
    std::size_t weight;
    std::size_t lowY;  // of its first entry
    std::size_t at;
    std::size_t length;  // in the first slice, the last entry is not zero
  };
  struct Row {
    std::vector<Slice> slices;  // by decreasing weight
    WordPoly words;             // with kPad zeros around each slice
  };
  GradedRows(const WordField& field, Weights weights) : field_(field), weights_(weights) {}

  // From and to terms in decreasing order. Writing frees the row.
  Row read(const Terms<Word>& f) const;
  void write(Row& f, Terms<Word>& out) const;

  // Calls visit(monomial, coefficient) for the terms of f, in decreasing order.
  template <class Visit>
  void forTerms(const Row& f, Visit visit) const {
    for (const Slice& slice : f.slices) {
      Corner m = monomial(slice.weight, slice.lowY + (slice.length - 1) * weights_.x);
      for (std::size_t k = slice.length; k-- > 0; m = {m.y - weights_.x, m.x + weights_.y}) {
        if (const Word c = f.words[slice.at + k]; c != 0) visit(m, c);
      }
    }
  }

  // The rest is what RowArithmetic asks for. Division is exact, and never pauses.
  bool less(Monomial a, Monomial b) const { return weights_.less(cornerOf(a), cornerOf(b)); }
  void lead(const Row& f, Exponents& m) const;
  Corner lead(const Row& f) const;  // of a row that is not zero
  static bool isTerm(const Row& f) { return f.slices.size() == 1 && f.slices[0].length == 1; }
  static Word excess(const Row& /*f*/, Monomial /*lead*/) { return 0; }
  static Word sugar(Monomial /*m*/, Word /*excess*/) { return 0; }
  static bool charge(std::size_t /*monomials*/) { return true; }
  Row times(Row f, Monomial m) const;
  bool reduce(Row& f, const Stairs<Row>& stairs, const Reduction<Row>& how);
  void normalize(Row& f) const {
    const Word lead = f.words[kPad + f.slices.front().length - 1];
    if (lead != 1) f.words = field_.scaled(f.words, field_.inverse(lead));
  }

 private:
  static constexpr std::size_t kPad = 8;

  // A multiple of a row that is being added, and the first of its slices that is still to come.
  struct Multiple {
    Word factor;
    const Row* g;
    std::size_t weight;  // of the monomial that g is multiplied by
    std::size_t y;
    const Word* words = g->words.data();
    const Slice* next = g->slices.data();
    const Slice* end = next + g->slices.size();
  };
  struct Range {
    std::size_t from;
    std::size_t to;
  };

  Corner monomial(std::size_t weight, std::size_t y) const {
    return {y, (weight - weights_.y * y) / weights_.x};
  }
  std::size_t position(std::size_t y) const { return weights_.x == 1 ? y : y / weights_.x; }
  // Calls visit(position, monomial, stair) for the reducible monomials in a range, from the top.
  // The range may grow downwards meanwhile.
  template <class Visit>
  void forReducible(const Stairs<Row>& stairs, std::size_t weight, std::size_t residue,
                    const Range& range, Visit visit) const;
  void mergeMultiples(std::deque<Row>& sums);
  void keep(Row& f, std::size_t weight, std::size_t residue, Range range);
  Range gather(std::size_t weight, std::size_t& residue);
  void addBatch(Range batch, Range& filled);
  static void append(Row& f, std::size_t weight, std::size_t lowY, WordView entries) {
    if (f.words.empty()) f.words.resize(kPad);
    f.slices.push_back({weight, lowY, f.words.size(), entries.size()});
    f.words.resize(f.words.size() + entries.size() + kPad);
    std::ranges::copy(entries, &f.words[f.slices.back().at]);
  }

  const WordField& field_;
  Weights weights_;
  std::vector<Multiple> multiples_;
  WordPoly sum_;  // the slice in the making, by position; otherwise zero
  WordPoly part_;
  WordPoly factors_;
  std::vector<std::pair<const Word*, std::size_t>> starts_;  // of slices, with their positions
  std::vector<const Word*> pointers_;
};

}  // namespace subresgb
