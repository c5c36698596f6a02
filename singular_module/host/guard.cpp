#include "singular_module/host/guard.h"

#include <sys/mman.h>

#include <atomic>
#include <exception>
#include <new>
#include <utility>

#include "singular_module/host/singular.h"

// FLINT has no call that tells its handler. Where it hides this variable, the handler stays.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" [[gnu::weak, gnu::visibility("default")]] void (*abort_func)();
// NOLINTNEXTLINE(readability-identifier-naming): Singular's, which asks the user.
[[gnu::weak, gnu::visibility("default")]] void sigint_handler(int);

namespace subresgb {
namespace {

using std::chrono::milliseconds;

// Address space held back, so that the allocation that finds memory exhausted still succeeds and
// the next poll can unwind in good order. GMP cannot be left safely from within an allocation.
constexpr std::size_t kReserve = std::size_t{64} << 20;
// FLINT polls nothing. After this long it is left from its next allocation, which leaks.
constexpr milliseconds kPatience{400};
// FLINT keeps freed integers, with limbs from Singular's allocator. Returning them costs more than
// a small call does, so they stay unless FLINT allocated this many bytes.
constexpr std::size_t kSmallCall = std::size_t{1} << 18;

// The handlers take no argument that could carry this state.
struct Shared {
  std::atomic<std::chrono::steady_clock::rep> interrupted;  // when, or 0
  std::atomic<void*> reserve;
  std::atomic<bool> exhausted;
  std::atomic<std::size_t> flintBytes;  // up to kSmallCall
  void* (*allocate)(std::size_t);
  void* (*allocateZeros)(std::size_t, std::size_t);
  void* (*reallocate)(void*, std::size_t);
  void (*release)(void*);
};

Shared& shared() {
  static constinit Shared state{};
  return state;
}

std::chrono::steady_clock::duration now() {
  return std::chrono::steady_clock::now().time_since_epoch();
}

void onInterrupt(int /*signal*/) {
  if (shared().interrupted == 0) shared().interrupted = now().count();
}

void releaseReserve() {
  if (void* const block = shared().reserve.exchange(nullptr)) munmap(block, kReserve);
}

void onMemoryLow() {
  shared().exhausted = true;
  releaseReserve();
}

[[noreturn]] void onOutOfMemory() { throw std::bad_alloc(); }

[[gnu::noreturn]] void onFlintAbort() {
  throw std::runtime_error("FLINT gave up; if the modulus is meant to be prime, check that it is");
}

template <class Allocate>
void* allocated(std::size_t size, Allocate allocate) {
  if (shared().flintBytes.load(std::memory_order_relaxed) < kSmallCall) shared().flintBytes += size;
  if (void* const block = allocate()) return block;
  onMemoryLow();
  if (void* const block = allocate()) return block;
  onOutOfMemory();
}

void leaveIfOverdue() {
  const std::chrono::steady_clock::duration since(shared().interrupted);
  if (since.count() != 0 && now() - since > kPatience && std::uncaught_exceptions() == 0) {
    throw Cancelled();
  }
}

void hookFlint() {
  Shared& s = shared();
  __flint_get_memory_functions(&s.allocate, &s.allocateZeros, &s.reallocate, &s.release);
  __flint_set_memory_functions(
      [](std::size_t size) {
        leaveIfOverdue();
        return allocated(size, [=] { return shared().allocate(size); });
      },
      [](std::size_t count, std::size_t size) {
        leaveIfOverdue();
        return allocated(count * size, [=] { return shared().allocateZeros(count, size); });
      },
      [](void* block, std::size_t size) {
        return allocated(size, [=] { return shared().reallocate(block, size); });
      },
      s.release);
}

}  // namespace

Guard::Guard(const char* procedure)
    : progress_(TEST_OPT_PROT ? std::optional<Progress>(std::in_place, procedure) : std::nullopt),
      oldMemoryLow_(std::exchange(om_Opts.MemoryLowFunc, onMemoryLow)),
      oldOutOfMemory_(std::exchange(om_Opts.OutOfMemoryFunc, onOutOfMemory)),
      oldSeed_(siSeed) {
  shared().exhausted = false;
  shared().flintBytes = 0;
  void* const block = mmap(nullptr, kReserve, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  shared().reserve = block == MAP_FAILED ? nullptr : block;
  hookFlint();
  if (&abort_func != nullptr) oldAbort_ = std::exchange(abort_func, onFlintAbort);
  struct sigaction action {};
  action.sa_handler = onInterrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &oldAction_);
  if (oldAction_.sa_handler == SIG_IGN) sigaction(SIGINT, &oldAction_, nullptr);
}

Guard::~Guard() {
  const Shared& s = shared();
  __flint_set_memory_functions(s.allocate, s.allocateZeros, s.reallocate, s.release);
  if (&abort_func != nullptr) abort_func = oldAbort_;
  if (s.flintBytes >= kSmallCall) _fmpz_cleanup_mpz_content();
  releaseReserve();
  siSeed = oldSeed_;
  om_Opts.OutOfMemoryFunc = oldOutOfMemory_;
  om_Opts.MemoryLowFunc = oldMemoryLow_;
  sigaction(SIGINT, &oldAction_, nullptr);
}

bool Guard::cancelled() const {
  if (shared().exhausted.load(std::memory_order_relaxed)) throw std::bad_alloc();
  return shared().interrupted.load(std::memory_order_relaxed) != 0;
}

bool Guard::passOnInterrupt() {
  if (shared().interrupted.exchange(0) == 0) return false;
  struct sigaction host {};
  sigaction(SIGINT, nullptr, &host);
  const auto failed = std::exchange(errorreported, 0);
  raise(SIGINT);
  if (host.sa_handler == sigint_handler && siCntrlc == 0) return true;
  errorreported = failed;
  return false;
}

std::size_t Guard::threads() {
  const auto option = [](feOptIndex index) { return reinterpret_cast<long>(feOptValue(index)); };
  return std::max(1L, std::min(option(FE_OPT_CPUS), option(FE_OPT_THREADS)));
}

}  // namespace subresgb
