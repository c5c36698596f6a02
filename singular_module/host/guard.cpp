// A lack of memory becomes an exception, whichever of the allocators meets it. Some address space
// is held back, so that the allocation that finds memory exhausted still succeeds and the next poll
// can unwind in good order. GMP cannot be left safely from within an allocation.
#include "singular_module/host/guard.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <optional>

#include "kernel/runtime/progress.h"

// FLINT has no call that tells its handler. Where it hides this variable, the handler stays.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" [[gnu::weak, gnu::visibility("default")]] void (*abort_func)();

namespace subresgb {
namespace {

constexpr std::size_t kReserve = std::size_t{64} << 20;
// FLINT polls nothing. This long after a signal it is left from its next allocation, which leaks.
constexpr std::chrono::milliseconds kPatience{400};
// FLINT keeps freed integers, with limbs from Singular's allocator. Returning them costs more than
// a small call does, so they stay unless FLINT allocated this many bytes.
constexpr std::size_t kSmallCall = std::size_t{1} << 18;

// The hooks take no argument that could carry this state.
constinit struct {
  std::atomic<void*> reserve;
  std::atomic<bool> exhausted;
  std::atomic<std::size_t> flintBytes;  // up to kSmallCall
  // The rest are the host's own allocators and hooks.
  FlintAllocator flint;
  void* (*gmpAllocate)(std::size_t);
  void* (*gmpReallocate)(void*, std::size_t, std::size_t);
  void (*gmpRelease)(void*, std::size_t);
  void (*omallocLow)();
  void (*omallocOut)();
} allocators{};

void releaseReserve() {
  if (void* const block = allocators.reserve.exchange(nullptr)) munmap(block, kReserve);
}

void onMemoryLow() {
  allocators.exhausted = true;
  EngineBrake::pull();
  releaseReserve();
}

[[noreturn]] void onOutOfMemory() { throw std::bad_alloc(); }

// Returns the allocated block. After a failure it gives up the reserve and tries once more.
template <class Allocate>
void* withReserve(Allocate allocate) {
  if (void* const block = allocate()) return block;
  onMemoryLow();
  if (void* const block = allocate()) return block;
  onOutOfMemory();
}

template <class Allocate>
void* forFlint(std::size_t size, Allocate allocate) {
  std::atomic<std::size_t>& bytes = allocators.flintBytes;
  if (bytes.load(std::memory_order_relaxed) < kSmallCall) bytes += size;
  return withReserve(allocate);
}

void leaveIfOverdue() {
  if (hasSignalWaited(kPatience) && std::uncaught_exceptions() == 0) throw Cancelled();
}

void hookFlint() {
  FlintAllocator hooks = allocators.flint = FlintAllocator::current();
  hooks.allocate = [](std::size_t size) {
    leaveIfOverdue();
    return forFlint(size, [=] { return allocators.flint.allocate(size); });
  };
  hooks.allocateZeros = [](std::size_t count, std::size_t size) {
    leaveIfOverdue();
    return forFlint(count * size, [=] { return allocators.flint.allocateZeros(count, size); });
  };
  hooks.reallocate = [](void* block, std::size_t size) {
    return forFlint(size, [=] { return allocators.flint.reallocate(block, size); });
  };
  hooks.allocateAligned = [](std::size_t alignment, std::size_t size) {
    return forFlint(size, [=] { return allocators.flint.allocateAligned(alignment, size); });
  };
  hooks.install();
}

void ensureRoom(std::size_t size) {
  void* volatile trial = withReserve([=] { return std::malloc(size); });
  std::free(trial);
}

// In Singular itself GMP allocates through omalloc, which has hooks. In other hosts its allocator
// aborts instead of returning, so a trial allocation finds out first whether there is room.
void hookGmp() {
  mp_get_memory_functions(&allocators.gmpAllocate, &allocators.gmpReallocate,
                          &allocators.gmpRelease);
  if (allocators.gmpAllocate == omMallocFunc) return;
  mp_set_memory_functions(
      [](std::size_t size) {
        ensureRoom(size);
        return allocators.gmpAllocate(size);
      },
      [](void* block, std::size_t oldSize, std::size_t size) {
        ensureRoom(size);
        return allocators.gmpReallocate(block, oldSize, size);
      },
      allocators.gmpRelease);
}

// Holds the reserve back, and wraps the allocators of Singular, FLINT and GMP.
void watchMemory() {
  allocators.omallocLow = std::exchange(om_Opts.MemoryLowFunc, onMemoryLow);
  allocators.omallocOut = std::exchange(om_Opts.OutOfMemoryFunc, onOutOfMemory);
  allocators.exhausted = false;
  allocators.flintBytes = 0;
  // Without a limit on the address space, the reserve would free nothing that is scarce.
  if (rlimit space{}; getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur != RLIM_INFINITY) {
    void* const block = mmap(nullptr, kReserve, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    allocators.reserve = block == MAP_FAILED ? nullptr : block;
  }
  hookFlint();
  hookGmp();
}

void stopWatchingMemory() {
  mp_set_memory_functions(allocators.gmpAllocate, allocators.gmpReallocate, allocators.gmpRelease);
  allocators.flint.install();
  if (allocators.flintBytes >= kSmallCall) _fmpz_cleanup_mpz_content();
  releaseReserve();
  om_Opts.OutOfMemoryFunc = allocators.omallocOut;
  om_Opts.MemoryLowFunc = allocators.omallocLow;
}

[[gnu::noreturn]] void onFlintAbort() {
  throw std::runtime_error("FLINT gave up; if the modulus is meant to be prime, check that it is");
}

void printAtOnce(const char* line) {
  PrintS(line);
  mflush();
}

struct HostMonitor : Monitor {
  bool cancelled() const override {
    if (allocators.exhausted.load(std::memory_order_relaxed)) throw std::bad_alloc();
    return isSignalPending();
  }
  void progress(std::string_view stage, std::size_t done, std::size_t total) override {
    if (printer) printer->report(stage, done, total);
  }

  std::optional<Progress> printer;
};

}  // namespace

void runGuarded(const char* procedure, const std::function<void(Monitor&)>& task) {
  holdSignals();  // the first to come and the last to go, so that no jump skips the others
  const AtExit restoreSignals(stopHoldingSignals);
  watchMemory();
  const AtExit restoreAllocators(stopWatchingMemory);
  const AtExit restoreSeed([seed = siSeed] { siSeed = seed; });
  HostMonitor monitor;
  // Singular's printing is not for threads. So a host that takes Singular's output for itself gets
  // the reports alone, without repetitions.
  if (TEST_OPT_PROT) monitor.printer.emplace(procedure, printAtOnce, PrintS_callback == nullptr);
  if (&abort_func == nullptr) return task(monitor);
  const AtExit restoreAbort([old = std::exchange(abort_func, onFlintAbort)] { abort_func = old; });
  task(monitor);
}

}  // namespace subresgb
