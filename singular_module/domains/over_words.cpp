#include "kernel/domain/word_polys.h"
#include "singular_module/procedures/commands.h"

namespace subresgb {
namespace {

struct WordCodec {
  const Call& call;
  WordPolys domain{call.context, fmpz_get_ui(call.numbers.characteristic())};

  YPoly<WordPolys> read(poly f) const {
    const auto convert = [&numbers = call.numbers](number c) { return numbers.toWord(c); };
    return readRows<WordPoly>(call.plane, f, convert);
  }

  void write(const YPoly<WordPolys>& f, TermWriter& out) const {
    for (std::size_t j = f.size(); j-- > 0;) {
      out.startRow(j, f[j].size());
      for (std::size_t i = f[j].size(); i-- > 0;) {
        if (f[j][i] != 0) out.push(i, call.numbers.fromWord(f[j][i]));
      }
    }
  }
};

}  // namespace

Object overWords(const Call& call) { return answerWith(call, WordCodec{call}); }

}  // namespace subresgb
