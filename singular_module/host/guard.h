// Keeps the host alive through signals, a lack of memory and FLINT's aborts, for one call.
#pragma once

#include <optional>

#include "kernel/runtime/context.h"
#include "singular_module/host/memory.h"
#include "singular_module/host/progress.h"
#include "singular_module/host/signals.h"

namespace subresgb {

// Replaces process-wide handlers while it lives, and leaves them as it found them.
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

 private:
  HeldSignals signals_;  // the first to come and the last to go, so that no jump skips the others
  MemoryWatch memory_;
  std::optional<Progress> progress_;  // under option(prot)
  void (*oldAbort_)() = nullptr;
  int oldSeed_ = siSeed;
};

}  // namespace subresgb
