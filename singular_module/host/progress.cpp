#include "singular_module/host/progress.h"

#include <cstdio>

#include "singular_module/host/singular.h"

namespace subresgb {
namespace {

constexpr std::chrono::milliseconds kProgressInterval{500};
constexpr std::chrono::milliseconds kLongestSilence{1000};

}  // namespace

// The thread writes to stdout, since Singular's printing is not for threads. A host that takes
// Singular's output for itself gets the reports alone.
Progress::Progress(const char* procedure) : procedure_(procedure) {
  if (PrintS_callback == nullptr) talker_ = std::thread([this] { keepTalking(); });
}

Progress::~Progress() {
  {
    const std::scoped_lock lock(mutex_);
    finished_ = true;
  }
  finish_.notify_one();
  if (talker_.joinable()) talker_.join();
}

std::string Progress::takeLine() {
  printed_ = Clock::now();
  return std::string("// ") + procedure_ + ": " + state_ + " (" +
         std::to_string((printed_ - start_) / std::chrono::milliseconds(1)) + " ms)\n";
}

void Progress::report(std::string_view stage, std::size_t done, std::size_t total) {
  const std::scoped_lock lock(mutex_);
  state_ = stage;
  if (done != 0 || total != 0) state_.append(" ").append(std::to_string(done));
  if (total != 0) state_.append("/").append(std::to_string(total));
  if (!stages_.emplace(stage).second && Clock::now() - printed_ < kProgressInterval) return;
  PrintS(takeLine().c_str());
  mflush();
}

void Progress::keepTalking() {
  std::unique_lock lock(mutex_);
  while (!finish_.wait_until(lock, printed_ + kLongestSilence, [this] { return finished_; })) {
    if (Clock::now() - printed_ < kLongestSilence) continue;
    try {
      std::fputs(takeLine().c_str(), stdout);
      std::fflush(stdout);
    } catch (const std::bad_alloc&) {
      return;
    }
  }
}

}  // namespace subresgb
