// The entry of the fields with parameters that are served by evaluation.
#pragma once

#include "singular_module/codec/call.h"

namespace subresgb {

// For input in which only the parameters with these indices occur.
Object overParameters(const Call& call, const std::vector<int>& parameters);

}  // namespace subresgb
