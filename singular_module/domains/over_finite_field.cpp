#include "kernel/domain/finite_polys.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

struct FiniteCodec {
  const Call& call;
  FinitePolys domain{call.context, call.numbers.characteristic(), call.numbers.minpoly()};

  YPoly<FinitePolys> read(poly f) const {
    const std::size_t n = domain.field().digits();
    YPoly<FinitePolys> result;
    const auto convert = [](number c) { return c; };
    for (const auto& row : readRows<std::vector<std::optional<number>>>(call.plane, f, convert)) {
      WordPoly digits(row.size() * n);
      for (std::size_t i = 0; i < row.size(); ++i) {
        if (const auto& c = row[i]) call.numbers.toDigits(*c, {&digits[i * n], n});
      }
      result.push_back(domain.fromDigits(std::move(digits)));
    }
    return result;
  }

  void write(const YPoly<FinitePolys>& f, TermWriter& out) const {
    const std::size_t n = domain.field().digits();
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, f[j].size());
      const WordPoly digits = domain.digits(f[j]);
      for (std::size_t i = f[j].size(); i-- > 0;) {
        if (domain.field().isZero(f[j].data() + i * domain.field().width())) continue;
        out.push(i, call.numbers.fromDigits({&digits[i * n], n}));
      }
    }
  }
};

}  // namespace

Object overFiniteField(const Call& call) { return answerWith(call, FiniteCodec{call}); }

}  // namespace subresgb
