#include "scratch.h"

#include <hwy/base.h>

namespace simdct::detail {
namespace {

constexpr std::size_t kSmallStackBytes = 4 << 10;
constexpr std::size_t kStackBytes = 32 << 10;

// Not inlined, so that a small plan does not pay for a large frame.
template <std::size_t kBytes, class T>
HWY_NOINLINE void RunOnStack(const Step<T>& step, const T* in, T* out) {
  alignas(kAlignment) T scratch[kBytes / sizeof(T)];
  step.Run(in, out, scratch);
}

}  // namespace

template <class T>
void RunWithOwnScratch(const Step<T>& step, const T* in, T* out) {
  if (step.scratch_size() <= kSmallStackBytes / sizeof(T)) {
    RunOnStack<kSmallStackBytes>(step, in, out);
  } else if (step.scratch_size() <= kStackBytes / sizeof(T)) {
    RunOnStack<kStackBytes>(step, in, out);
  } else {
    AlignedArray<T> scratch(step.scratch_size());
    step.Run(in, out, scratch.data());
  }
}

template void RunWithOwnScratch(const Step<float>&, const float*, float*);
template void RunWithOwnScratch(const Step<double>&, const double*, double*);

}  // namespace simdct::detail
