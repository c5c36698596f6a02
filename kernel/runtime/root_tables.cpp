#include "kernel/runtime/root_tables.h"

#include <algorithm>
#include <bit>

#include "kernel/runtime/flint.h"

namespace subresgb {
namespace {

constexpr int kOrderBits = 32;
// Of order 2^kOrderBits.
constexpr std::array<Word, 4> kGenerators{552157008438139, 57384681695955, 139266669608062,
                                          156219524466599};

}  // namespace

FftPrime RootTables::forLength(std::size_t prime, std::size_t points) const {
  const std::scoped_lock lock(mutex_);
  const Word p = kFftPrimes[prime];
  std::list<Table>& tables = tables_[prime];
  if (tables.empty() || tables.back().roots.size() < points / 2) {
    Table table = tables.empty() ? Table{{1}, {1}} : tables.back();
    std::size_t half = table.roots.size();
    table.roots.resize(points / 2);
    table.inverseRoots.resize(points / 2);
    for (; half < points / 2; half *= 2) {
      // roots[half] has order 4 half, and roots[half + j] = roots[half] * roots[j].
      const Word exponent = Word{1} << (kOrderBits - 2 - std::countr_zero(half));
      const Word step = n_powmod2(kGenerators[prime], static_cast<slong>(exponent), p);
      const Word quotient = n_mulmod_precomp_shoup(step, p);
      for (std::size_t j = 0; j < half; ++j) {
        const auto root =
            static_cast<Word>(static_cast<long>(table.roots[j])) + (table.roots[j] < 0 ? p : 0);
        table.roots[half + j] = centred(n_mulmod_shoup(step, root, quotient, p), p);
        table.inverseRoots[2 * half - 1 - j] = -table.roots[half + j];
      }
    }
    tables.push_back(std::move(table));
  }
  return {static_cast<double>(p), tables.back().roots.data(), tables.back().inverseRoots.data()};
}

}  // namespace subresgb
