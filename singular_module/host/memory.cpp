#include "singular_module/host/memory.h"

#include <sys/mman.h>

#include <atomic>
#include <cstdlib>
#include <exception>
#include <new>
#include <utility>

#include "kernel/runtime/errors.h"
#include "singular_module/host/signals.h"

namespace subresgb {
namespace {

constexpr std::size_t kReserve = std::size_t{64} << 20;
// FLINT polls nothing. This long after a signal it is left from its next allocation, which leaks.
constexpr std::chrono::milliseconds kPatience{400};
// FLINT keeps freed integers, with limbs from Singular's allocator. Returning them costs more than
// a small call does, so they stay unless FLINT allocated this many bytes.
constexpr std::size_t kSmallCall = std::size_t{1} << 18;

struct GmpAllocator {
  void* (*allocate)(std::size_t);
  void* (*reallocate)(void*, std::size_t, std::size_t);
  void (*release)(void*, std::size_t);
};

// The hooks take no argument that could carry this state.
struct MemoryState {
  std::atomic<void*> reserve;
  std::atomic<bool> exhausted;
  std::atomic<std::size_t> flintBytes;  // up to kSmallCall
  FlintAllocator flint;                 // the host's, as is the next
  GmpAllocator gmp;
};

MemoryState& memoryState() {
  static constinit MemoryState state{};
  return state;
}

void releaseReserve() {
  if (void* const block = memoryState().reserve.exchange(nullptr)) munmap(block, kReserve);
}

void onMemoryLow() {
  memoryState().exhausted = true;
  EngineBrake::pull();
  releaseReserve();
}

[[noreturn]] void onOutOfMemory() { throw std::bad_alloc(); }

template <class Allocate>
void* withReserve(Allocate allocate) {
  if (void* const block = allocate()) return block;
  onMemoryLow();
  if (void* const block = allocate()) return block;
  onOutOfMemory();
}

template <class Allocate>
void* forFlint(std::size_t size, Allocate allocate) {
  std::atomic<std::size_t>& bytes = memoryState().flintBytes;
  if (bytes.load(std::memory_order_relaxed) < kSmallCall) bytes += size;
  return withReserve(allocate);
}

void leaveIfOverdue() {
  if (HeldSignals::isPending() && HeldSignals::waiting() > kPatience &&
      std::uncaught_exceptions() == 0) {
    throw Cancelled();
  }
}

void hookFlint() {
  FlintAllocator hooks = memoryState().flint = FlintAllocator::current();
  hooks.allocate = [](std::size_t size) {
    leaveIfOverdue();
    return forFlint(size, [=] { return memoryState().flint.allocate(size); });
  };
  hooks.allocateZeros = [](std::size_t count, std::size_t size) {
    leaveIfOverdue();
    return forFlint(count * size, [=] { return memoryState().flint.allocateZeros(count, size); });
  };
  hooks.reallocate = [](void* block, std::size_t size) {
    return forFlint(size, [=] { return memoryState().flint.reallocate(block, size); });
  };
  hooks.allocateAligned = [](std::size_t alignment, std::size_t size) {
    return forFlint(size, [=] { return memoryState().flint.allocateAligned(alignment, size); });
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
  GmpAllocator& host = memoryState().gmp;
  mp_get_memory_functions(&host.allocate, &host.reallocate, &host.release);
  if (host.allocate == omMallocFunc) return;
  mp_set_memory_functions(
      [](std::size_t size) {
        ensureRoom(size);
        return memoryState().gmp.allocate(size);
      },
      [](void* block, std::size_t oldSize, std::size_t size) {
        ensureRoom(size);
        return memoryState().gmp.reallocate(block, oldSize, size);
      },
      host.release);
}

}  // namespace

MemoryWatch::MemoryWatch()
    : oldMemoryLow_(std::exchange(om_Opts.MemoryLowFunc, onMemoryLow)),
      oldOutOfMemory_(std::exchange(om_Opts.OutOfMemoryFunc, onOutOfMemory)) {
  MemoryState& state = memoryState();
  state.exhausted = false;
  state.flintBytes = 0;
  void* const block = mmap(nullptr, kReserve, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  state.reserve = block == MAP_FAILED ? nullptr : block;
  hookFlint();
  hookGmp();
}

MemoryWatch::~MemoryWatch() {
  const MemoryState& state = memoryState();
  mp_set_memory_functions(state.gmp.allocate, state.gmp.reallocate, state.gmp.release);
  state.flint.install();
  if (state.flintBytes >= kSmallCall) _fmpz_cleanup_mpz_content();
  releaseReserve();
  om_Opts.OutOfMemoryFunc = oldOutOfMemory_;
  om_Opts.MemoryLowFunc = oldMemoryLow_;
}

bool MemoryWatch::isExhausted() { return memoryState().exhausted.load(std::memory_order_relaxed); }

}  // namespace subresgb
