// Keeps Singular alive through Ctrl-C, a lack of memory and FLINT's aborts, for one call.
#pragma once

#include <chrono>
#include <csignal>
#include <set>
#include <string>

#include "kernel/runtime/context.h"

namespace subresgb {

// Replaces process-wide handlers while it lives. Singular's own handler of SIGINT may leave by
// longjmp, which would run no destructor and leave the worker threads behind.
class Guard : public Monitor {
 public:
  explicit Guard(const char* procedure);
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard() override;

  bool cancelled() const override;
  // Prints under option(prot): each stage once, and then twice a second.
  void progress(std::string_view stage, std::size_t done, std::size_t total) override;

  // Singular's --cpus and --threads. Only the first drops to 1 in a forked worker.
  static std::size_t threads();

 private:
  using Clock = std::chrono::steady_clock;

  const char* procedure_;
  std::set<std::string, std::less<>> stages_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point printed_ = start_;
  struct sigaction oldAction_ {};
  void (*oldMemoryLow_)();
  void (*oldOutOfMemory_)();
  int oldSeed_;
};

}  // namespace subresgb
