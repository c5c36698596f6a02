// Uninitialised working space, aligned to a cache line, and on the stack while it is small.
#pragma once

#include <cstddef>
#include <memory>

namespace subresgb {

template <class T, std::size_t kInline = 512>
class Scratch {
 public:
  explicit Scratch(std::size_t size) : data_(inline_) {
    if (size <= kInline) return;
    std::size_t bytes = size * sizeof(T) + kLine;
    heap_ = std::make_unique_for_overwrite<std::byte[]>(bytes);
    void* start = heap_.get();
    data_ = static_cast<T*>(std::align(kLine, size * sizeof(T), start, bytes));
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  T* data() const { return data_; }
  T& operator[](std::size_t i) const { return data_[i]; }

 private:
  static constexpr std::size_t kLine = 64;
  alignas(kLine) T inline_[kInline];
  std::unique_ptr<std::byte[]> heap_;
  T* data_;
};

}  // namespace subresgb
