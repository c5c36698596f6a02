// The two halves of subresShow. Each gives nothing for a value of another kind.
#pragma once

#include <optional>

#include "singular_module/procedures/procedures.h"

namespace subresgb {

// For a basis, a family, or primary components.
std::optional<std::string> describeBases(leftv value, const Context& context);

// For points, boxes, signs, a ring of solutions, a parametrization, or a graph.
std::optional<std::string> describeSolutions(leftv value);

// "1 oval", "2 ovals"
std::string counted(std::size_t count, const std::string& one, const std::string& many = "");
// Its text if that is short, and otherwise its degree and length.
std::string briefly(poly f);

}  // namespace subresgb
