// Gaussian elimination of a dense row in each lane, by sparse pivot rows.
//
// An entry stays below p 2^32. Taking that bound off touches the high half of a word only, so it is
// one minimum of halves. An entry is reduced modulo p just once, when its column is reached.
#pragma once

#include "kernel/lanes/fields.h"

namespace subresgb {

template <class Isa>
class LaneElimination : Lanes<Isa> {
  using Words = typename Isa::Words;
  using Halves = typename Isa::Halves;
  using Reals = typename Isa::Reals;
  using Lanes<Isa>::kWidth;

 public:
  static void run(EliminationJob& job) {
    job.isShared ? LaneElimination().run<true>(job) : LaneElimination().run<false>(job);
  }

 private:
  template <bool kIsShared>
  void run(EliminationJob& job) const {
    const Words p = this->loadWords(job.primes);
    const auto bound = reinterpret_cast<Halves>(p << 32);
    RealModulus<Isa> modulus(1, 1);
    modulus.p = this->toReals(p);
    modulus.inverse = 1 / modulus.p;
    Word* const dense = job.dense;
    for (std::size_t c = job.first; c < job.width; ++c) {
      Word* const entry = dense + c * kWidth;
      const Words sum = this->loadWords(entry);
      if (Isa::zeros(sum) == this->kAllLanes) continue;
      const Reals high = modulus.reduce(this->toReals(sum >> 32) * 0x1p32);
      const Words value =
          this->toWords(modulus.positive(modulus.reduce(high + this->toReals(sum & 0xFFFFFFFF))));
      const auto [columns, values, size] = job.pivots[c];
      this->storeWords(entry, size == 0 ? value : Words{});
      if (Isa::zeros(value) == this->kAllLanes) continue;
      if (size == 0) job.remaining[job.count++] = static_cast<ColumnIndex>(c);
      job.work += size;
      const Words factor = p - value;
#pragma GCC unroll 4
      for (std::size_t t = 1; t < size; ++t) {
        Word* const at = dense + std::size_t{columns[t]} * kWidth;
        const Words other = kIsShared ? Words{} + values[t] : this->loadWords(values + t * kWidth);
        const auto next = reinterpret_cast<Halves>(this->loadWords(at) + Isa::mul(factor, other));
        this->storeWords(at, reinterpret_cast<Words>(next < next - bound ? next : next - bound));
      }
    }
  }
};

}  // namespace subresgb
