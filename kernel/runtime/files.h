// Writes a file so that a failure leaves no half of it behind.
#pragma once

#include <unistd.h>

#include <cstdio>
#include <filesystem>

#include "kernel/runtime/errors.h"

namespace subresgb {

// Writes the whole text or nothing: an existing file stays until its successor is complete.
inline void replaceFile(const std::string& name, const std::string& text) {
  namespace fs = std::filesystem;
  const auto refusal = [&](const std::string& cause) {
    return InputError("cannot write the file \"" + name + "\": " + cause +
                      "; name a file that you may write, in a folder that exists");
  };
  const auto systemRefusal = [&] { return refusal(std::generic_category().message(errno)); };
  std::error_code absent;
  const fs::file_status old = fs::status(name, absent);
  if (name.empty() || (fs::exists(old) && !fs::is_regular_file(old)))
    throw refusal("it is no regular file");
  if (fs::exists(old) && access(name.c_str(), W_OK) != 0) throw systemRefusal();
  const fs::path target = fs::exists(old) ? fs::canonical(name) : fs::path(name);
  const fs::path draft = target.parent_path() / (".subresgb-" + std::to_string(getpid()));
  std::FILE* const file = std::fopen(draft.c_str(), "wx");
  if (file == nullptr) throw systemRefusal();
  if (fs::exists(old)) fs::permissions(draft, old.permissions(), absent);
  const bool written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  if (std::fclose(file) == 0 && written && std::rename(draft.c_str(), target.c_str()) == 0) return;
  const std::string cause = std::generic_category().message(errno);
  fs::remove(draft, absent);
  throw refusal(cause);
}

}  // namespace subresgb
