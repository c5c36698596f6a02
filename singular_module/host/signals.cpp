// The handlers for the signals of guard.h.
#include <csignal>
#include <optional>

#include "singular_module/host/guard.h"

// NOLINTNEXTLINE(readability-identifier-naming): Singular's, which asks the user.
[[gnu::weak, gnu::visibility("default")]] void sigint_handler(int);

namespace subresgb {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::array kHeldSignals{SIGINT, SIGALRM, SIGHUP};

// The handlers take no argument that could carry this state.
constinit struct {
  std::atomic<unsigned> noted;           // a bit for each signal number
  std::atomic<Clock::time_point> since;  // when the first came
  std::array<struct sigaction, kHeldSignals.size()> hostActions;
  std::atomic<bool> hasBrake;
  // These three serve withBrakeOnAbort.
  std::atomic<bool> aborted;
  struct sigaction singular;
  std::optional<EngineBrake> brake;
} signalState{};

struct sigaction actionOf(int signal) {
  struct sigaction action {};
  sigaction(signal, nullptr, &action);
  return action;
}

void handleBy(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(signal, &action, nullptr);
}

bool hasHandler(const struct sigaction& action) {
  return action.sa_handler != SIG_IGN && action.sa_handler != SIG_DFL;
}

void noteSignal(int signal) {
  if (!isSignalPending()) signalState.since = Clock::now();
  signalState.noted |= 1U << signal;
  EngineBrake::pull();
}

// Singular's handler may leave by longjmp, so it finds everything as if we had not been here.
void askAndBrake(int signal) {
  sigaction(SIGINT, &signalState.singular, nullptr);
  const auto optionsOfEngine = si_opt_1;
  signalState.brake.reset();
  sigint_handler(signal);
  signalState.brake.emplace();
  si_opt_1 = optionsOfEngine;
  if (std::exchange(siCntrlc, 0) != 0) signalState.aborted = true;
  if (signalState.aborted) EngineBrake::pull();
  handleBy(SIGINT, askAndBrake);
}

}  // namespace

void holdSignals() {
  for (std::size_t i = 0; i < kHeldSignals.size(); ++i) {
    signalState.hostActions[i] = actionOf(kHeldSignals[i]);
    if (hasHandler(signalState.hostActions[i])) handleBy(kHeldSignals[i], noteSignal);
  }
}

void stopHoldingSignals() {
  for (std::size_t i = 0; i < kHeldSignals.size(); ++i) {
    const struct sigaction& action = signalState.hostActions[i];
    if (hasHandler(action)) sigaction(kHeldSignals[i], &action, nullptr);
  }
}

bool isSignalPending() { return signalState.noted.load(std::memory_order_relaxed) != 0; }

bool hasSignalWaited(std::chrono::milliseconds time) {
  return isSignalPending() && Clock::now() - signalState.since.load() > time;
}

bool passSignalsOn() {
  const unsigned noted = signalState.noted.exchange(0);
  if (noted == 0) return false;
  const bool asks = noted == 1U << SIGINT && actionOf(SIGINT).sa_handler == sigint_handler;
  for (const int signal : kHeldSignals) {
    if ((noted >> signal & 1U) != 0) raise(signal);
  }
  return asks && siCntrlc == 0;
}

EngineBrake::EngineBrake() { signalState.hasBrake = true; }

EngineBrake::~EngineBrake() {
  signalState.hasBrake = false;
  Kstd1_deg = bound_;
  si_opt_1 = options_;
}

void EngineBrake::pull() {
  if (!signalState.hasBrake) return;
  Kstd1_deg = -1;
  si_opt_1 = (si_opt_1 | Sy_bit(OPT_DEGBOUND)) & ~Sy_bit(OPT_REDSB);
}

bool withBrakeOnAbort(const std::function<bool()>& task) {
  signalState.singular = actionOf(SIGINT);
  signalState.aborted = false;
  const AtExit restore([] {
    sigaction(SIGINT, &signalState.singular, nullptr);
    signalState.brake.reset();
    if (signalState.aborted) siCntrlc = 1;
  });
  // Only Singular's own handler sets its flag. Another host's stays in place.
  if (hasHandler(signalState.singular) && signalState.singular.sa_handler == sigint_handler) {
    signalState.brake.emplace();
    handleBy(SIGINT, askAndBrake);
  }
  return task();
}

}  // namespace subresgb
