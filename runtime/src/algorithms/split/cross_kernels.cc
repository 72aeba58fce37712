// Compiles the cross passes for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/cross_kernels.cc"
#include <hwy/foreach_target.h>

#include "algorithms/split/cross_pass-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, Crossing kCrossing, int kRadix, bool kFactored>
constexpr CrossKernel<T> kKernel = {kRadix, &Cross<Full<T>, kRadix, StridedRows, kFactored>::template Run<kCrossing>};

template <class T, Crossing kCrossing, int... kRadices>
constexpr auto CrossList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{kKernel<T, kCrossing, kRadices, false>...};
}

template <class T>
using Listed = registry::ForLanes<kLanes<Full<T>>>;

template <class T, Crossing kCrossing>
constexpr auto kPlain = CrossList<T, kCrossing>(typename Listed<T>::CrossRadices());

}  // namespace

template <class T, Crossing kCrossing>
constexpr CrossKernels<T, kCrossing> MakeTable(TableTag<CrossKernels<T, kCrossing>> /*tag*/) {
  return {{kPlain<T, kCrossing>, kKernel<T, kCrossing, Listed<T>::kFactoredCrossRadix, true>}};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::to_rows)
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::to_rows_with_spine)
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::from_rows)
#endif
