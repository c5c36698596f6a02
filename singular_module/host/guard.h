// Keeps the host alive for one call: through a lack of memory, FLINT's aborts, and the signals by
// which a user or a host program ends a computation, which are Ctrl-C, an alarm and a hang-up.
//
// A host's handler may never return. Singular's and Sage's can leave by longjmp, which would run no
// destructor and leave the worker threads behind. So the host gets the signal after our call.
#pragma once

#include <chrono>

#include "kernel/runtime/context.h"
#include "kernel/runtime/owners.h"
#include "singular_module/host/singular.h"

namespace subresgb {

// Runs the task with a monitor that cancels it after a signal or a lack of memory, and that prints
// its progress under option(prot). Process-wide handlers are replaced meanwhile, and then restored.
void runGuarded(const char* procedure, const std::function<void(Monitor&)>& task);

// Between these two, those of the signals that the host has a handler for are only noted.
void holdSignals();
void stopHoldingSignals();

// Whether one was noted and is not yet passed on, and whether the first came longer ago than that.
bool isSignalPending();
bool hasSignalWaited(std::chrono::milliseconds time);

// Hands the noted signals to the host, which may exit or leave by longjmp. Returns whether the user
// then told Singular to continue.
bool passSignalsOn();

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

// Runs a task that calls std outside our guard, and returns its result. Ctrl-C asks Singular's
// usual question at once, and the answer `a` pulls the brake. Singular's own flag is set
// afterwards.
bool withBrakeOnAbort(const std::function<bool()>& task);

}  // namespace subresgb
