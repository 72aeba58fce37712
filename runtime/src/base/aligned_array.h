// Uninitialized storage for tables, aligned for any vector.

#ifndef SIMDCT_BASE_ALIGNED_ARRAY_H_
#define SIMDCT_BASE_ALIGNED_ARRAY_H_

#include <cstddef>
#include <cstdint>
#include <memory>

#include "base/integers.h"

namespace simdct::detail {

inline constexpr std::size_t kAlignment = 64;  // of tables and scratch: a cache line, and the widest vector

// The least count from `count` up that keeps what follows aligned.
template <class T>
constexpr std::size_t AlignedCount(std::size_t count) {
  return RoundUp(count, kAlignment / sizeof(T));
}

// The first aligned address from `pointer` on. It goes through an integer, since empty scratch may be any pointer.
template <class T>
T* AlignUp(T* pointer) {
  const std::uintptr_t aligned =
      (reinterpret_cast<std::uintptr_t>(pointer) + kAlignment - 1) & ~std::uintptr_t{kAlignment - 1};
  return reinterpret_cast<T*>(aligned);  // NOLINT(performance-no-int-to-ptr)
}

// The first touch of each small page is a fault, and for a long transform those take as long as the arithmetic. So a
// large array asks for huge pages, where the system has them.
inline constexpr std::size_t kLargeArrayBytes = 4 << 20;
void AskForHugePages(void* memory, std::size_t bytes) noexcept;

template <class T>
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(std::size_t count)
      : storage_(new T[count + kAlignment / sizeof(T)]), data_(AlignUp(storage_.get())) {
    if (count >= kLargeArrayBytes / sizeof(T)) AskForHugePages(data_, count * sizeof(T));
  }

  T* data() { return data_; }
  const T* data() const { return data_; }
  T& operator[](std::size_t index) { return data_[index]; }

 private:
  std::unique_ptr<T[]> storage_;
  T* data_ = nullptr;
};

}  // namespace simdct::detail

#endif
