#include "kernel/runtime/context.h"

#include <algorithm>
#include <exception>
#include <mutex>
#include <optional>
#include <system_error>
#include <thread>

#include "kernel/runtime/owners.h"

namespace subresgb {
namespace {

// A host may give GMP an allocator that is not thread-safe, as Singular does. While this object
// lives, a mutex guards that allocator, so blocks can still pass freely between threads.
class GuardedGmp {
 public:
  GuardedGmp() : exclusive_(host().installation) {
    mp_get_memory_functions(&host().allocate, &host().reallocate, &host().release);
    mp_set_memory_functions(
        [](std::size_t size) {
          const std::scoped_lock lock(host().use);
          return host().allocate(size);
        },
        [](void* block, std::size_t oldSize, std::size_t size) {
          const std::scoped_lock lock(host().use);
          return host().reallocate(block, oldSize, size);
        },
        [](void* block, std::size_t size) {
          const std::scoped_lock lock(host().use);
          host().release(block, size);
        });
  }
  GuardedGmp(const GuardedGmp&) = delete;
  GuardedGmp& operator=(const GuardedGmp&) = delete;
  ~GuardedGmp() { mp_set_memory_functions(host().allocate, host().reallocate, host().release); }

 private:
  struct Host {
    std::mutex installation;
    std::mutex use;
    void* (*allocate)(std::size_t) = nullptr;
    void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
    void (*release)(void*, std::size_t) = nullptr;
  };
  // GMP's hooks take no argument that could carry this state.
  static Host& host() {
    static Host state;
    return state;
  }

  std::scoped_lock<std::mutex> exclusive_;
};

}  // namespace

std::vector<const Kernels*> availableKernels() {
  std::vector<const Kernels*> variants{&kPortableKernels};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    variants.push_back(&kAvx2Kernels);
    if (__builtin_cpu_supports("avx512f")) variants.push_back(&kAvx512Kernels);
  }
#endif
  return variants;
}

const Kernels& kernelsNamed(std::string_view name) {
  const std::vector<const Kernels*> variants = availableKernels();
  if (name.empty()) return *variants.back();
  std::string names;
  for (const Kernels* variant : variants) {
    if (name == variant->name) return *variant;
    names += std::string(" ") + variant->name;
  }
  throw InputError("no instruction set '" + std::string(name) +
                   "' on this processor; choose from:" + names);
}

void Context::forEach(std::string_view stage, std::size_t count, std::size_t work,
                      const std::function<void(std::size_t)>& task) const {
  if (count == 1 || inTasks_.exchange(true)) {
    for (std::size_t i = 0; i < count; ++i) {
      poll();
      task(i);
    }
    return;
  }
  const AtExit leave([this] { inTasks_ = false; });
  std::atomic<std::size_t> next = 0;
  std::atomic_flag failed;
  std::exception_ptr failure;
  const auto drain = [&](bool reports) {
    try {
      for (std::size_t i = next++; i < count; i = next++) {
        poll();
        if (reports && monitor_ != nullptr && !stage.empty()) monitor_->progress(stage, i, count);
        task(i);
      }
    } catch (...) {
      next = count;
      if (!failed.test_and_set()) failure = std::current_exception();
    }
  };
  {
    const std::size_t threads = std::min({threads_, count, work / threadWork_});
    std::optional<GuardedGmp> guard;
    if (threads > 1) guard.emplace();
    std::vector<std::jthread> workers;
    try {
      while (workers.size() + 1 < threads) {
        workers.emplace_back([&] {
          drain(false);
          flint_cleanup();
        });
      }
    } catch (const std::system_error&) {
      // The threads that did start share the tasks.
    }
    drain(true);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace subresgb
