#include "singular_module/host/signals.h"

#include <atomic>
#include <optional>
#include <utility>

// NOLINTNEXTLINE(readability-identifier-naming): Singular's, which asks the user.
[[gnu::weak, gnu::visibility("default")]] void sigint_handler(int);

namespace subresgb {
namespace {

// The handlers take no argument that could carry this state.
struct SignalState {
  std::atomic<unsigned> noted;                        // a bit for each signal number
  std::atomic<std::chrono::steady_clock::rep> since;  // when the first came
  std::atomic<bool> hasBrake;
  // These three serve BrakeOnAbort.
  std::atomic<bool> aborted;
  struct sigaction singular;
  std::optional<EngineBrake> brake;
};

SignalState& signalState() {
  static constinit SignalState state{};
  return state;
}

std::chrono::steady_clock::duration now() {
  return std::chrono::steady_clock::now().time_since_epoch();
}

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

void noteSignal(int signal) {
  if (!HeldSignals::isPending()) signalState().since = now().count();
  signalState().noted |= 1U << signal;
  EngineBrake::pull();
}

// Singular's handler may leave by longjmp, so it finds everything as if we had not been here.
void askAndBrake(int signal) {
  SignalState& state = signalState();
  sigaction(SIGINT, &state.singular, nullptr);
  const auto optionsOfEngine = si_opt_1;
  state.brake.reset();
  sigint_handler(signal);
  state.brake.emplace();
  si_opt_1 = optionsOfEngine;
  if (std::exchange(siCntrlc, 0) != 0) state.aborted = true;
  if (state.aborted) EngineBrake::pull();
  handleBy(SIGINT, askAndBrake);
}

}  // namespace

HeldSignals::HeldSignals() {
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    hostActions_[i] = actionOf(kSignals[i]);
    const auto handler = hostActions_[i].sa_handler;
    if (handler != SIG_IGN && handler != SIG_DFL) handleBy(kSignals[i], noteSignal);
  }
}

HeldSignals::~HeldSignals() {
  for (std::size_t i = 0; i < kSignals.size(); ++i) {
    const auto handler = hostActions_[i].sa_handler;
    if (handler != SIG_IGN && handler != SIG_DFL) sigaction(kSignals[i], &hostActions_[i], nullptr);
  }
}

bool HeldSignals::isPending() { return signalState().noted.load(std::memory_order_relaxed) != 0; }

std::chrono::steady_clock::duration HeldSignals::waiting() {
  return now() - std::chrono::steady_clock::duration(signalState().since);
}

bool HeldSignals::passOn() {
  const unsigned noted = signalState().noted.exchange(0);
  if (noted == 0) return false;
  const bool asks = noted == 1U << SIGINT && actionOf(SIGINT).sa_handler == sigint_handler;
  for (const int signal : kSignals) {
    if ((noted >> signal & 1U) != 0) raise(signal);
  }
  return asks && siCntrlc == 0;
}

EngineBrake::EngineBrake() { signalState().hasBrake = true; }

EngineBrake::~EngineBrake() {
  signalState().hasBrake = false;
  Kstd1_deg = bound_;
  si_opt_1 = options_;
}

void EngineBrake::pull() {
  if (!signalState().hasBrake) return;
  Kstd1_deg = -1;
  si_opt_1 = (si_opt_1 | Sy_bit(OPT_DEGBOUND)) & ~Sy_bit(OPT_REDSB);
}

// Only Singular's own handler sets its flag. Another host's stays in place.
BrakeOnAbort::BrakeOnAbort() {
  SignalState& state = signalState();
  state.singular = actionOf(SIGINT);
  state.aborted = false;
  if (state.singular.sa_handler == SIG_DFL || state.singular.sa_handler != sigint_handler) return;
  state.brake.emplace();
  handleBy(SIGINT, askAndBrake);
}

BrakeOnAbort::~BrakeOnAbort() {
  SignalState& state = signalState();
  sigaction(SIGINT, &state.singular, nullptr);
  state.brake.reset();
  if (state.aborted) siCntrlc = 1;
}

}  // namespace subresgb
