// Compiles the outer passes for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/fft/outer_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/fft/outer_pass-inl.h"
#include "algorithms/fft/prime_pass-inl.h"
#include "generated/registry.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T, Dft kDft, bool kReversesLanes, int... kRadices>
constexpr auto OuterList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array{OuterKernel<T>{kRadices, &Outer<Full<T>, kRadices, kDft, kReversesLanes, StridedRows>::Run}...,
                    OuterKernel<T>{kAnyPrime, &PrimeOuter<T, kDft, kReversesLanes>::Run}};
}

// With one lane, the kernels of columns serve a split too.
template <class T, Dft kDft, bool kOfSplit, bool kReversesLanes = (kOfSplit && kLanes<Full<T>> != 1)>
constexpr auto kOuter = OuterList<T, kDft, kReversesLanes>(
    std::conditional_t<kReversesLanes, typename Listed<T>::SplitOuterRadices, typename Listed<T>::OuterRadices>());

}  // namespace

template <class T, Dft kDft, bool kReversesLanes>
constexpr OuterKernels<T, kDft, kReversesLanes> MakeTable(TableTag<OuterKernels<T, kDft, kReversesLanes>> /*tag*/) {
  return {kOuter<T, kDft, kReversesLanes>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::whole, true)
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::whole, false)
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::shifted, true)
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::shifted, false)
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::transposed, true)
SIMDCT_EXPORT_TABLE_FOR(OuterKernels, Dft::transposed, false)
#endif
