// Buchberger's algorithm with the sugar strategy and Gebauer and Moeller's criteria. Over Q and
// with parameters it avoids fractions.
#include "singular_module/space/sparse.h"

#include <algorithm>
#include <deque>

namespace subresgb {
namespace {

// In words. Singular's own measure of a number with parameters overlooks its digits.
double wordsOfNumber(number c, coeffs field) {
  if (field->extRing == nullptr)
    return nCoeff_is_GF(field) != 0 || nCoeff_is_Zp(field) != 0 ? 1 : n_Size(c, field);
  std::array<poly, 2> parts{reinterpret_cast<poly>(c), nullptr};
  if (auto* const q = reinterpret_cast<fraction>(c); nCoeff_is_transExt(field) != 0)
    parts = {NUM(q), DEN(q)};
  double words = 0;
  for (poly f : parts) {
    for (; f != nullptr; f = pNext(f)) words += wordsOfNumber(pGetCoeff(f), field->extRing->cf);
  }
  return words;
}

// Of a product of two numbers with that many words.
double workOfProduct(double a, double b, coeffs field) {
  if (nCoeff_is_Zp(field) != 0 || nCoeff_is_GF(field) != 0) return 1;
  if (field->extRing != nullptr) return 12 + 2 * a * b;
  return a * b <= 1 ? 2 : 8 + a * b / 6;
}

class BudgetedBasis {
 public:
  BudgetedBasis(const Context& context, double budget) : context_(context), budget_(budget) {}

  std::optional<std::vector<OwnedPoly>> of(Polys generators) {
    for (poly f : generators) {
      if (f == nullptr) continue;
      Degree sugar = 0;
      for (poly t = f; t != nullptr; t = pNext(t)) sugar = std::max(sugar, p_Totaldegree(t, ring_));
      pairs_.push_back({monomial(f, f), sugar, f, nullptr, nullptr});
    }
    while (!pairs_.empty()) {
      if (!step()) return std::nullopt;
    }
    std::ranges::sort(minimal_, [&](Member* a, Member* b) { return isBelow(a->f, b->f); });
    for (Member* member : minimal_) {
      if (!reduce(member->f, member->f.get(), member->sugar)) return std::nullopt;
      measure(*member);
    }
    std::vector<OwnedPoly> basis;
    for (Member* member : minimal_) basis.push_back(std::move(member->f));
    return basis;
  }

 private:
  struct Member {
    OwnedPoly f;
    Degree sugar;
    Degree excess = 0;  // of the sugar over the leading monomial's degree
    unsigned long mask = 0;
    int length = 0;
    double words = 0;       // of the largest coefficient
    OwnedPoly exponents{};  // the greatest of each variable
  };
  // Either a generator, or two members.
  struct Pair {
    OwnedPoly multiple;
    Degree sugar;
    poly generator;
    const Member* first;
    const Member* second;
  };

  OwnedPoly own(poly f) const { return {f, {ring_}}; }
  bool isBelow(const OwnedPoly& a, const OwnedPoly& b) const {
    return p_LmCmp(a.get(), b.get(), ring_) < 0;
  }
  bool divides(const OwnedPoly& a, const OwnedPoly& b) const {
    return p_LmDivisibleByNoComp(a.get(), b.get(), ring_) != 0;
  }
  // The least common multiple of the leading monomials.
  OwnedPoly monomial(poly a, poly b) const {
    OwnedPoly m = own(p_One(ring_));
    p_Lcm(a, b, m.get(), ring_);
    p_Setm(m.get(), ring_);
    return m;
  }
  // The monomial that takes g to `term`. Null if that overflows an exponent.
  OwnedPoly cofactor(poly term, const Member& g, Degree& sugar) const {
    OwnedPoly m = own(p_One(ring_));
    p_ExpVectorDiff(m.get(), term, g.f.get(), ring_);
    sugar = std::max(sugar, g.sugar + p_Totaldegree(m.get(), ring_));
    if (p_LmExpVectorAddIsOk(m.get(), g.exponents.get(), ring_) == 0) m.reset();
    return m;
  }

  void measure(Member& member) {
    poly f = member.f.release();
    if (avoidsFractions_) {
      f = p_Cleardenom(f, ring_);
    } else if (n_IsOne(pGetCoeff(f), field_) == 0) {
      number inverse = n_Invers(pGetCoeff(f), field_);
      f = p_Mult_nn(f, inverse, ring_);
      n_Delete(&inverse, field_);
    }
    member.f.reset(f);
    member.excess = member.sugar - p_Totaldegree(f, ring_);
    member.mask = p_GetShortExpVector(f, ring_);
    member.length = static_cast<int>(pLength(f));
    member.exponents = own(p_GetMaxExpP(f, ring_));
    pSetCoeff0(member.exponents.get(), n_Init(1, field_));
    for (; f != nullptr; f = pNext(f)) {
      member.words = std::max(member.words, wordsOfNumber(pGetCoeff(f), field_));
    }
    budget_ -= member.length * workOfProduct(member.words, member.words, field_) / 4;
  }

  // Cancels the term of f after `before`, or its first, by a multiple of g.
  bool cancel(OwnedPoly& f, poly before, const Member& g, int& length, Degree& sugar) {
    poly term = before != nullptr ? pNext(before) : f.get();
    const OwnedPoly m = cofactor(term, g, sugar);
    const double each = workOfProduct(wordsOfNumber(pGetCoeff(term), field_), g.words, field_);
    budget_ -= (kStepTerms + g.length) * each + length / 4.0;
    if (!m || budget_ < 0) return false;
    context_.poll();
    number lead = pGetCoeff(g.f.get());
    if (n_IsOne(lead, field_) != 0) {
      p_SetCoeff(m.get(), n_Copy(pGetCoeff(term), field_), ring_);
    } else {
      number b = pGetCoeff(term);
      ksCheckCoeff(&lead, &b, field_);
      p_SetCoeff(m.get(), b, ring_);
      budget_ -= length * each;
      if (n_IsOne(lead, field_) == 0) p_Mult_nn(f.get(), lead, ring_);
      n_Delete(&lead, field_);
    }
    if (before == nullptr) term = f.release();
    term = p_LmDeleteAndNext(term, ring_);
    if (g.length > 1) {
      int shorter = 0;
      term = ring_->p_Procs->p_Minus_mm_Mult_qq(term, m.get(), pNext(g.f.get()), shorter, nullptr,
                                                ring_);
      length -= shorter;
    }
    length += g.length - 2;
    if (before != nullptr) {
      pNext(before) = term;
    } else {
      f.reset(term);
    }
    return true;
  }

  // That which raises the sugar least, and then the shortest.
  const Member* reducerOf(poly term, const std::vector<Member*>& members) {
    budget_ -= 1 + static_cast<double>(members.size()) / 8;
    const unsigned long absent = ~p_GetShortExpVector(term, ring_);
    const Member* best = nullptr;
    for (const Member* g : members) {
      if (p_LmShortDivisibleByNoComp(g->f.get(), g->mask, term, absent, ring_) != 0 &&
          (best == nullptr ||
           std::tie(g->excess, g->length) < std::tie(best->excess, best->length))) {
        best = g;
      }
    }
    return best;
  }

  // The terms after `before`, or all.
  bool reduce(OwnedPoly& f, poly before, Degree& sugar) {
    int length = static_cast<int>(pLength(f.get()));
    while (poly term = before != nullptr ? pNext(before) : f.get()) {
      const Member* const best = reducerOf(term, before == nullptr ? all_ : minimal_);
      if (best == nullptr) {
        before = term;
      } else if (!cancel(f, before, *best, length, sugar)) {
        return false;
      }
    }
    return budget_ >= 0;
  }

  bool step() {
    budget_ -= static_cast<double>(pairs_.size()) / 2;
    std::swap(pairs_.back(), *std::ranges::min_element(pairs_, [&](const Pair& a, const Pair& b) {
                return a.sugar != b.sugar ? a.sugar < b.sugar : isBelow(a.multiple, b.multiple);
              }));
    auto [multiple, sugar, generator, first, second] = std::move(pairs_.back());
    pairs_.pop_back();
    OwnedPoly f = own(p_Copy(generator, ring_));
    if (generator == nullptr) {
      const OwnedPoly m = cofactor(multiple.get(), *first, sugar);
      if (!m) return false;
      f.reset(pp_Mult_mm(first->f.get(), m.get(), ring_));
      int length = first->length;
      if (!cancel(f, nullptr, *second, length, sugar)) return false;
    } else if (avoidsFractions_) {
      f.reset(p_Cleardenom(f.release(), ring_));
    }
    if (!reduce(f, nullptr, sugar)) return false;
    if (f) insert(members_.emplace_back(Member{std::move(f), sugar}));
    return true;
  }

  void insert(Member& h) {
    measure(h);
    const auto needsH = [&](const Member* g, const Pair& pair) {
      return p_LmCmp(monomial(g->f.get(), h.f.get()).get(), pair.multiple.get(), ring_) == 0;
    };
    std::erase_if(pairs_, [&](const Pair& pair) {
      return pair.generator == nullptr && divides(h.f, pair.multiple) &&
             !needsH(pair.first, pair) && !needsH(pair.second, pair);
    });
    // Of the new pairs with the least multiples, one for each; none where one is trivial.
    std::vector<Pair> fresh;
    for (const Member* g : minimal_) {
      Pair pair{monomial(g->f.get(), h.f.get()), 0, nullptr, g, &h};
      pair.sugar = p_Totaldegree(pair.multiple.get(), ring_) + std::max(g->excess, h.excess);
      const bool isTrivial =
          p_HasNotCF(g->f.get(), h.f.get(), ring_) != 0 || g->length + h.length == 2;
      if (isTrivial) pair.first = nullptr;
      budget_ -= kStepTerms + static_cast<double>(fresh.size());
      const auto covers = [&](const Pair& other) {
        return divides(other.multiple, pair.multiple) &&
               !(isTrivial && divides(pair.multiple, other.multiple));
      };
      if (std::ranges::any_of(fresh, covers)) continue;
      std::erase_if(fresh,
                    [&](const Pair& other) { return divides(pair.multiple, other.multiple); });
      fresh.push_back(std::move(pair));
    }
    for (Pair& pair : fresh) {
      if (pair.first != nullptr) pairs_.push_back(std::move(pair));
    }
    std::erase_if(minimal_, [&](const Member* g) { return divides(h.f, g->f); });
    minimal_.push_back(&h);
    all_.push_back(&h);
  }

  // What a step costs besides its terms.
  static constexpr double kStepTerms = 8;

  const Context& context_;
  double budget_;
  ring ring_ = currRing;
  coeffs field_ = currRing->cf;
  bool avoidsFractions_ = nCoeff_is_Q(field_) != 0 || nCoeff_is_transExt(field_) != 0;
  std::deque<Member> members_;
  std::vector<Member*> all_;
  std::vector<Member*> minimal_;
  std::vector<Pair> pairs_;
};

}  // namespace

std::optional<std::vector<OwnedPoly>> basisWithin(const Context& context, Polys generators,
                                                  double budget) {
  return BudgetedBasis(context, budget).of(generators);
}

double workOfReading(Polys polys) {
  double work = 0;
  for (poly f : polys) {
    for (; f != nullptr; f = pNext(f)) {
      const double words = wordsOfNumber(pGetCoeff(f), currRing->cf);
      work += workOfProduct(words, words, currRing->cf);
    }
  }
  return work;
}

}  // namespace subresgb
