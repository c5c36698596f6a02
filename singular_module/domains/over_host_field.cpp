#include "singular_module/codec/host_polys.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

struct HostCodec {
  const Call& call;
  HostPolys domain{call.context, call.numbers};

  YPoly<HostPolys> read(poly f) const {
    YPoly<HostPolys> result;
    const auto convert = [](number c) { return c; };
    for (const auto& row : readRows<std::vector<std::optional<number>>>(call.plane, f, convert)) {
      result.push_back(domain.fromNumbers(row));
    }
    return result;
  }

  void write(const YPoly<HostPolys>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, domain.size(f[j]) + 1);
      for (poly term = f[j].get(); term != nullptr; term = pNext(term)) {
        out.push(domain.exponent(term), n_Copy(pGetCoeff(term), call.numbers.field()));
      }
    }
  }
};

}  // namespace

Object overHostField(const Call& call) {
  const Numbers& numbers = call.numbers;
  if (numbers.isIntegers() || nCoeff_is_GF(numbers.field()) != 0) {
    throw InputError(R"(Singular cannot factor over these coefficients; leave out "generic")");
  }
  if (numbers.hasParameters() && fmpz_cmp_ui(numbers.characteristic(), kFactoryPrimeBound) >= 0) {
    throw InputError(R"(Singular has no fractions modulo a prime above 2^29; leave out "generic")");
  }
  return answerWith(call, HostCodec{call});
}

}  // namespace subresgb
