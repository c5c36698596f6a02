#include "kernel/modular/lifted_polys.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

// With l the leading coefficient of the minpoly, the kernel's generator is the integral l a.
IntegerPoly monicMinpoly(IntegerPoly minpoly) {
  Integer power = toInteger(1);
  fmpz* const lead = fmpz_poly_lead(minpoly.get());
  for (slong k = minpoly->length - 1; k-- > 0; fmpz_mul(power, power, lead)) {
    fmpz_mul(minpoly->coeffs + k, minpoly->coeffs + k, power);
  }
  fmpz_one(lead);
  return minpoly;
}

struct LiftedCodec {
  const Call& call;
  const LiftedPolys& domain;

  // Multiplies the coefficient of a^k by l^k, or divides it.
  RationalPoly rescaled(RationalPoly f, bool multiplies) const {
    const Degree n = domain.fieldDegree();
    const fmpz* const lead = call.numbers.minpoly()->coeffs + n;
    if (n == 1 || fmpz_is_one(lead) != 0) return f;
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

  YPoly<LiftedPolys> read(poly f) const {
    YPoly<LiftedPolys> result;
    const auto convert = [this](number c) { return call.numbers.toRationals(c); };
    for (const auto& row : readRows<std::vector<RationalPoly>>(call.plane, f, convert)) {
      result.push_back(rescaled(domain.fromCoefficients(row), false));
    }
    return result;
  }

  void write(const YPoly<LiftedPolys>& f, TermWriter& out) const {
    const std::size_t n = domain.fieldDegree();
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, domain.size(f[j]) + 1);
      std::vector<Fraction> row = domain.rationals().fractions(rescaled(f[j], true));
      for (std::size_t i = domain.size(f[j]) + 1; i-- > 0; row.resize(i * n)) {
        const auto c = std::span(row).subspan(i * n);
        if (std::ranges::all_of(c, [](const Fraction& q) { return fmpq_is_zero(q) != 0; }))
          continue;
        out.push(i, call.numbers.fromRationals(c));
      }
    }
  }

  YPoly<LiftedPolys> primitive(YPoly<LiftedPolys> f) const {
    for (RationalPoly& c : f) c = rescaled(std::move(c), true);
    std::vector<IntegerPoly> rows = RationalPolys::primitive(f);
    for (std::size_t j = 0; j < f.size(); ++j) {
      f[j] = rescaled(RationalPolys::fromIntegers(std::move(rows[j])), false);
    }
    return f;
  }
};

}  // namespace

Object overRationals(const Call& call) {
  return answerWith(call, LiftedCodec{call, LiftedPolys(call.context)});
}

Object overNumberField(const Call& call) {
  const LiftedPolys domain(call.context, monicMinpoly(call.numbers.minpoly()));
  return answerWith(call, LiftedCodec{call, domain});
}

}  // namespace subresgb
