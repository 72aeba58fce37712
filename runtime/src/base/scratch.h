// Scratch from the caller, from the stack or from the heap.

#ifndef SIMDCT_BASE_SCRATCH_H_
#define SIMDCT_BASE_SCRATCH_H_

#include <cstddef>

#include "base/aligned_array.h"
#include "base/compiler.h"

namespace simdct::detail {

inline constexpr std::size_t kMostStackScratch = 32 << 10;  // in bytes

// The elements to ask of a caller, whose pointer may have to be moved up to an aligned one.
template <class T>
std::size_t UnalignedScratchSize(std::size_t size) {
  return size == 0 ? 0 : size + kAlignment / sizeof(T) - 1;
}

// Not inlined, so that a small plan does not pay for a large frame.
template <class T, std::size_t kBytes, class Use>
SIMDCT_NOINLINE void WithStackScratch(Use use) {
  alignas(kAlignment) T scratch[kBytes / sizeof(T)];
  use(scratch);
}

template <class T, class Use>
SIMDCT_NOINLINE void WithHeapScratch(std::size_t size, Use use) {
  AlignedArray<T> scratch(size);
  use(scratch.data());
}

// The frames double, so that none is more than twice the scratch.
template <class T, std::size_t kBytes, class Use>
void WithScratchFrom(std::size_t size, Use use) {
  if constexpr (kBytes > kMostStackScratch) {
    WithHeapScratch<T>(size, use);
  } else if (size <= kBytes / sizeof(T)) {
    WithStackScratch<T, kBytes>(use);
  } else {
    WithScratchFrom<T, 2 * kBytes>(size, use);
  }
}

// Calls `use` with aligned scratch.
template <class T, class Use>
void WithOwnScratch(std::size_t size, Use use) {
  if (size == 0) return use(nullptr);
  WithScratchFrom<T, 512>(size, use);
}

}  // namespace simdct::detail

#endif
