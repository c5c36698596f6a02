// What one computation shares: its instruction set, its threads, and who watches it.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <string_view>
#include <vector>

#include "kernel/runtime/errors.h"
#include "kernel/runtime/root_tables.h"
#include "kernel/runtime/thresholds.h"

namespace subresgb {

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
