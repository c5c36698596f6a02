#include "kernel/modular/rationals.h"
#include "singular_module/commands.h"

namespace subresgb {
namespace {

struct RationalCodec {
  const Call& call;
  Rationals domain{call.context};

  YPoly<Rationals> read(poly f) const {
    YPoly<Rationals> result;
    const auto convert = [this](number c) { return call.numbers.toFraction(c); };
    for (const auto& row : readRows(call.plane, f, convert)) {
      result.push_back(Rationals::fromFractions(row));
    }
    return result;
  }

  void write(const YPoly<Rationals>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, f[j]->length);
      std::vector<Fraction> row = domain.fractions(f[j]);
      for (; !row.empty(); row.pop_back()) {
        if (fmpq_is_zero(row.back()) == 0)
          out.push(row.size() - 1, call.numbers.fromFraction(row.back()));
      }
    }
  }

  static YPoly<Rationals> primitive(const YPoly<Rationals>& f) {
    YPoly<Rationals> result;
    for (IntegerPoly& row : Rationals::primitive(f)) {
      result.push_back(Rationals::fromIntegers(std::move(row), toInteger(1)));
    }
    return result;
  }
};

}  // namespace

Object overRationals(const Call& call) { return answerWith(call, RationalCodec{call}); }

}  // namespace subresgb
