// Scratch from the caller, from the stack or from the heap.

#ifndef SIMDCT_BASE_SCRATCH_H_
#define SIMDCT_BASE_SCRATCH_H_

#include <hwy/base.h>

#include <cstddef>

#include "base/aligned_array.h"

namespace simdct::detail {

// The elements to ask of a caller, whose pointer may have to be moved up to an aligned one.
template <class T>
std::size_t UnalignedScratchSize(std::size_t size) {
  return size == 0 ? 0 : size + kAlignment / sizeof(T) - 1;
}

// Not inlined, so that a small plan does not pay for a large frame.
template <std::size_t kBytes, class T, class Use>
HWY_NOINLINE void WithStackScratch(Use use) {
  alignas(kAlignment) T scratch[kBytes / sizeof(T)];
  use(scratch);
}

template <class T, class Use>
HWY_NOINLINE void WithHeapScratch(std::size_t size, Use use) {
  AlignedArray<T> scratch(size);
  use(scratch.data());
}

// Calls `use` with aligned scratch, which is on the stack up to 32 KiB.
template <class T, class Use>
void WithOwnScratch(std::size_t size, Use use) {
  constexpr std::size_t kSmallBytes = 4 << 10;
  constexpr std::size_t kStackBytes = 32 << 10;
  if (size == 0) {
    use(nullptr);
  } else if (size <= kSmallBytes / sizeof(T)) {
    WithStackScratch<kSmallBytes, T>(use);
  } else if (size <= kStackBytes / sizeof(T)) {
    WithStackScratch<kStackBytes, T>(use);
  } else {
    WithHeapScratch<T>(size, use);
  }
}

}  // namespace simdct::detail

#endif
