#include "kernel/domain/integers.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

struct IntegerCodec {
  const Call& call;
  Integers domain{call.context, Integers::isZero(relation()) ? Integers::Range::kSymmetric
                                                             : Integers::Range::kNonNegative};

  const Integer& relation() const { return call.numbers.characteristic(); }

  YPoly<Integers> read(poly f) const {
    YPoly<Integers> result;
    const auto convert = [this](number c) { return call.numbers.toInteger(c); };
    for (auto& row : readRows<std::vector<Integer>>(call.plane, f, convert)) {
      result.push_back(row.empty() ? Integer() : std::move(row.front()));
    }
    return result;
  }

  void write(const YPoly<Integers>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, 1);
      const Integer c = Integers::isZero(relation()) ? f[j] : remainder(domain, f[j], relation());
      if (!Integers::isZero(c)) out.push(0, call.numbers.fromInteger(c));
    }
  }
};

}  // namespace

Object overIntegers(const Call& call) { return answerWith(call, IntegerCodec{call}); }

}  // namespace subresgb
