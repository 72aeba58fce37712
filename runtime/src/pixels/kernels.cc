// Compiles the blocks of pixels for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "pixels/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "generated/registry.h"
#include "pixels/kernels.h"
#include "pixels/lane_blocks-inl.h"
#include "pixels/quad_blocks-inl.h"
#include "pixels/two_passes-inl.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

#if HWY_TARGET == HWY_SCALAR
using JpegBlocks = PixelBlocks<Full<float>, std::uint8_t, 8>;
constexpr PixelTableOrder kJpegOrder{1, false, false, false};
#elif SIMDCT_TARGET_IS_ARM64
using JpegBlocks = LaneBlocks;
constexpr PixelTableOrder kJpegOrder{8, true, true, false};
#else
using JpegBlocks = QuadBlocks;
constexpr PixelTableOrder kJpegOrder{kLanes<QuadBlocks::Line>, true, false, HWY_TARGET != HWY_AVX2};
#endif

template <class Sample, int kSide>
constexpr PixelKernel<Sample> KernelOf() {
  constexpr const HeadTail* kGains = codelet::Dct2<kSide>::kGains;
  constexpr int kWidth = kLanes<Full<float>>;
  constexpr bool kLimits = sizeof(Sample) != 1 || !kRoundingSaturates;  // narrowing a byte limits it too
  if constexpr (sizeof(Sample) == 1 && kSide == 8) {
    return {
        kSide, kGains, kJpegOrder, &JpegBlocks::Forward, &JpegBlocks::Inverse<kLimits>, &JpegBlocks::Inverse<false>};
  } else if constexpr (kSide >= kWidth) {
    using Blocks = PixelBlocks<Full<float>, Sample, kSide>;
    constexpr auto kInverse = &Blocks::template Inverse<kLimits>;
    return {kSide, kGains, {kWidth, false, false, false}, &Blocks::Forward, kInverse, kInverse};
  } else {
    return {};
  }
}

template <class Sample, int... kSides>
constexpr auto PixelList(registry::Sizes<kSides...> /*sides*/) {
  return std::array{KernelOf<Sample, kSides>()...};
}

template <class Sample>
constexpr auto kPixelKernels = PixelList<Sample>(registry::PixelSides());

}  // namespace

template <class Sample>
constexpr PixelKernels<Sample> MakeTable(TableTag<PixelKernels<Sample>> /*tag*/) {
  return {kPixelKernels<Sample>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_ONE_TABLE(PixelKernels<std::uint8_t>)
SIMDCT_EXPORT_ONE_TABLE(PixelKernels<std::uint16_t>)
#endif
