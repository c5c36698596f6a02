// Keeps the host alive through signals, a lack of memory and FLINT's aborts, for one call.
#pragma once

#include "kernel/runtime/context.h"

namespace subresgb {

// Runs the task with a monitor that cancels it after a signal or a lack of memory, and that prints
// its progress under option(prot). Process-wide handlers are replaced meanwhile, and then restored.
void runGuarded(const char* procedure, const std::function<void(Monitor&)>& task);

}  // namespace subresgb
