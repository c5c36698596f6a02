// subresShow, which prints a short summary of any result of the library.
#pragma once

#include "singular_module/procedures/call.h"

namespace subresgb {

Object callShow(const Call& call);

// Returns the lines for a basis, a family or primary components, and nothing for another value.
std::optional<std::string> describeBases(leftv value, const Context& context);

// Returns a text such as "1 oval" or "2 ovals".
inline std::string counted(std::size_t count, const std::string& one, const char* ending = "s") {
  return std::to_string(count) + " " + one + (count == 1 ? "" : ending);
}

// Returns the label "[1]" for the index 0, and so on.
inline std::string labelOf(std::size_t index) { return '[' + std::to_string(index + 1) + ']'; }

}  // namespace subresgb
