#include "singular_module/space/frame.h"

#include <numeric>

#include "kernel/space/thresholds.h"

namespace subresgb {

number importedNumber(const Numbers& from, const Numbers& to, number c) {
  if (from.field() == to.field()) return n_Copy(c, to.field());
  if (fmpz_is_zero(to.characteristic()) == 0) return to.fromWord(from.toWord(c));
  Fraction q;
  fmpq_poly_get_coeff_fmpq(q, from.toRationals(c), 0);
  return to.fromRationals({&q, 1});
}

std::vector<int> firstVariables(std::size_t count) {
  std::vector<int> variables(count);
  std::iota(variables.begin(), variables.end(), 1);
  return variables;
}

void Frame::read(poly term, Exponents& m) const {
  for (std::size_t i = 0; i < m.size(); ++i) m[i] = p_GetExp(term, variables[i], owner);
}

Exponents Frame::exponents(poly term) const {
  Exponents m(variables.size());
  read(term, m);
  return m;
}

poly Frame::term(number coefficient, const Exponents& m) const {
  OwnedPoly result(p_NSet(coefficient, owner), {owner});
  if (!result) return nullptr;
  for (std::size_t i = 0; i < m.size(); ++i) {
    if (std::cmp_greater(m[i], highest)) {
      throw InputError("the answer has the exponent " + std::to_string(m[i]) +
                       ", but this ring's exponents end at " + std::to_string(highest) +
                       "; raise the bound with an ordering such as (lp,L(n))");
    }
    p_SetExp(result.get(), variables[i], m[i], owner);
  }
  p_Setm(result.get(), owner);
  return result.release();
}

OwnedPoly Frame::imported(const Frame& from, poly f) const {
  if (from.owner == owner) return {p_Copy(f, owner), {owner}};
  OwnedPoly reversed(nullptr, {owner});
  Exponents m(variables.size());
  for (; f != nullptr; f = pNext(f)) {
    from.read(f, m);
    if (poly next = term(importedNumber(from.numbers, numbers, pGetCoeff(f)), m)) {
      pNext(next) = reversed.release();
      reversed.reset(next);
    }
  }
  return {p_SortMerge(reversed.release(), owner, TRUE), {owner}};
}

// Singular compares the words of two monomials one by one, some of them the other way round.
// The exponents of a change of ordering, which go up to the degree, must fit into those words.
Target Frame::target() const {
  if (std::cmp_less_equal(highest, kSpaceDegreeLimit)) {
    const OwnedRing wide(wideCopy(owner, nCopyCoeff(owner->cf)));
    return Frame{wide.get(), numbers, variables}.target();
  }
  const auto keyOf = [this](int variable) {
    const OwnedPoly m(p_One(owner), {owner});
    if (variable != 0) p_SetExp(m.get(), variable, 1, owner);
    p_Setm(m.get(), owner);
    MonomialOrder::Key key(owner->CmpL_Size);
    const unsigned long* const words = m->exp;
    for (std::size_t k = 0; k < key.size(); ++k)
      key[k] = owner->ordsgn[k] < 0 ? ~words[k] : words[k];
    return key;
  };
  Target all{{keyOf(0), {}}, std::vector<std::size_t>(variables.size())};
  for (const int v : variables) all.order.steps.push_back(keyOf(v));
  std::iota(all.variables.begin(), all.variables.end(), 0);
  std::ranges::sort(all.variables, std::greater(),
                    [&](std::size_t v) { return all.order.steps[v]; });
  for (MonomialOrder::Key& step : all.order.steps) {
    for (std::size_t k = 0; k < step.size(); ++k) step[k] -= all.order.one[k];
  }
  return all;
}

OwnedRing ringOf(const Frame& frame, coeffs field, rRingOrder_t order, unsigned long exponentMask,
                 bool isProjective) {
  std::vector<std::string> names;
  for (const int v : frame.variables) names.emplace_back(frame.owner->names[v - 1]);
  if (isProjective) names.emplace_back("@h");
  return OwnedRing(
      newRing(field, std::move(names), order, std::max(exponentMask, frame.owner->bitmask)));
}

Engine::Engine(ring r)
    : home_(currRing), homeOptions_(currRing->options), options_{si_opt_1, si_opt_2} {
  rChangeCurrRing(r);
  si_opt_1 = (options_[0] & Sy_bit(OPT_PROT)) | Sy_bit(OPT_REDSB) | Sy_bit(OPT_REDTAIL) |
             (r->options & (Sy_bit(OPT_INTSTRATEGY) | Sy_bit(OPT_REDTHROUGH)));
  si_opt_2 = kExactStd;
}

Engine::~Engine() {
  rChangeCurrRing(home_);
  home_->options = homeOptions_;
  si_opt_1 = options_[0];
  si_opt_2 = options_[1];
}

std::vector<OwnedPoly> Engine::result(const Context& context, ideal raw) {
  std::vector<OwnedPoly> polys;
  for (int i = 0; raw != nullptr && i < IDELEMS(raw); ++i) {
    polys.emplace_back(std::exchange(raw->m[i], nullptr), PolyDeleter{currRing});
  }
  if (raw != nullptr) id_Delete(&raw, currRing);
  context.poll();
  if (errorreported != 0) throw std::runtime_error("Singular's engine failed, as it says above");
  return polys;
}

BorrowedIdeal::BorrowedIdeal(const std::vector<OwnedPoly>& polys) {
  for (const OwnedPoly& f : polys) polys_.push_back(f.get());
  if (polys_.empty()) polys_.push_back(nullptr);
  raw_.m = polys_.data();
  raw_.rank = raw_.nrows = 1;
  raw_.ncols = static_cast<int>(polys_.size());
}

}  // namespace subresgb
