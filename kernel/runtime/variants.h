// The choice of an instruction set at run time.
#pragma once

#include <string_view>
#include <vector>

#include "kernel/runtime/kernels.h"

namespace subresgb {

// The variants that this processor runs, from the portable one to the fastest.
std::vector<const Kernels*> availableKernels();

// The variant of that name, or the fastest for an empty name.
const Kernels& kernelsNamed(std::string_view name);

}  // namespace subresgb
