// Compiles the unrolled splits for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/unrolled_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/split/unrolled-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, int kType, int kWidth, int kCrossRadix, int kHalfRows>
constexpr UnrolledKernel<T> KernelOf(registry::Unrolled<kWidth, kCrossRadix, kHalfRows> /*size*/) {
  constexpr bool kIsOdd = kCrossRadix % 2 == 1;
  constexpr auto kAlternating =
      &UnrolledSplit<T, kWidth, kCrossRadix, kHalfRows, kType, true, CallersRows, kIsOdd>::Run;
  // With an odd radix, a DST-IV would need a third kernel, which every program with an MDCT would link.
  return {kCrossRadix * kHalfRows,
          kCrossRadix,
          kWidth,
          &UnrolledSplit<T, kWidth, kCrossRadix, kHalfRows, kType, false>::Run,
          kIsOdd ? nullptr : kAlternating,
          kAlternating};
}

template <class T, int kType, class... Sizes>
constexpr std::array<UnrolledKernel<T>, sizeof...(Sizes)> UnrolledList(registry::List<Sizes...> /*sizes*/) {
  return {KernelOf<T, kType>(Sizes())...};
}

template <class T, int kType>
constexpr auto kUnrolled =
    UnrolledList<T, kType>(std::tuple_element_t<kType - 1, typename Listed<T>::UnrolledByType>());

}  // namespace

template <class T, int kType>
constexpr UnrolledKernels<T, kType> MakeTable(TableTag<UnrolledKernels<T, kType>> /*tag*/) {
  return {kUnrolled<T, kType>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(UnrolledKernels, 1)
SIMDCT_EXPORT_TABLE_FOR(UnrolledKernels, 2)
SIMDCT_EXPORT_TABLE_FOR(UnrolledKernels, 3)
SIMDCT_EXPORT_TABLE_FOR(UnrolledKernels, 4)
#endif
