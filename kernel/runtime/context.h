// What one computation shares: its instruction set, the roots of unity of its transforms, its
// threads, and who watches it.
#pragma once

#include <array>
#include <atomic>
#include <functional>
#include <list>
#include <mutex>
#include <string_view>
#include <vector>

#include "kernel/lanes/kernels.h"
#include "kernel/runtime/errors.h"
#include "kernel/runtime/thresholds.h"

namespace subresgb {

// The primes of the transforms: just below 2^49, and 1 modulo 2^32. Four hold any sum of products
// of words that fits in memory.
inline constexpr std::array<Word, 4> kFftPrimes{0x1fffe00000001, 0x1fffc00000001, 0x1ffe700000001,
                                                0x1ffe100000001};

// The residue r modulo p, as a double of absolute value at most p/2.
constexpr double centred(Word r, Word p) {
  return r > p / 2 ? -static_cast<double>(p - r) : static_cast<double>(r);
}

// Tables grow on demand, from any thread, and stay valid as long as this object.
class RootTables {
 public:
  // The prime with that index, with the roots of unity for transforms of up to so many points.
  FftPrime forLength(std::size_t prime, std::size_t points) const;

 private:
  struct Table {
    std::vector<double> roots;
    std::vector<double> inverseRoots;
  };

  mutable std::mutex mutex_;
  mutable std::array<std::list<Table>, kFftPrimes.size()> tables_;
};

// The loops of each instruction set that this processor has, from the portable to the fastest.
std::vector<const Kernels*> availableKernels();

// The loops of the instruction set with that name, or the fastest for an empty name.
const Kernels& kernelsNamed(std::string_view name);

// The hook for progress and cancellation.
class Monitor {
 public:
  virtual ~Monitor() = default;
  // Polled by every long loop, from any thread.
  virtual bool cancelled() const = 0;
  // Called from the thread that started the computation only. A total of 0 is unknown.
  virtual void progress(std::string_view stage, std::size_t done, std::size_t total) = 0;
};

class Context {
 public:
  // A loop starts one thread for each `threadWork` word multiplications in it, up to `threads`.
  explicit Context(const Kernels& kernels = kernelsNamed(""), Monitor* monitor = nullptr,
                   std::size_t threads = 1, std::size_t threadWork = threshold::kThreadWork)
      : kernels_(kernels), monitor_(monitor), threads_(threads), threadWork_(threadWork) {}

  const Kernels& kernels() const { return kernels_; }
  std::size_t threads() const { return threads_; }
  const RootTables& roots() const { return roots_; }

  // Throws Cancelled if the monitor asks for that.
  void poll() const {
    if (monitor_ != nullptr && monitor_->cancelled()) throw Cancelled();
  }

  // Polls, and passes the progress to the monitor, unless it comes from a task of forEach.
  void report(std::string_view stage, std::size_t done = 0, std::size_t total = 0) const {
    poll();
    if (monitor_ != nullptr && !inTasks_) monitor_->progress(stage, done, total);
  }

  // Runs task(0), ..., task(count - 1), on several threads if `work`, a guess at the word
  // multiplications in all of them, repays that. No thread outlives the call, so forks are safe.
  void forEach(std::string_view stage, std::size_t count, std::size_t work,
               const std::function<void(std::size_t)>& task) const;

 private:
  const Kernels& kernels_;
  Monitor* monitor_;
  std::size_t threads_;
  std::size_t threadWork_;
  RootTables roots_;
  mutable std::atomic<bool> inTasks_ = false;
};

}  // namespace subresgb
