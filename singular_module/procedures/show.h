// subresShow.
#pragma once

#include "singular_module/codec/numbers.h"
#include "singular_module/request/plane.h"

namespace subresgb {

// One line for a basis, for each member of a family, or for each primary component.
std::string summary(const Argument& result, const Plane& plane, const Numbers& numbers);

}  // namespace subresgb
