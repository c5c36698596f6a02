// Between Singular's polys and the kernel's monomials.
//
// Singular packs a monomial into words, which it compares one by one. Each word is affine in the
// exponents. So what the variables add to the words gives new terms without a call of Singular's,
// and it gives the matrix of the ordering, however that was declared.
#pragma once

#include "kernel/poly/corners.h"
#include "singular_module/host/rings.h"

namespace subresgb {

// Some variables of a ring, which the kernel numbers from 0. The index 0 stands for one that does
// not occur. A frame also builds one polynomial at a time.
class Frame {
 public:
  explicit Frame(std::vector<int> variables, ring owner = currRing);

  const std::vector<int>& variables() const { return variables_; }
  // The ring's ordering on those variables.
  Ordering ordering() const;

  // Calls visit(corner, coefficient) for each term of f, in a frame of y and x.
  template <class Visit>
  void forCorners(poly f, Visit visit) const {
    const Place y = places_[0];
    const Place x = places_[1];
    for (; f != nullptr; f = pNext(f)) {
      visit(Corner{f->exp[y.word] >> y.shift & y.mask, f->exp[x.word] >> x.shift & x.mask},
            pGetCoeff(f));
    }
  }

  // The terms of f in their order, with converted coefficients.
  template <class Convert>
  auto read(poly f, Convert convert) {
    Terms<decltype(convert(number()))> terms{variables_.size()};
    terms.resize(pLength(f));
    auto e = terms.exponents.begin();
    for (auto& c : terms.coefficients) {
      c = convert(pGetCoeff(f));
      for (std::size_t v = 0; v < variables_.size(); ++v, ++e) {
        *e = f->exp[places_[v].word] >> places_[v].shift & places_[v].mask;
        if (*e > highest_) allowAllExponents();
      }
      f = pNext(f);
    }
    return terms;
  }

  // Returns the poly with those terms and converted coefficients. No coefficient may become zero.
  template <class Terms, class Convert>
  OwnedPoly write(Terms&& f, Convert convert) {
    for (std::size_t t = 0; t < f.size(); ++t) push(f.monomial(t), convert(f.coefficients[t]));
    return finish();
  }

  // A ring can hold twice the exponents that it can multiply safely. Higher ones are refused unless
  // this is called, or the input had them.
  void allowAllExponents() { highest_ = owner_->bitmask; }

  // Adds a term with a new monomial, and takes over its nonzero coefficient.
  void push(Monomial m, number coefficient) {
    poly before = last_;
    poly term = append(coefficient);
    std::copy(one_.begin(), one_.end(), term->exp);
    for (std::size_t v = 0; v < m.size(); ++v) {
      if (m[v] > highest_) refuse(m[v]);
      for (std::size_t k = 0; m[v] != 0 && k < one_.size(); ++k)
        term->exp[k] += m[v] * steps_[v][k];
    }
    isSorted_ = isSorted_ && (before == nullptr || p_LmCmp(before, term, owner_) > 0);
  }

  // In a frame of y and x, the terms may also come row by row, from the greatest in lex order.
  void startRow(std::size_t j, std::size_t length) {
    if (const std::size_t top = std::max(j + 1, length) - 1; top > highest_) refuse(top);
    for (std::size_t k = 0; k < row_.size(); ++k) row_[k] = one_[k] + j * steps_[0][k];
  }
  void pushInRow(std::size_t i, number coefficient) {
    poly term = append(coefficient);
    const Word* const x = steps_[1].data();
    for (std::size_t k = 0; k < row_.size(); ++k) term->exp[k] = row_[k] + i * x[k];
  }

  // The polynomial of the terms so far. Rows must be sorted unless the ring's ordering is lex.
  OwnedPoly finish(bool sorts = false);

 private:
  struct Place {
    int word = 0;
    int shift = 0;
    Word mask = 0;
  };

  poly append(number coefficient) {
    constexpr std::size_t kTermsBetweenHints = 4096;
    poly term = nullptr;
    p_AllocBin(term, owner_->PolyBin, owner_);
    pSetCoeff0(term, coefficient);
    pNext(term) = nullptr;
    last_ == nullptr ? first_.reset(term) : static_cast<void>(pNext(last_) = term);
    if (++count_ % kTermsBetweenHints == 0) askForHugePage(term);
    return last_ = term;
  }

  static void askForHugePage(poly term);
  [[noreturn]] void refuse(Word exponent) const;

  ring owner_;
  std::vector<int> variables_;
  std::vector<Place> places_;  // of the exponents in the words
  Exponents one_;              // the words of the monomial 1,
  Monomials steps_;            // what each variable adds to them,
  Exponents row_;              // and those of the current power of y
  Word highest_ = owner_->bitmask / 2;
  OwnedPoly first_{nullptr, {owner_}};
  poly last_ = nullptr;
  bool isSorted_ = true;
  std::size_t count_ = 0;
};

}  // namespace subresgb
