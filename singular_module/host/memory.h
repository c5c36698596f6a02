// Turns a lack of memory into an exception, whichever of the allocators meets it.
//
// Some address space is held back, so that the allocation that finds memory exhausted still
// succeeds and the next poll can unwind in good order. GMP cannot be left safely from within one.
#pragma once

namespace subresgb {

// While it lives, it wraps the allocators of Singular, FLINT and GMP. It leaves them as they were.
class MemoryWatch {
 public:
  MemoryWatch();
  MemoryWatch(const MemoryWatch&) = delete;
  MemoryWatch& operator=(const MemoryWatch&) = delete;
  ~MemoryWatch();

  // Whether the reserve was needed, so that the call must end.
  static bool isExhausted();

 private:
  void (*oldMemoryLow_)();
  void (*oldOutOfMemory_)();
};

}  // namespace subresgb
