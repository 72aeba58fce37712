// Compiles the cross passes for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/cross_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/split/cross_pass-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, Crossing kCrossing, bool kFactored, int... kRadices>
constexpr std::array<CrossKernel<T>, sizeof...(kRadices)> CrossList(registry::Sizes<kRadices...> /*radices*/) {
  return {CrossKernel<T>{kRadices, &Cross<Full<T>, kRadices, StridedRows, kFactored>::template Run<kCrossing>}...};
}

template <class T, Crossing kCrossing>
constexpr auto kPlain = CrossList<T, kCrossing, false>(typename Listed<T>::CrossRadices());
template <class T, Crossing kCrossing>
constexpr auto kFactored = CrossList<T, kCrossing, true>(typename Listed<T>::MainCrossRadices());

}  // namespace

template <class T, Crossing kCrossing>
constexpr CrossKernels<T, kCrossing> MakeTable(TableTag<CrossKernels<T, kCrossing>> /*tag*/) {
  return {{kPlain<T, kCrossing>, kFactored<T, kCrossing>}};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::to_rows)
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::to_rows_with_spine)
SIMDCT_EXPORT_TABLE_FOR(CrossKernels, Crossing::from_rows)
#endif
