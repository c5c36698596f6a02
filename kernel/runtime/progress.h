// Turns the reports of a computation into lines such as "// subresStd: lifting 3/8 (120 ms)".
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <set>
#include <string>
#include <thread>

namespace subresgb {

// Prints each stage once, and then twice a second. While a long step reports nothing, a thread may
// repeat the last line with the time. That thread writes to stdout, and never calls `print`.
class Progress {
 public:
  Progress(const char* name, void (*print)(const char*), bool repeats)
      : name_(name), print_(print) {
    if (repeats) talker_ = std::jthread([this](const std::stop_token& stop) { keepTalking(stop); });
  }

  void report(std::string_view stage, std::size_t done, std::size_t total) {
    const std::scoped_lock lock(mutex_);
    state_ = stage;
    if (done != 0 || total != 0) state_.append(" ").append(std::to_string(done));
    if (total != 0) state_.append("/").append(std::to_string(total));
    if (!stages_.emplace(stage).second && Clock::now() - printed_ < kInterval) return;
    print_(takeLine().c_str());
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kInterval{500};
  static constexpr std::chrono::milliseconds kLongestSilence{1000};

  // Returns the line for the present state, and notes that it is printed now.
  std::string takeLine() {
    printed_ = Clock::now();
    return std::string("// ") + name_ + ": " + state_ + " (" +
           std::to_string((printed_ - start_) / std::chrono::milliseconds(1)) + " ms)\n";
  }

  void keepTalking(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    const auto isStopped = [&] { return stop.stop_requested(); };
    while (!pause_.wait_until(lock, stop, printed_ + kLongestSilence, isStopped)) {
      if (Clock::now() - printed_ < kLongestSilence) continue;
      try {
        std::fputs(takeLine().c_str(), stdout);
        std::fflush(stdout);
      } catch (const std::bad_alloc&) {
        return;
      }
    }
  }

  const char* name_;
  void (*print_)(const char*);
  std::set<std::string, std::less<>> stages_;
  std::string state_ = "reading the input";
  Clock::time_point start_ = Clock::now();
  Clock::time_point printed_ = start_;
  std::mutex mutex_;
  std::condition_variable_any pause_;
  std::jthread talker_;  // the last member, so that it is stopped and joined first
};

}  // namespace subresgb
