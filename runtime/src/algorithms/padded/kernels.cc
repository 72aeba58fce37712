// Compiles the last step of a padded transform for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/padded/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/padded/padded.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// The last vector overlaps the one before.
template <class T>
void EveryOther(const T* in, std::size_t n, T* out) {
  const Full<T> d;
  for (std::size_t start = 0; start < n; start += kLanes<Full<T>>) {
    const std::size_t k = std::min<std::size_t>(start, n - kLanes<Full<T>>);
    hn::Vec<Full<T>> parities[2];
    LoadChannels(d, in + 2 * k, parities);
    hn::StoreU(parities[0], d, out + k);
  }
}

}  // namespace

template <class T>
constexpr PaddingKernels<T> MakeTable(TableTag<PaddingKernels<T>> /*tag*/) {
  return {&EveryOther<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(PaddingKernels)
#endif
