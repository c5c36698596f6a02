// All vector loops of one instruction set.
#pragma once

#include "kernel/lanes/chain.h"
#include "kernel/lanes/combination.h"
#include "kernel/lanes/elimination.h"
#include "kernel/lanes/fft.h"

namespace subresgb {

template <class Isa>
unsigned laneChains(const ChainJob& job) {
  if (job.extension > 1) return extensionChains<Isa>(job);
  if (job.prime.p < kLanePrimeBound) return LaneChain<HalfField<Isa>>(job).run();
  return LaneChain<LimbField<Isa>>(job).run();
}

template <class Isa>
constexpr Kernels laneKernels(const char* name) {
  return {name,
          Lanes<Isa>::kWidth,
          LaneCombination<Isa>::run,
          laneChains<Isa>,
          &LaneFft<Isa>::kKernels,
          LaneElimination<Isa>::run};
}

}  // namespace subresgb
