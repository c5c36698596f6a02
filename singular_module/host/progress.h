// What option(prot) prints during a call.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <set>
#include <string>
#include <thread>

namespace subresgb {

// Prints each stage once, and then twice a second. While a long step reports nothing, a thread
// repeats the last line with the time.
class Progress {
 public:
  explicit Progress(const char* procedure);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void report(std::string_view stage, std::size_t done, std::size_t total);

 private:
  using Clock = std::chrono::steady_clock;

  std::string takeLine();
  void keepTalking();

  const char* procedure_;
  std::set<std::string, std::less<>> stages_;
  std::string state_ = "reading the input";
  Clock::time_point start_ = Clock::now();
  Clock::time_point printed_ = start_;
  bool finished_ = false;
  std::mutex mutex_;
  std::condition_variable finish_;
  std::thread talker_;
};

}  // namespace subresgb
