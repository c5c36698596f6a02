#include "singular_module/procedures/space_frame.h"

#include <numeric>

#include "singular_module/procedures/answer.h"

namespace subresgb {
namespace {

// The smallest of Singular's fields that holds the generators: its engine is fastest there.
coeffs engineField(const Numbers& numbers, Polys generators) {
  const Integer& p = numbers.characteristic();
  if (fmpz_bits(p) > 31 || !liesInPrimeField(numbers, generators)) {
    return nCopyCoeff(numbers.field());
  }
  return nInitChar(fmpz_is_zero(p) != 0 ? n_Q : n_Zp, reinterpret_cast<void*>(fmpz_get_ui(p)));
}

// Whether the ring's ordering starts with a degree, or makes the generators a basis already.
bool suitsEngine(const Frame& home, Polys generators) {
  const ring r = home.owner;
  if (rHasGlobalOrdering(r) == 0) return false;
  const int block = r->order[0] == ringorder_c || r->order[0] == ringorder_C ? 1 : 0;
  const rRingOrder_t first = r->order[block];
  if ((first == ringorder_dp || first == ringorder_Dp) && r->block1[block] == rVar(r)) return true;
  return std::ranges::all_of(home.variables, [&](int v) {
    const auto leads = [&](poly f) { return f != nullptr && p_GetExp(f, v, r) != 0; };
    return std::ranges::count_if(generators, leads) <= 1;
  });
}

OwnedRing engineRing(const Frame& home, Polys generators, bool keepsOrdering) {
  coeffs field = engineField(home.numbers, generators);
  if (!keepsOrdering) return ringOf(home, field, ringorder_dp);
  OwnedRing copy(rCopy0(home.owner, FALSE, TRUE));
  nKillChar(std::exchange(copy->cf, field));
  rComplete(copy.get(), 1);
  return copy;
}

}  // namespace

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

bool liesInPrimeField(const Numbers& numbers, Polys polys) {
  if (!numbers.isAlgebraic() && !numbers.hasParameters()) return true;
  return std::ranges::all_of(polys, [&](poly f) {
    while (f != nullptr && numbers.inPrimeField(pGetCoeff(f))) f = pNext(f);
    return f == nullptr;
  });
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
    if (std::cmp_greater(m[i], owner->bitmask / 2)) {
      throw InputError("the answer has the exponent " + std::to_string(m[i]) +
                       ", but this ring's exponents end at " + std::to_string(owner->bitmask / 2) +
                       "; raise the bound with an ordering such as (lp,L(n))");
    }
    p_SetExp(result.get(), variables[i], m[i], owner);
  }
  p_Setm(result.get(), owner);
  return result.release();
}

OwnedPoly Frame::imported(const Frame& from, poly f) const {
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
Target Frame::target() const {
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

OwnedRing ringOf(const Frame& frame, coeffs field, rRingOrder_t order) {
  std::vector<char*> names;
  for (const int v : frame.variables) names.push_back(frame.owner->names[v - 1]);
  auto* const orders = static_cast<rRingOrder_t*>(omAlloc0(3 * sizeof(rRingOrder_t)));
  auto* const firsts = static_cast<int*>(omAlloc0(3 * sizeof(int)));
  auto* const lasts = static_cast<int*>(omAlloc0(3 * sizeof(int)));
  const int count = static_cast<int>(names.size());
  orders[0] = order;
  orders[1] = ringorder_C;
  firsts[0] = 1;
  lasts[0] = count;
  return OwnedRing(rDefault(field, count, names.data(), 3, orders, firsts, lasts, nullptr,
                            frame.owner->bitmask));
}

Engine::Engine(ring r)
    : home_(currRing), homeOptions_(currRing->options), options_{si_opt_1, si_opt_2} {
  rChangeCurrRing(r);
  si_opt_1 = (options_[0] & Sy_bit(OPT_PROT)) | Sy_bit(OPT_REDSB) | Sy_bit(OPT_REDTAIL) |
             (r->options & (Sy_bit(OPT_INTSTRATEGY) | Sy_bit(OPT_REDTHROUGH)));
  si_opt_2 = 0;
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

FirstBasis::FirstBasis(const Frame& home, Polys generators, const Context& context)
    : keepsOrdering_(suitsEngine(home, generators)),
      ring_(engineRing(home, generators, keepsOrdering_)),
      frame_{ring_.get(),
             ring_->cf == home.owner->cf ? home.numbers : primeField_.emplace(ring_->cf),
             keepsOrdering_ ? home.variables : firstVariables(home.variables.size())} {
  for (poly f : generators) {
    if (f != nullptr) generators_.push_back(frame_.imported(home, f));
  }
  const Engine engine(ring_.get());
  BorrowedIdeal given(generators_);
  if (home.variables.size() <= 2) {
    const Object basis = invoke(context, "subresStd", Object::copyOf(generatorsOf(given)));
    for (poly f : basis.generators()) polys_.push_back(frame_.imported(frame_, f));
  } else {
    context.report("first basis, by Singular's std");
    intvec* weights = nullptr;
    ideal raw = kStd(given, nullptr, testHomog, &weights);
    delete weights;
    polys_ = Engine::result(context, raw);
  }
  std::erase(polys_, nullptr);
}

Monomials FirstBasis::corners() const {
  Monomials leads;
  for (const OwnedPoly& f : polys_) leads.push_back(frame_.exponents(f.get()));
  return leads;
}

}  // namespace subresgb
