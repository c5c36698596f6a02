// Keeps Singular alive through Ctrl-C, a lack of memory and FLINT's aborts, for one call.
#pragma once

#include <csignal>
#include <optional>

#include "kernel/runtime/context.h"
#include "singular_module/host/progress.h"

namespace subresgb {

// Replaces process-wide handlers while it lives, and leaves them as it found them. Singular's own
// handler of SIGINT may leave by longjmp, which would run no destructor and leave the worker
// threads behind.
class Guard : public Monitor {
 public:
  explicit Guard(const char* procedure);
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard() override;

  bool cancelled() const override;
  void progress(std::string_view stage, std::size_t done, std::size_t total) override {
    if (progress_) progress_->report(stage, done, total);
  }

  // Singular's --cpus and --threads. Only the first drops to 1 in a forked worker.
  static std::size_t threads();

  // Hands a Ctrl-C that the last guard caught to the host, which may exit or leave by longjmp.
  // True if the user then told Singular to continue.
  static bool passOnInterrupt();

 private:
  std::optional<Progress> progress_;  // under option(prot)
  struct sigaction oldAction_ {};
  void (*oldMemoryLow_)();
  void (*oldOutOfMemory_)();
  void (*oldAbort_)() = nullptr;
  int oldSeed_;
};

}  // namespace subresgb
