#include "singular_module/codec/sparse_rows.h"

#include "kernel/scalars/scalars.h"
#include "singular_module/codec/numbers.h"

namespace subresgb {
namespace {

// So many divisors of a monomial are searched for the one that adds the least sugar, and the
// fewest terms.
constexpr int kDivisorsTried = 8;
// Of one step of a division, besides its arithmetic.
constexpr std::size_t kStepCost = 60;

std::size_t limbsOfPoly(poly f, ring parameters) {
  std::size_t limbs = 0;
  for (; f != nullptr; f = pNext(f)) {
    limbs += nCoeff_is_Q(parameters->cf) != 0 ? 1 + n_Size(pGetCoeff(f), parameters->cf) : 1;
  }
  return limbs;
}

bool hasFractions(poly f, coeffs field) {
  for (; f != nullptr; f = pNext(f)) {
    number c = pGetCoeff(f);
    if (nCoeff_is_Q(field) != 0 ? (SR_HDL(c) & SR_INT) == 0 && c->s != 3
                                : DEN(reinterpret_cast<fraction>(c)) != nullptr)
      return true;
  }
  return false;
}

void checkUnit(number c, coeffs field) {
  if (nCoeff_is_Ring(field) == 0 || n_IsUnit(c, field) != 0) return;
  const Numbers numbers(field);
  throw Obstacle(factorOfModulus(numbers.toInteger(c), numbers.characteristic()).what());
}

}  // namespace

NumberCosts::NumberCosts(coeffs field) : field(field) {
  if (nCoeff_is_Zp(field) != 0 || nCoeff_is_GF(field) != 0) return;
  term = field->extRing != nullptr ? 300 : nCoeff_is_Q(field) != 0 ? 50 : 200;
  limbProduct = field->extRing != nullptr ? 10 : 1;
}

std::size_t NumberCosts::size(number c) const {
  if (limbProduct == 0) return 1;
  if (field->extRing == nullptr) return n_Size(c, field);
  if (nCoeff_is_algExt(field) != 0) return limbsOfPoly(reinterpret_cast<poly>(c), field->extRing);
  auto* const quotient = reinterpret_cast<fraction>(c);
  return limbsOfPoly(NUM(quotient), field->extRing) + limbsOfPoly(DEN(quotient), field->extRing);
}

void makeMonic(OwnedPoly& f) {
  if (!f) return;
  ring owner = f.get_deleter().owner;
  coeffs field = owner->cf;
  if (n_IsOne(pGetCoeff(f.get()), field) != 0) return;
  checkUnit(pGetCoeff(f.get()), field);
  number inverse = n_Invers(pGetCoeff(f.get()), field);
  n_Normalize(inverse, field);
  f.reset(p_Mult_nn(f.release(), inverse, owner));
  n_Delete(&inverse, field);
  p_Normalize(f.get(), owner);
}

SparseRows::SparseRows(const Context& context, const OrderedPlane& plane, Mode mode)
    : context_(context),
      ring_(currRing),
      variableY_(plane.y),
      y_(plane.y),
      x_(plane.x),
      grading_(mode == Mode::kScaledWithSugar ? Weights{1, 1} : Weights{}),
      costs_(ring_->cf),
      fractionFree_(mode != Mode::kExact &&
                    (nCoeff_is_Q(ring_->cf) != 0 || nCoeff_is_transExt(ring_->cf) != 0)),
      bucket_(kBucketCreate(ring_)) {}

SparseRows::Row SparseRows::read(poly f) const {
  poly copy = p_Copy(f, ring_);
  if (fractionFree_ && hasFractions(copy, ring_->cf)) copy = p_Cleardenom(copy, ring_);
  std::size_t sugar = 0;
  for (poly term = copy; term != nullptr && grading_.x != 0; term = pNext(term)) {
    sugar = std::max(sugar, grading_.of(monomial(term)));
  }
  return {OwnedPoly(copy, {ring_}), sugar};
}

std::vector<SparseRows::Row> SparseRows::read(Polys polys) const {
  std::vector<Row> rows;
  rows.reserve(polys.size());
  for (poly f : polys) {
    context_.poll();
    rows.push_back(read(f));
  }
  return rows;
}

std::optional<Corner> SparseRows::lead(const Row& f) const {
  return f.terms ? std::optional(monomial(f.terms.get())) : std::nullopt;
}

void SparseRows::checkExponents(const Row& f, const Corner& shift) const {
  const std::size_t highest = std::max(f.extent.y + shift.y, f.extent.x + shift.x);
  if (highest <= ring_->bitmask / 2) return;
  throw Obstacle("the computation meets the exponent " + std::to_string(highest) +
                 ", but this ring's exponents end at " + std::to_string(ring_->bitmask / 2) +
                 "; use a ring with two variables, or raise the bound with (dp,L(n))");
}

SparseRows::Row SparseRows::timesY(const Row& f, std::size_t exponent) {
  checkExponents(f, {exponent, 0});
  const OwnedPoly m(p_One(ring_), {ring_});
  p_SetExp(m.get(), variableY_, exponent, ring_);
  p_Setm(m.get(), ring_);
  work_ += f.length * costs_.term;
  return {OwnedPoly(pp_Mult_mm(f.terms.get(), m.get(), ring_), {ring_}), sugar(f, {exponent, 0})};
}

void SparseRows::normalize(Row& f) const {
  if (f.length != 0) return;
  if (fractionFree_) {
    f.terms.reset(p_Cleardenom(f.terms.release(), ring_));
  } else {
    makeMonic(f.terms);
  }
  f.limbs = 0;
  f.extent = {};
  for (poly term = f.terms.get(); term != nullptr; term = pNext(term), ++f.length) {
    f.limbs += costs_.size(pGetCoeff(term));
    f.extent = {std::max(f.extent.y, y_(term)), std::max(f.extent.x, x_(term))};
  }
}

const SparseRows::Stair* SparseRows::bestDivisor(const Stairs<Row>& stairs, const Stair* last,
                                                 const Corner& m) const {
  const auto rank = [this](const Stair* s) {
    return std::pair(s->row.sugar - grading_.of(s->lead), s->row.length);
  };
  const Stair* best = last;
  for (int k = 0; k < kDivisorsTried && last != &*stairs.begin() && (--last)->lead.x <= m.x; ++k) {
    if (rank(last) < rank(best)) best = last;
  }
  return best;
}

// Takes from the bucket the multiple of the divisor that cancels a term. If that needs a factor on
// the dividend, the bucket gets it, and it is returned.
OwnedPoly SparseRows::cancel(OwnedPoly term, const Stair& divisor) {
  OwnedPoly factor(nullptr, {ring_});
  poly g = divisor.row.terms.get();
  int length = divisor.row.length - 1;
  work_ += kStepCost + 4 * costs_.term;
  if (length == 0) return factor;
  p_ExpVectorSub(term.get(), g, ring_);
  checkExponents(divisor.row, monomial(term.get()));
  coeffs field = ring_->cf;
  if (!fractionFree_) {
    n_Normalize(pGetCoeff(term.get()), field);
  } else if (n_IsOne(pGetCoeff(g), field) == 0) {
    number lead = pGetCoeff(g);
    number c = pGetCoeff(term.get());
    ksCheckCoeff(&lead, &c, field);
    p_SetCoeff(term.get(), c, ring_);
    factor.reset(p_NSet(lead, ring_));
    work_ += 8 * costs_.limbProduct * costs_.size(pGetCoeff(g)) * costs_.size(c);
    if (n_IsOne(lead, field) != 0) {
      factor.reset();
    } else {
      kBucket_Mult_n(bucket_, lead);
      const std::size_t each =
          costs_.term + costs_.limbProduct * costs_.size(lead) * costs_.size(c);
      for (int i = 0; i <= bucket_->buckets_used; ++i) work_ += each * bucket_->buckets_length[i];
    }
  }
  work_ += length * costs_.term +
           costs_.limbProduct * costs_.size(pGetCoeff(term.get())) * divisor.row.limbs;
  kBucket_Minus_m_Mult_p(bucket_, term.get(), pNext(g), &length);
  return factor;
}

// Each factor is owed to the terms from `first` up to its own last one.
void SparseRows::scale(poly first, std::vector<std::pair<poly, OwnedPoly>>& factors) {
  for (std::size_t k = factors.size(); k-- > 1;) {
    n_InpMult(pGetCoeff(factors[k - 1].second.get()), pGetCoeff(factors[k].second.get()),
              ring_->cf);
  }
  poly done = nullptr;
  for (const auto& [last, factor] : factors) {
    while (done != last) {
      done = done == nullptr ? first : pNext(done);
      work_ += costs_.term + costs_.limbProduct * costs_.size(pGetCoeff(done)) *
                                 costs_.size(pGetCoeff(factor.get()));
      n_InpMult(pGetCoeff(done), pGetCoeff(factor.get()), ring_->cf);
    }
  }
}

bool SparseRows::reduce(Row& f, const Stairs<Row>& stairs, Reduce part) {
  // The remainder ends at `last`.
  poly last = part == Reduce::kTail ? f.terms.get() : nullptr;
  poly rest = last != nullptr ? pNext(last) : f.terms.get();
  for (; rest != nullptr && stairs.divisorOf(monomial(rest)) == nullptr; rest = pNext(rest)) {
    last = rest;
  }
  if (rest == nullptr) return true;
  const auto attach = [&](poly terms) {
    if (last != nullptr) {
      pNext(last) = terms;
    } else {
      static_cast<void>(f.terms.release());
      f.terms.reset(terms);
    }
  };
  attach(nullptr);
  f.length = 0;
  kBucketInit(bucket_, rest, 0);

  std::vector<std::pair<poly, OwnedPoly>> factors;
  bool isFirst = true;
  bool waits = false;
  while (kBucketGetLm(bucket_) != nullptr && (isFirst || work_ <= allowed_)) {
    const Corner m = monomial(kBucketGetLm(bucket_));
    const Stair* divisor = stairs.divisorOf(m);
    if (divisor == nullptr) {
      attach(kBucketExtractLm(bucket_));
      last = last == nullptr ? f.terms.get() : pNext(last);
      continue;
    }
    if (!isFirst) divisor = bestDivisor(stairs, divisor, m);
    if (last == nullptr) {
      const std::size_t next = sugar(divisor->row, {m.y - divisor->lead.y, m.x - divisor->lead.x});
      waits = next > f.sugar && !isFirst;
      f.sugar = std::max(f.sugar, next);
      if (waits) break;
    }
    isFirst = false;
    OwnedPoly term(kBucketExtractLm(bucket_), {ring_});
    context_.poll();
    OwnedPoly factor = cancel(std::move(term), *divisor);
    if (factor && last != nullptr) factors.emplace_back(last, std::move(factor));
  }
  int length = 0;
  kBucketClear(bucket_, &rest, &length);
  attach(rest);
  scale(f.terms.get(), factors);
  if (errorreported != 0)
    throw std::runtime_error("Singular's arithmetic failed, as it says above");
  if (!fractionFree_) p_Normalize(f.terms.get(), ring_);
  if (rest != nullptr && part == Reduce::kTail) normalize(f);
  return rest == nullptr || waits;
}

}  // namespace subresgb
