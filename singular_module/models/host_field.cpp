#include "singular_module/models/host_field.h"

#include "kernel/quotient/echelon.h"
#include "kernel/solve/field_points.h"
#include "singular_module/models/codecs.h"

namespace subresgb {
namespace {

// A list of terms for Singular's functions on coefficients. It takes the nonzero numbers, and has
// no monomials to speak of.
OwnedPoly chainOf(std::span<HostNumber> row) {
  OwnedPoly chain(nullptr, {currRing});
  for (std::size_t i = row.size(); i-- > 0;) {
    chain.reset(withTerm(chain.release(), row[i].release(currRing->cf), 0, currRing));
  }
  return chain;
}

}  // namespace

number HostNumber::release(coeffs field) {
  if (std::exchange(field_, nullptr) == nullptr) return n_Init(0, field);
  n_Normalize(value_, field);
  return value_;
}

NumberCosts HostField::costs() const {
  using namespace threshold;
  if (nCoeff_is_Zp(field_) != 0 || nCoeff_is_GF(field_) != 0) return {};
  const bool grows = fmpz_is_zero(numbers_.order()) != 0;
  if (field_->extRing != nullptr) return {kExtensionTermCost, 10, grows, numbers_.hasParameters()};
  return {grows ? kRationalTermCost : kResidueTermCost, 1, grows};
}

// In a small characteristic, the digits of the index go with the powers of the first parameter.
HostNumber HostField::constant(Word index) const {
  if (numbers_.hasCharacteristicZero() || fmpz_cmp_ui(numbers_.characteristic(), index) > 0) {
    return scalar(fromWord(index));
  }
  const Word p = characteristic();
  return add(constant(index % p), mul(constant(index / p), {n_Param(1, field_), field_}));
}

void HostField::clearDenominators(std::span<Scalar> row) const {
  context_.poll();
  poly term = p_Cleardenom(chainOf(row).release(), currRing);
  for (Scalar& c : row) {
    c = {pGetCoeff(term), field_};
    term = p_LmFreeAndNext(term, currRing);
  }
  checkArithmetic();
}

// In a number field the row starts with an integer, so that integers are all there is to cancel.
bool HostField::clearFractions(std::span<Scalar> row) const {
  if (nCoeff_is_Q(field_) == 0 && !numbers_.hasParameters() && !isNumberField()) return false;
  if (isNumberField() && !numbers_.inPrimeField(row.front().get())) scale(row, Scaling::kMonic);
  clearDenominators(row);
  return true;
}

void HostField::cancel(Scalar& a, Scalar& b) const {
  if (!isNumberField()) {
    std::array<number, 2> both{a.get(), b.get()};
    ksCheckCoeff(both.data(), &both[1], field_);
    a = {both[0], field_};
    b = {both[1], field_};
    return;
  }
  ring base = field_->extRing;
  const std::array both{numbers_.partsOf(a.get())[0], numbers_.partsOf(b.get())[0]};
  HostNumber common(n_Copy(pGetCoeff(both[0]), base->cf), base->cf);
  for (poly term = both[1]; term != nullptr; term = pNext(term)) {
    common = {n_SubringGcd(common.get(), pGetCoeff(term), base->cf), base->cf};
  }
  // Both are divided in place.
  for (poly f : both) {
    for (; f != nullptr; f = pNext(f)) {
      HostNumber quotient(n_Div(pGetCoeff(f), common.get(), base->cf), base->cf);
      p_SetCoeff(f, quotient.release(base->cf), base);
    }
  }
}

// This is std's scaling. Over Q a primitive row is unique up to its sign. Elsewhere it depends on
// where Singular starts, which is at the monic row.
void HostField::scale(std::span<Scalar> row, Scaling scaling) const {
  const bool isPrimitive = scaling == Scaling::kPrimitive;
  if (isPrimitive && numbers_.hasCharacteristicZero() && clearFractions(row)) {
    poly lead = numbers_.hasParameters() ? numbers_.partsOf(row[0].get())[0] : nullptr;
    if (lead == nullptr || n_GreaterZero(pGetCoeff(lead), field_->extRing->cf) != 0) return;
    for (Scalar& c : row) c = neg(std::move(c));
    return;
  }
  if (!isOne(row.front())) {
    const Scalar unit = inverse(row.front());
    for (Scalar& c : row) {
      context_.poll();
      c = {mul(c, unit).release(field_), field_};
    }
    checkArithmetic();
  }
  if (isPrimitive) clearDenominators(row);
}

std::optional<TermList> HostField::lifted(const Terms<Scalar>& f) const {
  const auto isPrime = [this](const Scalar& c) { return numbers_.inPrimeField(c.get()); };
  if (!numbers_.hasPrimeModel() || !std::ranges::all_of(f.coefficients, isPrime))
    return std::nullopt;
  const auto fraction = [this](const Scalar& c) { return numbers_.toFraction(c.get()); };
  return withoutDenominators({f.variables, mapped(f.coefficients, fraction), f.exponents});
}

void HostField::addCombination(std::span<Scalar> out, std::span<const Scalar> factors,
                               std::span<const Scalar* const> rows) const {
  for (std::size_t i = 0; i < out.size(); ++i) {
    std::optional<number> sum;
    for (std::size_t j = 0; j < rows.size(); ++j) {
      if (rows[j][i].isZero() || factors[j].isZero()) continue;
      if (!sum) sum = out[i].release(field_);
      number product = n_Mult(factors[j].get(), rows[j][i].get(), field_);
      n_InpAdd(*sum, product, field_);
      n_Delete(&product, field_);
    }
    if (!sum) continue;
    n_Normalize(*sum, field_);
    out[i] = {*sum, field_};
    context_.poll();
  }
  checkArithmetic();
}

HostRow HostField::apply(const Row& a, std::span<const MatrixRow<Row>> matrix,
                         std::size_t n) const {
  return rowTimesMatrix(*this, a, matrix, n);
}

// Calls visit(codec, element) for f made monic.
template <class Visit>
auto HostField::inDomain(const Row& f, bool needsElements, Visit visit) const {
  Row copy = f;
  const OwnedPoly chain = chainOf(copy);
  const DomainChoice choice(numbers_, std::array{chain.get()}, needsElements);
  return withCodec(context_, numbers_, choice, [&]<class Codec>(const Codec& codec) {
    typename Codec::Row row(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
      if (!f[i].isZero()) row[i] = codec.entry(f[i].get());
    }
    return visit(codec, normal(codec.domain, codec.element(std::move(row))));
  });
}

HostRow HostField::squarefreePart(const Row& f) const {
  return inDomain(f, false, [](const auto& codec, const auto& g) {
    return hostRowOf(codec, subresgb::squarefreePart(codec.domain, g));
  });
}

// A search depends on their order. That is by degree, multiplicity and text, so no method shows in
// it.
std::vector<HostRow> HostField::factors(const Row& f) const {
  std::vector<Power<Row>> found = inDomain(f, true, [](const auto& codec, const auto& g) {
    return mapped(codec.domain.factor(g), [&](auto& p) {
      return Power<Row>{hostRowOf(codec, p.base), p.exponent};
    });
  });
  const Basering line(newRing(nCopyCoeff(field_), {variableName(rVar(currRing))}, ringorder_lp));
  std::ranges::sort(found, {}, [this](Power<Row> p) {
    OwnedPoly g(nullptr, {currRing});
    for (std::size_t i = 0; i < p.base.size(); ++i)
      g.reset(withTerm(g.release(), p.base[i].release(field_), i, currRing));
    return std::tuple(p.base.size(), p.exponent, takeString(p_String(g.get(), currRing)) + ",");
  });
  return mapped(found, [](Power<Row>& p) { return std::move(p.base); });
}

std::vector<Power<HostNumber>> HostField::roots(const Row& f) const {
  return inDomain(f, true, [this](const auto& codec, const auto& g) {
    std::vector<Power<Scalar>> found;
    for (const auto& [part, exponent] : codec.domain.squarefree(g)) {
      for (const auto& line : linearFactors(codec.domain, part))
        found.push_back({neg(hostRowOf(codec, line)[0]), exponent});
    }
    return found;
  });
}

// Over F_p(t), a / b = a b^(p-1) / b^p is a sum of the t^r, r < p, times p-th powers. Each r gets a
// column of its own, with their roots.
std::vector<HostRow> HostField::rootsOf(const std::vector<Row>& rows) const {
  ring base = field_->extRing;
  const Word p = imperfection();
  Frame frame(allVariablesOf(base), base);
  const auto numberOf = [&](poly f) { return Scalar(ntInit(f, field_), field_); };
  std::map<std::pair<std::size_t, Exponents>, std::size_t> columns;
  std::vector<Row> result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows[i].size(); ++j) {
      if (rows[i][j].isZero()) continue;
      context_.poll();
      const auto [a, denominator] = numbers_.partsOf(rows[i][j].get());
      poly b = denominator != nullptr ? p_Copy(denominator, base) : p_One(base);
      const Scalar unit = inverse(numberOf(p_Copy(b, base)));
      const OwnedPoly top(p_Mult_q(p_Copy(a, base), p_Power(b, p - 1, base), base), {base});
      const Terms<number> terms = frame.read(top.get(), [](number c) { return c; });
      for (std::size_t t = 0; t < terms.size(); ++t) {
        const Exponents rest = mapped(terms.monomial(t), [p](Word e) { return e % p; });
        const std::size_t at = columns.try_emplace({j, rest}, columns.size()).first->second;
        frame.push(mapped(terms.monomial(t), [p](Word e) { return e / p; }),
                   n_Copy(terms.coefficients[t], base->cf));
        result[i].resize(columns.size());
        addProduct(result[i][at], numberOf(frame.finish().release()), unit);
      }
    }
  }
  for (Row& row : result) row.resize(columns.size());
  return result;
}

}  // namespace subresgb
