#include "singular_module/space/models.h"

#include "singular_module/request/answer.h"

namespace subresgb {

HostNumber::HostNumber(number value, coeffs field) : value_(value), field_(field) {
  if (n_IsZero(value, field) == 0) return;
  n_Delete(&value_, field);
  field_ = nullptr;
}

Word HostRows::order() const {
  const Numbers& numbers = home_.numbers;
  Integer q;
  if (!numbers.hasParameters()) {
    fmpz_pow_ui(q, numbers.characteristic(), std::max<slong>(numbers.minpoly()->length - 1, 1));
  }
  return fmpz_is_zero(q) != 0 || fmpz_abs_fits_ui(q) == 0 ? ~Word{0} : fmpz_get_ui(q);
}

Word HostRows::imperfection() const {
  return home_.numbers.hasParameters() ? fmpz_get_ui(home_.numbers.characteristic()) : 0;
}

// In a small characteristic, the digits of the index go with the powers of the first parameter.
HostNumber HostRows::constant(Word index) const {
  const Integer& p = home_.numbers.characteristic();
  if (fmpz_is_zero(p) != 0 || fmpz_cmp_ui(p, index) > 0) {
    Integer value;
    fmpz_set_ui(value, index);
    return {home_.numbers.fromInteger(value), field_};
  }
  const Word base = fmpz_get_ui(p);
  return add(constant(index % base), mul(constant(index / base), {n_Param(1, field_), field_}));
}

HostNumber HostRows::neg(const Scalar& a) const {
  return a.isZero() ? a : Scalar(n_InpNeg(n_Copy(a.get(), field_), field_), field_);
}

HostNumber HostRows::add(const Scalar& a, const Scalar& b) const {
  if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
  return {n_Add(a.get(), b.get(), field_), field_};
}

HostNumber HostRows::mul(const Scalar& a, const Scalar& b) const {
  if (a.isZero() || b.isZero()) return {};
  return {n_Mult(a.get(), b.get(), field_), field_};
}

HostRow HostRows::unit(std::size_t n, std::size_t i) const {
  Row a(n);
  a[i] = one();
  return a;
}

void HostRows::addCombination(std::span<Scalar> out, std::span<const Scalar> factors,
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
  if (errorreported != 0)
    throw std::runtime_error("Singular's arithmetic failed, as it says above");
}

HostRow HostRows::apply(const Row& a, std::span<const MatrixRow<Row>> matrix, std::size_t n) const {
  return rowTimesMatrix(*this, a, matrix, n);
}

OwnedPoly HostRows::polyOf(Row f) const {
  const std::size_t n = home_.variables.size();
  Monomials powers;
  for (std::size_t e = 0; e < f.size(); ++e) powers.push_back(purePower(n, n - 1, e));
  return subresgb::polyOf(home_, powers, std::move(f));
}

HostRow HostRows::rowOf(poly f) const {
  Row row;
  for (; f != nullptr; f = pNext(f)) {
    const std::size_t e = p_GetExp(f, home_.variables.back(), home_.owner);
    row.resize(std::max(row.size(), e + 1));
    row[e] = {n_Copy(pGetCoeff(f), field_), field_};
  }
  return row;
}

namespace {

// A procedure of the plane on the points (0, root of f), in a ring free of the basering's ordering
// and ideal. `read` gets the answer, and a model that reads its polynomials.
template <class Read>
auto onLine(const Context& context, const Frame& home, const char* name, const HostRow& f,
            Read read) {
  const Frame two{home.owner, home.numbers, {home.variables.front(), home.variables.back()}};
  const OwnedRing plane = ringOf(two, nCopyCoeff(home.numbers.field()), ringorder_lp);
  const Engine engine(plane.get());
  const Frame frame{plane.get(), home.numbers, {1, 2}};
  const HostRows k(context, frame);
  std::vector<OwnedPoly> generators;
  generators.push_back(k.polyOf(f));
  generators.push_back(polyOf(frame, {{1, 0}}, {k.one()}));
  Object answer = invoke(context, name, Object::ofIdeal(std::move(generators)));
  return read(k, answer.get());
}

poly firstGenerator(leftv basis) { return static_cast<ideal>(basis->Data())->m[0]; }

}  // namespace

HostRow HostRows::squarefreePart(const Row& f) const {
  return onLine(context_, home_, "subresRadical", f,
                [](const HostRows& k, leftv basis) { return k.rowOf(firstGenerator(basis)); });
}

std::vector<HostRow> HostRows::factors(const Row& f) const {
  return onLine(context_, home_, "subresPrimdec", f, [](const HostRows& k, leftv components) {
    std::vector<Row> primes;
    for (sleftv& pair : entries(components)) {
      primes.push_back(k.rowOf(firstGenerator(&entries(&pair)[1])));
    }
    return primes;
  });
}

std::vector<std::pair<HostNumber, long>> HostRows::countedRoots(const Row& f) const {
  std::vector<std::pair<Scalar, long>> found;
  if (home_.numbers.hasParameters()) {
    for (const Row& g : factors(f)) {
      if (g.size() == 2)
        found.emplace_back(neg(g[0]), f.size() - withoutFactor(*this, f, g).size());
    }
    return found;
  }
  return onLine(context_, home_, "subresPoints", f, [&](const HostRows& /*k*/, leftv points) {
    for (sleftv& point : entries(points)) {
      auto* const root = static_cast<number>(entries(entries(&point).data())[1].Data());
      found.emplace_back(Scalar(n_Copy(root, field_), field_),
                         reinterpret_cast<long>(entries(&point)[1].Data()));
    }
    return std::move(found);
  });
}

HostRow HostRows::roots(const Row& f) const {
  Row found;
  for (auto& [root, multiplicity] : countedRoots(f)) found.push_back(std::move(root));
  return found;
}

// Over F_p(t), a / b = a b^(p-1) / b^p is a sum of the t^r, r < p, times p-th powers. Each r gets a
// column of its own, with their roots.
std::vector<HostRow> HostRows::rootsOf(const std::vector<Row>& rows) const {
  ring parameters = field_->extRing;
  const auto p = static_cast<Degree>(imperfection());
  const Frame frame{parameters, home_.numbers, firstVariables(rVar(parameters))};
  const auto numberOf = [&](poly f) { return Scalar(ntInit(f, field_), field_); };
  std::map<std::pair<std::size_t, Exponents>, std::size_t> columns;
  std::vector<Row> result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows[i].size(); ++j) {
      if (rows[i][j].isZero()) continue;
      context_.poll();
      auto* const c = reinterpret_cast<fraction>(rows[i][j].get());
      poly b = DEN(c) != nullptr ? p_Copy(DEN(c), parameters) : p_One(parameters);
      const Scalar unit = inverse(numberOf(p_Copy(b, parameters)));
      const OwnedPoly top(
          p_Mult_q(p_Copy(NUM(c), parameters), p_Power(b, p - 1, parameters), parameters),
          {parameters});
      for (poly term = top.get(); term != nullptr; term = pNext(term)) {
        Exponents root = frame.exponents(term);
        Exponents rest = root;
        for (Degree& e : root) e /= p;
        for (Degree& e : rest) e %= p;
        const std::size_t at = columns.try_emplace({j, rest}, columns.size()).first->second;
        result[i].resize(columns.size());
        const Scalar part = numberOf(frame.term(n_Copy(pGetCoeff(term), parameters->cf), root));
        result[i][at] = add(result[i][at], mul(part, unit));
      }
    }
  }
  for (Row& row : result) row.resize(columns.size());
  return result;
}

WordPoly tailOf(const WordRows& k, const Numbers& source, const NumberRow& numbers, number lead) {
  WordPoly row(numbers.size());
  for (std::size_t i = 0; i < row.size(); ++i) row[i] = numbers[i] ? source.toWord(*numbers[i]) : 0;
  return k.polys().field().scaled(row, k.neg(k.inverse(source.toWord(lead))));
}

RationalPoly tailOf(const RationalRows& k, const Numbers& source, const NumberRow& numbers,
                    number lead) {
  std::vector<RationalPoly> constants(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (numbers[i]) constants[i] = source.toRationals(*numbers[i]);
  }
  const LiftedPolys& d = k.polys();
  return d.mul(d.fromCoefficients(constants), negated(d, d.normalizer(source.toRationals(lead))));
}

HostRow tailOf(const HostRows& k, const Numbers& source, const NumberRow& numbers, number lead) {
  const auto own = [&](number c) { return k.imported(source, c); };
  HostRow given(numbers.size());
  for (std::size_t i = 0; i < given.size(); ++i) {
    if (numbers[i]) given[i] = own(*numbers[i]);
  }
  HostRow row(numbers.size());
  const HostNumber* const first = given.data();
  k.addCombination(row, HostRow{k.neg(k.inverse(own(lead)))}, {&first, 1});
  return row;
}

HostRow hostRow(const Frame& home, const Context& /*context*/, const WordPoly& row) {
  HostRow result;
  result.reserve(row.size());
  for (const Word c : row) result.emplace_back(home.numbers.fromWord(c), home.numbers.field());
  return result;
}

HostRow hostRow(const Frame& home, const Context& context, const RationalPoly& row) {
  HostRow result;
  for (const Fraction& c : RationalPolys(context).fractions(row)) {
    result.emplace_back(home.numbers.fromRationals({&c, 1}), home.numbers.field());
  }
  return result;
}

OwnedPoly polyOf(const Frame& home, const Monomials& monomials, HostRow coefficients) {
  OwnedPoly f(nullptr, {home.owner});
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (coefficients[i].isZero()) continue;
    poly next = home.term(coefficients[i].release(home.numbers.field()), monomials[i]);
    pNext(next) = f.release();
    f.reset(next);
  }
  return {p_SortMerge(f.release(), home.owner), {home.owner}};
}

}  // namespace subresgb
