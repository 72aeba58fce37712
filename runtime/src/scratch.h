// Running a step with the caller's scratch, or with none.

#ifndef SIMDCT_SCRATCH_H_
#define SIMDCT_SCRATCH_H_

#include <cstddef>

#include "step.h"
#include "tables/aligned_array.h"

namespace simdct::detail {

// The elements to ask of a caller, whose pointer may have to be moved up to an aligned one.
template <class T>
std::size_t UnalignedScratchSize(const Step<T>& step) {
  return step.scratch_size() == 0 ? 0 : step.scratch_size() + kAlignment / sizeof(T) - 1;
}

template <class T>
void RunWithScratch(const Step<T>& step, const T* in, T* out, T* scratch) noexcept {
  // Through an integer, since an empty scratch may be any pointer.
  const std::uintptr_t aligned =
      (reinterpret_cast<std::uintptr_t>(scratch) + kAlignment - 1) & ~std::uintptr_t{kAlignment - 1};
  step.Run(in, out, reinterpret_cast<T*>(aligned));  // NOLINT(performance-no-int-to-ptr)
}

// On the stack up to 32 KiB, else on the heap.
template <class T>
void RunWithOwnScratch(const Step<T>& step, const T* in, T* out);

template <class T>
void Run(const Step<T>& step, const T* in, T* out) {
  if (step.scratch_size() == 0) {
    step.Run(in, out, nullptr);
  } else {
    RunWithOwnScratch(step, in, out);
  }
}

}  // namespace simdct::detail

#endif
