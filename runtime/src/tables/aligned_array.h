// Uninitialized storage for tables, aligned for any vector.

#ifndef SIMDCT_TABLES_ALIGNED_ARRAY_H_
#define SIMDCT_TABLES_ALIGNED_ARRAY_H_

#include <cstddef>
#include <cstdint>
#include <memory>

#include "integers.h"
#include "kernels/target.h"

namespace simdct::detail {

// The least count from `count` up that keeps what follows aligned.
template <class T>
constexpr std::size_t AlignedCount(std::size_t count) {
  return RoundUp(count, kAlignment / sizeof(T));
}

// The first aligned address from `pointer` on, at most `kAlignment` bytes less one element further.
template <class T>
T* AlignUp(T* pointer) {
  const auto misalignment = reinterpret_cast<std::uintptr_t>(pointer) % kAlignment;
  return pointer + (kAlignment - misalignment) % kAlignment / sizeof(T);
}

template <class T>
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(std::size_t count)
      : storage_(new T[count + kAlignment / sizeof(T)]), data_(AlignUp(storage_.get())) {}

  T* data() { return data_; }
  const T* data() const { return data_; }
  T& operator[](std::size_t index) { return data_[index]; }

 private:
  std::unique_ptr<T[]> storage_;
  T* data_ = nullptr;
};

}  // namespace simdct::detail

#endif
