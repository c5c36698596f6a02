// Allocation for the many short-lived polynomials and work arrays of a computation.
#pragma once

#include <array>
#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>
#include <utility>

namespace subresgb {

// Each thread keeps some freed short blocks of each size. They come and go by whole polynomials in
// y, which overflows the few that malloc keeps. A block may be freed by any thread.
class Recycler {
 public:
  static void* allocate(std::size_t bytes) {
    if (bytes > kLongest) return ::operator new(bytes);
    Stack& stack = stacks()[classOf(bytes)];
    if (stack.count == 0) return ::operator new((classOf(bytes) + 1) * kStep);
    --stack.count;
    return std::exchange(stack.top, *static_cast<void**>(stack.top));
  }

  static void release(void* block, std::size_t bytes) noexcept {
    Stack* const stack = bytes > kLongest ? nullptr : &stacks()[classOf(bytes)];
    if (stack == nullptr || stack->count == kKept) return ::operator delete(block);
    if (!stack->isOwned) adopt(*stack);
    *static_cast<void**>(block) = std::exchange(stack->top, block);
    ++stack->count;
  }

  // Makes glibc keep freed blocks of up to 16 MB, by freeing one of that size. This saves the page
  // faults of each long temporary. Call it once, at the start of a process.
  static void keepLongBlocks() {
    void* volatile block = std::malloc(std::size_t{16} << 20);
    std::free(block);
  }

 private:
  static constexpr std::size_t kStep = 64;
  static constexpr std::size_t kLongest = 24 * kStep;
#ifdef __SANITIZE_ADDRESS__
  static constexpr std::size_t kKept = 0;
#else
  static constexpr std::size_t kKept = 1024;
#endif

  // Linked through the blocks' first words.
  struct Stack {
    void* top = nullptr;
    unsigned count = 0;
    bool isOwned = false;
  };
  using Stacks = std::array<Stack, kLongest / kStep>;

  ~Recycler() {
    for (Stack& stack : stacks()) {
      for (; stack.count > 0; --stack.count) {
        ::operator delete(std::exchange(stack.top, *static_cast<void**>(stack.top)));
      }
    }
  }

  static std::size_t classOf(std::size_t bytes) { return (bytes - 1) / kStep; }
  // The stacks of this thread. They have no destructor, so that an access is a single look-up.
  static Stacks& stacks() {
    static thread_local constinit Stacks all{};
    return all;
  }
  // Arranges that the stacks are emptied when this thread ends.
  [[gnu::noinline]] static void adopt(Stack& stack) {
    [[maybe_unused]] thread_local const Recycler emptiesThemInTheEnd;
    stack.isOwned = true;
  }
};

// Recycler as an allocator for the standard containers.
template <class T>
struct Recycled {
  using value_type = T;

  static T* allocate(std::size_t n) { return static_cast<T*>(Recycler::allocate(n * sizeof(T))); }
  static void deallocate(T* block, std::size_t n) { Recycler::release(block, n * sizeof(T)); }
  bool operator==(const Recycled&) const = default;
};

// Uninitialised working space, aligned to a cache line, and on the stack while it is small.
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
