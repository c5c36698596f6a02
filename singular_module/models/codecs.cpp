#include "singular_module/models/codecs.h"

namespace subresgb {
namespace {

// The minimal polynomial of l a, where l is the leading coefficient of that of a.
IntegerPoly monicMinpoly(IntegerPoly minpoly) {
  Integer power = toInteger(1);
  fmpz* const lead = fmpz_poly_lead(minpoly.get());
  for (slong k = minpoly->length - 1; k-- > 0; fmpz_mul(power, power, lead)) {
    fmpz_mul(minpoly->coeffs + k, minpoly->coeffs + k, power);
  }
  fmpz_one(lead);
  return minpoly;
}

// The places of x and y come before and after the parameters.
std::vector<int> betweenAbsent(std::vector<int> parameters) {
  parameters.insert(parameters.begin(), 0);
  parameters.push_back(0);
  return parameters;
}

// Finds the parameters that occur, and says whether evaluating them pays. That is dense in the
// parameters, so it takes up to two, and no great gaps.
bool suitsEvaluation(const Numbers& numbers, Polys polys, std::vector<int>& parameters) {
  ring base = numbers.field()->extRing;
  std::vector<long> degrees(rVar(base));
  int longest = 0;
  for (poly f : polys) {
    for (; f != nullptr; f = pNext(f)) {
      for (poly part : numbers.partsOf(pGetCoeff(f))) {
        for (int terms = 1; part != nullptr; part = pNext(part), ++terms) {
          longest = std::max(longest, terms);
          for (int v = 0; v < rVar(base); ++v)
            degrees[v] = std::max(degrees[v], p_GetExp(part, v + 1, base));
        }
      }
    }
  }
  double box = 1;
  for (int v = 0; v < rVar(base); ++v) {
    if (degrees[v] > 0) parameters.push_back(v + 1);
    box *= static_cast<double>(degrees[v] + 1);
  }
  return parameters.size() <= 2 && box <= threshold::kFreeBox + threshold::kBoxPerTerm * longest;
}

}  // namespace

FinitePoly FiniteCodec::element(const Row& row) const {
  const std::size_t n = domain.field().digits();
  WordPoly digits(row.size() * n);
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (const auto& c = row[i]) numbers.toDigits(*c, {&digits[i * n], n});
  }
  return domain.fromDigits(std::move(digits));
}

void FiniteCodec::forTerms(const FinitePoly& f, const PushNumber& push) const {
  const Scalars& k = domain.field();
  const WordPoly digits = domain.digits(f);
  for (std::size_t i = f.size(); i-- > 0;) {
    if (!k.isZero(f.data() + i * k.width()))
      push(i, numbers.fromDigits({&digits[i * k.digits()], k.digits()}));
  }
}

LiftedCodec::LiftedCodec(const Context& context, const Numbers& numbers, bool isNumberField)
    : numbers(numbers),
      domain(isNumberField ? LiftedPolys(context, monicMinpoly(numbers.minpoly()))
                           : LiftedPolys(context)) {}

RationalPoly LiftedCodec::rescaled(RationalPoly f, bool multiplies) const {
  const Degree n = domain.fieldDegree();
  if (n == 1 || fmpz_is_one(numbers.minpoly()->coeffs + n) != 0) return f;
  const fmpz* const lead = numbers.minpoly()->coeffs + n;
  Integer power;
  for (slong i = 0; i < f->length; ++i) {
    fmpz_pow_ui(power, lead, multiplies ? i % n : n - 1 - i % n);
    fmpz_mul(f->coeffs + i, f->coeffs + i, power);
  }
  fmpz_pow_ui(power, lead, multiplies ? 0 : n - 1);
  fmpz_mul(f->den, f->den, power);
  fmpq_poly_canonicalise(f);
  return f;
}

void LiftedCodec::forTerms(const RationalPoly& f, const PushNumber& push) const {
  const std::size_t n = domain.fieldDegree();
  std::vector<Fraction> row = domain.rationals().fractions(rescaled(f, true));
  for (std::size_t i = domain.size(f) + 1; i-- > 0; row.resize(i * n)) {
    const auto c = std::span(row).subspan(i * n);
    if (std::ranges::any_of(c, [](const Fraction& q) { return fmpq_is_zero(q) == 0; })) {
      push(i, numbers.fromRationals(c));
    }
  }
}

YPoly<LiftedPolys> LiftedCodec::primitive(YPoly<LiftedPolys> f) const {
  for (RationalPoly& c : f) c = rescaled(std::move(c), true);
  return mapped(RationalPolys::primitive(f), [this](IntegerPoly& row) {
    return rescaled(RationalPolys::fromIntegers(std::move(row)), false);
  });
}

ParameterCodec::ParameterCodec(const Context& context, const Numbers& numbers,
                               std::vector<int> parameters)
    : numbers(numbers),
      domain(context, numbers.wordPrime(), parameters.size()),
      frame(betweenAbsent(std::move(parameters)), numbers.field()->extRing) {}

// Over Q, Singular's numerators and denominators may have fractions for coefficients.
ParameterCodec::Elem ParameterCodec::entry(number c) const {
  const Multivariate& ring = domain.ring();
  const auto cleared = [&](poly f) -> Elem {
    if (f == nullptr) return domain.one();
    Integer multiple;
    const TermList terms = withoutDenominators(
        frame.read(f, [this](number a) { return numbers.baseFraction(a); }), &multiple);
    return {ring.fromTerms(terms), ring.unpack(multiple, 1, {})};
  };
  const Elem top = cleared(numbers.partsOf(c)[0]);
  const Elem bottom = cleared(numbers.partsOf(c)[1]);
  return domain.fraction(ring.mul(top.numerator, bottom.denominator),
                         ring.mul(top.denominator, bottom.numerator));
}

// The fractions are in lowest terms, so Singular does not look for a gcd again.
void ParameterCodec::forTerms(const Elem& f, const PushNumber& push) const {
  const auto written = [this](const Multivariate::Poly& g) {
    return frame.write(domain.ring().terms(g),
                       [this](const Integer& c) { return numbers.baseNumber(c); });
  };
  for (Degree i = domain.size(f); i >= 0; --i) {
    const Elem c = domain.coefficient(f, i);
    if (domain.isZero(c)) continue;
    OwnedPoly bottom = domain.ring().isOne(c.denominator) ? nullptr : written(c.denominator);
    number value = ntInit(written(c.numerator).release(), numbers.field());
    if (bottom) {
      DEN(reinterpret_cast<fraction>(value)) = bottom.release();
      n_Normalize(value, numbers.field());
    }
    push(i, value);
  }
}

ParameterCodec::Row ParameterCodec::primitive(Row f) const {
  const Multivariate::Poly one = domain.ring().constant(1);
  return mapped(domain.cleared(f),
                [&](Multivariate::Poly& c) { return domain.fraction(std::move(c), one); });
}

void HostCodec::forTerms(const HostPolys::Elem& f, const PushNumber& push) const {
  for (poly term = f.get(); term != nullptr; term = pNext(term)) {
    push(domain.exponent(term), n_Copy(pGetCoeff(term), currRing->cf));
  }
}

void IntegerCodec::forTerms(const Integer& f, const PushNumber& push) const {
  const Integer c = Integers::isZero(relation()) ? f : remainder(domain, f, relation());
  if (!Integers::isZero(c)) push(0, numbers.fromInteger(c));
}

DomainChoice::DomainChoice(const Numbers& numbers, Polys polys, bool needsElements, bool generic) {
  const bool hostFails = numbers.hasParameters() && !numbers.suitsFactory();
  if (generic && (numbers.isIntegers() || nCoeff_is_GF(numbers.field()) != 0)) {
    throw Unable(R"(Singular cannot factor over these coefficients; leave out "generic")");
  }
  if (generic && hostFails) {
    throw Unable(R"(Singular has no fractions modulo a prime above 2^29; leave out "generic")");
  }
  if (generic) return;
  const bool isPrime = numbers.inPrimeField(polys) && !(needsElements && numbers.isAlgebraic());
  if (!isPrime && numbers.hasParameters()) {
    if (suitsEvaluation(numbers, polys, parameters) || hostFails) kind = Kind::kParameters;
  } else if (numbers.hasCharacteristicZero()) {
    kind = isPrime ? Kind::kRationals : Kind::kNumberField;
  } else {
    kind = isPrime && numbers.wordPrime() != 0 ? Kind::kWords : Kind::kFinite;
  }
}

}  // namespace subresgb
