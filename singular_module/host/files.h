#pragma once

#include <string>

namespace subresgb {

// Writes the whole text or nothing: an existing file stays until its successor is complete.
void replaceFile(const std::string& name, const std::string& text);

}  // namespace subresgb
