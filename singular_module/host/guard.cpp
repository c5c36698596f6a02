#include "singular_module/host/guard.h"

#include <algorithm>
#include <new>
#include <utility>

// FLINT has no call that tells its handler. Where it hides this variable, the handler stays.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" [[gnu::weak, gnu::visibility("default")]] void (*abort_func)();

namespace subresgb {
namespace {

[[gnu::noreturn]] void onFlintAbort() {
  throw std::runtime_error("FLINT gave up; if the modulus is meant to be prime, check that it is");
}

}  // namespace

Guard::Guard(const char* procedure) {
  if (TEST_OPT_PROT) progress_.emplace(procedure);
  if (&abort_func != nullptr) oldAbort_ = std::exchange(abort_func, onFlintAbort);
}

Guard::~Guard() {
  if (&abort_func != nullptr) abort_func = oldAbort_;
  siSeed = oldSeed_;
}

bool Guard::cancelled() const {
  if (MemoryWatch::isExhausted()) throw std::bad_alloc();
  return HeldSignals::isPending();
}

std::size_t Guard::threads() {
  const auto option = [](feOptIndex index) { return reinterpret_cast<long>(feOptValue(index)); };
  return std::max(1L, std::min(option(FE_OPT_CPUS), option(FE_OPT_THREADS)));
}

}  // namespace subresgb
