#include "kernel/runtime/context.h"

#include <algorithm>
#include <bit>
#include <exception>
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

constexpr int kOrderBits = 32;
// Of order 2^kOrderBits.
constexpr std::array<Word, 4> kGenerators{552157008438139, 57384681695955, 139266669608062,
                                          156219524466599};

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
