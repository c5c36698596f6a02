#include "kernel/modular/parameter_polys.h"
#include "singular_module/domains/parameters.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

struct ParameterCodec {
  using Elem = ParameterPolys::Elem;

  const Call& call;
  // The indices of those that occur.
  const std::vector<int>& parameters;
  ParameterPolys domain{call.context, fmpz_get_ui(call.numbers.characteristic()),
                        parameters.size()};
  ring base = call.numbers.field()->extRing;

  // Over Q, Singular's numerators and denominators may have fractions for coefficients.
  Elem fromHost(poly f) const {
    const Multivariate& ring = domain.ring();
    if (f == nullptr) return domain.one();
    std::vector<Fraction> fractions;
    std::vector<Word> exponents;
    for (; f != nullptr; f = pNext(f)) {
      fractions.push_back(call.numbers.baseFraction(pGetCoeff(f)));
      exponents.push_back(0);
      for (const int v : parameters) exponents.push_back(p_GetExp(f, v, base));
      exponents.push_back(0);
    }
    const RationalPoly cleared = RationalPolys::fromFractions(fractions);
    std::vector<Integer> numerators(fractions.size());
    for (slong i = 0; i < cleared->length; ++i) fmpz_set(numerators[i], cleared->coeffs + i);
    return {ring.fromTerms(numerators, exponents), ring.unpack(cleared->den, 1, {})};
  }

  OwnedPoly toHost(const Multivariate::Poly& f) const {
    OwnedPoly result(nullptr, {base});
    std::vector<Word> exponents(parameters.size() + 2);
    for (slong i = domain.ring().length(f); i-- > 0;) {
      const Integer c = domain.ring().term(f, i, exponents.data());
      poly term = p_NSet(call.numbers.baseNumber(c), base);
      pNext(term) = result.release();
      result.reset(term);
      for (std::size_t k = 0; k < parameters.size(); ++k) {
        if (exponents[k + 1] > base->bitmask / 2) {
          throw InputError(
              "the answer has a power of a parameter that this ring cannot hold; "
              "declare fewer parameters");
        }
        p_SetExp(term, parameters[k], exponents[k + 1], base);
      }
      p_Setm(term, base);
    }
    result.reset(p_SortMerge(result.release(), base));
    return result;
  }

  YPoly<ParameterPolys> read(poly f) const {
    const Multivariate& ring = domain.ring();
    const auto convert = [&](number c) {
      const Elem top = fromHost(NUM(reinterpret_cast<fraction>(c)));
      const Elem bottom = fromHost(DEN(reinterpret_cast<fraction>(c)));
      return domain.fraction(ring.mul(top.numerator, bottom.denominator),
                             ring.mul(top.denominator, bottom.numerator));
    };
    YPoly<ParameterPolys> result;
    for (const auto& row : readRows<std::vector<Elem>>(call.plane, f, convert)) {
      result.push_back(domain.fromCoefficients(row));
    }
    return result;
  }

  // The fractions are in lowest terms, so Singular does not look for a gcd again.
  void write(const YPoly<ParameterPolys>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, domain.size(f[j]) + 1);
      for (Degree i = domain.size(f[j]); i >= 0; --i) {
        const Elem c = domain.coefficient(f[j], i);
        if (domain.isZero(c)) continue;
        OwnedPoly top = toHost(c.numerator);
        OwnedPoly bottom = toHost(c.denominator);
        number value = ntInit(top.release(), call.numbers.field());
        if (!domain.ring().isOne(c.denominator)) {
          DEN(reinterpret_cast<fraction>(value)) = bottom.release();
          n_Normalize(value, call.numbers.field());
        }
        out.push(i, value);
      }
    }
  }

  // Of a monic f.
  YPoly<ParameterPolys> primitive(YPoly<ParameterPolys> f) const {
    const Multivariate::Poly one = domain.ring().constant(1);
    std::vector<Multivariate::Poly> rows = domain.cleared(f);
    for (std::size_t j = 0; j < f.size(); ++j) f[j] = domain.fraction(std::move(rows[j]), one);
    return f;
  }
};

}  // namespace

Object overParameters(const Call& call, const std::vector<int>& parameters) {
  return answerWith(call, ParameterCodec{call, parameters});
}

}  // namespace subresgb
