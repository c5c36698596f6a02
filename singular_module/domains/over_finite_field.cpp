#include "kernel/domain/finite_polys.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

IntegerPoly definingPolynomial(const Numbers& numbers) {
  IntegerPoly result = numbers.minpoly();
  if (!numbers.isAlgebraic()) fmpz_poly_set_coeff_ui(result, 1, 1);
  return result;
}

struct FiniteCodec {
  const Call& call;
  FinitePolys domain{call.context, call.numbers.characteristic(), definingPolynomial(call.numbers)};

  YPoly<FinitePolys> read(poly f) const {
    YPoly<FinitePolys> result;
    const auto convert = [this](number c) { return call.numbers.toCoordinates(c); };
    for (const auto& row : readRows<std::vector<IntegerPoly>>(call.plane, f, convert)) {
      result.push_back(domain.fromCoordinates(row));
    }
    return result;
  }

  void write(const YPoly<FinitePolys>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, domain.size(f[j]) + 1);
      for (Degree i = domain.size(f[j]); i >= 0; --i) {
        const IntegerPoly c = domain.coordinates(f[j], i);
        if (c->length != 0) out.push(i, call.numbers.fromCoordinates(c));
      }
    }
  }
};

}  // namespace

Object overFiniteField(const Call& call) { return answerWith(call, FiniteCodec{call}); }

}  // namespace subresgb
