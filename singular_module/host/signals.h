// The signals by which a user or a host program ends a computation: Ctrl-C, an alarm, a hang-up.
//
// A host's handler may never return. Singular's and Sage's can leave by longjmp, which would run no
// destructor and leave the worker threads behind. So the host gets the signal after our call.
#pragma once

#include <array>
#include <chrono>
#include <csignal>

#include "singular_module/host/singular.h"

namespace subresgb {

// While it lives, it takes those of the signals that the host has a handler for, and notes them.
class HeldSignals {
 public:
  HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals();

  // Whether one was noted and is not yet passed on, and how long ago the first one came.
  static bool isPending();
  static std::chrono::steady_clock::duration waiting();

  // Hands the noted signals to the host, which may exit or leave by longjmp. True if the user then
  // told Singular to continue.
  static bool passOn();

 private:
  static constexpr std::array kSignals{SIGINT, SIGALRM, SIGHUP};

  std::array<struct sigaction, kSignals.size()> hostActions_{};
};

// Singular's std reads past its list of pairs once it sees its own flag for Ctrl-C. A degree bound
// below all pairs ends it in good order instead. While this lives, `pull` sets such a bound.
class EngineBrake {
 public:
  EngineBrake();
  EngineBrake(const EngineBrake&) = delete;
  EngineBrake& operator=(const EngineBrake&) = delete;
  ~EngineBrake();

  // Safe in a signal handler. Without a brake it does nothing.
  static void pull();

 private:
  int bound_ = Kstd1_deg;
  decltype(si_opt_1) options_ = si_opt_1;
};

// For a run of std outside our guard: while this lives, Ctrl-C asks Singular's usual question at
// once, and the answer `a` pulls the brake. Singular's own flag is set when this ends.
class BrakeOnAbort {
 public:
  BrakeOnAbort();
  BrakeOnAbort(const BrakeOnAbort&) = delete;
  BrakeOnAbort& operator=(const BrakeOnAbort&) = delete;
  ~BrakeOnAbort();
};

}  // namespace subresgb
